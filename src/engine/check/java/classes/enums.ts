import type { Field, Method, Parameter } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression, Statement, SwitchSection } from "../../../ir/nodes.ts";
import { arrayOf } from "../../../ir/types.ts";
import type { MemberNode, Name } from "../../../syntax/java/tree.ts";
import { block, constant, errorAt, ownField, read, temporary, throwNew } from "../build.ts";
import { chooseConstructor, construct } from "../calls/creation.ts";
import { standalone } from "../calls/poly.ts";
import { type Checker, fail, memberScope, type UserClass } from "../context.ts";
import { checkPoly } from "../expressions/expressions.ts";
import { enumConstants, enumConstantsOf } from "../names/members.ts";
import { INT, langType, stringType } from "../types/basics.ts";
import { unimplementedIn } from "./inheritance.ts";
import { addField, checkUnique, impliedMethod } from "./signatures.ts";

export function declareEnumConstant(checker: Checker, { definition }: UserClass, { text, at }: Name): void {
  const type = selfType(definition);
  const field: Field = { name: text, owner: definition, type, isStatic: true, isReadOnly: true, access: "public", at };
  enumConstants.add(field);
  addField(checker, field);
}

export function addEnumParameters(checker: Checker, method: Method): void {
  checker.enumParameters.set(method, [temporary("enumName", stringType()), temporary("enumOrdinal", INT)]);
}

function valuesMethod(declared: UserClass, constants: Field[]): Method {
  const { at } = declared.node.name;
  const type = arrayOf(selfType(declared.definition));
  const value: Expression = { kind: "arrayLiteral", type, elements: constants.map((one) => ownField(one, at)), at };
  const body = block([{ kind: "return", value, at }], at);
  return impliedMethod(declared, "values", { isStatic: true, returnType: type, body });
}

function valueOfMethod(declared: UserClass, constants: Field[]): Method {
  const { definition, node } = declared;
  const { at } = node.name;
  const text = (value: string) => constant(value, stringType(), at);
  const name: Parameter = { name: "name", type: stringType() };
  const sections = constants.map(
    (field): SwitchSection => ({
      cases: [{ kind: "value", value: text(field.name) }],
      statements: [{ kind: "return", value: ownField(field, at), at }],
      at,
    }),
  );
  const parts = [text(`No enum constant ${definition.fullName}.`), read(name, at)];
  const statements: Statement[] = [
    { kind: "switch", label: {}, subject: read(name, at), sections, at },
    throwNew(langType("IllegalArgumentException"), { kind: "concat", parts, type: stringType(), at }),
  ];
  const traits = { isStatic: true, parameters: [name], returnType: selfType(definition), body: block(statements, at) };
  return impliedMethod(declared, "valueOf", traits);
}

export function declareEnumMembers(checker: Checker, declared: UserClass): void {
  const { definition, node } = declared;
  const constants = enumConstantsOf(definition);
  const implied = [valuesMethod(declared, constants), valueOfMethod(declared, constants)];
  for (const method of definition.methods) checkUnique(checker, method, implied);
  definition.methods.push(...implied);
  definition.isAbstract = node.members.some((member) => member.kind === "enumConstant" && member.body);
  for (const method of definition.constructors) addEnumParameters(checker, method);
}

export function checkEnumConstant(
  checker: Checker,
  declared: UserClass,
  node: Extract<MemberNode, { kind: "enumConstant" }>,
  ordinal: number,
): Expression {
  const { text, at } = node.name;
  const { definition } = declared;
  const scope = memberScope(checker, declared, true);
  if (!node.body && definition.isAbstract && unimplementedIn(definition)) {
    return fail(scope, "abstract.cant.be.instantiated", at, `${text} needs a body with the enum's abstract methods.`);
  }
  const site = { scope, polys: node.arguments.map((argument) => checkPoly(scope, argument)), typeArguments: [], at };
  const type = selfType(definition);
  const application = chooseConstructor(site, type);
  if (!application) return errorAt(at);
  const made = standalone(scope, construct(site, { type, body: node.body }, application));
  if (made.kind === "new") made.arguments.push(constant(text, stringType(), at), constant(ordinal, INT, at));
  return made;
}
