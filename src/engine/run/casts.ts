import { isSubtype } from "../ir/assignability.ts";
import { sameType } from "../ir/generics.ts";
import { INTEGERS, isIntegerName, isValueType, type PrimitiveName, primitiveOf, type Type } from "../ir/types.ts";
import type { IntegerOperations, Runtime } from "./runtime.ts";
import { textEquals } from "./text.ts";
import { type Bool, Boxed, isText, type Scalar, TypeObject, type Value } from "./values.ts";

export type Converter = (value: Value) => Value;

/** Remembers its last answer: one place in a program nearly always sees one type. */
export function instanceTest(vm: Runtime, subject: Type): (value: Value) => boolean {
  const wanted = subject.kind === "nullable" ? subject.inner : subject;
  let lastType: Type | undefined;
  let lastAnswer = false;
  return (value) => {
    if (value === null) return false;
    const type = vm.typeOf(value);
    if (!lastType || !sameType(type, lastType)) {
      lastType = type;
      lastAnswer = isSubtype(type, wanted, vm.library);
    }
    return lastAnswer;
  };
}

function unboxer(vm: Runtime, primitive: PrimitiveName): Converter {
  return (value) => {
    if (value instanceof Boxed && primitiveOf(value.type) === primitive) return value.value;
    return vm.fault(value === null ? "nullReference" : "invalidCast");
  };
}

const keepingNull = (convert: Converter | undefined): Converter | undefined =>
  convert && ((value) => (value === null ? null : convert(value)));

/** Undefined where the value stays as it is. */
export function converter(vm: Runtime, from: Type, to: Type, checked = false): Converter | undefined {
  if (from.kind === "null" || to.kind === "void" || sameType(from, to)) return undefined;
  if (to.kind === "nullable") {
    return keepingNull(converter(vm, from.kind === "nullable" ? from.inner : from, to.inner, checked));
  }
  if (from.kind === "nullable") {
    const convert = converter(vm, from.inner, to, checked);
    if (!isValueType(to)) return keepingNull(convert);
    return (value) => (value === null ? vm.fault("emptyNullable") : convert ? convert(value) : value);
  }
  const [source, target] = [primitiveOf(from), primitiveOf(to)];
  if (source && target) {
    return source === target ? undefined : (value) => vm.convert(value as Scalar, source, target, checked);
  }
  if (source) return (value) => vm.box(value, from);
  if (target) return unboxer(vm, target);
  if (to.kind === "parameter" || isSubtype(from, to, vm.library)) return undefined;
  const isInstance = instanceTest(vm, to);
  const check: Converter = (value) => (isInstance(value) ? value : vm.fault("invalidCast"));
  return isValueType(to) ? (value) => check(vm.nonNull(value)) : keepingNull(check);
}

/** Java keeps one box for each boolean and small integer, so those are the same object whenever they are equal. */
function isSameCachedBox(vm: Runtime, a: Boxed, b: Boxed): Bool {
  const name = primitiveOf(a.type);
  if (!name || name !== primitiveOf(b.type)) return false;
  if (name === "bool") return vm.ops.bool.equal(a.value as Bool, b.value as Bool);
  if (!isIntegerName(name)) return false;
  const own = vm.ops[name] as IntegerOperations<Scalar>;
  const [low, high] = INTEGERS[name].bits === 64 ? [-128n, 127n] : [name === "char" ? 0 : -128, 127];
  return vm.ops.bool.and(own.equal(a.value, b.value), own.between(a.value, low, high));
}

export function isSame(vm: Runtime, a: Value, b: Value): Bool {
  if (isText(a) && isText(b)) return textEquals(vm, a, b);
  if (a === b) return true;
  if (a instanceof TypeObject && b instanceof TypeObject) return sameType(a.subject, b.subject);
  return a instanceof Boxed && b instanceof Boxed && vm.library.language === "Java" && isSameCachedBox(vm, a, b);
}
