import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { NativeFunction, type Value } from "../../../run/values.ts";
import { DECLARED } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare } from "../core/declare.ts";

const MAX_ARITY = 8;

class Multicast extends NativeFunction {
  readonly targets: Value[];

  constructor(vm: Runtime, targets: Value[]) {
    super(vm.typeOf(targets[0]!) as ClassType, (...operands) =>
      targets.reduce<Value>((_, target) => vm.invoke(target, ...operands), null),
    );
    this.targets = targets;
  }
}

const targetsOf = (callee: Value) => (callee instanceof Multicast ? callee.targets : callee === null ? [] : [callee]);

function combine(vm: Runtime, targets: Value[]): Value {
  reserve(vm, targets.length);
  return targets.length > 1 ? new Multicast(vm, targets) : (targets[0] ?? null);
}

function delegate(name: string, inputs: string[], result: string, outputs: string[] = []) {
  const typeParameters = [...new Set(inputs)]
    .map((input) => `in ${input}`)
    .concat(outputs.map((output) => `out ${output}`));
  const parameters = inputs.map((input, index) => `${input} arg${index + 1}`).join(", ");
  const header = `delegate System.${name}${typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : ""}`;
  return declare(header, () => ({ [`${result} Invoke(${parameters})`]: DECLARED }));
}

export const numbered = (count: number, write: (position: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => write(index + 1));

export const delegateClasses = [
  declare("abstract class System.Delegate", () => ({
    "static Delegate Combine(Delegate a, Delegate b)": ({ vm }, a: Value, b: Value) =>
      combine(vm, [...targetsOf(a), ...targetsOf(b)]),
    "static Delegate Remove(Delegate source, Delegate value)": ({ vm }, source: Value, value: Value) => {
      const [all, unwanted] = [targetsOf(source), targetsOf(value)];
      vm.charge(all.length * unwanted.length);
      const at = all.findLastIndex((_, start) => unwanted.every((target, offset) => all[start + offset] === target));
      return at < 0 ? source : combine(vm, all.toSpliced(at, unwanted.length));
    },
  })),
  ...Array.from({ length: MAX_ARITY + 1 }, (_, arity) => numbered(arity, (position) => `T${position}`)).flatMap(
    (inputs) => [delegate("Action", inputs, "void"), delegate("Func", inputs, "TResult", ["TResult"])],
  ),
  delegate("Predicate", ["T"], "bool"),
  delegate("Comparison", ["T", "T"], "int"),
  delegate("Converter", ["TInput"], "TOutput", ["TOutput"]),
];
