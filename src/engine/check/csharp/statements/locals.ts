import type { Expression, Statement } from "../../../ir/nodes.ts";
import { classType, ERROR, type Type } from "../../../ir/types.ts";
import type { Declarator, LocalsSyntax, MethodSyntax, StatementSyntax } from "../../../syntax/csharp/tree.ts";
import { echo, fail } from "../../../syntax/faults.ts";
import { use } from "../build.ts";
import { settleForVar } from "../calls/delegates.ts";
import { type Context, declareLocal, Scope } from "../context.ts";
import { newClass, newMethod } from "../declarations/blanks.ts";
import { bindRoutine } from "../declarations/bodies.ts";
import { declareSignature } from "../declarations/signatures.ts";
import { bindInitialValue } from "../expressions/arrays.ts";
import { bindOperand, requireConstant } from "../expressions/index.ts";
import { bindReference } from "../expressions/references.ts";
import { show } from "../operands.ts";
import { resolveValueType } from "../types/names.ts";

/** A variable's scope is its whole block, and labels and local functions may be used before they appear. */
export function declareAhead(ctx: Context, statements: StatementSyntax[]): void {
  const { entries, labels } = ctx.scope;
  for (const statement of statements) {
    if (statement.kind === "locals") {
      for (const { name } of statement.declarators) if (!entries.has(name)) entries.set(name, { kind: "later" });
    } else if (statement.kind === "label") {
      const { name, at } = statement;
      if (labels.has(name)) ctx.unit.report("CS0140", `There are two labels named '${name}'.`, at);
      labels.set(name, { name });
    } else if (statement.kind === "function") {
      ctx.unit.attempt(() => declareFunction(ctx, statement.method));
    }
  }
}

/** Only methods can be generic, so a generic local function becomes a method of the class. */
function declareFunction(ctx: Context, syntax: MethodSyntax): void {
  const owner = ctx.owner!;
  const method = declareSignature(ctx, syntax, { owner, isStatic: !ctx.hasThis, access: "private" });
  if (method.typeParameters.length > 0) {
    method.name = `${method.name}_${owner.methods.length}`;
    owner.methods.push(method);
    ctx.scope.add(syntax, { kind: "function", method });
    return;
  }
  const delegate = newClass(method.name, method.name, "delegate");
  delegate.methods.push({ ...newMethod(delegate, "Invoke", method.parameters, method.returnType), isAbstract: true });
  ctx.scope.add(syntax, { kind: "function", method, local: { name: method.name, type: classType(delegate) } });
}

export function bindLocalFunction(ctx: Context, syntax: MethodSyntax): Statement[] {
  const entry = ctx.scope.entries.get(syntax.name);
  if (entry?.kind !== "function" || entry.method.at !== syntax.at) echo();
  const { method, local } = entry;
  const typeParameters = [...ctx.typeParameters, ...method.typeParameters];
  const faultCount = ctx.unit.faults.length;
  bindRoutine({ ...ctx, typeParameters, scope: new Scope(ctx.scope) }, method, syntax);
  if (local) return [{ kind: "localFunction", local, routine: method, at: syntax.at }];
  if (ctx.unit.faults.length === faultCount) ctx.unit.genericFunctions.set(method, ctx);
  return [];
}

function inferValue(ctx: Context, { value: syntax, at }: Declarator): Expression {
  if (!syntax) fail("CS0818", "A 'var' needs a first value, from which it takes its type.", at);
  if (syntax.kind === "initializer") fail("CS0820", "With 'var', an array needs 'new[]' before its braces.", at);
  const value = settleForVar(ctx, bindOperand(ctx, syntax));
  if (value.type.kind === "null" || value.type.kind === "void") {
    fail("CS0815", `'var' cannot take its type from ${show(value.type)}.`, at);
  }
  return value;
}

function bindConstant(ctx: Context, declarator: Declarator, type: Type): Statement {
  const { name, at } = declarator;
  if (!declarator.value) fail("CS0145", `The constant '${name}' needs a value.`, at);
  const value = requireConstant(bindInitialValue(ctx, declarator.value, type), "CS0133", `The value of '${name}'`);
  const local = { name, type };
  if (value.kind === "constant")
    ctx.scope.add(declarator, { kind: "alias", value: { ...value, written: use(local, at) } });
  else ctx.scope.add(declarator, { kind: "variable", local, readOnlyAs: "a constant" });
  return { kind: "declare", local, value, at };
}

function bindRefLocal(ctx: Context, declarator: Declarator, passing: "ref" | "in", type: Type | undefined): Statement {
  const { name, value: written, at } = declarator;
  if (written?.kind !== "ref")
    fail(written ? "CS8172" : "CS8174", `'${name}' needs a variable to stand for: '= ref x'.`, at);
  const value = bindReference(ctx, written, passing, type);
  const local = { name, type: type ?? value.type, passing };
  const readOnlyAs = passing === "in" ? "a 'ref readonly' local" : undefined;
  ctx.scope.add(declarator, { kind: "variable", local, readOnlyAs, isRefLocal: true });
  return { kind: "declare", local, value, at };
}

function bindDeclarator(ctx: Context, syntax: LocalsSyntax, declarator: Declarator, type: Type | undefined): Statement {
  const { at } = declarator;
  if (syntax.isConstant)
    return bindConstant(ctx, declarator, type ?? fail("CS0822", "A constant cannot be 'var'.", at));
  if (syntax.passing) return bindRefLocal(ctx, declarator, syntax.passing, type);
  if (declarator.value?.kind === "ref") fail("CS8171", "To stand for a variable, write 'ref' before the type too.", at);
  const readOnlyAs = syntax.isUsing ? "the variable of a 'using'" : undefined;
  if (!type) {
    const value = inferValue(ctx, declarator);
    return { kind: "declare", local: declareLocal(ctx, declarator, value.type, readOnlyAs), value, at };
  }
  const local = declareLocal(ctx, declarator, type, readOnlyAs);
  return { kind: "declare", local, value: declarator.value && bindInitialValue(ctx, declarator.value, type), at };
}

export function bindLocals(ctx: Context, syntax: LocalsSyntax): Statement[] {
  const { type: written, declarators, at } = syntax;
  try {
    if (written.kind === "var" && declarators.length > 1) fail("CS0819", "'var' declares one variable at a time.", at);
    const type = written.kind === "var" ? undefined : resolveValueType(ctx, written);
    return declarators.map((declarator) => bindDeclarator(ctx, syntax, declarator, type));
  } finally {
    // What a fault left undeclared must not be reported again at each use.
    for (const { name } of declarators) {
      const isDeclared = (ctx.scope.entries.get(name)?.kind ?? "later") !== "later";
      if (!isDeclared) ctx.scope.entries.set(name, { kind: "variable", local: { name, type: ERROR } });
    }
  }
}
