import type { Instance, Int, Reference, Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { baseEquals, hashOf } from "../core/equality.ts";
import { instanceOf } from "../core/objects.ts";
import { compareObjects } from "../core/ordering.ts";
import { numbered } from "./delegates.ts";

const MAX_ITEMS = 7;
const ARITIES = Array.from({ length: MAX_ITEMS }, (_, index) => index + 1);
const HASH_MULTIPLIER = 0x9e3779b1 | 0;

const typesOf = (arity: number) => numbered(arity, (position) => `T${position}`).join(", ");
const parametersOf = (arity: number, modifier = "") =>
  numbered(arity, (position) => `${modifier}T${position} item${position}`).join(", ");

const construct = ({ vm, returnType }: Call, ...items: Value[]) => instanceOf(vm, returnType, items);

function deconstruct(_: Call, self: Instance, ...targets: Reference[]): void {
  targets.forEach((target, slot) => {
    target.value = self.fields[slot] as Value;
  });
}

const compare = ({ vm }: Call, self: Instance, other: Value) => compareObjects(vm, self, other);

const creators = (name: string) => (): Members =>
  alike(
    ARITIES.map((arity) => `static ${name}<${typesOf(arity)}> Create<${typesOf(arity)}>(${parametersOf(arity)})`),
    construct,
  );

function tupleClassesOf(arity: number) {
  const valueTuple = `ValueTuple<${typesOf(arity)}>`;
  const items = (modifier: string) =>
    forEach(
      numbered(arity, (position) => `${modifier}T${position} Item${position}`),
      (field) => ({ [field]: DECLARED }),
    );
  return [
    declare(`struct System.${valueTuple} : IComparable, IComparable<${valueTuple}>, IEquatable<${valueTuple}>`, () => ({
      ...items(""),
      [`ValueTuple(${parametersOf(arity)})`]: construct,
      [`bool Equals(${valueTuple} other)`]: ({ vm }, self: Instance, other: Value) => baseEquals(vm, self, other),
      ...alike([`int CompareTo(${valueTuple} other)`, "int CompareTo(object other)"], compare),
    })),
    declare(`class System.Tuple<${typesOf(arity)}> : IComparable`, () => ({
      ...items("readonly "),
      [`Tuple(${parametersOf(arity)})`]: construct,
      [`void Deconstruct(${parametersOf(arity, "out ")})`]: deconstruct,
      "int CompareTo(object other)": compare,
    })),
  ];
}

const pairMembers = (key: string, value: string): Members => ({
  [`protected ${key} m_key`]: DECLARED,
  [`protected ${value} m_value`]: DECLARED,
  [`${key} Key { get }`]: (_, self: Instance) => self.fields[0],
  [`${value} Value { get }`]: (_, self: Instance) => self.fields[1],
  [`void Deconstruct(out ${key} key, out ${value} value)`]: deconstruct,
});

export const tupleClasses = [
  declare("static class System.Tuple", creators("Tuple")),
  declare("struct System.ValueTuple", creators("ValueTuple")),
  ...ARITIES.flatMap(tupleClassesOf),
  declare("static class System.Collections.Generic.KeyValuePair", () => ({
    "static KeyValuePair<K, V> Create<K, V>(K key, V value)": construct,
  })),
  declare("struct System.Collections.Generic.KeyValuePair<K, V>", () => ({
    "KeyValuePair(K key, V value)": construct,
    ...pairMembers("K", "V"),
  })),
  declare("struct System.Collections.DictionaryEntry", () => ({
    "DictionaryEntry(object key, object value)": construct,
    ...pairMembers("object", "object"),
  })),
  declare("struct System.HashCode", () =>
    alike(
      ARITIES.map((arity) => `static int Combine<${typesOf(arity)}>(${parametersOf(arity)})`),
      ({ vm, parameterTypes }, ...items: Value[]) =>
        items.reduce<Int>(
          (hash, item, index) =>
            vm.ops.i32.add(
              vm.ops.i32.multiply(hash, HASH_MULTIPLIER),
              hashOf(vm, vm.box(item, parameterTypes[index]!)),
            ),
          0,
        ),
    ),
  ),
];
