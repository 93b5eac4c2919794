import type { Field, Method } from "../../../ir/definitions.ts";
import { VOID } from "../../../ir/types.ts";
import type { MemberNode, MethodNode } from "../../../syntax/java/tree.ts";
import { assign, ownField, perform } from "../build.ts";
import {
  type Checker,
  type Frame,
  fail,
  memberScope,
  type Scope,
  type UserClass,
  unsupported,
  withBinding,
} from "../context.ts";
import { ancestorsOf, enumConstantsOf } from "../names/members.ts";
import { variableFor } from "../names/variables.ts";
import { checkBlock } from "../statements/statements.ts";
import { checkConstructor, checkDelegationEnds } from "./constructors.ts";
import { checkEnumConstant } from "./enums.ts";
import { constantOf, initialValueOf } from "./fields.ts";
import { resolveHeader } from "./headers.ts";
import { checkImplemented, checkOverride } from "./inheritance.ts";
import { declareMembers } from "./signatures.ts";

function checkBodyPresence(scope: Scope, { body, modifiers, name }: MethodNode, { isAbstract }: Method): void {
  if (modifiers.has("native")) unsupported(scope, name.at, "native methods");
  else if (!body && !isAbstract) {
    fail(
      scope,
      "missing.meth.body.or.decl.abstract",
      name.at,
      `'${name.text}' needs a body in braces, with no ';' before it.`,
    );
  } else if (body && isAbstract) {
    const key =
      scope.owner.definition.flavor === "interface" ? "intf.meth.cant.have.body" : "abstract.meth.cant.have.body";
    fail(scope, key, name.at, `'${name.text}' is abstract, so it cannot have a body.`);
  }
}

function checkMethod(checker: Checker, method: Method, node: MethodNode, start: Scope): void {
  const frame: Frame = { kind: node.returnType ? "method" : "constructor", returnType: method.returnType };
  const written = node.isCompact ? start.owner.node.components : node.parameters;
  const scope = written.reduce<Scope>(
    (outer, { name, modifiers }, i) => {
      const traits = { isParameter: true, isFinal: modifiers.has("final") };
      return withBinding(outer, variableFor(outer, method.parameters[i]!, name.at, traits));
    },
    { ...start, frame },
  );
  if (node.returnType) checkOverride(scope, method, node);
  checkBodyPresence(scope, node, method);
  if (!node.body) return;
  checker.ends.set(method, { at: node.body.end, kind: "method" });
  if (node.returnType) method.body = checkBlock(scope, node.body);
  else checkConstructor(scope, method, node);
}

function checkField(checker: Checker, field: Field): void {
  const value = initialValueOf(checker, field);
  if (field.isStatic) field.constant = constantOf(checker, field);
  if (!value || field.constant !== undefined) return;
  const initializers = field.isStatic ? field.owner.staticInitializers : field.owner.instanceInitializers;
  initializers!.push(perform(assign(ownField(field, field.at!), value)));
}

/** Checks all the code of a class and its member classes, in source order. */
export function checkClass(checker: Checker, declared: UserClass): void {
  const { definition, node } = declared;
  if (ancestorsOf(definition).some((ancestor) => checker.classes.get(ancestor)?.lacksSupertype)) return;
  const { fields, methods, constructors } = definition;
  const scope = memberScope(checker, declared, false, { kind: "constructor", returnType: VOID });
  checkImplemented(scope);
  for (const method of constructors) if (method.isSynthetic && !method.body) checkConstructor(scope, method);

  const methodsByNode = new Map<MemberNode | undefined, Method>(
    [...methods, ...constructors].map((method) => [checker.methods.get(method)?.node, method]),
  );
  const fieldsByNode = new Map(fields.map((field) => [checker.fields.get(field)?.node, field]));
  const constants = enumConstantsOf(definition);
  for (const [i, member] of node.members.entries()) {
    if (member.kind === "field") checkField(checker, fieldsByNode.get(member.variable)!);
    else if (member.kind === "method") {
      const method = methodsByNode.get(member)!;
      checkMethod(checker, method, member, checker.methods.get(method)!.scope);
    } else if (member.kind === "enumConstant") {
      const value = checkEnumConstant(checker, declared, member, i);
      definition.staticInitializers!.push(perform(assign(ownField(constants[i]!, member.name.at), value)));
    } else if (member.kind === "initializer") {
      const frame: Frame = { kind: "initializer", returnType: VOID, initializerAt: member.body.at };
      const initializers = member.isStatic ? definition.staticInitializers : definition.instanceInitializers;
      initializers!.push(checkBlock(memberScope(checker, declared, member.isStatic, frame), member.body));
    } else {
      const inner = declared.memberTypes.get(member.name.text);
      if (inner?.node === member) checkClass(checker, inner);
    }
  }
  checkDelegationEnds(scope);
}

const withMembers = (declared: UserClass): UserClass[] => [
  declared,
  ...[...declared.memberTypes.values()].flatMap(withMembers),
];

/** Every header, then every signature, so that code may use what is declared after it. */
export function prepareClasses(checker: Checker, classes: UserClass[]): void {
  const all = classes.flatMap(withMembers);
  for (const declared of all) resolveHeader(checker, declared);
  for (const declared of all) declareMembers(checker, declared);
}
