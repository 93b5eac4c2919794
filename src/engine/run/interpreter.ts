import { CALL, Frame } from "./frame.ts";
import { exhaust, type Meter } from "./meter.ts";
import type { StackEntry } from "./outcome.ts";
import { Thrown } from "./runtime.ts";
import type { Instance, Value } from "./values.ts";

// A library member that calls back into the program does use JavaScript's stack.
const MAX_NESTED_RUNS = 200;
const MAX_STACK_ENTRIES = 12;
// A frame with many slots counts as several calls, so that the depth budget bounds the stack's memory.
const SLOTS_PER_DEPTH = 64;

const depthOf = (frame: Frame): number => 1 + Math.floor(frame.slots.length / SLOTS_PER_DEPTH);

/** The call stack, and the loop that runs instructions. */
export class Interpreter {
  top: Frame | undefined = undefined;
  private readonly meter: Meter;
  private nestedRuns = 0;
  private lastThrow: { exception: Instance; stack: StackEntry[] } | undefined = undefined;

  constructor(meter: Meter) {
    this.meter = meter;
  }

  reset(): void {
    this.top = undefined;
    this.nestedRuns = 0;
    this.lastThrow = undefined;
  }

  push(frame: Frame): void {
    this.meter.depth -= depthOf(frame);
    if (this.meter.depth < 0) exhaust("depth");
    frame.caller = this.top;
    this.top = frame;
  }

  private pop(frame: Frame): void {
    this.meter.depth += depthOf(frame);
    this.top = frame.caller;
  }

  /** Brings a call that a Target has started to its end. */
  finish(started: Value | Frame): Value {
    return started instanceof Frame ? this.run(started) : started;
  }

  run(entry: Frame): Value {
    if (++this.nestedRuns > MAX_NESTED_RUNS) exhaust("depth");
    this.push(entry);
    for (;;) {
      try {
        const result = this.runUntilReturn(entry);
        this.nestedRuns--;
        return result;
      } catch (error) {
        if (!(error instanceof Thrown)) throw error;
        if (this.unwind(error.exception, entry)) continue;
        this.nestedRuns--;
        throw error;
      }
    }
  }

  private runUntilReturn(entry: Frame): Value {
    const { meter } = this;
    for (;;) {
      const frame = this.top!;
      const { instructions, costs } = frame.code;
      let position = frame.position;
      do {
        frame.position = position;
        meter.steps -= costs[position]!;
        if (meter.steps < 0) exhaust("steps");
        position = instructions[position]!(frame);
      } while (position >= 0);
      if (position === CALL) continue;
      this.pop(frame);
      if (frame === entry) return frame.result;
      const caller = frame.caller!;
      caller.slots[frame.resultSlot] = frame.result;
      caller.position++;
    }
  }

  /** Moves to the nearest handler at or above `entry`, if there is one. */
  private unwind(exception: Instance, entry: Frame): boolean {
    if (this.lastThrow?.exception !== exception) this.lastThrow = { exception, stack: this.stack() };
    for (;;) {
      const frame = this.top!;
      const handler = frame.code.handlers[frame.position];
      if (handler) {
        frame.slots[handler.exceptionSlot] = exception;
        frame.position = handler.address.index;
        return true;
      }
      this.pop(frame);
      if (frame === entry) return false;
    }
  }

  stack(): StackEntry[] {
    const entries: StackEntry[] = [];
    for (let frame = this.top; frame && entries.length < MAX_STACK_ENTRIES; frame = frame.caller) {
      entries.push({ method: frame.code.name, line: frame.code.lines[frame.position]! });
    }
    return entries;
  }

  stackOf(exception: Instance): StackEntry[] {
    return this.lastThrow?.exception === exception ? this.lastThrow.stack : [];
  }
}
