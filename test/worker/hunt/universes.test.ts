import { randomBytes } from "node:crypto";
import { describe, expect, it } from "vitest";
import { MAX_UNIVERSE_BYTES } from "../../../src/hunt/limits.ts";
import { csharp, java, returning } from "../../support/hunt/programs.ts";
import { contestText, levelText } from "../../support/hunt/universes.ts";
import { admin, anonymous, contest, nobody, now, regular, UNKNOWN_ID } from "../../support/hunt/worker.ts";

const upload = async (body) => (await regular()).send("POST", "/api/universes", { body });

describe("creating and reading", () => {
  it("reads back XML that uploads again as the same universe", async () => {
    const owner = await anonymous();
    const text = `${contestText("#start 2020-01-01T00:00Z\n")}#level <b> & ]]>\n#code [Java]\n${java("int Puzzle(int x) { return 0; } // ]]>").text}#secret [C#]\n${returning("x").text}`;
    const first = await owner.get(`/api/universes/${await owner.upload(text)}`);
    expect([first.status, first.headers.get("Content-Type")]).toEqual([200, "application/xml; charset=utf-8"]);
    expect(first.body).toContain('<universe name="Contest" startTime="2020-01-01T00:00:00Z">');
    expect(first.body).toContain("return x + 4;");
    const copy = await owner.upload(first.body);
    expect(await owner.read(`/api/Universes/${copy}`)).toBe(first.body);
    expect((await owner.in(copy).levels())[0].hintsAvailable).toBe(2);
  });

  it.each([
    ["a BOM", (text) => Buffer.from(`\uFEFF${text}`)],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("reads both formats with %s", async (_, save) => {
    const owner = await regular();
    const roundTrip = async (body) => owner.read(`/api/universes/${await owner.upload(body)}`);
    const text = `#zone Café\n${levelText("x + 1")}`;
    const xml = await roundTrip(text);
    expect([await roundTrip(save(text)), await roundTrip(save(xml))]).toEqual([xml, xml]);
  });

  it("limits the deflated size, not the plain one", async () => {
    const padded = (padding) => `${levelText("x + 1")}// ${padding}\n`;
    expect((await upload(padded("a".repeat(90_000)))).status).toBe(201);
    expect((await upload(padded(randomBytes(30_000).toString("base64")))).status).toBe(201);
    for (const body of [padded(randomBytes(33_000).toString("base64")), "a".repeat(MAX_UNIVERSE_BYTES + 1)]) {
      expect(await upload(body)).toMatchObject({ status: 400, body: { error: expect.stringContaining("limit") } });
    }
  });

  it("refuses an empty body", async () => {
    expect(await upload("")).toMatchObject({ status: 400, body: { error: "The universe is empty." } });
  });

  it.each(["GET", "PUT"])("%s tells a malformed id from another's and from an unknown one", async (method) => {
    const { id, player } = await contest();
    const replies = await Promise.all(
      ["no!", id, "default", UNKNOWN_ID].map((id) => player.send(method, `/api/universes/${id}?hide=true`)),
    );
    expect(replies.map(({ status }) => status)).toEqual([400, 403, 403, 404]);
  });
});

describe("checking levels", () => {
  const level = (starter, secret) => `#level Broken\n#code\n${starter.text}#secret\n${secret.text}`;
  // After one sound level of 11 lines, the starter begins on line 14 and the secret on line 19.
  it.each([
    ["starter does not compile. CS0103", 16, returning("missing"), returning("x")],
    ["secret does not compile. CS0103", 21, returning("x"), returning("missing")],
    ["does not match the secret's signature", 14, csharp("int Puzzle(string s) { return 0; }"), returning("x")],
    [
      "secret is not a usable puzzle",
      19,
      returning("0"),
      csharp("int Puzzle(int x) { PexAssume.IsTrue(x > 5 & x < 5); return x; }"),
    ],
    ["secret may not use System.IO", 19, returning("0"), returning('System.IO.File.ReadAllText("f").Length')],
    ["starter already wins", 14, returning("x + x"), returning("x * 2")],
  ])("says that the %s, with the level and line", async (message, line, starter, secret) => {
    const before = (await nobody.read("/api/statistics")).programs;
    const { status, body } = await upload(levelText("x + 1") + level(starter, secret));
    expect(status).toBe(400);
    expect(body.faults).toEqual([{ line, level: "1.2", title: "Broken", message: expect.stringContaining(message) }]);
    expect(body.error).toContain(`Line ${line}, level 1.2 (Broken): `);
    expect((await nobody.read("/api/statistics")).programs).toBe(before);
  });

  it("reports several faulty levels at once", async () => {
    const { body } = await upload(levelText("0") + levelText("x") + levelText("missing"));
    expect(body.faults.map(({ level }) => level)).toEqual(["1.1", "1.3"]);
  });
});

describe("listing and hiding", () => {
  it("lists one's own, the newest first, in pages", async () => {
    const [owner, endTime] = [await regular(), now() + 50];
    const ids = [];
    for (const name of "ABC") ids.push(await owner.upload(`#zone ${name}\n#end ${endTime}\n${levelText("x + 1")}`));
    const first = await owner.read("/api/universes?count=2");
    const time = expect.closeTo(now(), -2);
    expect(first.now).toEqual(time);
    expect(first.universes).toEqual(
      [2, 1].map((i) => ({ id: ids[i], name: "ABC"[i], endTime, created: time, hidden: false })),
    );
    const second = await owner.read(`/api/universes?count=2&continuation=${first.continuation}`);
    expect([second.universes.map(({ id }) => id), second.continuation]).toEqual([[ids[0]], undefined]);
    expect((await (await regular()).read("/api/universes")).universes).toEqual([]);
    expect((await admin.read("/api/universes?count=1")).universes[0].id).toBe(ids[2]);
    expect((await owner.get("/api/universes?count=0")).status).toBe(400);
  });

  it("closes a hidden universe to all but its owner, and loses nothing", async () => {
    const { id, owner, player, levels } = await contest();
    await player.duel(returning("x + 1"), levels[0]);
    const hide = (value) => owner.send("PUT", `/api/Universes/${id}?hide=${value}`);
    expect(await hide("True")).toMatchObject({ status: 200, body: await owner.read(`/api/universes/${id}`) });
    expect((await owner.read("/api/universes")).universes).toMatchObject([{ id, hidden: true }]);
    for (const path of ["/api/worlds", "/api/leaderboard", "/api/useruniverses"]) {
      expect([(await player.get(path)).status, (await owner.in(id).get(path)).status], path).toEqual([403, 200]);
    }
    expect(
      (await player.post("/api/explorations", { program: returning("x"), challengeId: levels[0].challengeId })).status,
    ).toBe(403);
    expect((await player.in("default").read("/api/useruniverses")).userUniverses).toEqual([]);
    await hide("false");
    expect((await player.read("/api/settings")).score).toBe(3);
  });

  it.each(["", "hide=perhaps", "endtime=2027-01-01", "starttime=20&endtime=10"])(
    "refuses the change %j",
    async (query) => {
      const owner = await regular();
      expect((await owner.send("PUT", `/api/universes/${await owner.upload(levelText("x"))}?${query}`)).status).toBe(
        400,
      );
    },
  );
});
