import type { PrimitiveName } from "../../ir/types.ts";
import { type Int, type Scalar, Symbolic, type Text } from "../../run/values.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import { toBits, widthOf } from "../inputs/scalars.ts";
import { codesOf } from "../inputs/shapes.ts";
import type { Result } from "../results.ts";
import type { Step } from "./tree.ts";

/** When two symbolic results that are equal in this run would differ in another run along the same paths. */
export class Difference {
  /** Fixes the lengths that the comparison relied on. These belong to the path. */
  readonly steps: Step[] = [];
  condition: Term;
  readonly #terms: Terms;

  constructor(terms: Terms) {
    this.#terms = terms;
    this.condition = terms.bool(false);
  }

  compare(a: Result, b: Result): void {
    if (a.kind === "scalar" && b.kind === "scalar") {
      this.#compareScalars(a.name, a.value, b.value);
    } else if ("text" in a && "text" in b) {
      const others = this.#charsOf(b.text);
      for (const [i, char] of this.#charsOf(a.text).entries()) this.#compareScalars("char", char, others[i]!);
    } else if (a.kind === "list" && b.kind === "list") {
      this.#fix(a.length);
      this.#fix(b.length);
      for (const [i, item] of a.items.entries()) this.compare(item, b.items[i]!);
    }
  }

  #compareScalars(name: PrimitiveName, a: Scalar, b: Scalar): void {
    if (!(a instanceof Symbolic || b instanceof Symbolic)) return;
    const terms = this.#terms;
    const termOf = (value: Scalar) =>
      value instanceof Symbolic ? value.term : terms.constant(widthOf(name), toBits(name, value));
    this.condition = terms.or(this.condition, terms.not(terms.eq(termOf(a), termOf(b))));
  }

  #charsOf(text: Text): readonly Int[] {
    this.#fix(text.length);
    return typeof text === "string" ? codesOf(text) : text.chars;
  }

  #fix(length: Int): void {
    if (typeof length === "number") return;
    const condition = this.#terms.eq(length.term, this.#terms.constant(32, BigInt(length.concrete)));
    if (condition.op !== "const") this.steps.push({ condition, kind: "check", site: "result length" });
  }
}
