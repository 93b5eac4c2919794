import type { Bool, Value } from "../../../run/values.ts";
import { type Call, type ClassDeclaration, DECLARED, type Members } from "../../library.ts";
import { declare, EXTENDABLE, returnedFunction } from "../core/declare.ts";
import { areEqual, betterOf, orderOf } from "../core/objects.ts";

const functional = (header: string, method: string, more: () => Members = () => ({})): ClassDeclaration =>
  declare(`interface java.util.function.${header}`, () => ({ [method]: DECLARED, ...more() }), EXTENDABLE);

type Run = (...operands: Value[]) => Value;

/** A default method that makes a new function of its receiver and another. */
const combining =
  (combine: (self: Run, other: Run, call: Call) => Run) =>
  (call: Call, self: Value, other: Value): Value => {
    const runOf =
      (callee: Value): Run =>
      (...operands) =>
        call.vm.invoke(callee, ...operands);
    return returnedFunction(call, combine(runOf(self), runOf(call.vm.nonNull(other)), call));
  };

const andThen = combining(
  (self, after) =>
    (...operands) =>
      after(self(...operands)),
);
const compose = combining((self, before) => (operand) => self(before(operand!)));
const identity = (call: Call) => returnedFunction(call, (operand) => operand!);

function negate(call: Call, test: Value): Value {
  const { vm } = call;
  vm.nonNull(test);
  return returnedFunction(call, (...operands) => vm.ops.bool.not(vm.invoke(test, ...operands) as Bool));
}

const predicateMembers = (self: string, other = self): Members => ({
  [`${self} and(${other} other)`]: combining(
    (a, b, { vm }) =>
      (...operands) =>
        vm.decide(a(...operands) as Bool) && b(...operands),
  ),
  [`${self} or(${other} other)`]: combining(
    (a, b, { vm }) =>
      (...operands) =>
        vm.decide(a(...operands) as Bool) || b(...operands),
  ),
  [`${self} negate()`]: negate,
});

const consumerMembers = (self: string, other = self): Members => ({
  [`${self} andThen(${other} after)`]: combining((first, second) => (...operands) => {
    first(...operands);
    return second(...operands);
  }),
});

const WORDS = ["Int", "Long", "Double"];

function primitiveInterfaces(word: string): ClassDeclaration[] {
  const type = word.toLowerCase();
  const unary = `${word}UnaryOperator`;
  return [
    functional(`${word}Function<R>`, `R apply(${type} value)`),
    functional(`To${word}Function<T>`, `${type} applyAs${word}(T value)`),
    functional(`To${word}BiFunction<T, U>`, `${type} applyAs${word}(T a, U b)`),
    functional(`${word}Supplier`, `${type} getAs${word}()`),
    functional(`${word}Predicate`, `boolean test(${type} value)`, () => predicateMembers(`${word}Predicate`)),
    functional(`${word}Consumer`, `void accept(${type} value)`, () => consumerMembers(`${word}Consumer`)),
    functional(`Obj${word}Consumer<T>`, `void accept(T target, ${type} value)`),
    functional(`${word}BinaryOperator`, `${type} applyAs${word}(${type} a, ${type} b)`),
    functional(unary, `${type} applyAs${word}(${type} value)`, () => ({
      [`${unary} andThen(${unary} after)`]: andThen,
      [`${unary} compose(${unary} before)`]: compose,
      [`static ${unary} identity()`]: identity,
    })),
    ...WORDS.filter((other) => other !== word).map((other) =>
      functional(`${word}To${other}Function`, `${other.toLowerCase()} applyAs${other}(${type} value)`),
    ),
  ];
}

function choosing(isMax: boolean) {
  return (call: Call, comparator: Value) => {
    const { vm } = call;
    const order = orderOf(vm, vm.nonNull(comparator));
    return returnedFunction(call, (a, b) => betterOf(vm, order, a!, b!, isMax));
  };
}

export const functionInterfaces: ClassDeclaration[] = [
  functional("Function<T, R>", "R apply(T value)", () => ({
    "<V> Function<T, V> andThen(Function<? super R, ? extends V> after)": andThen,
    "<V> Function<V, R> compose(Function<? super V, ? extends T> before)": compose,
    "static <T> Function<T, T> identity()": identity,
  })),
  functional("BiFunction<T, U, R>", "R apply(T a, U b)", () => ({
    "<V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V> after)": andThen,
  })),
  declare(
    "interface java.util.function.UnaryOperator<T> extends Function<T, T>",
    () => ({ "static <T> UnaryOperator<T> identity()": identity }),
    EXTENDABLE,
  ),
  declare(
    "interface java.util.function.BinaryOperator<T> extends BiFunction<T, T, T>",
    () => ({
      "static <T> BinaryOperator<T> minBy(Comparator<? super T> comparator)": choosing(false),
      "static <T> BinaryOperator<T> maxBy(Comparator<? super T> comparator)": choosing(true),
    }),
    EXTENDABLE,
  ),
  functional("Supplier<T>", "T get()"),
  functional("BooleanSupplier", "boolean getAsBoolean()"),
  functional("Consumer<T>", "void accept(T value)", () => consumerMembers("Consumer<T>", "Consumer<? super T>")),
  functional("BiConsumer<T, U>", "void accept(T a, U b)", () =>
    consumerMembers("BiConsumer<T, U>", "BiConsumer<? super T, ? super U>"),
  ),
  functional("Predicate<T>", "boolean test(T value)", () => ({
    ...predicateMembers("Predicate<T>", "Predicate<? super T>"),
    "static <T> Predicate<T> not(Predicate<? super T> test)": negate,
    "static <T> Predicate<T> isEqual(Object wanted)": (call, wanted: Value) =>
      returnedFunction(call, (value) => areEqual(call.vm, wanted, value!)),
  })),
  functional("BiPredicate<T, U>", "boolean test(T a, U b)", () =>
    predicateMembers("BiPredicate<T, U>", "BiPredicate<? super T, ? super U>"),
  ),
  ...WORDS.flatMap(primitiveInterfaces),
];
