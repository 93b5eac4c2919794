import { type ArrayType, PRIMITIVES, type Type } from "../../ir/types.ts";
import { ArrayObject, Boxed, type Concrete, type Int, Symbolic, SymbolicText, type Value } from "../../run/values.ts";
import { type Datum, isList, rectangle, type SequenceShape, type Shape } from "./shapes.ts";
import { elementPlace, type Variables } from "./variables.ts";

/** Where a symbolic argument stands in its input. */
export interface Origin {
  variables: Variables;
  place: string;
}

const within = (origin: Origin | undefined, index: number): Origin | undefined =>
  origin && { variables: origin.variables, place: elementPlace(origin.place, index) };

/** A fresh machine value of a parameter's own type. With an origin, it is symbolic. */
export function argumentFrom(shape: Shape, type: Type, datum: Datum, origin?: Origin): Value {
  if (shape.kind === "scalar") {
    const concrete = datum as Concrete;
    const scalar = origin ? new Symbolic(concrete, origin.variables.scalar(origin.place, shape.name)) : concrete;
    return type.kind === "primitive" ? scalar : new Boxed(PRIMITIVES[shape.name], scalar);
  }
  if (!isList(datum)) return null;
  if (shape.kind === "grid") return gridFrom(shape.element as SequenceShape, type as ArrayType, datum, origin);
  if (shape.kind === "string" && !origin) return String.fromCharCode(...(datum as number[]));
  const elementType = type.kind === "array" ? type.element : PRIMITIVES.char;
  const items = datum.map((item, i) => argumentFrom(shape.element, elementType, item, within(origin, i)));
  const length = origin?.variables.symbolicLength(origin.place, items.length);
  return type.kind === "array" ? new ArrayObject(type, items, length) : new SymbolicText(items as Int[], length);
}

function gridFrom(row: SequenceShape, type: ArrayType, datum: readonly Datum[], origin?: Origin): ArrayObject {
  const rows = rectangle(datum);
  const items = rows.flatMap((cells, i) =>
    cells.map((cell, j) => argumentFrom(row.element, type.element, cell, within(within(origin, i), j))),
  );
  const grid = new ArrayObject(type, items);
  grid.dimensions = [rows.length, rows[0]?.length ?? 0];
  return grid;
}
