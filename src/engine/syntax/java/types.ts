import type { Node } from "../concrete.ts";
import { refuse } from "./faults.ts";
import { RESERVED_WORDS, refuseOrphan } from "./keywords.ts";
import type { Modifiers, Name, NamedType, TypeNode, TypeParameterNode, VariableNode } from "./tree.ts";

/** Tree-sitter takes a keyword for a name wherever only a name would fit. */
export function readName(node: Node, isExpression = false): Name {
  const { text, at } = node;
  if (text === "_") refuse("underscore.as.identifier", at, "'_' alone cannot be a name.");
  if (RESERVED_WORDS.has(text)) {
    if (node.type === "type_identifier") refuseOrphan(text, at);
    const key = isExpression || node.type === "type_identifier" ? "illegal.start.of.expr" : "expected";
    refuse(key, at, `'${text}' is a keyword, which cannot stand here.`);
  }
  return { text, at };
}

const isAnnotation = ({ type }: Node): boolean => type === "annotation" || type === "marker_annotation";
const partsOf = (node: Node): Node[] => node.parts.filter((part) => !isAnnotation(part));

const NO_MODIFIERS: Modifiers = new Set();

export function readModifiers(declaration: Node): Modifiers {
  const written = declaration.find("modifiers");
  if (!written) return NO_MODIFIERS;
  const modifiers = new Set<string>();
  for (const child of written.children) {
    const modifier = isAnnotation(child) ? `@${child.field("name").text.replace("java.lang.", "")}` : child.type;
    if (modifiers.has(modifier)) refuse("repeated.modifier", child.at, `'${modifier}' is written twice.`);
    modifiers.add(modifier);
  }
  return modifiers;
}

const MAX_DIMENSIONS = 255;
const dimensionsOf = (type: TypeNode): number => (type.kind === "array" ? dimensionsOf(type.element) + 1 : 0);

/** Adds one level of array for each pair of brackets. */
export function withDimensions(element: TypeNode, dimensions: Node | undefined): TypeNode {
  const brackets = dimensions?.all("[") ?? [];
  if (brackets.length + dimensionsOf(element) > MAX_DIMENSIONS)
    refuse("limit.dimensions", element.at, "This array type has too many dimensions.");
  return brackets.reduce<TypeNode>((inner) => ({ kind: "array", element: inner, at: element.at }), element);
}

export const readTypes = (list: Node | undefined): TypeNode[] => (list ? partsOf(list).map(readType) : []);

export function readNamedType(node: Node, allowsDiamond = false): NamedType {
  if (node.type === "generic_type") {
    const list = node.find("type_arguments")!;
    const written = readTypes(list);
    if (written.length === 0 && !allowsDiamond) {
      refuse("illegal.start.of.type", list.at, "Empty '<>' may follow only 'new'; name the type arguments here.");
    }
    return { ...readNamedType(node.firstPart), arguments: written };
  }
  if (node.type === "scoped_type_identifier" || node.type === "field_access") {
    const qualifier = readNamedType(node.firstPart);
    return { kind: "named", qualifier, name: readName(node.lastPart).text, at: node.find(".")!.at };
  }
  if (node.type !== "type_identifier" && node.type !== "identifier")
    refuse("expected", node.at, "A class's name is needed here.");
  return { kind: "named", name: readName(node).text, at: node.at };
}

export function readType(node: Node): TypeNode {
  const { at } = node;
  switch (node.type) {
    case "integral_type":
    case "floating_point_type":
    case "boolean_type":
    case "void_type":
      return { kind: "keyword", name: node.text, at };
    case "array_type":
      return withDimensions(readType(node.field("element")), node.field("dimensions"));
    case "annotated_type":
      return readType(node.lastPart);
    case "wildcard":
      if (node.find("super")) return { kind: "wildcard", lower: readType(node.lastPart), at };
      return { kind: "wildcard", upper: node.find("extends") && readType(node.lastPart), at };
    default:
      return readNamedType(node);
  }
}

export function readTypeParameters(declaration: Node): TypeParameterNode[] {
  return (declaration.find("type_parameters")?.parts ?? []).map((parameter) => ({
    name: readName(parameter.find("type_identifier")!),
    bounds: readTypes(parameter.find("type_bound")),
  }));
}

/** A declaration of one variable with no value: a parameter, or a loop's variable. */
export function readVariable(node: Node): VariableNode {
  const type = withDimensions(readType(node.field("type")), node.optional("dimensions"));
  return { modifiers: readModifiers(node), type, name: readName(node.field("name")) };
}

export function readParameters(list: Node): VariableNode[] {
  const parameters = list.parts.filter(({ type }) => type !== "receiver_parameter");
  return parameters.map((node) => {
    if (node.type !== "spread_parameter") return readVariable(node);
    const name = readName(node.lastPart.field("name"));
    if (node !== parameters.at(-1)) refuse("varargs.must.be.last", name.at, "Only the last parameter can have '...'.");
    const element = readType(partsOf(node).at(-2)!);
    return { modifiers: readModifiers(node), type: { kind: "array", element, at: element.at }, name, isVariadic: true };
  });
}
