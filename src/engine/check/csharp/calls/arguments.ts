import type { Parameter, Position } from "../../../ir/definitions.ts";
import { substitute } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { arrayOf, type Type } from "../../../ir/types.ts";
import type { Argument } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, hold, isPlace, sequence, temporary, use } from "../build.ts";
import { type Context, hoistLocal } from "../context.ts";
import { bindOperand } from "../expressions/index.ts";
import { bindPlace, isDiscard } from "../expressions/places.ts";
import type { Actual, Operand } from "../operands.ts";
import { convert } from "../types/conversions.ts";
import { resolveValueType } from "../types/names.ts";
import type { Match } from "./overloads.ts";

function bindByReference(ctx: Context, { value, passing }: Argument): Operand {
  const { at } = value;
  const isDeclared = passing === "out" && value.kind === "declaration";
  if (isDeclared && value.type.kind !== "var")
    return use(hoistLocal(ctx, value, resolveValueType(ctx, value.type)), at);
  if (isDeclared || (passing === "out" && isDiscard(ctx, value))) {
    const name = isDeclared ? value : { name: "_", at };
    const declare = (type: Type) => use(hoistLocal(ctx, name, type), at);
    return { kind: "untyped", description: "an out variable", at, fits: () => true, convert: declare };
  }
  const place = passing === "in" ? bindOperand(ctx, value) : bindPlace(ctx, value, "reference");
  if (place.kind === "property") fail("CS0206", `A property or indexer cannot be passed with '${passing}'.`, at);
  return place;
}

export function bindArguments(ctx: Context, list: Argument[]): Actual[] {
  return list.map((argument) => ({
    name: argument.name,
    passing: argument.passing,
    value: argument.passing ? bindByReference(ctx, argument) : bindOperand(ctx, argument.value),
  }));
}

function pass(value: Expression, { passing }: Parameter, effects: Expression[]): Expression {
  if (!passing) return value;
  const { type, at } = value;
  if (isPlace(value) && value.kind !== "property") return { kind: "reference", target: value, passing, type, at };
  const target = use(temporary(type), at);
  effects.push(assign(target, value));
  return { kind: "reference", target, passing, type, at };
}

function defaultArgument(ctx: Context, parameter: Parameter, type: Type, at: Position): Expression {
  ctx.unit.deferred.get(parameter)?.();
  const value = parameter.defaultValue!;
  return value.kind === "default" ? { kind: "default", type, at } : { ...value, at };
}

/**
 * Gives `finish` the receiver and one converted argument for each parameter. Arguments run in the order written, so
 * those that are named out of order are held first.
 */
export function withArguments(
  ctx: Context,
  match: Match,
  actuals: Actual[],
  receiver: Expression | undefined,
  at: Position,
  finish: (values: Expression[], receiver: Expression | undefined) => Expression,
): Expression {
  const { method, slots, types } = match;
  const effects: Expression[] = [];
  const isReordered = slots.some((slot, i) => slot < (slots[i - 1] ?? 0));
  const mustHold = isReordered || method.parameters.some((parameter) => parameter.passing === "in");
  const isVariable = receiver?.kind === "local" || receiver?.kind === "this";
  const target = receiver && mustHold && !isVariable ? hold(receiver, effects) : receiver;
  const values = actuals.map(({ value, passing }, i) => {
    const converted = convert(ctx, value, types[i]!);
    return mustHold && !passing ? hold(converted, effects) : converted;
  });

  const list = method.parameters.map((parameter, i): Expression => {
    const type = substitute(parameter.type, match.substitution);
    if (match.isExpanded && parameter.isVariadic) {
      const elements = values.filter((_, k) => slots[k] === i);
      return { kind: "arrayLiteral", type: type.kind === "array" ? type : arrayOf(type), elements, at };
    }
    return pass(values[slots.indexOf(i)] ?? defaultArgument(ctx, parameter, type, at), parameter, effects);
  });
  return sequence(effects, finish(list, target));
}
