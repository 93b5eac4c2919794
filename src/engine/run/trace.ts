import type { Term, Terms } from "../solver/terms.ts";
import type { Branch } from "./branches.ts";
import type { Interpreter } from "./interpreter.ts";
import { bitsOfFloat } from "./operators/floats.ts";
import type { Decision, RunOptions } from "./outcome.ts";
import type { Bool, Concrete, Symbolic } from "./values.ts";

const SITES_PER_LINE = 1024;
const MAX_FLOAT_SIGNS = 32;

function bitsOf({ concrete, term, isFloat }: Symbolic): bigint {
  return isFloat ? bitsOfFloat(term.width === 32 ? "f32" : "f64", Number(concrete)) : BigInt(concrete);
}

/** What one run has covered, and what it has relied on of its symbolic inputs. */
export class Trace {
  readonly coverage: Uint8Array;
  path: Decision[] = [];
  isComplete = true;
  floatSigns = "";
  private readonly interpreter: Interpreter;
  private readonly recorded = new Set<Term>();
  private limits: RunOptions["symbolic"] = undefined;
  private termsAtStart = 0;

  constructor(branchCount: number, interpreter: Interpreter) {
    this.coverage = new Uint8Array(branchCount * 2);
    this.interpreter = interpreter;
  }

  start(limits: RunOptions["symbolic"]): void {
    this.coverage.fill(0);
    this.path = [];
    this.isComplete = true;
    this.floatSigns = "";
    this.limits = limits;
    this.termsAtStart = limits?.terms.size ?? 0;
  }

  /** Lets go of the exploration's terms, which a cached machine would otherwise keep alive. */
  stop(): void {
    if (!this.limits) return;
    this.limits = undefined;
    this.path = [];
    this.recorded.clear();
  }

  /** Undefined in a concrete run, and in a symbolic one once it is past its limits. */
  get terms(): Terms | undefined {
    const { limits } = this;
    if (!limits || !this.isComplete) return undefined;
    this.isComplete =
      limits.terms.size - this.termsAtStart <= limits.maxTerms && this.path.length < limits.maxDecisions;
    return this.isComplete ? limits.terms : undefined;
  }

  take(condition: Bool, branch: Branch): boolean {
    const holds = typeof condition === "boolean" ? condition : condition.concrete;
    const edge = holds ? branch.edge : branch.edge + 1;
    if (this.coverage[edge]! < 255) this.coverage[edge]!++;
    if (typeof condition !== "boolean") this.recordOutcome(condition, branch.kind, edge);
    return holds;
  }

  noteFloatComparison(a: number, b: number): void {
    if (this.floatSigns.length < MAX_FLOAT_SIGNS) this.floatSigns += a < b ? "<" : a > b ? ">" : a === b ? "=" : "?";
  }

  decide(condition: Bool, kind: Decision["kind"]): boolean {
    if (typeof condition === "boolean") return condition;
    this.recordOutcome(condition, kind, this.instructionSite());
    return condition.concrete;
  }

  pin<T extends Concrete>(value: T | Symbolic<T>): T {
    if (typeof value !== "object") return value;
    const { terms } = this;
    if (terms)
      this.record(terms.eq(value.term, terms.constant(value.term.width, bitsOf(value))), "pin", this.instructionSite());
    return value.concrete;
  }

  private recordOutcome({ concrete, term }: Symbolic<boolean>, kind: Decision["kind"], site: number): void {
    const { terms } = this;
    if (terms) this.record(concrete ? term : terms.not(term), kind, site);
  }

  private record(condition: Term, kind: Decision["kind"], site: number): void {
    if (condition.op === "const" || this.recorded.has(condition)) return;
    this.recorded.add(condition);
    this.path.push({ condition, kind, site });
  }

  private instructionSite(): number {
    const frame = this.interpreter.top;
    const line = frame?.code.lines[frame.position] ?? 0;
    return this.coverage.length + line * SITES_PER_LINE + ((frame?.position ?? 0) % SITES_PER_LINE);
  }
}
