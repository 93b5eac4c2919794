import * as fc from "fast-check";
import { expect, it } from "vitest";
import { mutationsOf } from "../../support/hunt/mutations.ts";
import { returning } from "../../support/hunt/programs.ts";
import { contestText, levelText } from "../../support/hunt/universes.ts";
import { admin, heldQueue, regular } from "../../support/hunt/worker.ts";

const SEED = 2014;

async function neverFails(arbitrary, numRuns, send) {
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(arbitrary, async (value) => {
      const { status, body } = await send(value);
      statuses.add(status);
      expect(status).toBeLessThan(500);
      expect(JSON.stringify(body)).not.toMatch(/engine failed|InternalError/);
    }),
    { seed: SEED, numRuns },
  );
  return statuses;
}

it("accepts or clearly refuses mutated universes, and reads back each that it accepts", async () => {
  const owner = await regular();
  const text = `#zone Z\n#end 2099-01-01T00:00Z\n#sector S\n${levelText("x + 1", "#hint H\n#multiplier 2\n")}`;
  const xml = await owner.read(`/api/universes/${await owner.upload(text)}`);
  const statuses = await neverFails(fc.oneof(mutationsOf(text), mutationsOf(xml)), 200, async (body) => {
    const reply = await owner.send("POST", "/api/universes", { body });
    if (reply.status === 201) await owner.upload(await owner.read(`/api/universes/${reply.body.id}`));
    return reply;
  });
  expect(statuses).toEqual(new Set([201, 400]));
});

it("accepts or clearly refuses mutated rosters", async () => {
  const roster = 'Class list,,\nName,Email,ID\n"One, Student",one@example.org,1\nStudent Two,two@example.org,2\n';
  const statuses = await neverFails(mutationsOf(roster), 200, (body) =>
    admin.send("POST", "/admin/clients/import", { body }),
  );
  expect(statuses).toEqual(new Set([200, 400]));
});

it("accepts or clearly refuses mutated JSON bodies", async () => {
  const user = await regular();
  const [level] = await user.in(await user.upload(contestText())).levels();
  const bodies = {
    "/api/explorations": { program: returning("x"), challengeId: level.challengeId },
    "/api/settings": { nickname: "N", url: "https://example.org", experience: 2, noSounds: true },
    "/api/merge": { from_access_token: user.token },
    "/api/token": { grant_type: "client_credentials", ...user.credentials },
  };
  const calls = Object.entries(bodies).map(([path, json]) =>
    fc.tuple(fc.constant(path), mutationsOf(JSON.stringify(json))),
  );
  const statuses = await neverFails(fc.oneof(...calls), 300, ([path, body]) =>
    user.send("POST", path, { body, ...heldQueue() }),
  );
  expect(statuses).toContain(400);
});
