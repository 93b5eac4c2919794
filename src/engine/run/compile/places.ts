import type { Local } from "../../ir/definitions.ts";
import { instanceFieldsOf } from "../../ir/hierarchy.ts";
import type { Expression, ExpressionOf, Place } from "../../ir/nodes.ts";
import { childrenOf } from "../../ir/walk.ts";
import type { Evaluator, Frame } from "../frame.ts";
import { isStruct } from "../objects.ts";
import { type Instance, Reference, type Value } from "../values.ts";
import { emitsInstructions } from "./analysis.ts";
import type { Builder } from "./builder.ts";
import { compileCall } from "./calls.ts";
import { readElement, referToElement, writeElement } from "./elements.ts";
import { compileExpression, compileOperands, compileVariable } from "./expressions.ts";
import { readLocal, referToLocal, writeLocal } from "./locals.ts";

interface FieldHome {
  holder: (frame: Frame) => Value[];
  index: number;
}

function fieldHome(builder: Builder, { field, owner }: ExpressionOf<"field">, receiver?: Evaluator): FieldHome {
  const { vm } = builder;
  if (field.isStatic) {
    const { home, index } = vm.statics.locate(field, builder.resolve(owner));
    return { holder: home, index };
  }
  return {
    holder: (frame) => vm.nonNull(receiver!(frame) as Instance | null).fields,
    index: instanceFieldsOf(field.owner).indexOf(field),
  };
}

/** The receiver or array of a place, then its indices, then `value`. */
function compileParts(builder: Builder, place: Place, value?: Expression): Evaluator[] {
  const parts = childrenOf(place) as Expression[];
  return compileOperands(builder, value ? [...parts, value] : parts, place.kind === "field" && !!place.receiver);
}

export function readPlace(builder: Builder, place: Place): Evaluator {
  switch (place.kind) {
    case "local":
      return readLocal(builder, place.local);
    case "element":
      return readElement(builder.vm, compileParts(builder, place));
    case "property":
      return compileCall(builder, { ...place, method: place.property.getter!, typeArguments: [] });
    case "field": {
      const { constant } = place.field;
      if (constant !== undefined) return () => constant;
      const { holder, index } = fieldHome(builder, place, compileParts(builder, place)[0]);
      return (frame) => holder(frame)[index]!;
    }
  }
}

/** Evaluates an expression now and gives a stand-in for it. */
function hold(builder: Builder, expression: Expression, compile = compileVariable): ExpressionOf<"local"> {
  const local: Local = { name: "held", type: expression.type, isTemporary: true };
  builder.emitStore(builder.slotOf(local), compile(builder, expression));
  return { kind: "local", local, type: expression.type, at: expression.at };
}

/** The same place, with its parts evaluated once and for all. */
function holdParts(builder: Builder, place: Place): Place {
  const holdAll = (parts: Expression[]) => parts.map((part) => hold(builder, part));
  switch (place.kind) {
    case "local":
      return place;
    case "element":
      return { ...place, array: hold(builder, place.array), indices: holdAll(place.indices) };
    case "field":
      return { ...place, receiver: place.receiver && hold(builder, place.receiver) };
    case "property":
      return {
        ...place,
        receiver: place.receiver && hold(builder, place.receiver),
        arguments: holdAll(place.arguments),
      };
  }
}

export function compileAssignment(builder: Builder, target: Place, value: Expression): Evaluator {
  if (target.kind === "local" && value.kind === "reference") {
    builder.emitStore(builder.slotOf(target.local), compileReference(builder, value));
    return readLocal(builder, target.local);
  }
  if (target.kind === "local") return writeLocal(builder, target.local, compileExpression(builder, value));
  if (target.kind === "property") {
    const place = holdParts(builder, target) as ExpressionOf<"property">;
    const held = hold(builder, value, compileExpression);
    const setter = {
      ...place,
      method: target.property.setter!,
      typeArguments: [],
      arguments: [...place.arguments, held],
    };
    builder.emitEffect(compileCall(builder, setter));
    return readLocal(builder, held.local);
  }
  const parts = compileParts(builder, target, value);
  const item = parts.pop()!;
  if (target.kind === "element") return writeElement(builder.vm, parts, item, builder.resolve(target.type));
  const { holder, index } = fieldHome(builder, target, parts[0]);
  return (frame) => {
    const slots = holder(frame);
    const result = item(frame);
    slots[index] = result;
    return result;
  };
}

function assignFrom(builder: Builder, current: Evaluator, target: Place, value: Expression): Evaluator {
  const outer = builder.current;
  builder.current = current;
  const assignment = compileAssignment(builder, target, value);
  builder.current = outer;
  return assignment;
}

export function compileUpdate(builder: Builder, update: ExpressionOf<"update">): Evaluator {
  const target = holdParts(builder, update.target);
  const isInline = !emitsInstructions(update);
  const read = compileExpression(builder, target);
  const current = isInline ? read : builder.spill(read);
  const assignment = assignFrom(builder, current, target, update.value);
  if (update.yields === "new") return assignment;
  return (frame) => {
    const old = current(frame);
    assignment(frame);
    return old;
  };
}

function referTo(builder: Builder, place: Place): Evaluator<Reference> {
  if (place.kind === "local") return referToLocal(builder, place.local);
  const parts = compileParts(builder, place);
  if (place.kind !== "field") return referToElement(builder.vm, parts);
  const { holder, index } = fieldHome(builder, place, parts[0]);
  return (frame) => new Reference(holder(frame), index);
}

export function compileReference(builder: Builder, { target }: ExpressionOf<"reference">): Evaluator {
  const refer = referTo(builder, target);
  const type = builder.resolve(target.type);
  if (!isStruct(type)) return refer;
  // The callee may fill an `out` struct field by field.
  return (frame) => {
    const reference = refer(frame);
    reference.value ??= builder.vm.defaultOf(type);
    return reference;
  };
}
