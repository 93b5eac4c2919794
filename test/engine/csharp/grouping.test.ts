import { expect, test } from "vitest";
import { parseCSharp } from "../../../src/engine/syntax/csharp/index.ts";
import { parsers } from "../support.ts";
import { outlineOf, randomExpressions } from "./grammar.ts";

const PLACES = [
  ["return #;", (statement) => statement.value],
  ["T x = #, y;", (statement) => statement.declarators[0].value],
  ["if (#) ++a;", (statement) => statement.condition],
  ["a.M(#);", (statement) => statement.expression.arguments[0].value],
  ["a[b](c, #);", (statement) => statement.expression.arguments[1].value],
  ["a[#] = 1;", (statement) => statement.expression.target.arguments[0].value],
  ["for (a = #; ; ) ;", (statement) => statement.setup[0].expression.value],
  ['return $"{(#)}";', (statement) => statement.value.parts[0].value],
];

function outlineIn(place, pick, text) {
  try {
    const tree = parseCSharp(parsers, `class A { void F() { ${place.replace("#", () => text)} } }`);
    return outlineOf(pick(tree.classes[0].members[0].body.statements[0]));
  } catch (fault) {
    return fault.detail?.text ?? fault;
  }
}

test.each(PLACES)("random expressions are read as C# reads them in: %s", (place, pick) => {
  const generate = randomExpressions(place.length);
  for (let i = 0; i < Number(process.env.GROUPING_RUNS ?? 150); i++) {
    const { text, outline } = generate(1 + (i % 3));
    expect.soft(outlineIn(place, pick, text), text).toBe(outline);
  }
});
