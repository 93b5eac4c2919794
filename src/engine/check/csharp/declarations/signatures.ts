import type { Access, Method, Parameter } from "../../../ir/definitions.ts";
import type { Type, TypeParameter } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { MethodSyntax, ParameterSyntax, TypeParameterSyntax } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { type Context, Scope } from "../context.ts";
import { bindOperand, requireConstant } from "../expressions/index.ts";
import { convert } from "../types/conversions.ts";
import { resolveType, resolveValueType } from "../types/names.ts";

export function accessOf(modifiers: ReadonlySet<string>, otherwise: Access): Access {
  if (modifiers.has("public")) return "public";
  if (modifiers.has("internal")) return "package";
  if (modifiers.has("protected")) return "protected";
  return modifiers.has("private") ? "private" : otherwise;
}

export function declareTypeParameters(ctx: Context, list: TypeParameterSyntax[]): TypeParameter[] {
  return list.map(({ name, variance, constraints }) => {
    const parameter: TypeParameter = { kind: "parameter", name, variance, bounds: [] };
    ctx.unit.constraints.set(parameter, constraints);
    return parameter;
  });
}

/** Apart from declaring them, because a bound may mention any of them. */
export function resolveBounds(ctx: Context, parameters: TypeParameter[], list: TypeParameterSyntax[]): void {
  const leadsTo = (type: Type, goal: Type): boolean =>
    type === goal || (type.kind === "parameter" && type.bounds.some((bound) => leadsTo(bound, goal)));
  for (const [i, { bounds, name, at }] of list.entries()) {
    const types = bounds.map((bound) => resolveValueType(ctx, bound));
    if (types.some((type) => leadsTo(type, parameters[i]!))) fail("CS0454", `'${name}' is constrained by itself.`, at);
    parameters[i]!.bounds = types;
  }
}

function declareParameter(ctx: Context, syntax: ParameterSyntax): Parameter {
  const { name, passing, isVariadic, defaultValue, at } = syntax;
  const type = resolveValueType(ctx, syntax.type!);
  if (isVariadic && type.kind !== "array") unsupported("'params' of anything but an array", at);
  const parameter: Parameter = { name, type, passing, isVariadic };
  if (!defaultValue) return parameter;
  parameter.defaultValue = { kind: "default", type, at };
  ctx.unit.deferred.set(parameter, () => {
    ctx.unit.deferred.delete(parameter);
    const inner = { ...ctx, hasThis: false, scope: new Scope(ctx.scope) };
    const operand = bindOperand(inner, defaultValue);
    const value = convert(inner, operand, type);
    const isConstant = operand.kind === "constant" || value.kind === "default";
    parameter.defaultValue = isConstant ? value : requireConstant(value, "CS1736", `The default of '${name}'`);
  });
  return parameter;
}

export function declareParameterList(ctx: Context, list: ParameterSyntax[]): Parameter[] {
  const late = list.find((each, i) => list[i - 1]?.defaultValue && !each.defaultValue && !each.isVariadic);
  if (late) fail("CS1737", "Parameters with a default must come after those without.", late.at);
  return list.map((syntax) => declareParameter(ctx, syntax));
}

export function declareSignature(
  outer: Context,
  syntax: MethodSyntax,
  traits: Pick<Method, "owner" | "isStatic" | "access">,
): Method {
  const typeParameters = declareTypeParameters(outer, syntax.typeParameters);
  const ctx = { ...outer, typeParameters: [...outer.typeParameters, ...typeParameters] };
  resolveBounds(ctx, typeParameters, syntax.typeParameters);
  return {
    ...traits,
    name: syntax.name,
    at: syntax.at,
    typeParameters,
    returnType: resolveType(ctx, syntax.returnType),
    parameters: declareParameterList(ctx, syntax.parameters),
  };
}
