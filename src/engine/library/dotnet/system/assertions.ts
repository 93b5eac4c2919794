import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { forAll, forSome } from "../../shared/logic.ts";
import { type Enforce, pexClasses } from "../../shared/pex.ts";
import { alike, declare } from "../core/declare.ts";
import { objectsEqual } from "../core/equality.ts";
import { badArgument, required } from "../core/errors.ts";
import { collect, knownCount } from "../core/iteration.ts";

const CONTRACT_FAILURE = "ContractException";

function quantify(quantifier: typeof forAll, vm: Runtime, source: Value, predicate: Value): Bool {
  const items = collect(vm, source, "collection");
  return quantifier(
    vm,
    items.length,
    (index) => vm.invoke(required(vm, predicate, "predicate"), items[index] as Value) as Bool,
  );
}

function quantifyRange(vm: Runtime, from: Int, to: Int, predicate: Value, wanted: boolean): boolean {
  const { i32 } = vm.ops;
  if (vm.decide(i32.less(to, from))) badArgument(vm, "fromInclusive must be less than or equal to toExclusive.");
  for (let index = from; vm.decide(i32.less(index, to)); index = i32.add(index, 1)) {
    vm.charge(1);
    if (vm.decide(vm.invoke(required(vm, predicate, "predicate"), index) as Bool) === wanted) return wanted;
  }
  return !wanted;
}

const genericChecks = (enforce: Enforce): Members => ({
  "static void TrueForAll<T>(IEnumerable<T> values, Predicate<T> predicate)": (
    { vm },
    source: Value,
    predicate: Value,
  ) => enforce(vm, source !== null && quantify(forAll, vm, source, predicate), null),
  "static void TrueForAny<T>(IEnumerable<T> values, Predicate<T> predicate)": (
    { vm },
    source: Value,
    predicate: Value,
  ) => enforce(vm, source !== null && quantify(forSome, vm, source, predicate), null),
  "static void TrueForAll(int fromInclusive, int toExclusive, Predicate<int> predicate)": (
    { vm },
    from: Int,
    to: Int,
    predicate: Value,
  ) => enforce(vm, quantifyRange(vm, from, to, predicate, false), null),
  "static void IsNotNullOrEmpty<T>(IEnumerable<T> value)": ({ vm }, source: Value) =>
    enforce(vm, source !== null && vm.ops.i32.less(0, knownCount(source) ?? collect(vm, source).length), null),
});

const assertion =
  (exceptionClass: string) =>
  ({ vm }: Call, condition: Bool, message: Text | null = null) => {
    if (!vm.decide(condition)) vm.raise(exceptionClass, message);
  };

const diagnostics = (name: string) =>
  declare(`static class System.Diagnostics.${name}`, () => ({
    "static void Assert(bool condition; string message; string detailMessage)": assertion(CONTRACT_FAILURE),
    "static void Fail(string message)": ({ vm }, message: Text | null) => vm.raise(CONTRACT_FAILURE, message),
    // These go to a debugger, and there is none.
    ...alike(
      [
        "static void Write(object value)",
        "static void WriteLine(object value)",
        "static void WriteLine(string format, params object[] args)",
      ],
      () => null,
    ),
  }));

export const assertionClasses = [
  ...pexClasses(
    { language: "CSharp", equals: objectsEqual, fail: (vm, message) => vm.raise("PexAssertFailedException", message) },
    genericChecks,
  ),
  diagnostics("Debug"),
  diagnostics("Trace"),
  declare("static class System.Diagnostics.Contracts.Contract", () => ({
    ...alike(
      [
        "static void Requires(bool condition; string userMessage)",
        "static void Requires<TException>(bool condition; string userMessage)",
        "static void Assume(bool condition; string userMessage)",
      ],
      ({ vm }, condition: Bool) => vm.assume(condition),
    ),
    "static void Assert(bool condition; string userMessage)": assertion(CONTRACT_FAILURE),
    "static bool ForAll<T>(IEnumerable<T> collection, Predicate<T> predicate)": (
      { vm },
      source: Value,
      predicate: Value,
    ) => quantify(forAll, vm, source, predicate),
    "static bool Exists<T>(IEnumerable<T> collection, Predicate<T> predicate)": (
      { vm },
      source: Value,
      predicate: Value,
    ) => quantify(forSome, vm, source, predicate),
    "static bool ForAll(int fromInclusive, int toExclusive, Predicate<int> predicate)": (
      { vm },
      from: Int,
      to: Int,
      predicate: Value,
    ) => quantifyRange(vm, from, to, predicate, false),
    "static bool Exists(int fromInclusive, int toExclusive, Predicate<int> predicate)": (
      { vm },
      from: Int,
      to: Int,
      predicate: Value,
    ) => quantifyRange(vm, from, to, predicate, true),
  })),
];
