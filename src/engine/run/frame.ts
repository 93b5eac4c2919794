import type { ClassType } from "../ir/types.ts";
import { HeapObject, type Value } from "./values.ts";

export type Evaluator<T extends Value = Value> = (frame: Frame) => T;

/** Gives the index of the next instruction, or one of the signals below. */
export type Instruction = (frame: Frame) => number;

/** The instruction has pushed a frame. */
export const CALL = -1;
/** The frame's `result` is ready. */
export const RETURN = -2;

/** A place in the code, which may be named before it is known. */
export interface Address {
  index: number;
}

export interface Handler {
  address: Address;
  exceptionSlot: number;
}

/** One routine, compiled. The arrays run in parallel. */
export interface Code {
  name: string;
  slotCount: number;
  instructions: Instruction[];
  costs: number[];
  lines: number[];
  handlers: (Handler | undefined)[];
}

export class Frame {
  readonly code: Code;
  /** The parameters, a lambda's captured variables, then locals and temporaries. */
  readonly slots: Value[];
  readonly self: Value;
  position = 0;
  result: Value = null;
  caller: Frame | undefined = undefined;
  /** Where in the caller the result goes. */
  resultSlot = 0;
  /** Where an iterator goes on after its `yield`. */
  resumeAt: number | undefined = undefined;

  constructor(code: Code, operands: Value[], self: Value) {
    const slots = new Array<Value>(code.slotCount);
    for (let index = 0; index < slots.length; index++) slots[index] = index < operands.length ? operands[index]! : null;
    this.code = code;
    this.slots = slots;
    this.self = self;
  }
}

/** A lambda or local function of the program. */
export class Closure extends HeapObject {
  readonly type: ClassType;
  private readonly code: Code;
  private readonly captured: Value[];
  private readonly self: Value;

  constructor(type: ClassType, code: Code, captured: Value[], self: Value) {
    super();
    this.type = type;
    this.code = code;
    this.captured = captured;
    this.self = self;
  }

  frameFor(operands: Value[]): Frame {
    for (const cell of this.captured) operands.push(cell);
    return new Frame(this.code, operands, this.self);
  }
}

/**
 * Starts a call, taking over `operands`. A library member gives its result at once; the program's own code gives the
 * frame to run, so that its recursion does not use JavaScript's stack.
 */
export type Target = (receiver: Value, operands: Value[]) => Value | Frame;
