import type { Field } from "../ir/definitions.ts";
import type { ClassType, FloatName, IntegerName, PrimitiveName, Type } from "../ir/types.ts";
import type { Library } from "../library/library.ts";
import type { Terms } from "../solver/terms.ts";
import type { Bool, Concrete, Float, Instance, Int, Long, Scalar, Symbolic, Text, Value } from "./values.ts";

/** The operators of one numeric type, with the program's language's semantics. They take symbolic values too. */
export interface NumberOperations<N extends Scalar> {
  add(a: N, b: N): N;
  subtract(a: N, b: N): N;
  multiply(a: N, b: N): N;
  divide(a: N, b: N): N;
  remainder(a: N, b: N): N;
  negate(a: N): N;
  equal(a: N, b: N): Bool;
  less(a: N, b: N): Bool;
  lessOrEqual(a: N, b: N): Bool;
  /** `condition ? a : b` without splitting the path. */
  select(condition: Bool, a: N, b: N): N;
}

export interface IntegerOperations<N extends Scalar> extends NumberOperations<N> {
  and(a: N, b: N): N;
  or(a: N, b: N): N;
  xor(a: N, b: N): N;
  complement(a: N): N;
  shiftLeft(a: N, count: Int): N;
  shiftRight(a: N, count: Int): N;
  shiftRightUnsigned(a: N, count: Int): N;
  /** These throw on overflow. */
  checkedAdd(a: N, b: N): N;
  checkedSubtract(a: N, b: N): N;
  checkedMultiply(a: N, b: N): N;
  /** `low <= a && a <= high`, as one condition. */
  between(a: N, low: N, high: N): Bool;
}

export interface BoolOperations {
  and(a: Bool, b: Bool): Bool;
  or(a: Bool, b: Bool): Bool;
  xor(a: Bool, b: Bool): Bool;
  not(a: Bool): Bool;
  equal(a: Bool, b: Bool): Bool;
  select(condition: Bool, a: Bool, b: Bool): Bool;
}

/** Both operands of an operation must have that very type: convert a char before adding an int to it. */
export type Operations = { bool: BoolOperations } & Record<FloatName, NumberOperations<Float>> &
  Record<"i64" | "u64", IntegerOperations<Long>> &
  Record<Exclude<IntegerName, "i64" | "u64">, IntegerOperations<Int>>;

export type ScalarOf<Name extends PrimitiveName> = Name extends "bool" ? Bool : Name extends "i64" | "u64" ? Long : Int;

/** Faults that the machine itself raises; each library names its exception for them. */
export type Fault =
  | "nullReference"
  | "indexOutOfRange"
  | "negativeArraySize"
  | "divideByZero"
  | "overflow"
  | "invalidCast"
  | "arrayStore"
  | "emptyNullable";

/** An exception of the program, on its way through JavaScript's stack. Not an Error, whose stack costs time. */
export class Thrown {
  readonly exception: Instance;

  constructor(exception: Instance) {
    this.exception = exception;
  }
}

/** Walks a collection. `next` gives undefined at the end. */
export interface Cursor {
  next(): Value | undefined;
  dispose?(): void;
}

/**
 * What library code may ask of the machine. The rule that keeps proofs sound: whatever depends on a symbolic value
 * goes through `ops`, `decide` or `pin`.
 */
export interface Runtime {
  readonly library: Library;
  readonly ops: Operations;
  /** Present in a symbolic run. */
  readonly terms: Terms | undefined;

  /** Branches on a condition, so that the search can try the other way. */
  decide(condition: Bool): boolean;
  /** Fixes a scalar at its present value. Always sound, but the search can then only guess other values. */
  pin<T extends Concrete>(value: T | Symbolic<T>): T;
  /** A numeric cast. */
  convert<To extends PrimitiveName>(value: Scalar, from: PrimitiveName, to: To, checked?: boolean): ScalarOf<To>;

  /** Counts work against the budget, about one for each item touched. Call it before or while doing the work. */
  charge(steps: number): void;
  /** Counts memory against the budget. Call it before allocating; a slot that holds a value is 8 bytes. */
  allocate(bytes: number): void;

  /** Throws the library's exception class of that name, simple or full. */
  raise(exceptionClass: string, message?: Text | null): never;
  fault(fault: Fault): never;
  /** Gives the value back, or raises the null-reference fault. */
  nonNull<T>(value: T | null): T;
  /** PexAssume: ends the run if the condition fails. */
  assume(condition: Bool): void;
  /** Ends the run: a valid call that we cannot carry out, such as a rare format string. */
  unsupported(what: string): never;
  /** Console output. */
  write(text: Text): void;
  /** Says that the run used something that differs between real runs, such as an unseeded Random. */
  markUnrepeatable(): void;

  /** Calls a delegate, a lambda, or an object that implements a functional interface. */
  invoke(callee: Value, ...operands: Value[]): Value;
  /** Calls the receiver's own instance method (or `get_X` accessor) of that name and number of parameters. */
  callMethod(receiver: Value, name: string, ...operands: Value[]): Value;
  /** Dispatches the method of that name and number of parameters that `owner` declares, such as Object's `Equals`. */
  callVirtual(owner: ClassType, receiver: Value, name: string, ...operands: Value[]): Value;

  /** Reads a static field of a class, which is initialised first if need be. */
  readStatic(owner: ClassType, field: Field): Value;

  /** The run-time type of a non-null reference. For a box, the primitive or enum within. */
  typeOf(value: Value): Type;
  isInstance(value: Value, type: Type): boolean;
  /** The conversion of the IR's `convert`: boxes, unboxes and casts. */
  cast(value: Value, from: Type, to: Type): Value;
  /** A value of that static type as an object. References pass through. */
  box(value: Value, type: Type): Value;
  defaultOf(type: Type): Value;
  /** An instance with every field at its default and no constructor run. */
  instantiate(type: ClassType): Instance;
  /** The same on every run of the same inputs. */
  identityHash(value: object): number;
}
