import type { Position } from "../../../ir/definitions.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { type ClassType, isString, type Type } from "../../../ir/types.ts";
import type { SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, block, effect, sequence, temporary, use } from "../build.ts";
import { callMethod } from "../calls/index.ts";
import type { Context } from "../context.ts";
import { type Operand, settle, show } from "../operands.ts";
import { itemTypeOf } from "../statements/loops.ts";
import { convert } from "../types/conversions.ts";
import { fits, typeFits } from "../types/convertibility.ts";
import { ENUMERABLE, findAncestor, isInterface } from "../types/kinds.ts";
import { bindOperand } from "./index.ts";
import { construct } from "./objects.ts";

/** For a spread, `value` stands for each item of `source` in turn. */
interface Element {
  value: Operand;
  source?: Expression;
}

const listOf = (ctx: Context, element: Type): ClassType =>
  ctx.library.classType("System.Collections.Generic.List", element);

/** The type of the items, if a collection expression can make this type. */
export function collectionElementOf(ctx: Context, type: Type): Type | undefined {
  if (type.kind === "array") return type.rank === 1 ? type.element : undefined;
  const element =
    type.kind === "class" && !isString(type) ? findAncestor(ctx, type, ENUMERABLE)?.arguments[0] : undefined;
  return element && (!isInterface(type) || typeFits(ctx, listOf(ctx, element), type)) ? element : undefined;
}

function fill(ctx: Context, type: ClassType, element: Type, elements: Element[], at: Position): Expression {
  const result = temporary(type);
  const creation = assign(use(result, at), construct(ctx, type, [], at));
  const additions = elements.map(({ value }) =>
    callMethod(ctx, use(result, at), "Add", [convert(ctx, value, element)], at),
  );
  if (elements.every(({ source }) => !source)) return sequence([creation, ...additions], use(result, at));
  const statements = elements.map(({ value, source }, i): Statement => {
    const addition = effect(additions[i]!);
    if (!source || value.kind !== "local") return addition;
    const body = block([addition], at);
    return { kind: "foreach", label: {}, local: value.local, itemType: value.type, collection: source, body, at };
  });
  return { kind: "compute", body: block([effect(creation), ...statements], at), result, type, at };
}

/** `[1, 2, ..rest]` */
export function bindCollection(ctx: Context, syntax: SyntaxOf<"collection">): Operand {
  const { at } = syntax;
  const elements = syntax.elements.map(({ value, isSpread }): Element => {
    const operand = bindOperand(ctx, value);
    if (!isSpread) return { value: operand };
    const source = settle(operand);
    return { value: use(temporary(itemTypeOf(ctx, source)), value.at), source };
  });
  const items = elements.map(({ value }) => value);
  return {
    kind: "untyped",
    description: "a list in [ ]",
    at,
    items,
    fits(type) {
      const element = collectionElementOf(ctx, type);
      return element !== undefined && items.every((item) => fits(ctx, item, element));
    },
    convert(type) {
      const element = collectionElementOf(ctx, type) ?? fail("CS9174", `A list in [ ] cannot make ${show(type)}.`, at);
      if (type.kind === "class")
        return fill(ctx, isInterface(type) ? listOf(ctx, element) : type, element, elements, at);
      if (type.kind === "array" && elements.every(({ source }) => !source)) {
        return { kind: "arrayLiteral", type, elements: items.map((item) => convert(ctx, item, element)), at };
      }
      return callMethod(ctx, fill(ctx, listOf(ctx, element), element, elements, at), "ToArray", [], at);
    },
  };
}
