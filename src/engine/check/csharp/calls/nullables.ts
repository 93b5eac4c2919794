import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { choose, constant, INT, isNull, isPresent, sequence, share, unwrap } from "../build.ts";
import type { Context } from "../context.ts";
import type { Operand } from "../operands.ts";
import { convert } from "../types/conversions.ts";
import { stripNullable } from "../types/kinds.ts";
import { callMethod, callStatic } from "./index.ts";

// An empty nullable is null to the machine, which calls no member on null; so its members are spelt out here.

export function nullableProperty(value: Expression, name: string): Expression | undefined {
  if (name === "HasValue") return isPresent(value);
  return name === "Value" ? unwrap(value) : undefined;
}

export function nullableCall(
  ctx: Context,
  value: Expression,
  name: string,
  [argument, ...others]: Operand[],
  at: Position,
): Expression | undefined {
  if (others.length > 0) return undefined;
  if (name === "ToString" && !argument) return { kind: "concat", parts: [value], type: ctx.library.string, at };
  if (name === "Equals" && argument) return callStatic(ctx, ctx.library.object, "Equals", [value, argument], at);
  const effects: Expression[] = [];
  const held = share(value, effects);
  if (name === "GetHashCode" && !argument) {
    const hash = callMethod(ctx, unwrap(held), name, [], at);
    return sequence(effects, choose(isNull(held), constant(0, INT, at), hash, INT));
  }
  if (name !== "GetValueOrDefault") return undefined;
  const type = stripNullable(value.type);
  const fallback: Expression = argument ? share(convert(ctx, argument, type), effects) : { kind: "default", type, at };
  return sequence(effects, choose(isNull(held), fallback, unwrap(held), type));
}
