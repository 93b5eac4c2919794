import { PRIMITIVES, type Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";

/** How the signatures of Stream or one of its primitive kin are written. */
export interface Shape {
  /** Empty for Stream. */
  word: string;
  primitive: "i32" | "i64" | "f64" | undefined;
  /** Opens the signature of a static member. */
  generic: string;
  item: string;
  stream: string;
  optional: string;
  predicate: string;
  consumer: string;
  supplier: string;
  unaryOperator: string;
  binaryOperator: string;
  /** The function from an index to an item. */
  fromInt: string;
}

export type PrimitiveShape = Shape & { primitive: string };

function primitiveShape(word: string, primitive: PrimitiveShape["primitive"]): PrimitiveShape {
  return {
    word,
    primitive,
    generic: "",
    item: word.toLowerCase(),
    stream: `${word}Stream`,
    optional: `Optional${word}`,
    predicate: `${word}Predicate`,
    consumer: `${word}Consumer`,
    supplier: `${word}Supplier`,
    unaryOperator: `${word}UnaryOperator`,
    binaryOperator: `${word}BinaryOperator`,
    fromInt: word === "Int" ? "IntUnaryOperator" : `IntTo${word}Function`,
  };
}

export const OBJECTS: Shape = {
  word: "",
  primitive: undefined,
  generic: "<T>",
  item: "T",
  stream: "Stream<T>",
  optional: "Optional<T>",
  predicate: "Predicate<? super T>",
  consumer: "Consumer<? super T>",
  supplier: "Supplier<? extends T>",
  unaryOperator: "UnaryOperator<T>",
  binaryOperator: "BinaryOperator<T>",
  fromInt: "IntFunction<? extends T>",
};
export const INTS = primitiveShape("Int", "i32");
export const LONGS = primitiveShape("Long", "i64");
export const DOUBLES = primitiveShape("Double", "f64");
export const PRIMITIVE_SHAPES = [INTS, LONGS, DOUBLES];
export const SHAPES = [OBJECTS, ...PRIMITIVE_SHAPES];

export const itemTypeOf = (vm: Runtime, { primitive }: Shape): Type =>
  primitive ? PRIMITIVES[primitive] : vm.library.object;

export const isPrimitive = (shape: Shape): shape is PrimitiveShape => shape.primitive !== undefined;
