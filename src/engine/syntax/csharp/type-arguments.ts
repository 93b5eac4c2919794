import { MAX_SYNTAX_DEPTH } from "../../check/compilation.ts";
import type { Position } from "../../ir/definitions.ts";
import { isName, isTypeKeyword, type Token } from "./tokens.ts";
import type { NamedType, TypeSyntax } from "./tree.ts";

/** In a declaration, the type is the parameter's name. */
export type TypeArgument = TypeSyntax & { variance?: "in" | "out" };

/** Reads `<...>` from the token at `start`, if it is a list of types. `end` is the index just past it. */
export function readTypeArguments(
  tokens: Token[],
  start: number,
  at: Position,
): { types: TypeArgument[]; end: number } | undefined {
  let position = start;
  const next = (ahead = 0) => tokens[position + ahead]?.text;
  const take = (text: string) => next() === text && ++position > 0;
  const takeName = () => (isName(next()) ? tokens[position++]!.text.replace("@", "") : undefined);

  function listOf<Item>(read: () => Item | undefined, closer: string): Item[] | undefined {
    const items: Item[] = [];
    do {
      const item = read();
      if (!item) return undefined;
      items.push(item);
    } while (take(","));
    return take(closer) ? items : undefined;
  }

  function typeArgument(depth: number): TypeArgument | undefined {
    const variance = (["in", "out"] as const).find(take);
    const read = type(depth);
    return read && variance ? { ...read, variance } : read;
  }

  function named(depth: number, qualifier?: NamedType): NamedType | undefined {
    const name = depth > MAX_SYNTAX_DEPTH ? undefined : takeName();
    if (!name) return undefined;
    if (take("::")) return named(depth + 1);
    const typeArguments = take("<") ? listOf(() => typeArgument(depth + 1), ">") : [];
    if (!typeArguments) return undefined;
    const result: NamedType = { kind: "named", qualifier, name, typeArguments, at };
    return take(".") ? named(depth + 1, result) : result;
  }

  function elementType(depth: number): TypeSyntax | undefined {
    if (isTypeKeyword(next())) return { kind: "keyword", name: tokens[position++]!.text, at };
    if (depth > MAX_SYNTAX_DEPTH || !take("(")) return named(depth);
    const elements = listOf(() => {
      const element = type(depth + 1);
      return element && { type: element, name: takeName() };
    }, ")");
    return elements && elements.length > 1 ? { kind: "tuple", elements, at } : undefined;
  }

  function type(depth: number): TypeSyntax | undefined {
    let result = elementType(depth);
    if (result && take("?")) result = { kind: "nullable", inner: result, at };
    const ranks: number[] = [];
    while (result && take("[")) {
      let rank = 1;
      while (take(",")) rank++;
      if (!take("]") || ranks.push(rank) + depth > MAX_SYNTAX_DEPTH) return undefined;
      take("?");
    }
    return result && ranks.reduceRight((element, rank): TypeSyntax => ({ kind: "array", element, rank, at }), result);
  }

  const types = take("<") ? listOf(() => typeArgument(0), ">") : undefined;
  return types && { types, end: position };
}
