import type { ClassType, Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Value } from "../../../run/values.ts";
import type { Call, Members, Native } from "../../library.ts";
import { parseSignature } from "../../signatures.ts";
import { required } from "../core/errors.ts";
import { cursorOf, Sequence } from "../core/iteration.ts";
import type { Indexed } from "../core/objects.ts";

const GENERATOR_BYTES = 256;
const INDEX_BYTES = 384;

export const resultItemType = ({ returnType }: Call): Type => (returnType as ClassType).arguments[0]!;

/**
 * A member whose result runs `generate` afresh each time that it is walked. Make it once, not in each call: the host
 * is slow to run a generator function that it has not met.
 */
export function lazily<Operands extends unknown[]>(generate: (call: Call, ...operands: Operands) => Iterator<Value>) {
  return (call: Call, ...operands: Operands): Sequence =>
    new Sequence(call.vm, resultItemType(call), () => {
      call.vm.allocate(GENERATOR_BYTES);
      return cursorOf(call.vm, generate(call, ...operands));
    });
}

export const isBelow = (vm: Runtime, index: number, count: Int): boolean => vm.decide(vm.ops.i32.less(index, count));

/** Lets Skip, Last and ElementAt reach an item without computing the others, as .NET's do. */
export function withIndex(vm: Runtime, sequence: Sequence, indexed: Indexed | undefined): Sequence {
  if (indexed) vm.allocate(INDEX_BYTES);
  const metered: Indexed | undefined = indexed && {
    count() {
      vm.charge(1);
      return indexed.count();
    },
    at(index) {
      vm.charge(1);
      return indexed.at(index);
    },
  };
  sequence.indexed = () => metered;
  return sequence;
}

/** The operands that must not be null: each sequence and delegate. They are checked before any item is read. */
function requiredParameters(signature: string): { index: number; name: string }[] {
  return parseSignature(signature.replaceAll(";", ",")).parameters.flatMap(({ name, type, modifiers }, index) => {
    const isRequired = modifiers.has("this") || (type.kind === "name" && ["IEnumerable", "Func"].includes(type.name));
    return isRequired ? [{ index, name }] : [];
  });
}

/** Extension methods. `this source` is short for `this IEnumerable<T> source`, and `static` is understood. */
export function extensions(members: Record<string, Native>): Members {
  const entries = Object.entries(members).map(([written, behaviour]) => {
    const signature = `static ${written.replace("(this source", "(this IEnumerable<T> source")}`;
    let checked: ReturnType<typeof requiredParameters> | undefined;
    const native: Native = (call, ...operands) => {
      checked ??= requiredParameters(signature);
      for (const { index, name } of checked) required(call.vm, operands[index], name);
      return behaviour(call, ...operands);
    };
    return [signature, native];
  });
  return Object.fromEntries(entries);
}

export const takesIndex = ({ parameterTypes }: Call): boolean =>
  (parameterTypes[1] as ClassType).arguments.length === 3;

/** A delegate of an item, or of an item and its index. */
export function itemFunction(call: Call, callee: Value): (item: Value, index: Int) => Value {
  const { vm } = call;
  return takesIndex(call) ? (item, index) => vm.invoke(callee, item, index) : (item) => vm.invoke(callee, item);
}

/** An optional predicate. */
export const passes = (vm: Runtime, predicate: Value | undefined, item: Value): boolean =>
  predicate === undefined || vm.decide(vm.invoke(predicate, item) as Bool);

/** An optional selector. */
export const project = (vm: Runtime, selector: Value | undefined, item: Value): Value =>
  selector === undefined ? item : vm.invoke(selector, item);

export const NO_ELEMENTS = "Sequence contains no elements";
