import type { Field, Local, Position, Routine } from "../../ir/definitions.ts";
import type { Expression, SwitchSection } from "../../ir/nodes.ts";
import { type FlowState, START } from "./state.ts";

export type FlowFault =
  | { kind: "unassigned"; local: Local; at: Position }
  | { kind: "unassignedOut"; local: Local; at: Position }
  | { kind: "missingReturn"; routine: Routine }
  | { kind: "fallThrough"; section: SwitchSection };

/** A local, or a final field within the code that must set it. */
export type Variable = Local | Field;

/** Follows which variables have a value, and collects the faults. */
export class Variables {
  state: FlowState = START;
  /** Keyed by what is at fault, so that a second pass adds nothing twice. */
  readonly faults = new Map<object, FlowFault>();
  /** Where each followed variable is first written while it may already have a value. */
  readonly reassignments = new Map<Variable, Position>();
  /** Every variable written so far, on any path. */
  everWritten = 0n;
  private inScope = 0n;
  private readonly bits = new Map<Variable, bigint>();
  private readonly lastWrites = new Map<Variable, Position>();

  /** Starts to follow a variable, which has no value yet. */
  declare(variable: Variable): void {
    const bit = this.bits.get(variable) ?? 1n << BigInt(this.bits.size);
    this.bits.set(variable, bit);
    this.inScope |= bit;
    const { isReachable, unset, written } = this.state;
    if (isReachable) this.state = { isReachable, unset: unset | bit, written: written & ~bit };
  }

  /** A variable that goes out of scope is a new one on the next turn of a loop. */
  forget(variable: Variable): void {
    this.inScope &= ~this.bits.get(variable)!;
  }

  isUnset(variable: Variable, state = this.state): boolean {
    return state.unset !== 0n && (state.unset & (this.bits.get(variable) ?? 0n)) !== 0n;
  }

  read(variable: Variable, at: Position): void {
    if (!this.isUnset(variable)) return;
    this.faults.set(at, { kind: "unassigned", local: variable, at });
    this.state = { ...this.state, unset: this.state.unset & ~this.bits.get(variable)! };
  }

  write(variable: Variable, at: Position): void {
    const bit = this.bits.get(variable);
    const { isReachable, unset, written } = this.state;
    if (!bit || !isReachable) return;
    if (written & bit) this.noteReassignment(variable, at);
    this.lastWrites.set(variable, at);
    this.everWritten |= bit;
    this.state = { isReachable, unset: unset & ~bit, written: written | bit };
  }

  /** What a loop writes on the way to its next turn, it may write again. */
  repeat(entry: FlowState): void {
    const repeated = this.state.written & ~entry.written & this.inScope;
    if (repeated === 0n) return;
    for (const [variable, at] of this.lastWrites) {
      if (repeated & this.bits.get(variable)!) this.noteReassignment(variable, at);
    }
  }

  private noteReassignment(variable: Variable, at: Position): void {
    if (!this.reassignments.has(variable)) this.reassignments.set(variable, at);
  }
}

/** The variable that an expression names, if it names one. */
export function variableOf(expression: Expression): Variable | undefined {
  if (expression.kind === "local") return expression.local;
  if (expression.kind !== "field") return undefined;
  return !expression.receiver || expression.receiver.kind === "this" ? expression.field : undefined;
}
