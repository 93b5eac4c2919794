import type { Runtime } from "../../../run/runtime.ts";
import type { Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { ReadOnlyView, requiredState, stateOf, writableState } from "../core/backing.ts";
import { type Methods, methods } from "../core/declare.ts";
import type { LibraryObject } from "../core/objects.ts";
import type { CollectionObject } from "./collection.ts";
import type { MapObject } from "./map.ts";

export const readers = <State extends LibraryObject>(table: Methods<State>): Members => methods(table, stateOf<State>);

/** Members that a read-only collection refuses. */
export const writers = <State extends LibraryObject>(table: Methods<State>): Members =>
  methods(table, writableState<State>);

/** Members that give a view or an iterator, which is read-only if their receiver is. */
export function views<State extends LibraryObject>(
  table: Record<string, (self: State, ...operands: never[]) => LibraryObject>,
): Members {
  const members: Members = {};
  for (const [signature, body] of Object.entries(table)) {
    members[signature] = (_: Call, receiver: Value, ...operands: never[]) => {
      const view = body(stateOf(receiver), ...operands);
      return receiver instanceof ReadOnlyView ? readOnly(view, view.type.definition.name) : view;
    };
  }
  return members;
}

export const readOnly = (target: LibraryObject, className: string): ReadOnlyView => new ReadOnlyView(target, className);

export const collectionIn = (vm: Runtime, value: Value): CollectionObject => requiredState(vm, value);
export const mapIn = (vm: Runtime, value: Value): MapObject => requiredState(vm, value);
