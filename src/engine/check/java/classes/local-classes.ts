import type { Method } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Statement } from "../../../ir/nodes.ts";
import type { ClassType } from "../../../ir/types.ts";
import type { ClassNode } from "../../../syntax/java/tree.ts";
import { block, perform, read, temporary } from "../build.ts";
import { fail, memberScope, type Scope, withBinding } from "../context.ts";
import { isEnum, isInterface, isObject, memberType, objectType } from "../types/basics.ts";
import { checkClass, prepareClasses } from "./bodies.ts";
import { chainTo } from "./constructors.ts";
import { addEnumParameters } from "./enums.ts";
import { declareClass, mayDerive } from "./headers.ts";
import { impliedMethod } from "./signatures.ts";

/** Checks a class that is declared among statements, and brings it into scope. */
export function defineLocalClass(outer: Scope, node: ClassNode): Scope {
  const { checker } = outer;
  const { text: name, at } = node.name;
  for (let names = outer.names; names; names = names.previous) {
    const { binding } = names;
    if (binding.kind === "type" && binding.name === name && binding.meaning.kind === "class") {
      fail(outer, "already.defined", at, `There is already a class named '${name}' here.`);
    }
  }
  const meaning = declareClass(checker, node, outer, true);
  const binding = { kind: "type", name, meaning } as const;
  meaning.enclosing = withBinding(meaning.enclosing!, binding);
  prepareClasses(checker, [meaning]);
  checkClass(checker, meaning);
  return withBinding(outer, binding);
}

/** Checks the body of an anonymous class. Its constructor passes its arguments on to `inherited`. */
export function defineAnonymousClass(
  outer: Scope,
  node: ClassNode,
  supertype: ClassType,
  inherited?: Method,
): { type: ClassType; method: Method } {
  const { checker } = outer;
  const { at } = node.name;
  const declared = declareClass(checker, node, outer, true);
  const { definition } = declared;
  const scope = memberScope(checker, declared, false);
  const isConstant = isEnum(supertype.definition);
  declared.hasHeader = true;
  if (!isConstant) mayDerive(scope, supertype, at);
  definition.base = isInterface(supertype) ? objectType() : supertype;
  definition.interfaces = isInterface(supertype) ? [supertype] : [];

  const parameters = (inherited?.parameters ?? []).map(({ name, type }) =>
    temporary(name, memberType(supertype, type)),
  );
  const method = impliedMethod(declared, ".ctor", { parameters, throws: inherited?.throws });
  if (isConstant) addEnumParameters(checker, method);
  const statements: Statement[] = [{ kind: "initializeFields", at }];
  if (inherited && !isObject(supertype)) {
    const values = parameters.map((parameter) => read(parameter, at));
    statements.unshift(perform(chainTo(scope, method, inherited, supertype, values, at)));
  }
  method.body = block(statements, at);
  definition.constructors.push(method);
  prepareClasses(checker, [declared]);
  checkClass(checker, declared);
  return { type: selfType(definition), method };
}
