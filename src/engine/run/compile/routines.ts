import type { Local, Method, Routine } from "../../ir/definitions.ts";
import type { Substitution } from "../../ir/generics.ts";
import type { ClassType } from "../../ir/types.ts";
import type { Context } from "../context.ts";
import { SLOT_BYTES } from "../costs.ts";
import { Closure, type Code, type Evaluator, Frame, RETURN } from "../frame.ts";
import type { Cursor } from "../runtime.ts";
import { Builder, type MethodSetting, readSlot } from "./builder.ts";
import { findCaptures } from "./captures.ts";
import { emitBinding } from "./locals.ts";
import { compileStatement } from "./statements.ts";

const CLOSURE_BYTES = 64;

/** After a `yield` come the way on and then the way out through the `finally` blocks. */
const DISPOSAL_OFFSET = 1;

function iteratorCursor(vm: Context, start: Frame): Cursor {
  vm.allocate(CLOSURE_BYTES + start.slots.length * SLOT_BYTES);
  const frame = new Frame(start.code, start.slots, start.self);
  frame.resumeAt = start.position + 1;
  let hasYielded = false;
  const resume = (offset: number): void => {
    if (frame.resumeAt === undefined) return;
    frame.position = frame.resumeAt + offset;
    frame.resumeAt = undefined;
    vm.interpreter.run(frame);
  };
  return {
    next() {
      resume(0);
      hasYielded = frame.resumeAt !== undefined;
      return hasYielded ? frame.result : undefined;
    },
    dispose() {
      if (hasYielded) resume(DISPOSAL_OFFSET);
    },
  };
}

function compileRoutine(setting: MethodSetting, routine: Routine, name: string, taken: Local[]): Code {
  const { vm } = setting;
  const builder = new Builder(setting, name);
  builder.line = routine.body!.at.line;
  for (const local of [...routine.parameters, ...taken]) builder.slotOf(local);
  if (routine.isIterator) {
    const type = builder.resolve(routine.returnType) as ClassType;
    builder.emit(() => (frame) => {
      frame.result = vm.library.sequenceOf!(vm, type, () => iteratorCursor(vm, frame));
      return RETURN;
    });
  }
  for (const parameter of routine.parameters) {
    if (!parameter.passing && builder.isIndirect(parameter)) {
      emitBinding(builder, parameter, readSlot(builder.slotOf(parameter)));
    }
  }
  compileStatement(builder, routine.body!);
  builder.emit(() => () => RETURN);
  // The cost of setting the frame up.
  builder.code.costs[0]! += 4 + (builder.code.slotCount >> 2);
  return builder.code;
}

export function compileMethod(vm: Context, method: Method, substitution: Substitution): Code {
  const setting = { vm, method, substitution, captures: findCaptures(method) };
  return compileRoutine(setting, method, `${method.owner.name}.${method.name}`, []);
}

export function compileClosure(builder: Builder, routine: Routine, type: ClassType, name: string): Evaluator {
  const { vm, setting } = builder;
  const taken = [...(setting.captures.takenBy.get(routine) ?? [])];
  const code = compileRoutine(setting, routine, `${builder.code.name}.${name}`, taken);
  const slots = taken.map((local) => builder.slotOf(local));
  const bytes = CLOSURE_BYTES + slots.length * SLOT_BYTES;
  return (frame) => {
    vm.allocate(bytes);
    return new Closure(
      type,
      code,
      slots.map((slot) => frame.slots[slot]!),
      frame.self,
    );
  };
}
