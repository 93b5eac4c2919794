import { expect, it, vi } from "vitest";
import { loadEngine, runToEnd } from "../../../src/cli/hunt/local.ts";
import { checkUniverse } from "../../../src/hunt/universes/check.ts";
import { readUniverse } from "../../../src/hunt/universes/read.ts";
import { returning } from "../../support/hunt/programs.ts";
import { levelText } from "../../support/hunt/universes.ts";

vi.mock("../../../src/hunt/limits.ts", async (original) => ({ ...(await original()), MAX_CHECK_SLICES: 20 }));

const engine = await loadEngine();
const check = (text) => runToEnd(checkUniverse(engine, readUniverse(text)));
const HARD_TO_REFUTE = `#level\n#code\n${returning("x * 7919 == 123456789 ? 0 : x").text}#secret\n${returning("x").text}`;

it("accepts a starter that only solving can refute", () => {
  expect([...check(HARD_TO_REFUTE).values()]).toMatchObject([{ language: "Java" }]);
});

it("stops at the limit of work, which starters that plainly lose do not use up", () => {
  expect(check(levelText("x + 1").repeat(30)).size).toBe(30);
  expect(() => check(HARD_TO_REFUTE.repeat(30))).toThrow("too much work to check");
});
