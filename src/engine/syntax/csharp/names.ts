import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { fail, forbidden } from "../faults.ts";
import { UNSAFE_CODE, unsupported } from "./faults.ts";
import { decodeEscapes } from "./literals.ts";
import { KEYWORDS, tokensOf } from "./tokens.ts";
import type { ExpressionSyntax, Name, NamedType, TypeSyntax } from "./tree.ts";
import { readTypeArguments, type TypeArgument } from "./type-arguments.ts";

export function describeStrayKeyword(word: string): string {
  if (word === "else") return "This 'else' has no 'if'. Look for a stray ';' or a missing brace before it.";
  return `The keyword '${word}' cannot stand here. Look for something missing before it.`;
}

/** Tree-sitter takes a keyword for a name wherever the keyword itself would not fit. */
function nameOf(text: string, at: Position): Name {
  if (KEYWORDS.has(text)) fail("CS1525", describeStrayKeyword(text), at);
  return { name: /[@\\]/.test(text) ? decodeEscapes(text.replace("@", ""), at) : text, at };
}

export function readName({ text, at }: Node): Name {
  if (text.includes("<")) fail("CS1525", "This name cannot have types in <>.", at);
  return nameOf(text, at);
}

/** The grammar was shown the name and its type arguments as one word; see disambiguate.ts. */
export function readSimpleName({ text, at }: Node): Name & { typeArguments: TypeArgument[] } {
  if (!text.includes("<")) return { ...nameOf(text, at), typeArguments: [] };
  const tokens = tokensOf(`${text}>`);
  const list = readTypeArguments(tokens, 1, at) ?? fail("CS1525", "Only types may stand between '<' and '>'.", at);
  return { ...nameOf(tokens[0]!.text, at), typeArguments: list.types };
}

export function readNamedType(node: Node): NamedType {
  if (node.type === "alias_qualified_name") return readNamedType(node.field("name"));
  if (node.type !== "qualified_name") return { kind: "named", ...readSimpleName(node) };
  const qualifier = readNamedType(node.field("qualifier"));
  return { kind: "named", qualifier, ...readSimpleName(node.field("name")) };
}

/** An array type's element type and its pairs of brackets, as written from left to right. */
export function splitArrayType(node: Node): { element: Node; ranks: Node[] } {
  const ranks: Node[] = [];
  let element = node;
  for (; element.type === "array_type"; element = element.field("type")) ranks.unshift(element.field("rank"));
  return { element, ranks };
}

export const rankOf = (brackets: Node) => brackets.all(",").length + 1;

export function arrayTypeOf(element: TypeSyntax, ranks: Node[]): TypeSyntax {
  return ranks.reduceRight((inner: TypeSyntax, brackets) => {
    if (brackets.parts.length > 0) {
      fail("CS0270", "An array's size belongs after 'new', as in 'int[] a = new int[5];'.", brackets.at);
    }
    return { kind: "array", element: inner, rank: rankOf(brackets), at: element.at };
  }, element);
}

export function readType(node: Node): TypeSyntax {
  const { at } = node;
  switch (node.type) {
    case "predefined_type":
      return { kind: "keyword", name: node.text, at };
    case "implicit_type":
      return { kind: "var", at };
    case "array_type": {
      const { element, ranks } = splitArrayType(node);
      return arrayTypeOf(readType(element), ranks);
    }
    case "nullable_type":
      return { kind: "nullable", inner: readType(node.field("type")), at };
    case "tuple_type": {
      const elements = node.parts.map((element) => {
        const name = element.optional("name");
        return { type: readType(element.field("type")), name: name && readName(name).name };
      });
      return { kind: "tuple", elements, at };
    }
    case "pointer_type":
    case "function_pointer_type":
      return forbidden(UNSAFE_CODE);
    case "ref_type":
    case "scoped_type":
      return unsupported("'ref' on a method's result or a foreach variable", at);
    default:
      return node.text === "var" ? { kind: "var", at } : readNamedType(node);
  }
}

/** The type that an expression such as `A.B<C>` would name. */
export function asTypeSyntax(expression: ExpressionSyntax): NamedType | undefined {
  if (expression.kind === "name") return { ...expression, kind: "named" };
  if (expression.kind !== "member") return undefined;
  const { name, typeArguments, at } = expression;
  const qualifier = asTypeSyntax(expression.target);
  return qualifier && { kind: "named", qualifier, name, typeArguments, at };
}
