import type { Runtime } from "../../../run/runtime.ts";
import { Instance, type Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { refuseChange } from "./failures.ts";
import { LibraryObject } from "./objects.ts";

/** A face of a collection or map that refuses changes. */
export class ReadOnlyView extends LibraryObject {
  readonly target: LibraryObject;

  constructor(target: LibraryObject, className: string) {
    super(target.vm, className);
    this.target = target;
  }
}

/** The library's object behind a value: itself, what a view shows, or what an instance of an extendable class holds. */
export function libraryStateOf(value: Value): LibraryObject | undefined {
  if (value instanceof Instance) return isBacked(value) ? (value.fields[0] as LibraryObject) : undefined;
  if (value instanceof ReadOnlyView) return value.target;
  return value instanceof LibraryObject ? value : undefined;
}

function isBacked(instance: Instance): boolean {
  const [first] = instance.fields;
  return first instanceof LibraryObject && first.face === instance;
}

/** For a value whose static type says what lies behind it. */
export const stateOf = <State extends LibraryObject>(value: Value): State => libraryStateOf(value) as State;

export const requiredState = <State extends LibraryObject>(vm: Runtime, value: Value): State =>
  stateOf(vm.nonNull(value));

export function writableState<State extends LibraryObject>(value: Value): State {
  return value instanceof ReadOnlyView ? refuseChange(value.vm) : stateOf(value);
}

type Makers = Record<string, (vm: Runtime, ...operands: never[]) => LibraryObject>;

export function constructors(makers: Makers): Members {
  return Object.fromEntries(
    Object.entries(makers).map(([signature, make]) => [
      signature,
      ({ vm }: Call, ...operands: never[]) => make(vm, ...operands),
    ]),
  );
}

/**
 * Constructors of a class that programs may extend, as double braces do. An instance is made of fields, so its first
 * one holds the library's object.
 */
export function backedConstructors(makers: Makers, isInherited = false): Members {
  const members: Members = isInherited ? {} : { "protected final Object backingStore": DECLARED };
  for (const [signature, make] of Object.entries(makers)) {
    members[signature] = ({ vm }: Call, self: Instance, ...operands: never[]) => {
      const state = make(vm, ...operands);
      state.face = self;
      self.fields[0] = state;
    };
  }
  return members;
}

/** The `clone` of such a class. The copy is of its receiver's own class. */
export function cloneMember<State extends LibraryObject>(
  copy: (self: State) => LibraryObject,
  returnType = "Object",
): Members {
  return {
    [`${returnType} clone()`]: ({ vm }: Call, self: Value) => {
      const state = copy(stateOf(self));
      if (!(self instanceof Instance)) return state;
      const face = vm.instantiate(self.type);
      Object.assign(face.fields, self.fields, [state]);
      state.face = face;
      return face;
    },
  };
}
