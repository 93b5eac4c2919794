import { Random } from "../../../src/engine/explore/inputs/random.ts";
import type { Source } from "../../../src/engine/verdict.ts";
import { firstErrorsOfMcs } from "../compilers/csharp.ts";
import type { Attempt, Corpus } from "../corpus.ts";
import { type Argument, ASSUMPTION_FAILED, type RealCase, realResults, runReally, UNFINISHED } from "./runtimes.ts";

const CANDIDATES = 40_000;
const CASES_PER_LEVEL = 4000;
const NUMBER_RANGES = [
  [0, 3],
  [1, 10],
  [1, 10],
  [-10, 10],
  [-50, 50],
  [0, 100],
  [-100, 100],
  [0, 1000],
  [-(2 ** 31), 2 ** 31 - 1],
];
const EXTREMES = [0, 1, -1, 2 ** 31 - 1, -(2 ** 31)];
const PRINTABLE = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
const ALPHABETS = [
  "ab",
  "ab ",
  "()",
  "()",
  "() a",
  "abcdefghijklmnopqrstuvwxyz",
  "abcdefghijklmnopqrstuvwxyz ",
  "a .,!?-1Z  ",
  PRINTABLE,
];

/** Plain random testing, which shares nothing with the engine's search but a source of random numbers. */
function randomArgument(type: string, random: Random): Argument {
  const [low, high] = random.pick(NUMBER_RANGES);
  const alphabet = random.pick(ALPHABETS);
  const integer = () => (random.chance(0.01) ? random.pick(EXTREMES) : random.between(low!, high!));
  const letter = () => alphabet.charCodeAt(random.below(alphabet.length));
  const several = (item: () => number) =>
    random.chance(0.01) ? null : Array.from({ length: random.below(random.pick([6, 6, 12, 12, 25, 70])) }, item);
  const makers: Record<string, () => Argument> = {
    bool: () => random.chance(0.5),
    int: integer,
    char: letter,
    string: () => several(letter),
    "int[]": () => several(integer),
  };
  return makers[type]!();
}

function randomInputs(secret: Source): Argument[][] {
  const parameters = /Puzzle\((.*?)\)/.exec(secret.text)![1]!.split(",");
  const types = parameters.map((parameter) => parameter.trim().split(" ")[0]!);
  const random = new Random(7);
  const inputs = Array.from({ length: CANDIDATES }, () => types.map((type) => randomArgument(type, random)));
  return [...new Map(inputs.map((input) => [JSON.stringify(input), input])).values()];
}

function casesOf(secret: Source): RealCase[] {
  const inputs = randomInputs(secret);
  const [results] = realResults("CSharp", [{ source: secret, inputs }]);
  return inputs
    .map((input, i) => ({ input, expected: results![i]! }))
    .filter(({ expected }) => expected !== ASSUMPTION_FAILED && expected !== UNFINISHED)
    .slice(0, CASES_PER_LEVEL);
}

/** The C# attempts that give another result than their secret under mono, on random valid inputs, with one such. */
export function wrongUnderMono(secrets: Corpus["secrets"], attempts: Attempt[]): Map<Attempt, string> {
  const csharp = attempts.filter(({ source }) => source.language === "CSharp");
  const errors = firstErrorsOfMcs(csharp.map(({ source }) => source.text));
  const compiling = csharp.filter((_, i) => !errors[i]);
  const levels = [...new Set(compiling.map(({ level }) => level))];
  const cases = new Map(levels.map((level) => [level, casesOf(secrets.get(level)!)]));
  const jobs = compiling.map(({ source, level }) => ({ source, cases: cases.get(level)!, limit: 1 }));
  const wrong = new Map<Attempt, string>();
  for (const [i, surprises] of runReally("CSharp", jobs).entries()) {
    for (const [index, result] of surprises ?? []) {
      const { input, expected } = jobs[i]!.cases[index]!;
      if (result !== UNFINISHED) wrong.set(compiling[i]!, `${JSON.stringify(input)} gives ${result}, not ${expected}`);
    }
  }
  return wrong;
}
