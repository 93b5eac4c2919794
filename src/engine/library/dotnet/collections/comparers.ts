import type { Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import { type Int, isText, type Text, type Value } from "../../../run/values.ts";
import { type Call, DECLARED } from "../../library.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { defaultEquality, type Equality, hashOf, LibraryComparer } from "../core/equality.ts";
import { required } from "../core/errors.ts";
import { hashOfString } from "../core/hashing.ts";
import { type Compare, compareObjects, defaultOrder } from "../core/ordering.ts";
import { COMPARISONS, Comparison } from "../text/comparison.ts";
import { comparisonOf } from "./row-members.ts";

function comparer({ vm }: Call, className: string, type: Type, behaviour: { equality?: Equality; compare?: Compare }) {
  return new LibraryComparer(vm, vm.library.classType(className, type), behaviour);
}

class StringComparer extends LibraryComparer {
  readonly comparison: Comparison;

  constructor(vm: Runtime, kind: Int) {
    const comparison = new Comparison(vm, kind);
    const compare: Compare = (a, b) => (isText(a) && isText(b) ? comparison.compare(a, b) : compareObjects(vm, a, b));
    const equality: Equality = {
      digest: (key) => (typeof key === "string" ? comparison.key(key) : key === null ? null : undefined),
      equals: (a, b) => comparison.equals(a as Text | null, b as Text | null),
    };
    super(vm, vm.library.classType("StringComparer"), { compare, equality });
    this.comparison = comparison;
  }
}

const compare = (_: Call, self: LibraryComparer, a: Value, b: Value) => self.compare!(a, b);
const equals = (_: Call, self: LibraryComparer, a: Value, b: Value) => self.equality!.equals(a, b);

export const comparerClasses = [
  declare(
    "abstract class System.Collections.Generic.Comparer<T> : IComparer<T>",
    () => ({
      "protected Comparer()": () => null,
      "abstract int Compare(T x, T y)": DECLARED,
      "static Comparer<T> Default { get }": (call) =>
        comparer(call, "GenericComparer", call.typeArgument("T"), {
          compare: defaultOrder(call.vm, call.typeArgument("T")),
        }),
      "static Comparer<T> Create(Comparison<T> comparison)": (call, comparison: Value) =>
        comparer(call, "GenericComparer", call.typeArgument("T"), { compare: comparisonOf(call.vm, comparison) }),
    }),
    { isExtendable: true },
  ),
  declare("sealed class System.Collections.Generic.GenericComparer<T> : Comparer<T>", () => ({
    "int Compare(T x, T y)": compare,
  })),
  declare(
    "abstract class System.Collections.Generic.EqualityComparer<T> : IEqualityComparer<T>",
    () => ({
      "protected EqualityComparer()": () => null,
      "abstract bool Equals(T x, T y)": DECLARED,
      "abstract int GetHashCode(T obj)": DECLARED,
      "static EqualityComparer<T> Default { get }": (call) =>
        comparer(call, "GenericEqualityComparer", call.typeArgument("T"), {
          equality: defaultEquality(call.vm, call.typeArgument("T")),
        }),
    }),
    { isExtendable: true },
  ),
  declare("sealed class System.Collections.Generic.GenericEqualityComparer<T> : EqualityComparer<T>", () => ({
    "bool Equals(T x, T y)": equals,
    "int GetHashCode(T obj)": ({ vm }, self: LibraryComparer, value: Value) =>
      hashOf(vm, vm.box(value, self.type.arguments[0]!)),
  })),
  declare("abstract class System.StringComparer : IComparer<string>, IEqualityComparer<string>, IComparer", () => ({
    ...forEach(COMPARISONS, (name, kind) => ({
      [`static StringComparer ${name} { get }`]: ({ vm }) => new StringComparer(vm, kind),
    })),
    ...alike(["int Compare(string x, string y)", "int Compare(object x, object y)"], compare),
    "bool Equals(string x, string y)": equals,
    "int GetHashCode(string obj)": ({ vm }, self: StringComparer, text: Text | null) =>
      hashOfString(vm, self.comparison.key(stringOf(vm, required(vm, text, "obj")))),
  })),
];
