import type { Expression } from "../../../ir/nodes.ts";
import { isString, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { errorAt, isError } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { methodsOf } from "../names/members.ts";
import { resolveType } from "../names/type-names.ts";
import { INT, isReifiable, show } from "../types/basics.ts";
import { checkAs, checkValue } from "./expressions.ts";

export function checkIndex(scope: Scope, node: ExpressionNodeOf<"index">): Expression {
  const { at } = node;
  const array = checkValue(scope, node.array);
  const index = checkAs(scope, node.index, INT);
  const { type } = array;
  if (type.kind === "array") return { kind: "element", array, indices: [index], type: type.element, at };
  if (isError(array)) return array;
  const method = isString(type) ? "charAt" : methodsOf(type, "get")[0]?.name;
  const hint = method ? ` Use '.${method}(...)'.` : "";
  return fail(
    scope,
    "array.req.but.found",
    at,
    `Only an array can be indexed with [], and this is ${show(type)}.${hint}`,
  );
}

function failAsGeneric(
  scope: Scope,
  type: Type,
  { at }: ExpressionNodeOf<"newArray" | "arrayInitializer">,
): Expression {
  return fail(scope, "generic.array.creation", at, `An array of a generic type, ${show(type)}, cannot be created.`);
}

export function checkArrayInitializer(
  scope: Scope,
  node: ExpressionNodeOf<"arrayInitializer">,
  type: Type,
): Expression {
  const { at } = node;
  if (type.kind === "error") return errorAt(at);
  if (type.kind !== "array") {
    return fail(scope, "illegal.initializer.for.type", at, `Braces make an array, and ${show(type)} is not one.`);
  }
  if (!isReifiable(type)) return failAsGeneric(scope, type, node);
  const elements = node.elements.map((element) => checkAs(scope, element, type.element));
  return { kind: "arrayLiteral", type, elements, at };
}

export function checkNewArray(scope: Scope, node: ExpressionNodeOf<"newArray">): Expression {
  const { at } = node;
  const type = resolveType(scope, node.type);
  if (node.initializer) return { ...checkAs(scope, node.initializer, type), at };
  const lengths = node.lengths.map((length) => checkAs(scope, length, INT));
  if (type.kind !== "array") return errorAt(at);
  return isReifiable(type) ? { kind: "newArray", type, lengths, at } : failAsGeneric(scope, type, node);
}
