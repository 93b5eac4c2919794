import { expect, it } from "vitest";
import { exportPage } from "../../../src/rescue/api/transfer.ts";
import { remote } from "../../unit/rescue/fixtures.ts";
import { admin, expectRefusal, inRescue, player } from "./helpers.ts";

const freshId = () => crypto.randomUUID().replaceAll("-", "").slice(0, 16);

/** An export with new ids and its group's token freed, so that it can be imported beside the original. */
async function exportedCopy() {
  const { contest, group } = await inRescue();
  await group.move(remote(3, 2));
  const records = [];
  for (let cursor = ""; cursor !== null; ) {
    const page = exportPage.parse((await admin("GET", `${contest.path}/export${cursor && `?cursor=${cursor}`}`)).body);
    records.push(...page.records);
    cursor = page.next;
  }
  const text = records.reduce((all, { id }) => (id ? all.replaceAll(id, freshId()) : all), JSON.stringify(records));
  const copy = JSON.parse(text);
  const load = (part) => admin("POST", `/admin/contests/${copy[0].id}/import`, { records: part });
  return { copy, load, group, original: records };
}

it("lets nobody play until an import is whole, and can run it again from the top", async () => {
  const { copy, load, group } = await exportedCopy();
  expect(copy.map((record) => record.type)).toEqual(["contest", "city", "group", "rescue", "end"]);
  expect((await load(copy)).body.error).toMatch(/same token/);
  await admin("DELETE", `${group.path}/token`);
  expect((await load(copy.slice(0, 3))).body).toEqual({ complete: false });
  expectRefusal(await player(group.token).post("/start"), "Contest not open");
  expect((await load(copy)).body).toEqual({ complete: true });
  expect((await player(group.token).move(remote(2, 1))).body).toEqual({ bots_remoted: 1, time: 30 });
  expect((await load(copy)).status).toBe(409);
});

it("refuses records that are out of order, damaged or of another contest", async () => {
  const { copy, load, original } = await exportedCopy();
  const [header, city, group, rescue] = copy;
  const faulty = [
    [[city], /must start with/],
    [[{ ...header, format: 2 }], /later version/],
    [[header, { ...city, file: { ...city.file, vertices: 9 } }], /disconnected/],
    [[header, city, { ...rescue, moves: "3>" }], /move log/],
    [[header, city, { ...rescue, groupId: original[2].id }], /refers to the group/],
    [
      [header, { ...group, tokenHash: null }, { ...rescue, instanceId: original[3].instanceId }],
      /refers to the instance/,
    ],
  ];
  for (const [records, message] of faulty)
    expect(await load(records)).toMatchObject({ status: 400, body: { error: expect.stringMatching(message) } });
});
