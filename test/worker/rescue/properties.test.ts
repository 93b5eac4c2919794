import { evictDurableObject } from "cloudflare:test";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { plainModel, remote, ring, scout } from "../../unit/rescue/fixtures.ts";
import { admin, inRescue, newContest, objectOf } from "./helpers.ts";

const vertex = fc.integer({ min: 0, max: 7 });
const move = fc.oneof(
  fc.tuple(vertex, fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 3 })).map((args) => scout(...args)),
  fc.tuple(vertex, vertex).map((args) => remote(...args)),
  fc
    .tuple(fc.constantFrom(...ring().edgelist), fc.boolean())
    .map(([[u, v], back]) => (back ? remote(v, u) : remote(u, v))),
);

it("gives concurrent moves the replies of some order of them under the plain rules", async () => {
  const rounds = fc.array(fc.tuple(fc.array(move, { minLength: 2, maxLength: 8 }), fc.boolean()), {
    minLength: 2,
    maxLength: 4,
  });
  const property = fc.asyncProperty(fc.boolean(), rounds, async (blocks, played) => {
    const { group } = await inRescue({ empty_remote_blocks_scout: blocks });
    const accepted = [];
    const modelAfterAccepted = () => {
      const model = plainModel(ring(), blocks);
      for (const { sent, reply } of accepted) expect(reply).toEqual(model.play(sent));
      return model;
    };
    for (const [moves, evict] of played) {
      const calls = await Promise.all(moves.map(async (sent) => ({ sent, reply: (await group.move(sent)).body })));
      // Every move takes time, so the times give the order. A refusal stays one whatever follows it.
      accepted.push(...calls.filter(({ reply }) => !reply.error).sort((a, b) => a.reply.time - b.reply.time));
      for (const { sent, reply } of calls.filter(({ reply }) => reply.error))
        expect(reply.error).toBe(modelAfterAccepted().play(sent));
      if (evict) await evictDurableObject(objectOf(group));
    }
    expect((await group.get("/state")).body.moves).toEqual(accepted.map(({ sent, reply }) => ({ ...sent, ...reply })));
    expect((await group.post("/end")).body.score).toBe(modelAfterAccepted().score());
  });
  await fc.assert(property, { seed: 170, numRuns: 20 });
});

/** The text with a few of its tokens replaced. */
function mutations(text, replacements) {
  const tokens = text.match(/"[^"]*"|\w+|./gs);
  const edit = fc.tuple(fc.nat(tokens.length - 1), fc.constantFrom("", ...replacements));
  return fc
    .array(edit, { minLength: 1, maxLength: 2 })
    .map((edits) => Object.assign([...tokens], Object.fromEntries(edits)).join(""));
}

const JSON_PIECES = [
  "0",
  "2",
  "6",
  "7",
  "-1",
  "1.5",
  "1e999",
  "4294967297",
  "null",
  "[]",
  "{}",
  '""',
  '"__proto__"',
  "[[1]]",
  "\0",
];

it("refuses a mutated city clearly, or else can play it", async () => {
  const statuses = new Set();
  const contest = await newContest({ cities: [] });
  const group = await contest.addGroup();
  const { city: _, ...unnamed } = ring();
  const numbers = /-?\d+/g;
  const text = JSON.stringify(unnamed);
  const renumbered = fc
    .tuple(fc.nat(text.match(numbers).length - 1), fc.constantFrom(...JSON_PIECES))
    .map(([target, piece]) => text.replace(numbers, (number) => (target-- === 0 ? piece : number)));
  const property = fc.asyncProperty(fc.oneof(mutations(text, JSON_PIECES), renumbered), async (body) => {
    const { status } = await admin("POST", `${contest.path}/cities`, undefined, { body });
    statuses.add(status);
    if (status === 201) expect((await group.play(scout(2, [1]), remote(3, 2))).score).toBeGreaterThan(0);
    else expect(status).toBe(400);
  });
  await fc.assert(property, { seed: 170, numRuns: 250 });
  expect(statuses).toEqual(new Set([201, 400]));
});

it("never fails on a mutated roster", async () => {
  const contest = await newContest({ cities: [] });
  const roster = 'Roster\ngroup,members,token\nRed,"a, b",first-token\nBlue,c,\nRed,d,\n';
  const pieces = ['"', ",", ";", "\n", "\r", "\0", "\t", "\uFEFF", "=1", "__proto__", "group", "x".repeat(300), "😀"];
  const property = fc.asyncProperty(mutations(roster, pieces), async (body) => {
    expect([200, 400, 409]).toContain((await admin("POST", `${contest.path}/roster`, undefined, { body })).status);
  });
  await fc.assert(property, { seed: 170, numRuns: 150 });
});

it("never fails on a mutated move", async () => {
  const { group } = await inRescue();
  const text = JSON.stringify({ group_token: group.token, ...scout(2, [1, 2]), moves: [remote(3, 2)] });
  const property = fc.asyncProperty(
    fc.constantFrom("/scout", "/moves"),
    mutations(text, JSON_PIECES),
    async (path, body) => {
      expect([200, 401, 403]).toContain((await group.post(path, {}, { json: undefined, body })).status);
    },
  );
  await fc.assert(property, { seed: 170, numRuns: 150 });
});
