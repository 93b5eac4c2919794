import * as fc from "fast-check";
import { expect, test } from "vitest";
import { javaLibrary } from "../../../src/engine/library/java/index.ts";
import {
  compileRegex,
  escapeDotnet,
  expandDotnet,
  RegexError,
  unescapeDotnet,
} from "../../../src/engine/library/regex/index.ts";
import { Context } from "../../../src/engine/run/context.ts";
import { Halt } from "../../../src/engine/run/outcome.ts";

function newRuntime() {
  const vm = new Context({ library: javaLibrary(), classes: [] });
  vm.start({ budget: { steps: 2_000_000, bytes: 50_000_000, depth: 10 } });
  return vm;
}

const codesOf = (text) => text.split("").map((letter) => letter.charCodeAt(0));

/** Each match as its groups, with a group's captures joined by `+`; or the error. */
function matchesOf(dialect, pattern, text, flags = {}) {
  const vm = newRuntime();
  const regex = compileRegex(vm, pattern, dialect, flags);
  if (regex instanceof RegexError) return regex.description;
  const show = (match, group) =>
    match
      .captures(group)
      .map(({ start, end }) => text.slice(start, end))
      .join("+");
  return Array.from(regex.findAll(vm, codesOf(text)), (match) =>
    regex.groupNumbers.map((group) => show(match, group)).join("|"),
  );
}

function endingOf(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Halt) return error.ending;
    throw error;
  }
}

test.each([
  ["(?<n>a)(b)", "ab", ["ab|b|a"]],
  ["(\\w)+", "abc", ["abc|a+b+c"]],
  ["^(?:(?<o>\\()|(?<c-o>\\))|\\w)*(?(o)(?!))$", "(a(b))", ["(a(b))||b+a(b)"]],
  ["^(?:(?<o>\\()|(?<-o>\\)))*(?(o)(?!))$", "(()", []],
  ["(a)?(?(1)b|c)", "ab c", ["ab|a", "c|"]],
  ["(?<=(\\w+)-)\\d", "ab-1", ["1|ab"]],
  ["[a-z-[aeiou]]+", "abcde", ["bcd"]],
  ["\\d$", "\u0663\n", ["\u0663"]],
  ["(?x) a (?#note) b # more", "ab", ["ab"]],
  ["a{,2}", "a{,2}", ["a{,2}"]],
  ["a*+", "", "Nested quantifier +."],
  ["\\k<none>", "", "Reference to undefined group name none."],
  ["(a", "", "Not enough )'s."],
])(".NET's %s on %j", (pattern, text, expected) => {
  expect(matchesOf("dotnet", pattern, text)).toEqual(expected);
});

test.each([
  ["(?<n>a)(b)", "ab", ["ab|a|b"]],
  ["a*+a|(?>b+)c", "aa bbc", ["bbc"]],
  ["[a-z&&[^aeiou]]+", "abcde", ["bcd"]],
  ["\\d|.$", "\u0663\ud83d\ude00\r\n", ["\ud83d\ude00"]],
  ["\\Qa+\\E+", "a++", ["a++"]],
  ["(?i)é|k", "ÉK", ["K"]],
  ["(?iu)é", "É", ["É"]],
  [".*?\\z|.+", "\ud83d\ude00", ["\ud83d\ude00", ""]],
  ["a{,2}", "", "Illegal repetition"],
  ["(?<=(ab)*)c", "", "Look-behind group does not have an obvious maximum length"],
])("Java's %s on %j", (pattern, text, expected) => {
  expect(matchesOf("java", pattern, text)).toEqual(expected);
});

test("a right-to-left search finds the last match first", () => {
  expect(matchesOf("dotnet", "\\d\\d", "123 45", { rightToLeft: true })).toEqual(["45", "23"]);
});

test("a .NET replacement keeps a dollar that names nothing", () => {
  const [vm, chars] = [newRuntime(), codesOf("abc")];
  const regex = compileRegex(vm, "(?<n>b)", "dotnet");
  const expanded = expandDotnet(
    vm,
    regex,
    ["$1", "{n}", "$", "`", "'", "2"].join("$"),
    regex.find(vm, chars, 0),
    chars,
  );
  expect(String.fromCharCode(...expanded)).toBe("bb$ac$2");
});

test("escaped text matches itself, and unescapes to itself", async () => {
  const property = fc.property(fc.string({ minLength: 1 }), (text) => {
    expect(matchesOf("dotnet", `^${escapeDotnet(text)}$`, text)).toEqual([text]);
    expect(unescapeDotnet(escapeDotnet(text))).toBe(text);
  });
  await fc.assert(property, { seed: 3 });
});

test.each(["dotnet", "java"])("%s: any pattern matches, is refused or is unsupported", async (dialect) => {
  const pattern = fc.array(fc.constantFrom(..."ab1()[]{},-^$*+?|\\.&<>=!:'#kpPxuQEi"), { maxLength: 10 });
  const property = fc.property(pattern, (parts) => {
    const result = endingOf(() => matchesOf(dialect, parts.join(""), "ab1-"));
    return Array.isArray(result) || typeof result === "string" || result.kind === "unsupported";
  });
  await fc.assert(property, { seed: 3, numRuns: 1000 });
});

test.each(["dotnet", "java"])("%s: runaway patterns end without harm", (dialect) => {
  expect(endingOf(() => matchesOf(dialect, "^(a+)+$", `${"a".repeat(50)}!`))).toMatchObject({ kind: "exhausted" });
  expect(endingOf(() => matchesOf(dialect, "(".repeat(5000), ""))).toMatchObject({ kind: "unsupported" });
  expect(matchesOf(dialect, "^(?:a|b)*$", "ab".repeat(30_000))[0]).toHaveLength(60_000);
});
