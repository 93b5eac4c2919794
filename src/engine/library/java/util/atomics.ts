import { PRIMITIVES, type PrimitiveName, primitiveOf, type Type } from "../../../ir/types.ts";
import { isSame } from "../../../run/casts.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Scalar, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf, integerOps } from "../../shared/integers.ts";
import { declare, forEach, keywordOf, methods } from "../core/declare.ts";
import { traitsOf } from "../core/objects.ts";
import { scalarsEqual } from "../core/scalars.ts";
import { NumberObject } from "../lang/boxes.ts";

/** There is only one thread, but programs use these as variables that a lambda can change. */
class Cell extends NumberObject {
  value: Value;
  private readonly content: Type;

  constructor(vm: Runtime, className: string, content: Type, value = vm.defaultOf(content)) {
    super(vm, className);
    this.content = content;
    this.value = value;
  }

  exchange(value: Value): Value {
    const old = this.value;
    this.value = value;
    return old;
  }

  convertTo(name: PrimitiveName): Scalar {
    return this.vm.convert(this.value as Scalar, primitiveOf(this.content)!, name);
  }

  override toText(): Text {
    return traitsOf(this.vm, this.content).toText(this.value);
  }
}

function cellMembers(className: string, primitive?: PrimitiveName): Members {
  const type = primitive ? keywordOf(primitive) : "V";
  return {
    ...forEach(["", `${type} value`], (parameter) => ({
      [`${className}(${parameter})`]: ({ vm }, value?: Value) =>
        new Cell(vm, className, primitive ? PRIMITIVES[primitive] : vm.library.object, value),
    })),
    ...methods<Cell>({
      [`${type} get()`]: (self) => self.value,
      [`void set(${type} value)`]: (self, value: Value) => self.exchange(value),
      [`${type} getAndSet(${type} value)`]: (self, value: Value) => self.exchange(value),
      [`boolean compareAndSet(${type} expected, ${type} value)`]: (self, expected: Value, value: Value) => {
        const { vm } = self;
        const isExpected = vm.decide(
          primitive
            ? scalarsEqual(vm, self.value as Scalar, expected as Scalar, primitive)
            : isSame(vm, self.value, expected),
        );
        if (isExpected) self.value = value;
        return isExpected;
      },
    }),
  };
}

/** A change in its two forms, which give the new value and the old. */
function changeMembers(
  type: string,
  verb: string,
  parameters: string,
  next: (self: Cell, ...operands: never[]) => Value,
): Members {
  return methods<Cell>({
    [`${type} getAnd${verb}(${parameters})`]: (self, a, b) => self.exchange(next(self, a, b)),
    [`${type} ${verb.toLowerCase()}AndGet(${parameters})`]: (self, a, b) => {
      self.value = next(self, a, b);
      return self.value;
    },
  });
}

const functionMembers = (type: string, unary: string, binary: string): Members => ({
  ...changeMembers(type, "Update", `${unary} change`, ({ vm, value }, change: Value) =>
    vm.invoke(vm.nonNull(change), value),
  ),
  ...changeMembers(
    type,
    "Accumulate",
    `${type} other, ${binary} combine`,
    ({ vm, value }, other: Value, combine: Value) => vm.invoke(vm.nonNull(combine), value, other),
  ),
});

function counterClass(className: string, name: "i32" | "i64", word: string) {
  const type = keywordOf(name);
  const add = ({ vm, value }: Cell, amount: Integer) => integerOps(vm, name).add(value as Integer, amount);
  return declare(`class java.util.concurrent.atomic.${className} extends Number`, () => ({
    ...cellMembers(className, name),
    ...functionMembers(type, `${word}UnaryOperator`, `${word}BinaryOperator`),
    ...changeMembers(type, "Add", `${type} amount`, add),
    ...changeMembers(type, "Increment", "", (self) => add(self, integerOf(1, name))),
    ...changeMembers(type, "Decrement", "", (self) => add(self, integerOf(-1, name))),
  }));
}

export const atomicClasses = [
  counterClass("AtomicInteger", "i32", "Int"),
  counterClass("AtomicLong", "i64", "Long"),
  declare("class java.util.concurrent.atomic.AtomicBoolean implements Serializable", () =>
    cellMembers("AtomicBoolean", "bool"),
  ),
  declare("class java.util.concurrent.atomic.AtomicReference<V> implements Serializable", () => ({
    ...cellMembers("AtomicReference"),
    ...functionMembers("V", "UnaryOperator<V>", "BinaryOperator<V>"),
  })),
];
