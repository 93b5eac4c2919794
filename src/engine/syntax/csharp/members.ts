import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { fail, forbidden } from "../faults.ts";
import { readArguments, readExpression, readOptional } from "./expressions.ts";
import { TASKS, UNSAFE_CODE, unsupported } from "./faults.ts";
import { readName, readSimpleName, readType } from "./names.ts";
import { readBlock, readDeclarator } from "./statements.ts";
import type {
  AccessorSyntax,
  Body,
  FieldSyntax,
  MethodSyntax,
  ParameterSyntax,
  PropertySyntax,
  TypeParameterSyntax,
  TypeSyntax,
} from "./tree.ts";

const FORBIDDEN_MODIFIERS = new Map([
  ["async", TASKS],
  ["unsafe", UNSAFE_CODE],
  ["fixed", UNSAFE_CODE],
  ["extern", "System.Runtime.InteropServices"],
]);

export function readModifiers(node: Node): Set<string> {
  const modifiers = new Set<string>();
  for (const { text, at } of node.all("modifier")) {
    const dependency = FORBIDDEN_MODIFIERS.get(text);
    if (dependency) forbidden(dependency);
    if (modifiers.has(text)) fail("CS1004", `'${text}' is written twice.`, at);
    modifiers.add(text);
  }
  const accesses = ["public", "private", "internal"].filter((access) => modifiers.has(access));
  if (accesses.length > 1 || (modifiers.has("public") && modifiers.has("protected"))) {
    fail("CS0107", "Choose one of 'public', 'private', 'protected' and 'internal'.", node.at);
  }
  return modifiers;
}

function readParameter(node: Node): ParameterSyntax {
  const modifiers = readModifiers(node);
  const type = node.optional("type");
  const isReference = type?.type === "ref_type";
  return {
    type: type && readType(isReference ? type.field("type") : type),
    ...readName(node.field("name")),
    passing: isReference ? "ref" : (["ref", "out", "in"] as const).find((keyword) => modifiers.has(keyword)),
    isThis: modifiers.has("this"),
    defaultValue: readOptional(node.after("=")),
  };
}

/** The grammar puts the type and name of a `params` parameter directly in the list. */
export function readParameters(list: Node): ParameterSyntax[] {
  return list.children.flatMap((child, i): ParameterSyntax[] => {
    if (child.type === "parameter") return [readParameter(child)];
    if (child.role !== "name") return [];
    if (child !== list.lastPart) fail("CS0231", "A 'params' parameter must be the last one.", child.at);
    return [{ type: readType(list.children[i - 1]!), ...readName(child), isVariadic: true }];
  });
}

export function readTypedParameters(list: Node): ParameterSyntax[] {
  const parameters = readParameters(list);
  const untyped = parameters.find((parameter) => !parameter.type);
  if (untyped) fail("CS1001", "A parameter needs both a type and a name, as in 'int x'.", untyped.at);
  return parameters;
}

export function readTypeParameters(node: Node): TypeParameterSyntax[] {
  const written = node.optional("name");
  const parameters = (written ? readSimpleName(written).typeArguments : []).map((type): TypeParameterSyntax => {
    const isName = type.kind === "named" && !type.qualifier && type.typeArguments.length === 0;
    if (!isName) fail("CS0081", "A type parameter must be a new name, such as 'T'.", type.at);
    return { name: type.name, variance: type.variance, bounds: [], constraints: [], at: type.at };
  });
  for (const clause of node.all("type_parameter_constraints_clause")) {
    const { name, at } = readName(clause.firstPart);
    const parameter = parameters.find((each) => each.name === name);
    if (!parameter) fail("CS0699", `There is no type parameter '${name}' to constrain.`, at);
    for (const constraint of clause.all("type_parameter_constraint")) {
      const type = constraint.optional("type");
      if (type && type.text !== "notnull" && type.text !== "unmanaged") parameter.bounds.push(readType(type));
      else parameter.constraints.push(/^\w+/.exec(constraint.text)![0]);
    }
  }
  return parameters;
}

function readBody(node: Node): Body | undefined {
  const body = node.optional("body");
  if (!body) return undefined;
  return body.type === "block" ? readBlock(body) : readExpression(body.firstPart);
}

function explicitInterfaceOf(node: Node): TypeSyntax | undefined {
  const specifier = node.find("explicit_interface_specifier");
  return specifier && readType(specifier.firstPart);
}

function methodNameOf(node: Node): { name: string; at: Position } {
  const { at } = node;
  if (node.type === "conversion_operator_declaration") {
    return { name: node.find("implicit") ? "operator implicit" : "operator explicit", at };
  }
  if (node.type !== "operator_declaration")
    return { name: readSimpleName(node.field("name")).name, at: node.field("name").at };
  const operator = node.field("operator").text;
  if (node.find("checked") || /^([-+*/%^|&]|<<|>>>?)=$/.test(operator)) {
    unsupported("checked operators and compound assignment operators of your own", at);
  }
  return { name: `operator ${operator}`, at };
}

/** A method, local function, operator or delegate. A constructor comes out as a void method with the class's name. */
export function readMethod(node: Node): MethodSyntax {
  const modifiers = readModifiers(node);
  const written = node.optional("returns") ?? node.optional("type");
  const returnType: TypeSyntax = written ? readType(written) : { kind: "keyword", name: "void", at: node.at };
  const name = methodNameOf(node);
  const initializer = node.find("constructor_initializer");
  return {
    kind: "method",
    ...name,
    modifiers,
    returnType,
    typeParameters: readTypeParameters(node),
    parameters: readTypedParameters(node.field("parameters")),
    explicitInterface: explicitInterfaceOf(node),
    chain: initializer && {
      target: initializer.find("base") ? "base" : "this",
      arguments: readArguments(initializer.lastPart),
      at: initializer.at,
    },
    body: readBody(node),
  };
}

function readAccessor(node: Node): AccessorSyntax {
  const { text: name, at } = node.field("name");
  if (!["get", "set", "init"].includes(name)) {
    fail("CS1014", "A property holds 'get' and 'set'. If this is a method, it needs parentheses after its name.", at);
  }
  return { name, at, modifiers: readModifiers(node), body: readBody(node) };
}

export function readProperty(node: Node): PropertySyntax {
  const list = node.optional("parameters");
  const name = list ? { name: "Item", at: node.find("this")!.at } : readName(node.field("name"));
  const value = node.optional("value");
  const isArrow = value?.type === "arrow_expression_clause";
  const accessors = isArrow
    ? [{ name: "get", at: name.at, modifiers: new Set<string>(), body: readExpression(value.firstPart) }]
    : node.field("accessors").parts.map(readAccessor);
  if (accessors.length === 0) fail("CS0548", `The property '${name.name}' needs a 'get' or a 'set'.`, name.at);
  return {
    kind: "property",
    ...name,
    modifiers: readModifiers(node),
    type: readType(node.field("type")),
    parameters: list ? readTypedParameters(list) : [],
    accessors,
    value: isArrow ? undefined : readOptional(value),
    explicitInterface: explicitInterfaceOf(node),
  };
}

export function readFields(node: Node): FieldSyntax[] {
  const modifiers = readModifiers(node);
  const declaration = node.lastPart;
  const type = readType(declaration.field("type"));
  const declarators = declaration.all("variable_declarator").map(readDeclarator);
  return declarators.map((declarator) => ({ kind: "field", ...declarator, modifiers, type }));
}
