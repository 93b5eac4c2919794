import type { ClassDefinition } from "../../../ir/definitions.ts";
import { sameType, substitute, substitutionOf } from "../../../ir/generics.ts";
import { asSupertype, instanceFieldsOf } from "../../../ir/hierarchy.ts";
import {
  type ClassType,
  isFloatName,
  isString,
  type PrimitiveName,
  primitiveOf,
  type Type,
} from "../../../ir/types.ts";
import type { NumberOperations, Runtime } from "../../../run/runtime.ts";
import { stringOf, textEquals } from "../../../run/text.ts";
import {
  type Bool,
  Boxed,
  Instance,
  type Int,
  isText,
  type Scalar,
  Symbolic,
  SymbolicText,
  TypeObject,
  type Value,
} from "../../../run/values.ts";
import type { Digest, KeyRules } from "../../shared/key-table.ts";
import { forAll } from "../../shared/logic.ts";
import { combineHashes, hashOfPrimitive, hashOfString } from "./hashing.ts";
import { isStruct, LibraryObject, OrderedValue } from "./objects.ts";
import { runtimeName } from "./type-names.ts";

export const numberOps = (vm: Runtime, type: PrimitiveName) => vm.ops[type] as NumberOperations<Scalar>;

/** Unlike `==`, this holds between two NaNs. */
export function primitivesEqual(vm: Runtime, a: Scalar, b: Scalar, type: PrimitiveName): Bool {
  const ops = numberOps(vm, type);
  if (!isFloatName(type)) return ops.equal(a, b);
  const { bool } = vm.ops;
  return bool.or(ops.equal(a, b), bool.not(bool.or(ops.equal(a, a), ops.equal(b, b))));
}

export const isTuple = ({ type: { definition } }: Instance): boolean =>
  definition.isLibrary === true && (definition.name === "Tuple" || definition.name === "ValueTuple");

/** Whether the fields decide equality, unless the program says otherwise. */
const isStructural = (value: Value): value is Instance =>
  value instanceof Instance && (isStruct(value) || value.type.definition.structural !== undefined || isTuple(value));

/** Each field as an object. A field of a type parameter takes its type from the instance. */
export function boxedFields(vm: Runtime, { type, fields }: Instance): Value[] {
  vm.charge(fields.length);
  return instanceFieldsOf(type.definition).map((field, slot) => {
    const owner = asSupertype(type, field.owner)!;
    return vm.box(fields[slot] as Value, substitute(field.type, substitutionOf(owner)));
  });
}

/** Object.Equals itself, which an override may call. */
export function baseEquals(vm: Runtime, a: Value, b: Value): Bool {
  if (isText(a)) return isText(b) && textEquals(vm, a, b);
  if (a instanceof Boxed) {
    return (
      b instanceof Boxed && sameType(a.type, b.type) && primitivesEqual(vm, a.value, b.value, primitiveOf(a.type)!)
    );
  }
  if (a instanceof OrderedValue)
    return b instanceof OrderedValue && sameType(a.type, b.type) && a.compareTo(vm, b) === 0;
  if (a instanceof TypeObject) return b instanceof TypeObject && sameType(a.subject, b.subject);
  if (!isStructural(a)) return a === b;
  if (!(b instanceof Instance && sameType(a.type, b.type))) return false;
  const [left, right] = [boxedFields(vm, a), boxedFields(vm, b)];
  return forAll(vm, left.length, (slot) => objectsEqual(vm, left[slot] as Value, right[slot] as Value));
}

const isProgramObject = (value: Value): value is Instance =>
  value instanceof Instance && !value.type.definition.isLibrary;

/** The static Object.Equals. */
export function objectsEqual(vm: Runtime, a: Value, b: Value): Bool {
  if (a === null || b === null) return a === b;
  if (!isProgramObject(a)) return baseEquals(vm, a, b);
  return vm.callVirtual(vm.library.object, a, "Equals", b) as Bool;
}

/** Object.GetHashCode itself. */
export function baseHash(vm: Runtime, value: Value): Int {
  if (isText(value)) return hashOfString(vm, stringOf(vm, value));
  if (value instanceof Boxed) return hashOfPrimitive(vm, value.value, primitiveOf(value.type)!);
  if (value instanceof OrderedValue) return value.hash(vm);
  if (value instanceof TypeObject) return hashOfString(vm, runtimeName(vm, value.subject));
  if (!isStructural(value)) return vm.identityHash(value as object);
  return boxedFields(vm, value).reduce<Int>((hash, field) => combineHashes(vm, hash, hashOf(vm, field)), 0);
}

export function hashOf(vm: Runtime, value: Value): Int {
  if (value === null) return 0;
  return isProgramObject(value)
    ? (vm.callVirtual(vm.library.object, value, "GetHashCode") as Int)
    : baseHash(vm, value);
}

const plainDigest = (key: Value): Digest => (key instanceof Symbolic || key instanceof SymbolicText ? undefined : key);

const hasOwnHash = ({ isLibrary, methods, base }: ClassDefinition): boolean =>
  !isLibrary && (methods.some(({ name }) => name === "GetHashCode") || hasOwnHash(base!.definition));

function digestOfObject(vm: Runtime, key: Value): Digest {
  if (key instanceof Boxed) return plainDigest(key.value);
  if (typeof key === "string") vm.charge(key.length >> 4);
  if (key === null || isText(key)) return plainDigest(key);
  if (!isStructural(key) || hasOwnHash(key.type.definition)) return hashOf(vm, key);
  // The real hash code would pin a symbolic string, and collides so often that a grid of pairs would be slow.
  let mixed = 0;
  for (const field of boxedFields(vm, key)) {
    const digest = digestOfObject(vm, field);
    if (digest === undefined || digest instanceof Symbolic) return undefined;
    mixed = Math.imul(mixed, 0x9e3779b1) + (typeof digest === "number" ? digest | 0 : hashOfString(vm, String(digest)));
  }
  return mixed;
}

/** An IEqualityComparer<T> as the library uses it. */
export type Equality = KeyRules;

/** EqualityComparer<T>.Default. */
export function defaultEquality(vm: Runtime, type: Type): Equality {
  const inner = type.kind === "nullable" ? type.inner : type;
  const primitive = primitiveOf(inner);
  if (primitive) {
    const equals = (a: Value, b: Value) =>
      a === null || b === null ? a === b : primitivesEqual(vm, a as Scalar, b as Scalar, primitive);
    return { digest: plainDigest, equals };
  }
  const digest = (key: Value) => digestOfObject(vm, key);
  const equatable = inner.kind === "class" && !inner.definition.isLibrary && vm.library.classType("IEquatable", inner);
  const equals = (a: Value, b: Value) =>
    equatable && a !== null && b !== null && vm.isInstance(a, equatable)
      ? (vm.callVirtual(equatable, a, "Equals", b) as Bool)
      : objectsEqual(vm, a, b);
  if (isString(type)) return { digest, equals };
  // The program's own Equals may have effects, so no search may go on past a match.
  return { digest, equals: (a, b) => vm.decide(equals(a, b)) };
}

/** A comparer that the library made. */
export class LibraryComparer extends LibraryObject {
  readonly equality: Equality | undefined;
  readonly compare: ((a: Value, b: Value) => Int) | undefined;

  constructor(vm: Runtime, type: ClassType, { equality, compare }: Partial<LibraryComparer>) {
    super(vm, type);
    this.equality = equality;
    this.compare = compare;
  }
}

/** An optional IEqualityComparer<T> argument. */
export function equalityOf(vm: Runtime, type: Type, comparer: Value = null): Equality {
  if (comparer === null) return defaultEquality(vm, type);
  if (comparer instanceof LibraryComparer && comparer.equality) return comparer.equality;
  const owner = vm.library.classType("IEqualityComparer", type);
  return {
    digest: (key) => (key === null ? 0 : vm.callVirtual(owner, comparer, "GetHashCode", key)),
    equals: (a, b) => vm.decide(vm.callVirtual(owner, comparer, "Equals", a, b) as Bool),
  };
}
