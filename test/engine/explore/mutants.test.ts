import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cs, java, judge } from "./support.ts";

const SECRET = cs("int Puzzle(int[] a, string s) { PexAssume.IsTrue(a != null && s != null); return 12345; }");
const ORIGINALS = [
  cs(`int Puzzle(int[] a, string s) {
    long total = 0; var seen = new Dictionary<char, int>();
    foreach (char c in s) seen[c] = seen.TryGetValue(c, out int n) ? n + 1 : 1;
    for (int i = 0; i < a.Length; i++) { switch (a[i] % 3) { case 0: continue; case 1: total += a[i] << 2; break; default: total--; break; } }
    try { return checked((int)total) / seen.Count; } catch (Exception e) when (e != null) { return $"{total:D3}".Length; } }`),
  cs(`int Puzzle(int[] a, string s) {
    var query = from v in a where v > 0 orderby v select new { v, half = v / 2.0 };
    int Twice(int n) => n * 2; (int low, int? high) = (1, null); var p = new Point { x = low };
    return query.Sum(q => Twice(q.v)) + (high ?? p.x) + s.Split(' ').Length + (int)Kind.B + (s is string t ? t[0] : 0); }
    struct Point { public int x; } enum Kind { A, B }`),
  java(`int Puzzle(int[] a, String s) {
    List<Integer> all = new ArrayList<>(); StringBuilder b = new StringBuilder(s);
    for (int v : a) if (v >>> 1 != 3 && !all.contains(v)) all.add(v);
    Collections.sort(all, (x, y) -> y.compareTo(x));
    outer: while (b.length() > 2) { do { b.deleteCharAt(0); if (all.isEmpty()) break outer; } while (false); }
    try { return new Box<>(all.get(0)).item + b.charAt(0); } finally { a[0] += 1.5; } }
    static class Box<T> { T item; Box(T item) { this.item = item; } }`),
];

const tokensOf = (text) => text.match(/\$?"[^"]*"|'.'|\d+\.\d+|\w+|[-+<>=!&|?]+|\S/g);
const kindOf = (token) =>
  /^[a-z]/.test(token) ? "name" : /^[\w"'$]/.test(token) ? "value" : /^[-+<>=!&|*/%]/.test(token);

function mutate({ language, text }, edits) {
  const start = text.indexOf("int Puzzle");
  const tokens = tokensOf(text.slice(start));
  for (const [action, where, which] of edits) {
    const at = where % tokens.length;
    const alike = tokens.filter((token) => kindOf(token) === kindOf(tokens[at]));
    if (action === "delete") tokens.splice(at, 1);
    else if (action === "insert") tokens.splice(at, 0, tokens[which % tokens.length]);
    else tokens[at] = alike[which % alike.length];
  }
  return { language, text: text.slice(0, start) + tokens.join(" ") };
}

test.each(ORIGINALS.keys().toArray())("no mutant of program %i causes an InternalError", (index) => {
  const edit = fc.tuple(fc.constantFrom("delete", "insert", "swap", "swap", "swap", "swap"), fc.nat(), fc.nat());
  const kinds = new Set();
  const property = fc.property(fc.array(fc.noBias(edit), { minLength: 1, maxLength: 2 }), (edits) => {
    const mutant = mutate(ORIGINALS[index], edits);
    const verdict = judge(mutant, SECRET);
    expect(verdict.exception, mutant.text).toBeUndefined();
    kinds.add(verdict.kind);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) });
  expect([...kinds]).toEqual(expect.arrayContaining(["TestCases", "CompilationError"]));
});
