import { itemsOf } from "../../run/arrays.ts";
import type { Runtime } from "../../run/runtime.ts";
import { lengthOf } from "../../run/text.ts";
import type { ArrayObject, Bool, Int, Long, Text, Value } from "../../run/values.ts";
import type { Language } from "../../verdict.ts";
import type { Call, ClassDeclaration, Members } from "../library.ts";
import { forAll } from "./logic.ts";

/** What the two languages write or do differently. */
export interface PexDialect {
  language: Language;
  /** Whether two objects are equal; either may be null. */
  equals(vm: Runtime, a: Value, b: Value): Bool;
  /** Throws the language's exception for a failed assertion. */
  fail(vm: Runtime, message: Text | null): never;
}

type Check = (vm: Runtime, ...operands: never[]) => Bool;

const WORDS = {
  CSharp: { bool: "bool", object: "object", string: "string", modifier: "static" },
  Java: { bool: "boolean", object: "Object", string: "String", modifier: "final" },
};

/** The conditions that PexAssume and PexAssert share, by name and parameters. */
function checks({ language, equals }: PexDialect): Record<string, Check> {
  const { bool, object, string } = WORDS[language];
  const elementsOf = (vm: Runtime, array: ArrayObject | null, test: (items: Value[]) => Bool) =>
    array !== null && test(itemsOf(vm, array));
  const areDistinct = (vm: Runtime, array: ArrayObject<Int> | null) =>
    elementsOf(vm, array, (items) =>
      forAll(vm, items.length, (i) =>
        forAll(vm, i, (j) => vm.ops.bool.not(vm.ops.i32.equal(items[i] as Int, items[j] as Int))),
      ),
    );
  const equalities: Record<string, Check> = {
    int: (vm, a: Int, b: Int) => vm.ops.i32.equal(a, b),
    long: (vm, a: Long, b: Long) => vm.ops.i64.equal(a, b),
    [object]: equals,
  };
  return {
    [`IsTrue(${bool} condition`]: (_, condition: Bool) => condition,
    [`IsFalse(${bool} condition`]: (vm, condition: Bool) => vm.ops.bool.not(condition),
    [`IsNull(${object} value`]: (_, value: Value) => value === null,
    [`IsNotNull(${object} value`]: (_, value: Value) => value !== null,
    [`IsNotNullOrEmpty(${string} value`]: (vm, text: Text | null) =>
      text !== null && vm.ops.i32.less(0, lengthOf(text)),
    "IsNotNullOrEmpty(int[] value": (vm, array: ArrayObject | null) =>
      array !== null && vm.ops.i32.less(0, array.length),
    [`IsNotNullOrEmpty(${object}[] value`]: (vm, array: ArrayObject | null) =>
      array !== null && vm.ops.i32.less(0, array.length),
    [`AreElementsNotNull(${object}[] value`]: (vm, array: ArrayObject | null) =>
      elementsOf(vm, array, (items) => forAll(vm, items.length, (index) => items[index] !== null)),
    "AreDistinctValues(int[] values": areDistinct,
    "InRange(int value, int minInclusive, int maxExclusive": (vm, value: Int, low: Int, high: Int) =>
      vm.ops.bool.and(vm.ops.i32.lessOrEqual(low, value), vm.ops.i32.less(value, high)),
    [`ImpliesIsTrue(${bool} premise, ${bool} conclusion`]: (vm, premise: Bool, conclusion: Bool) =>
      vm.ops.bool.or(vm.ops.bool.not(premise), conclusion),
    ...Object.fromEntries(
      Object.entries(equalities).flatMap(([type, areEqual]): [string, Check][] => [
        [`AreEqual(${type} expected, ${type} actual`, areEqual],
        [`AreNotEqual(${type} expected, ${type} actual`, (vm, a, b) => vm.ops.bool.not(areEqual(vm, a, b))],
      ]),
    ),
  };
}

/** What a class does with a condition that it was given. */
export type Enforce = (vm: Runtime, condition: Bool, message: Text | null) => void;

function members(dialect: PexDialect, enforce: Enforce): Members {
  const { string } = WORDS[dialect.language];
  const declared: Members = {
    "static void Fail()": ({ vm }: Call) => enforce(vm, false, null),
    [`static void Fail(${string} message)`]: ({ vm }: Call, message: Text | null) => enforce(vm, false, message),
  };
  for (const [opening, check] of Object.entries(checks(dialect))) {
    declared[`static void ${opening})`] = ({ vm }, ...operands) => enforce(vm, check(vm, ...operands), null);
    declared[`static void ${opening}, ${string} message)`] = ({ vm }, ...operands) =>
      enforce(vm, check(vm, ...operands.slice(0, -1)), operands.at(-1) ?? null);
  }
  return declared;
}

/** PexAssume and PexAssert. `more` adds the members that only one language has. */
export function pexClasses(dialect: PexDialect, more?: (enforce: Enforce) => Members): ClassDeclaration[] {
  const enforcers: Record<string, Enforce> = {
    PexAssume: (vm, condition) => vm.assume(condition),
    PexAssert: (vm, condition, message) => {
      if (!vm.decide(condition)) dialect.fail(vm, message);
    },
  };
  return Object.entries(enforcers).map(([name, enforce]) => ({
    header: `${WORDS[dialect.language].modifier} class Microsoft.Pex.Framework.${name}`,
    members: () => ({ ...members(dialect, enforce), ...more?.(enforce) }),
    unsupportedMembers: ["AreSame", "AreNotSame", "AreElementsEqual", "AreDistinct", "Implies", "Case", "Throws"],
  }));
}
