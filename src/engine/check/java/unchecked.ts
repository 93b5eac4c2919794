import type { Program, Routine } from "../../ir/definitions.ts";
import { sameType } from "../../ir/generics.ts";
import type { Expression } from "../../ir/nodes.ts";
import type { Type } from "../../ir/types.ts";
import { type Node, rootsOf, walk } from "../../ir/walk.ts";
import { perform, read } from "./build.ts";
import { ancestryOf, erase, isObject, objectType } from "./types/basics.ts";

// A raw type or an unchecked cast lets generic code hand out a value of the wrong class. In a program that has one,
// such values are tested where the JVM would test them.

const isTestable = (type: Type): boolean => (type.kind === "class" && !isObject(type)) || type.kind === "array";

function testParameters({ parameters, body }: Routine): void {
  const tests = parameters
    .filter(({ type }) => isTestable(type))
    .map((parameter) => {
      const { at } = body!;
      const operand = { ...read(parameter, at), type: objectType() };
      return perform({ kind: "convert", operand, type: parameter.type, at });
    });
  body!.statements.unshift(...tests);
}

function testResult(node: Expression, declared: Type): void {
  const { type } = node;
  if (!isTestable(type) || sameType(erase(declared), erase(type))) return;
  // Its parent holds this very object, so it turns into the cast.
  Object.assign(node, { kind: "convert", operand: { ...node, type: erase(declared) } });
}

export function addErasureCasts(program: Program): void {
  const nodes = new Set<Node>();
  for (const root of rootsOf(program)) walk(root, (node) => nodes.add(node));
  for (const node of nodes) {
    // A parent comes before its children, and what it writes to must stay a place.
    if (node.kind === "assign" || node.kind === "update") nodes.delete(node.target);
    else if (node.kind === "call") testResult(node, node.method.returnType);
    else if (node.kind === "field") testResult(node, node.field.type);
    else if (node.kind === "lambda") testParameters(node.routine);
    else if (node.kind === "foreach" && node.collection.type.kind !== "array" && isTestable(node.local.type)) {
      node.itemType = node.itemType.kind === "primitive" ? node.itemType : objectType();
    }
  }
  for (const definition of program.classes) {
    const inheritsGenerics = [...ancestryOf(definition).keys()].slice(1).some((one) => one.typeParameters.length > 0);
    if (inheritsGenerics) definition.methods.filter(({ isVirtual, body }) => isVirtual && body).forEach(testParameters);
  }
}
