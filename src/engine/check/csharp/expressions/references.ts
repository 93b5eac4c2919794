import { sameType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Type } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { ExpressionSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, isPlace } from "../build.ts";
import type { Context } from "../context.ts";
import { show } from "../operands.ts";
import { bindValue } from "./index.ts";
import { bindPlace } from "./places.ts";

/** The variable that a ref local is to stand for. Its type must be `wanted`, unless the local is a `var`. */
export function bindReference(
  ctx: Context,
  { operand, at }: SyntaxOf<"ref">,
  passing: "ref" | "out" | "in",
  wanted: Type | undefined,
): Expression {
  const target = passing === "in" ? bindValue(ctx, operand) : bindPlace(ctx, operand, "reference");
  if (!isPlace(target)) fail("CS8156", "Only a variable, a field or an array's element can follow 'ref'.", at);
  if (target.kind === "property") fail("CS0206", "A property or indexer cannot follow 'ref'.", at);
  const { type } = target;
  if (wanted && !sameType(type, wanted)) fail("CS8173", `This must be ${show(wanted)}, not ${show(type)}.`, at);
  return { kind: "reference", target, passing: passing === "in" ? "in" : "ref", type, at };
}

/** `r = ref x` */
export function bindRedirection(ctx: Context, written: ExpressionSyntax, value: SyntaxOf<"ref">): Expression {
  const target = bindValue(ctx, written);
  if (target.kind !== "local" || !target.local.passing) {
    fail("CS8373", "Only a ref local or parameter can be assigned with 'ref'.", written.at);
  }
  return assign(target, bindReference(ctx, value, target.local.passing, target.type));
}

export function refuseLooseReference({ at }: SyntaxOf<"ref">): never {
  unsupported("'ref' before anything but an argument or the value of a ref local", at);
}
