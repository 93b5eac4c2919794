import type { Local, Method } from "../../../ir/definitions.ts";
import type { Expression, ExpressionOf, Statement } from "../../../ir/nodes.ts";
import { walk } from "../../../ir/walk.ts";
import { use } from "../build.ts";
import type { Context, Scope } from "../context.ts";
import type { Unit } from "../unit.ts";

interface Lifted {
  ctx: Context;
  /** The variables in scope where it is declared. */
  outside: Set<Local>;
  /** Those that it uses, itself or through another such function, and the parameter that stands for each. */
  captures: Map<Local, Local>;
}

function localsIn(scope: Scope | undefined): Local[] {
  if (!scope) return [];
  const own = [...scope.entries.values()].flatMap((entry) => ("local" in entry && entry.local) || []);
  return [...own, ...localsIn(scope.parent)];
}

function findCaptures(unit: Unit, functions: Map<Method, Lifted>): void {
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const [method, { outside, captures }] of functions) {
      const capture = (local: Local) => {
        if (!outside.has(local) || captures.has(local)) return;
        captures.set(local, { ...local, passing: "ref" });
        hasGrown = true;
      };
      walk(method.body!, (node) => {
        const theirs = node.kind === "call" ? [...(functions.get(node.method)?.captures.keys() ?? [])] : [];
        unit.spend(node.at, 1 + theirs.length);
        for (const local of node.kind === "local" ? [node.local] : theirs) capture(local);
      });
    }
  }
}

function passCaptures(call: ExpressionOf<"call">, { ctx, captures }: Lifted): void {
  const { at } = call;
  const references = [...captures.keys()].map(
    (local): Expression => ({ kind: "reference", target: use(local, at), passing: "ref", type: local.type, at }),
  );
  call.arguments = [...call.arguments, ...references];
  call.typeArguments = [...call.typeArguments, ...ctx.typeParameters];
}

/**
 * A generic local function has become a method. This hands it what it uses from around it: variables by reference, and
 * type parameters after its own. `roots` are the statements that declare such functions. Gives the functions.
 */
export function liftGenericFunctions(unit: Unit, roots: Statement[]): Method[] {
  if (unit.genericFunctions.size === 0) return [];
  const functions = new Map<Method, Lifted>();
  for (const [method, ctx] of unit.genericFunctions) {
    functions.set(method, { ctx, outside: new Set(localsIn(ctx.scope)), captures: new Map() });
  }
  unit.genericFunctions.clear();
  findCaptures(unit, functions);

  const methods = [...functions.keys()];
  const calls = new Set<ExpressionOf<"call">>();
  for (const root of [...roots, ...methods.map(({ body }) => body!)]) {
    walk(root, (node) => {
      if (node.kind === "call" && functions.has(node.method)) calls.add(node);
    });
  }
  for (const call of calls) passCaptures(call, functions.get(call.method)!);
  for (const [method, { ctx, captures }] of functions) {
    method.parameters = [...method.parameters, ...captures.values()];
    method.typeParameters = [...method.typeParameters, ...ctx.typeParameters];
    walk(method.body!, (node) => {
      if (node.kind === "local") node.local = captures.get(node.local) ?? node.local;
    });
  }
  return methods;
}
