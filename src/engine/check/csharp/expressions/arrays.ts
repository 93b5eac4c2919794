import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { type ArrayType, arrayOf, type Type } from "../../../ir/types.ts";
import type { ExpressionSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import type { Context } from "../context.ts";
import { type Operand, show, typeOf } from "../operands.ts";
import { convert } from "../types/conversions.ts";
import { commonType } from "../types/convertibility.ts";
import { resolveValueType } from "../types/names.ts";
import { bindOperand, bindTo, requireConstant } from "./index.ts";
import { asArrayIndex } from "./indexing.ts";

interface Grid {
  items: Operand[];
  lengths: number[];
}

/** The items within `rank` levels of braces, row by row. */
function bindGrid(ctx: Context, rows: ExpressionSyntax[], rank: number): Grid {
  const grid: Grid = { items: [], lengths: [rows.length] };
  let level = rows;
  for (let depth = 1; depth < rank; depth++) {
    level = level.flatMap((row) => {
      if (row.kind !== "initializer") fail("CS0846", "Each row of a rectangular array needs its own braces.", row.at);
      grid.lengths[depth] ??= row.elements.length;
      if (row.elements.length !== grid.lengths[depth]) fail("CS0847", "Every row must have the same length.", row.at);
      return row.elements;
    });
    grid.lengths[depth] ??= 0;
  }
  grid.items = level.map((item) => {
    if (item.kind !== "initializer") return bindOperand(ctx, item);
    return fail("CS0623", "In an array of arrays, each inner one needs 'new', as in 'new int[] { 1, 2 }'.", item.at);
  });
  return grid;
}

function literalOf(ctx: Context, type: ArrayType, { items, lengths }: Grid, at: Position): Expression {
  const elements = items.map((item) => convert(ctx, item, type.element));
  return { kind: "arrayLiteral", type, elements, lengths: type.rank > 1 ? lengths : undefined, at };
}

/** A variable's first value, which for an array may be bare braces. */
export function bindInitialValue(ctx: Context, syntax: ExpressionSyntax, type: Type): Expression {
  const { at } = syntax;
  if (syntax.kind !== "initializer") return bindTo(ctx, syntax, type);
  if (type.kind !== "array") fail("CS0622", `Bare braces make only arrays. For ${show(type)}, use 'new'.`, at);
  return literalOf(ctx, type, bindGrid(ctx, syntax.elements, type.rank), at);
}

export function bindArrayCreation(ctx: Context, syntax: SyntaxOf<"newArray">): Expression {
  const { rank, initializer, at } = syntax;
  const written = syntax.element && resolveValueType(ctx, syntax.element);
  const lengths = syntax.lengths.map((length) => asArrayIndex(ctx, bindOperand(ctx, length)));
  const negative = lengths.find((length) => length.kind === "constant" && Number(length.value) < 0);
  if (negative) fail("CS0248", "An array cannot have a negative size.", negative.at);
  if (!initializer) return { kind: "newArray", type: arrayOf(written!, rank), lengths, at };

  const grid = bindGrid(ctx, initializer, rank);
  for (const [i, length] of lengths.entries()) {
    requireConstant(length, "CS0150", "The size of an array whose items are listed");
    if (length.kind === "constant" && length.value !== grid.lengths[i]) {
      fail("CS0847", `The size is ${length.value}, but the braces hold ${grid.lengths[i]}.`, at);
    }
  }
  const types = grid.items.flatMap((item) => typeOf(item) ?? []);
  const element = written ?? commonType(ctx, types);
  if (!element || element.kind === "void")
    fail("CS0826", "These items have no type in common. Write it after 'new'.", at);
  return literalOf(ctx, arrayOf(element, rank), grid, at);
}
