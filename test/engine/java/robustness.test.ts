import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_REPORTED_ERRORS } from "../../../src/engine/check/compilation.ts";
import { tokensOf } from "../../../src/engine/syntax/java/tokens.ts";
import { compile, outcomeOf, programOf } from "./support.ts";

const times = (count, part) =>
  Array.from({ length: count }, (_, i) => (typeof part === "string" ? part : part(i))).join("");
const nested = (count, open, middle, close) => times(count, open) + middle + times(count, close);

test.each([
  ["parentheses", `return ${nested(10_000, "(", "1", ")")};`, ""],
  ["unclosed blocks", times(10_000, "{"), ""],
  ["operators", `return 1${times(10_000, "+1")};`, ""],
  ["operands that look like casts", `int a = 1; return ${times(3000, "(a)+")}1;`, ""],
  ["types that double", `var v0 = 1; ${times(60, (i) => `var v${i + 1} = Map.of(v${i}, v${i});`)}`, ""],
  [
    "endless subtyping",
    "N<? super C<Byte>> n = new C<Byte>();",
    "interface N<Z> {} static class C<P> implements N<N<? super C<C<P>>>> {}",
  ],
  ["base classes", "", `class C0 {} ${times(500, (i) => `class C${i + 1} extends C${i} {}`)}`],
  ["constants", "", times(3000, (i) => `static final int K${i} = Program.K${i + 1};`)],
])("too many %s are too complex, and the next program is unharmed", (_, statements, members) => {
  expect(outcomeOf(programOf(statements, members))).toMatch(/^QUARRY_TOO_COMPLEX/);
  expect(outcomeOf(programOf("return 1;"))).toBe("1");
});

test.each([
  [
    "implicit",
    (i) => `m(x${i} -> `,
    "static int m(IntUnaryOperator f) { return 1; } static <T> int m(BinaryOperator<T> f) { return 2; }",
  ],
  [
    "explicit",
    "m(() -> ",
    "static int m(IntSupplier f) { return 1; } static int m(LongSupplier f) { return 2; } static <T> T m(Supplier<T> f) { return null; }",
  ],
])("sixty nested %s lambdas choose among overloads", (_, open, members) => {
  expect(outcomeOf(programOf(`return ${nested(60, open, "1", ")")};`, members))).toBe("1");
});

test.each([
  ['"\\{', '1}"', "illegal.esc.char"],
  ['"a\n" + ', '"b"', "unclosed.str.lit"],
])("code that hides after %j does not reach the parser", (before, after, key) => {
  expect(outcomeOf(programOf(`return ${before}${times(3000, "(a)+")}${after};`))).toMatch(key);
  expect(outcomeOf(programOf("return 1;"))).toBe("1");
});

test("a long table of generic calls is inferred", () => {
  const rows = times(300, (i) => `Map.entry("k${i}", List.of(${i})), `);
  expect(outcomeOf(programOf(`return Map.ofEntries(${rows} Map.entry("", List.of(0))).get("k7").get(0) + 1;`))).toBe(
    "8",
  );
});

test("the errors of one program are limited", () => {
  expect(compile(programOf(times(100, (i) => `x${i}++;`))).errors).toHaveLength(MAX_REPORTED_ERRORS);
});

test.each(["LanguageClasses", "LanguageInference"])("mutants of %s get a verdict", (name) => {
  const source = readFileSync(new URL(`../../oracle/java/${name}.java`, import.meta.url), "utf8");
  const text = `import java.util.*; import java.util.function.*; import java.util.stream.*;\n${source}`;
  const tokens = tokensOf(text);
  const token = fc.nat(tokens.length - 1).map((index) => tokens[index]);
  expect(compile(text).kind).toBe("Compiled");
  fc.assert(
    fc.property(token, fc.option(token), ({ start, end }, replacement) => {
      const { kind, errors } = compile(`${text.slice(0, start)} ${replacement?.text ?? ""} ${text.slice(end)}`);
      if (kind === "Compiled") return;
      expect(errors[0].errorText).not.toMatch(/undefined|\[object/);
      expect(errors[0].errorDocumentationUrl).toMatch(/#jls-|html\/$/);
    }),
    { seed: 17, numRuns: 60 },
  );
});

test.each([
  ["assigns", `int a = 700, r; ${times(2000, (i) => `if (a <= ${i}) r = ${i}; else `)} r = -1; return r;`],
  ["returns", `int a = 700; ${times(2000, (i) => `if (a <= ${i}) { return ${i}; } else `)} return -1;`],
])("a chain of 2,000 'else if' that %s takes its first true arm", (_, statements) => {
  expect(outcomeOf(programOf(statements))).toBe("700");
});
