import type { Parameter, Position, Routine } from "../../../ir/definitions.ts";
import { sameType, typeKey } from "../../../ir/generics.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { type Type, VOID } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import { TRANSPARENT_PREFIX } from "../../../syntax/csharp/queries.ts";
import type { Name, ParameterSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { echo, type Fault, fail } from "../../../syntax/faults.ts";
import { canCompleteNormally } from "../../flow/index.ts";
import { block, effect, fieldOf, use } from "../build.ts";
import { type Context, nested, type RoutineState } from "../context.ts";
import { bindOperand } from "../expressions/index.ts";
import { type Operand, show, typeOf, type Untyped } from "../operands.ts";
import { bindBlock, isStatementExpression, refuseAsStatement } from "../statements/index.ts";
import { convert } from "../types/conversions.ts";
import { commonType, fits } from "../types/convertibility.ts";
import { signatureOf } from "../types/kinds.ts";
import { resolveType, resolveValueType } from "../types/names.ts";

/** A lambda's body, checked for one list of parameter types. Its returns are converted once a delegate type is chosen. */
interface Binding {
  ctx: Context;
  routine: Routine;
  returns: NonNullable<RoutineState["openReturns"]>;
  faults: Fault[];
}

function declareRangeVariables(ctx: Context, row: Expression): void {
  if (row.type.kind !== "class") return;
  for (const field of row.type.definition.fields) {
    const value = fieldOf(row.type, field, row, row.at);
    if (field.name.startsWith(TRANSPARENT_PREFIX)) declareRangeVariables(ctx, value);
    else ctx.scope.add({ name: field.name, at: row.at }, { kind: "alias", value });
  }
}

export function declareParameters(ctx: Context, parameters: Parameter[], names: Name[]): void {
  const hasDiscards = names.filter(({ name }) => name === "_").length > 1;
  for (const [i, name] of names.entries()) {
    const local = parameters[i]!;
    if (name.name.startsWith(TRANSPARENT_PREFIX)) declareRangeVariables(ctx, use(local, name.at));
    if (hasDiscards && name.name === "_") continue;
    if (ctx.scope.entries.has(name.name)) fail("CS0100", `Two parameters are named '${name.name}'.`, name.at);
    ctx.scope.add(name, {
      kind: "variable",
      local,
      readOnlyAs: local.passing === "in" ? "an 'in' parameter" : undefined,
    });
  }
}

function bindBody(outer: Context, { parameters: written = [], body, at }: SyntaxOf<"lambda">, types: Type[]): Binding {
  const parameters = types.map((type, i) => ({
    name: written[i]?.name ?? `unused${i}`,
    type,
    passing: written[i]?.passing,
  }));
  const routine: Routine = { parameters, returnType: VOID };
  const returns: Binding["returns"] = [];
  const ctx: Context = { ...nested(outer, "routine"), state: { routine, openReturns: returns }, jumps: {} };
  ctx.unit.spend(at, BINDING_COST);
  const { faults } = ctx.unit.speculate(() => {
    declareParameters(ctx, parameters, written);
    if (body.kind === "block") {
      routine.body = bindBlock(ctx, body);
    } else {
      const statement: Statement = { kind: "return", at: body.at };
      returns.push({ statement, value: bindOperand(ctx, body) });
      routine.body = block([...ctx.scope.hoisted, statement], body.at);
    }
  });
  return { ctx, routine, returns, faults };
}

const BINDING_COST = 20;

function resultOf({ ctx, returns, faults }: Binding): Type | undefined {
  if (faults.length > 0) return undefined;
  const values = returns.flatMap(({ value }) => value ?? []);
  return values.length === 0
    ? VOID
    : commonType(
        ctx,
        values.flatMap((value) => typeOf(value) ?? []),
      );
}

function canReturn({ ctx, routine, returns, faults }: Binding, { body }: SyntaxOf<"lambda">, type: Type): boolean {
  if (faults.length > 0) return false;
  if (type.kind === "void")
    return body.kind === "block" ? returns.every(({ value }) => !value) : isStatementExpression(body);
  if (returns.length === 0) return !canCompleteNormally(routine.body!);
  return returns.every(({ value }) => value && fits(ctx, value, type));
}

function finish({ ctx, routine, returns }: Binding, { body }: SyntaxOf<"lambda">, type: Type): Routine {
  routine.returnType = type;
  if (type.kind === "void" && body.kind !== "block") {
    if (!isStatementExpression(body)) refuseAsStatement(body);
    const value = returns[0]!.value!;
    routine.body!.statements.splice(-1, 1, effect(value.kind === "untyped" ? value.convert(VOID) : value));
    return routine;
  }
  for (const { statement, value } of returns) {
    if (value && type.kind === "void") fail("CS8030", "This lambda must not return a value.", statement.at);
    if (!value && type.kind !== "void") fail("CS0126", `This lambda must return ${show(type)}.`, statement.at);
    statement.value = value && convert(ctx, value, type);
  }
  return routine;
}

function refuseParameters(written: ParameterSyntax[], type: Type, wanted: Parameter[], at: Position): never {
  if (written.length === wanted.length) fail("CS1661", `This lambda's parameters are not those of ${show(type)}.`, at);
  fail("CS1593", `A lambda for ${show(type)} has ${wanted.length} parameters, not ${written.length}.`, at);
}

/** Overloads mostly agree on a lambda's parameters, so its body is checked once for each distinct list of them. */
export function bindLambda(ctx: Context, syntax: SyntaxOf<"lambda">): Operand {
  const { parameters: written, at } = syntax;
  if (written?.some((each) => each.defaultValue || each.isVariadic)) {
    unsupported("a lambda's parameter that has a default or is 'params'", at);
  }
  const isTyped = written?.every((parameter) => parameter.type);
  const parameterTypes = isTyped ? written!.map((parameter) => resolveValueType(ctx, parameter.type!)) : undefined;
  const returnType = syntax.returnType && resolveType(ctx, syntax.returnType);
  const bindings = new Map<string, Binding>();

  function bindingFor(types: Type[]): Binding {
    const key = types.map(typeKey).join();
    if (!bindings.has(key)) bindings.set(key, bindBody(ctx, syntax, types));
    return bindings.get(key)!;
  }
  function takes(wanted: Parameter[]): boolean {
    if (!written) return true;
    const agrees = ({ type, passing }: Parameter, i: number) =>
      passing === written[i]!.passing && (!parameterTypes || sameType(type, parameterTypes[i]!));
    return wanted.length === written.length && wanted.every(agrees);
  }
  function reportFaults({ faults }: Binding): void {
    if (faults.length === 0) return;
    ctx.unit.faults.push(...faults);
    echo();
  }
  const gives = (type: Type) => !returnType || sameType(returnType, type);
  const resultFor = (types: Type[]) => returnType ?? resultOf(bindingFor(types));
  const typesOf = (parameters: Parameter[]) => parameters.map((parameter) => parameter.type);

  return {
    kind: "untyped",
    description: "a lambda",
    at,
    fits(type) {
      const wanted = signatureOf(type);
      if (!wanted || !takes(wanted.parameters) || !gives(wanted.returnType)) return false;
      return canReturn(bindingFor(typesOf(wanted.parameters)), syntax, wanted.returnType);
    },
    convert(type) {
      const wanted = signatureOf(type) ?? fail("CS1660", `This is a lambda, but ${show(type)} is needed.`, at);
      if (!takes(wanted.parameters)) refuseParameters(written!, type, wanted.parameters, at);
      if (!gives(wanted.returnType)) fail("CS8934", `This lambda's return type is not that of ${show(type)}.`, at);
      const binding = bindingFor(typesOf(wanted.parameters));
      reportFaults(binding);
      return { kind: "lambda", routine: finish(binding, syntax, wanted.returnType), type, at };
    },
    callable: {
      parameterTypes,
      resultFor: (types) => (!written || types.length === written.length ? resultFor(types) : undefined),
      signature() {
        if (!parameterTypes) return undefined;
        reportFaults(bindingFor(parameterTypes));
        const result = resultFor(parameterTypes);
        return result && { parameterTypes, result };
      },
      reportFaults() {
        const all = [...bindings.values()];
        if (all.length > 0 && all.every(({ faults }) => faults.length > 0)) reportFaults(all[0]!);
      },
    },
  } satisfies Untyped;
}
