import type { Method, Position, Routine } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Statement } from "../../../ir/nodes.ts";
import { VOID } from "../../../ir/types.ts";
import type { MethodSyntax, Name } from "../../../syntax/csharp/tree.ts";
import { echo, fail } from "../../../syntax/faults.ts";
import { checkFlow, type FlowFault } from "../../flow/index.ts";
import { assign, block, effect, ownField } from "../build.ts";
import { bindArguments } from "../calls/arguments.ts";
import { buildCall, chooseConstructor } from "../calls/index.ts";
import { declareParameters } from "../calls/lambdas.ts";
import { type Context, nested, type RoutineState, Scope } from "../context.ts";
import { bindInitialValue } from "../expressions/arrays.ts";
import { bindTo } from "../expressions/index.ts";
import { show } from "../operands.ts";
import { bindBlock, bindEffect } from "../statements/index.ts";
import { isObject } from "../types/kinds.ts";
import { liftGenericFunctions } from "./lifting.ts";
import type { ClassWork } from "./members.ts";

export interface RoutineSyntax extends Pick<MethodSyntax, "body" | "chain"> {
  parameters: Name[];
}

/** `opening` gives the statements that come before those written. */
export function bindRoutine(
  outer: Context,
  routine: Routine,
  syntax: RoutineSyntax,
  opening?: (ctx: Context) => Statement[],
) {
  const body = syntax.body!;
  const { at } = body;
  const state: RoutineState = { routine };
  const ctx: Context = { ...outer, state, jumps: {} };
  declareParameters(ctx, routine.parameters, syntax.parameters);
  const first = opening?.(ctx) ?? [];
  let statements: Statement[];
  if (body.kind === "block") statements = bindBlock(ctx, body).statements;
  else if (routine.returnType.kind === "void") statements = [effect(bindEffect(ctx, body))];
  else statements = [{ kind: "return", value: bindTo(ctx, body, routine.returnType), at }];
  routine.body = block([...ctx.scope.hoisted, ...first, ...statements], at);
  if (routine.isIterator && state.firstReturn) {
    fail(
      "CS1622",
      "A method that uses 'yield' cannot also 'return'. To stop, write 'yield break;'.",
      state.firstReturn,
    );
  }
}

function describeFlow(fault: FlowFault): [code: string, text: string, at: Position] {
  switch (fault.kind) {
    case "unassigned": {
      const { name, passing } = fault.local;
      return [passing ? "CS0269" : "CS0165", `'${name}' may be read here before it has been given a value.`, fault.at];
    }
    case "unassignedOut":
      return ["CS0177", `The out parameter '${fault.local.name}' must be set before the method returns.`, fault.at];
    case "fallThrough":
      return ["CS0163", "A case must not run on into the next. End it with 'break;' or 'return'.", fault.section.at];
    case "missingReturn": {
      const { name, at, body, returnType }: Partial<Method> & Routine = fault.routine;
      const text = `can reach its end without returning ${show(returnType)}. Every path needs a 'return'.`;
      return name ? ["CS0161", `'${name}' ${text}`, at!] : ["CS1643", `This lambda ${text}`, body!.at];
    }
  }
}

function checkRoutineFlow(ctx: Context, routine: Routine): void {
  for (const fault of checkFlow(routine, "CSharp")) ctx.unit.report(...describeFlow(fault));
}

function bindInitializers(outer: Context, initializers: ClassWork["initializers"]): Statement[] {
  return initializers.flatMap(({ field, value }) => {
    const ctx = { ...nested(outer, "routine"), hasThis: false };
    const store = ctx.unit.attempt(() => {
      if (field.type.kind === "error") echo();
      return effect(assign(ownField(field, value.at), bindInitialValue(ctx, value, field.type)));
    });
    return store ? [...ctx.scope.hoisted, store] : [];
  });
}

/** Fields get their first values, then the base class's constructor runs; unless a sibling does both. */
function openConstructor(ctx: Context, work: ClassWork, method: Method, { chain }: RoutineSyntax): Statement[] {
  const at = chain?.at ?? method.at!;
  const self = selfType(work.definition);
  const isSibling = chain?.target === "this";
  if (work.primary && work.primary !== method && !isSibling) {
    fail("CS8862", "This constructor must call the primary one, with ': this(...)'.", at);
  }
  const statements: Statement[] = isSibling ? [] : [{ kind: "initializeFields", at }];
  // The first values may use the primary constructor's parameters.
  if (work.primary === method)
    statements.push(
      ...bindInitializers(
        ctx,
        work.initializers.filter(({ field }) => !field.isStatic),
      ),
    );

  const type = isSibling ? self : work.definition.base!;
  const actuals = bindArguments({ ...ctx, hasThis: false }, chain?.arguments ?? []);
  const isTrivial = actuals.length === 0 && (isObject(type) || work.definition.flavor === "struct");
  if (isTrivial && !type.definition.constructors.some((each) => isSibling && each.parameters.length === 0))
    return statements;
  const match = chooseConstructor(ctx, type, actuals, at);
  if (match.method === method) fail("CS0516", "This constructor calls itself.", at);
  return [
    ...statements,
    effect(buildCall(ctx, { match, actuals, receiver: { kind: "this", type: self, at } }, at, true)),
  ];
}

export function bindBodies(work: ClassWork): void {
  const { definition, initializers, primary } = work;
  const { unit } = work.ctx;
  const inScope = (isStatic: boolean) =>
    bindInitializers(
      work.ctx,
      initializers.filter(({ field }) => field.isStatic === isStatic),
    );
  definition.staticInitializers!.push(...inScope(true));
  if (!primary) definition.instanceInitializers!.push(...inScope(false));

  const initialization = [...definition.staticInitializers!, ...definition.instanceInitializers!];
  for (const lifted of liftGenericFunctions(unit, initialization)) checkRoutineFlow(work.ctx, lifted);

  for (const { method, syntax } of work.routines) {
    const { typeParameters, isStatic, name } = method;
    const ctx: Context = { ...work.ctx, method, typeParameters, hasThis: !isStatic, scope: new Scope() };
    const opening = name === ".ctor" ? (inner: Context) => openConstructor(inner, work, method, syntax) : undefined;
    const faultCount = unit.faults.length;
    unit.attempt(() => bindRoutine(ctx, method, syntax, opening));
    const lifted = liftGenericFunctions(unit, method.body ? [method.body] : []);
    if (unit.faults.length === faultCount) for (const routine of [method, ...lifted]) checkRoutineFlow(ctx, routine);
    if (name === ".cctor") {
      const call = {
        method,
        owner: selfType(definition),
        typeArguments: [],
        arguments: [],
        type: VOID,
        at: method.at!,
      };
      definition.staticInitializers!.push(effect({ kind: "call", ...call }));
    }
  }
}
