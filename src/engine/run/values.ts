import type { ArrayType, ClassType, Type } from "../ir/types.ts";
import type { Term } from "../solver/terms.ts";

export type Concrete = number | bigint | boolean;

/** A value that depends on the inputs: what it is in this run, and how. A float's term is its IEEE bit pattern. */
export class Symbolic<T extends Concrete = Concrete> {
  readonly concrete: T;
  readonly term: Term;
  readonly isFloat: boolean;

  /** Only a 32-bit float must say what it is: nothing else tells it from an int. */
  constructor(concrete: T, term: Term, isFloat = typeof concrete === "number" && term.width === 64) {
    this.isFloat = isFloat;
    this.concrete = concrete;
    this.term = term;
  }
}

/** A char, or an integer of up to 32 bits. */
export type Int = number | Symbolic<number>;
export type Long = bigint | Symbolic<bigint>;
export type Float = number | Symbolic<number>;
export type Bool = boolean | Symbolic<boolean>;
export type Scalar = Concrete | Symbolic;

/** A string that depends on the inputs. Read it through the functions of text.ts, which record what was learnt. */
export class SymbolicText {
  readonly chars: readonly Int[];
  length: Int;

  constructor(chars: readonly Int[], length: Int = chars.length) {
    this.chars = chars;
    this.length = length;
  }
}

export type Text = string | SymbolicText;

/** Library objects extend this with their own state. */
export abstract class HeapObject {
  abstract readonly type: Type;
}

/** `length` may be symbolic, so code that depends on how many items there are gets them from `itemsOf`. */
export class ArrayObject<Item extends Value = Value> extends HeapObject {
  readonly type: ArrayType;
  readonly items: Item[];
  length: Int;
  /** Of a rectangular array, whose items lie row by row. */
  dimensions: number[] | undefined = undefined;

  constructor(type: ArrayType, items: Item[], length: Int = items.length) {
    super();
    this.type = type;
    this.items = items;
    this.length = length;
  }
}

/** An object or struct made of declared fields, those of its base classes first. */
export class Instance extends HeapObject {
  readonly type: ClassType;
  readonly fields: Value[];

  constructor(type: ClassType, fields: Value[]) {
    super();
    this.type = type;
    this.fields = fields;
  }
}

/**
 * A primitive or C# enum held as an object; `type` is the primitive or the enum. Java's Integer and its kin are
 * always these. C# generics are reified, so a `T` that is int is not boxed. Structs need no box: they know their type.
 */
export class Boxed<Content extends Scalar = Scalar> extends HeapObject {
  readonly type: Type;
  readonly value: Content;

  constructor(type: Type, value: Content) {
    super();
    this.type = type;
    this.value = value;
  }
}

/** A delegate or functional-interface value that a library made. */
export class NativeFunction extends HeapObject {
  readonly type: ClassType;
  readonly run: (...operands: Value[]) => Value;

  constructor(type: ClassType, run: (...operands: Value[]) => Value) {
    super();
    this.type = type;
    this.run = run;
  }
}

/** The value of `typeof(T)` or `T.class`. */
export class TypeObject extends HeapObject {
  readonly type: ClassType;
  readonly subject: Type;

  constructor(type: ClassType, subject: Type) {
    super();
    this.type = type;
    this.subject = subject;
  }
}

/** A variable passed by `ref` or `out`, or captured by a lambda. */
export class Reference {
  private readonly holder: Value[];
  private readonly index: number;

  constructor(holder: Value[], index: number) {
    this.holder = holder;
    this.index = index;
  }

  get value(): Value {
    return this.holder[this.index] as Value;
  }

  set value(value: Value) {
    this.holder[this.index] = value;
  }
}

/** A C# nullable is null or the bare value. */
export type Value = Scalar | Text | HeapObject | Reference | null;

export const isText = (value: Value): value is Text => typeof value === "string" || value instanceof SymbolicText;

/** What a scalar is in this run. It records nothing, so a result must not depend on it: see `Runtime.pin`. */
export function peek<T extends Concrete>(value: T | Symbolic<T>): T {
  return typeof value === "object" ? value.concrete : value;
}
