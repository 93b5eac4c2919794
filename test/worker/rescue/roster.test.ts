import { expect, it } from "vitest";
import { env } from "../../support/worker.ts";
import { admin, newContest, player } from "./helpers.ts";

const importer =
  (contest) =>
  (body, query = "") =>
    admin("POST", `${contest.path}/roster${query}`, undefined, { body });
const groupsOf = async (contest) =>
  (await admin("GET", `${contest.path}/groups`)).body.groups.map(({ name, members }) => [name, members]);
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

it.each([
  ["commas", "group,members\nÉclair,a@x.edu\nBlue,b@x.edu\n"],
  ["a BOM and semicolons", "\uFEFFGROUP NAME;Members\r\nÉclair;a@x.edu\r\nBlue;b@x.edu"],
  ["UTF-16 and tabs", utf16("Team\tEmail\r\nÉclair\ta@x.edu\r\nBlue\tb@x.edu\r\n")],
  ["a title and empty rows", "Spring roster,\n,\nName,Members\n\n Éclair ,a@x.edu\n,\nBlue,b@x.edu\n,\n"],
])("reads a roster with %s", async (_, file) => {
  const contest = await newContest();
  expect((await importer(contest)(file)).status).toBe(200);
  expect(await groupsOf(contest)).toEqual([
    ["Blue", "b@x.edu"],
    ["Éclair", "a@x.edu"],
  ]);
});

it("makes one group of a row for each student", async () => {
  const contest = await newContest();
  await importer(contest)("Name,Group ID\ns1,Red\ns2,Blue\ns3,red\n");
  expect(await groupsOf(contest)).toEqual([
    ["Blue", "s2"],
    ["Red", "s1; s3"],
  ]);
});

it("stores nothing in a dry run", async () => {
  const contest = await newContest();
  const { body } = await importer(contest)("group\nRed\n", "?dry_run=true");
  expect(body.groups).toEqual([{ id: null, name: "Red", members: "", action: "created", group_token: null }]);
  expect(await groupsOf(contest)).toEqual([]);
});

it("shows tokens once, stores them hashed, and makes no duplicates the second time", async () => {
  const contest = await newContest();
  const first = await importer(contest)("group,token\nRed,supplied-token\nBlue,\n");
  const tokens = first.body.groups.map((group) => group.group_token);
  expect(tokens[0]).toBe("supplied-token");
  const second = await importer(contest)("group,token,members\nRED,supplied-token,\nBlue,,s9\nGreen,,\n");
  expect(second.body.groups).toMatchObject([
    { action: "unchanged", group_token: null },
    { action: "updated", group_token: null },
    { action: "created", group_token: expect.any(String) },
  ]);
  expect(await groupsOf(contest)).toEqual([
    ["Blue", "s9"],
    ["Green", ""],
    ["Red", ""],
  ]);
  const stored = JSON.stringify((await env.DB.prepare("SELECT * FROM rescue_groups").all()).results);
  for (const token of tokens) {
    expect(stored).not.toContain(token);
    expect((await player(token).post("/start")).status).toBe(200);
  }
});

it.each([
  ["colour\nRed\n", /header row/],
  ["group\n", /no groups/],
  ["group,members\nRed,a\n,b\n", /Line 3: the group's name is empty/],
  ["group,token\nRed,short\n", /Line 2: .*at least 8/],
  ["group,token\nRed,1.23457E+15\n", /Line 2: a spreadsheet has rounded/],
  ["group,token\nRed,same-token\nBlue,same-token\n", /Line 3: .*also on line 2/],
  ["group,token\nRed,first-token\nRed,second-token\n", /Line 3: .*different token on line 2/],
  ["group,token\nRed,\nOld,not-its-token\n", /Line 3: this is not Old's current token/],
  [`group\n${Array.from({ length: 5000 }, (_, i) => `g${i}`).join("\n")}`, /5000 groups/],
])("refuses faulty roster %# whole, naming the fault", async (file, message) => {
  const contest = await newContest();
  await contest.addGroup("Old");
  expect((await importer(contest)(file)).body.error).toMatch(message);
  expect(await groupsOf(contest)).toEqual([["Old", ""]]);
});

it("takes a roster of the greatest size", async () => {
  const contest = await newContest();
  const { body } = await importer(contest)(`group\n${Array.from({ length: 5000 }, (_, i) => `g${i}`).join("\n")}`);
  expect(new Set(body.groups.map((group) => group.group_token)).size).toBe(5000);
  expect((await admin("POST", `${contest.path}/groups`, { name: "one more" })).status).toBe(409);
});
