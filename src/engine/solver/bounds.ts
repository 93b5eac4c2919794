import { exactly, greatest, hull, least, rangeOf, signedRange, span, unsignedRange } from "./range.ts";
import type { Range, Term } from "./term.ts";

/** Splits conditions into the smallest parts that must each hold. */
export function conjuncts(conditions: readonly Term[]): Term[] {
  const parts = new Set<Term>();
  const split = new Set<Term>();
  const pending = [...conditions];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.op !== "and") parts.add(term);
    else if (!split.has(term)) pending.push(...term.args);
    split.add(term);
  }
  return [...parts];
}

export type Bounds = Map<Term, Range>;

/** Alternatives within alternatives are not followed past this depth, nor those too long to be worth it. */
const MAX_NESTING = 6;
const MAX_ALTERNATIVES = 12;

/** Ranges outside which variables break the conjuncts; null if some variable has no value left. */
export function variableBounds(conditions: readonly Term[]): Bounds | null {
  const bounds: Bounds = new Map();
  const relations = conditions.filter((condition) => atomOf(condition).args[1]?.op === "var");
  return [...conditions, ...relations].every((condition) => narrow(bounds, condition, true, MAX_NESTING))
    ? bounds
    : null;
}

const atomOf = (condition: Term): Term => (condition.op === "not" ? condition.args[0]! : condition);

/** Tightens `bounds` given that a condition holds, or that it fails. False if that cannot be. */
function narrow(bounds: Bounds, atom: Term, holds: boolean, nesting: number): boolean {
  if (atom.op === "not") return narrow(bounds, atom.args[0]!, !holds, nesting);
  if (atom.op === "var") return confine(bounds, atom, exactly(holds ? 1n : 0n), unsignedRange);
  if (atom.op === "and" && nesting > 0) {
    const parts = conjuncts([atom]);
    if (holds) return parts.every((part) => narrow(bounds, part, true, nesting - 1));
    return parts.length > MAX_ALTERNATIVES || narrowByAnyFailing(bounds, parts, nesting - 1);
  }
  if (atom.op !== "slt" && atom.op !== "ult" && (atom.op !== "eq" || !holds)) return true;
  const read = atom.op === "slt" ? signedRange : unsignedRange;
  const [low, high] = (holds ? atom.args : atom.args.toReversed()) as [Term, Term];
  const a = read(bounds.get(low) ?? low.range, low.width);
  const b = read(bounds.get(high) ?? high.range, high.width);
  if (atom.op === "eq") return confine(bounds, low, b, read) && confine(bounds, high, a, read);
  const gap = holds ? 1n : 0n;
  return (
    confine(bounds, low, { min: a.min, max: b.max - gap }, read) &&
    confine(bounds, high, { min: a.min + gap, max: b.max }, read)
  );
}

function narrowByAnyFailing(bounds: Bounds, parts: readonly Term[], nesting: number): boolean {
  const cases = parts.flatMap((part) => {
    const own: Bounds = new Map();
    return narrow(own, part, false, nesting) ? [own] : [];
  });
  if (cases.length === 0) return false;
  return [...cases[0]!.keys()].every((variable) => {
    const ranges = cases.map((own) => signedRange(own.get(variable) ?? variable.range, variable.width));
    return confine(bounds, variable, ranges.reduce(hull), signedRange);
  });
}

function confine(bounds: Bounds, term: Term, range: Range, read: typeof signedRange): boolean {
  if (term.op !== "var") return true;
  const before = bounds.get(term) ?? term.range;
  const known = read(before, term.width);
  const both = { min: greatest(known.min, range.min), max: least(known.max, range.max) };
  if (span(both) < span(before)) bounds.set(term, both);
  return both.min <= both.max;
}

/** The range of each term, given in order of id, when variables keep within their bounds. */
export function boundedRanges(terms: readonly Term[], bounds: ReadonlyMap<Term, Range>): Map<Term, Range> {
  const ranges = new Map<Term, Range>();
  for (const term of terms) {
    const given = term.args.map((arg) => ranges.get(arg)!);
    const isNarrowed = given.some((range, i) => range !== term.args[i]!.range);
    ranges.set(term, isNarrowed ? rangeOf(term, given) : (bounds.get(term) ?? term.range));
  }
  return ranges;
}
