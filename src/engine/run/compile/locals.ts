import type { Local } from "../../ir/definitions.ts";
import type { Evaluator } from "../frame.ts";
import { Reference } from "../values.ts";
import { type Builder, readSlot } from "./builder.ts";

const CELL_BYTES = 64;

export function readLocal(builder: Builder, local: Local): Evaluator {
  const slot = builder.slotOf(local);
  return builder.isIndirect(local) ? (frame) => (frame.slots[slot] as Reference).value : readSlot(slot);
}

export function writeLocal(builder: Builder, local: Local, value: Evaluator): Evaluator {
  const slot = builder.slotOf(local);
  if (builder.isIndirect(local)) {
    return (frame) => {
      const result = value(frame);
      (frame.slots[slot] as Reference).value = result;
      return result;
    };
  }
  return (frame) => {
    const result = value(frame);
    frame.slots[slot] = result;
    return result;
  };
}

export function emitWrite(builder: Builder, local: Local, value: Evaluator): void {
  if (builder.isIndirect(local)) builder.emitEffect(writeLocal(builder, local, value));
  else builder.emitStore(builder.slotOf(local), value);
}

/** Starts the variable anew: lambdas that captured it before keep the old one. */
export function emitBinding(builder: Builder, local: Local, value: Evaluator): void {
  const { vm } = builder;
  const inCell: Evaluator = (frame) => {
    vm.allocate(CELL_BYTES);
    return new Reference([value(frame)], 0);
  };
  builder.emitStore(builder.slotOf(local), builder.isIndirect(local) ? inCell : value);
}

export function referToLocal(builder: Builder, local: Local): Evaluator<Reference> {
  const slot = builder.slotOf(local);
  if (builder.isIndirect(local)) return (frame) => frame.slots[slot] as Reference;
  return (frame) => new Reference(frame.slots, slot);
}
