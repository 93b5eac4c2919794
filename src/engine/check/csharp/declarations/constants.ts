import type { Field } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { ERROR, INTEGERS, PRIMITIVES } from "../../../ir/types.ts";
import type { ExpressionSyntax } from "../../../syntax/csharp/tree.ts";
import { echo, fail } from "../../../syntax/faults.ts";
import { constant } from "../build.ts";
import type { Context } from "../context.ts";
import { bindInitialValue } from "../expressions/arrays.ts";
import { requireConstant } from "../expressions/index.ts";

/** An enum's member without a value is one more than the member before it. */
function nextMember(ctx: Context, { owner, name, at }: Field, previous: Field | undefined): Expression {
  if (!owner.underlying) fail("CS0145", `The constant '${name}' needs a value.`, at!);
  if (previous) ctx.unit.deferred.get(previous)?.();
  if (previous?.type.kind === "error") echo();
  const value = previous ? BigInt(previous.constant as number | bigint) + 1n : 0n;
  const { max, bits } = INTEGERS[owner.underlying];
  if (value > max) fail("CS0543", `The value of '${name}' is too large for its enum.`, at!);
  return constant(bits === 64 ? value : Number(value), PRIMITIVES[owner.underlying], at!);
}

export function deferConstant(
  ctx: Context,
  field: Field,
  syntax: ExpressionSyntax | undefined,
  previous?: Field,
): void {
  const { deferred } = ctx.unit;
  const { name, owner, type, at } = field;
  deferred.set(field, () => {
    deferred.set(field, () => fail("CS0110", `The value of '${name}' depends on itself.`, at!));
    try {
      if (type.kind === "error") echo();
      const wanted = owner.underlying ? PRIMITIVES[owner.underlying] : type;
      const value = syntax ? bindInitialValue(ctx, syntax, wanted) : nextMember(ctx, field, previous);
      requireConstant(value, "CS0133", `The value of '${name}'`);
      if (value.kind === "constant") field.constant = value.value;
    } finally {
      deferred.delete(field);
      if (field.constant === undefined) field.type = ERROR;
    }
  });
}
