import type { Local, Method } from "../../ir/definitions.ts";
import { type Substitution, substitute } from "../../ir/generics.ts";
import type { Label } from "../../ir/nodes.ts";
import type { ClassType, Type } from "../../ir/types.ts";
import type { Branch } from "../branches.ts";
import type { Context } from "../context.ts";
import type { Address, Code, Evaluator, Handler, Instruction } from "../frame.ts";
import type { Bool } from "../values.ts";
import type { Captures } from "./captures.ts";

/** What a method and the lambdas within it share while they are compiled. */
export interface MethodSetting {
  vm: Context;
  method: Method;
  substitution: Substitution;
  captures: Captures;
}

/** A `finally` block, compiled once and run like a subroutine. */
export interface Cleanup {
  entry: Address;
  resumeSlot: number;
}

export type Enclosure = { label: Label; breakTo: Address; continueTo?: Address } | { cleanup: Cleanup };

export const newAddress = (): Address => ({ index: -1 });

/** Collects the instructions of one routine. */
export class Builder {
  readonly setting: MethodSetting;
  readonly vm: Context;
  readonly code: Code;
  /** What a jump from here may leave, outermost first. */
  readonly enclosures: Enclosure[] = [];
  handler: Handler | undefined = undefined;
  /** What `current` means in the `update` being compiled. */
  current: Evaluator | undefined = undefined;
  line = 1;
  /** Steps to charge with the next instruction. */
  pendingCost = 0;
  private readonly slots = new Map<Local, number>();

  constructor(setting: MethodSetting, name: string) {
    this.setting = setting;
    this.vm = setting.vm;
    this.code = { name, slotCount: 0, instructions: [], costs: [], lines: [], handlers: [] };
  }

  resolve(type: ClassType): ClassType;
  resolve(type: Type): Type;
  resolve(type: Type): Type {
    return substitute(type, this.setting.substitution);
  }

  newSlot(): number {
    return this.code.slotCount++;
  }

  slotOf(local: Local): number {
    if (!this.slots.has(local)) this.slots.set(local, this.newSlot());
    return this.slots.get(local)!;
  }

  /** Whether the local's slot holds a Reference to the value. */
  isIndirect(local: Local): boolean {
    return local.passing !== undefined || this.setting.captures.shared.has(local);
  }

  /** `make` gets the index of the instruction that follows. */
  emit(make: (next: number) => Instruction): void {
    const { instructions, costs, lines, handlers } = this.code;
    instructions.push(make(instructions.length + 1));
    costs.push(this.pendingCost + 1);
    lines.push(this.line);
    handlers.push(this.handler);
    this.pendingCost = 0;
  }

  place(address: Address): void {
    address.index = this.code.instructions.length;
  }

  emitEffect(effect: Evaluator): void {
    this.emit((next) => (frame) => {
      effect(frame);
      return next;
    });
  }

  emitStore(slot: number, value: Evaluator): void {
    this.emit((next) => (frame) => {
      frame.slots[slot] = value(frame);
      return next;
    });
  }

  /** Evaluates now, for use after later instructions. */
  spill(value: Evaluator): Evaluator {
    const slot = this.newSlot();
    this.emitStore(slot, value);
    return readSlot(slot);
  }

  emitJump(address: Address): void {
    this.emit(() => () => address.index);
  }

  /** Jumps if the condition is `when`. */
  emitBranch(condition: Evaluator, branch: Branch, when: boolean, address: Address): void {
    const { trace } = this.vm;
    this.emit((next) => (frame) => (trace.take(condition(frame) as Bool, branch) === when ? address.index : next));
  }

  emitCleanup({ entry, resumeSlot }: Cleanup): void {
    this.emit((next) => (frame) => {
      frame.slots[resumeSlot] = next;
      return entry.index;
    });
  }

  /** Runs the `finally` blocks from here out to the enclosure at `depth`. */
  emitCleanups(depth: number): void {
    for (const enclosure of this.enclosures.slice(depth).reverse()) {
      if ("cleanup" in enclosure) this.emitCleanup(enclosure.cleanup);
    }
  }

  within(enclosures: Enclosure[], compile: () => void): void {
    const depth = this.enclosures.length;
    for (const enclosure of enclosures) this.enclosures.push(enclosure);
    compile();
    this.enclosures.length = depth;
  }
}

export function readSlot(slot: number): Evaluator {
  return (frame) => frame.slots[slot]!;
}
