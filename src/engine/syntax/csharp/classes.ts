import type { Node } from "../concrete.ts";
import { fail } from "../faults.ts";
import { readArguments, readOptional } from "./expressions.ts";
import { unsupported } from "./faults.ts";
import {
  readFields,
  readMethod,
  readModifiers,
  readProperty,
  readTypedParameters,
  readTypeParameters,
} from "./members.ts";
import { readName, readNamedType, readSimpleName, readType } from "./names.ts";
import type { ClassSyntax, MemberSyntax, NamedType, NamespaceSyntax } from "./tree.ts";

const FLAVORS = new Map<string, ClassSyntax["flavor"]>([
  ["class_declaration", "class"],
  ["record_declaration", "class"],
  ["struct_declaration", "struct"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["delegate_declaration", "delegate"],
]);

export const STRAY_CODE = "Code and methods must be inside a class. Look for a '}' too many before this.";
const LATE_USING = "A 'using' line belongs at the top of the file, before any class.";

function readMember(node: Node, className: string): MemberSyntax[] {
  const { at } = node;
  if (FLAVORS.has(node.type)) return [readClass(node)];
  switch (node.type) {
    case "field_declaration":
    case "event_field_declaration":
      return readFields(node);
    case "property_declaration":
    case "indexer_declaration":
      return [readProperty(node)];
    case "method_declaration":
    case "operator_declaration":
    case "conversion_operator_declaration":
      return [readMethod(node)];
    case "constructor_declaration": {
      const method = readMethod(node);
      if (method.name !== className) fail("CS1520", `The method '${method.name}' needs a return type.`, method.at);
      return [{ ...method, name: ".ctor" }];
    }
    case "destructor_declaration":
      // A finalizer need never run.
      return [];
    case "event_declaration":
      return unsupported("events with 'add' and 'remove'", at);
    case "extension_declaration":
      return unsupported("extension blocks", at);
    case "using_directive":
      return fail("CS1519", LATE_USING, at);
    default:
      return fail("CS1519", "This cannot be a member of a class.", at);
  }
}

function readMembers(node: Node, flavor: ClassSyntax["flavor"], name: string): MemberSyntax[] {
  if (flavor === "delegate") {
    return [{ ...readMethod(node), name: "Invoke", typeParameters: [], modifiers: new Set(["public", "abstract"]) }];
  }
  const members = node.optional("body")?.parts ?? [];
  if (flavor !== "enum") return members.flatMap((member) => readMember(member, name));
  return members.map((member) => ({
    kind: "field",
    ...readName(member.optional("name") ?? member),
    modifiers: new Set(["public", "const"]),
    type: readNamedType(node.field("name")),
    value: readOptional(member.optional("value")),
  }));
}

function readClass(node: Node): ClassSyntax {
  const flavor = node.find("struct") ? "struct" : FLAVORS.get(node.type)!;
  const modifiers = readModifiers(node);
  const { name, at } = readSimpleName(node.field("name"));
  // A class may end in `;`, but with nothing else in it that is surely a slip.
  const isBare = node.lastPart === node.field("name") && node.type !== "record_declaration";
  if (isBare) {
    fail("CS1525", `'${name}' needs a body in braces.`, at);
  }
  const bases = (node.find("base_list")?.parts ?? []).flatMap((part) =>
    part.type === "primary_constructor_base_type" ? part.parts : [part],
  );
  const baseArguments = bases.find((part) => part.type === "argument_list");
  const parameters = flavor === "delegate" ? undefined : node.find("parameter_list");
  return {
    kind: "class",
    name,
    at,
    flavor,
    modifiers,
    isRecord: node.type === "record_declaration",
    isFlags: node.all("attribute_list").some((list) => /\bFlags(Attribute)?\b/.test(list.text)),
    typeParameters: readTypeParameters(node),
    parameters: parameters && readTypedParameters(parameters),
    bases: bases.filter((part) => part !== baseArguments).map(readType),
    baseArguments: baseArguments && readArguments(baseArguments),
    members: readMembers(node, flavor, name),
  };
}

const pathOf = ({ qualifier, name }: NamedType): string[] => (qualifier ? [...pathOf(qualifier), name] : [name]);

export function readNamespace(path: string[], items: Node[]): NamespaceSyntax {
  const namespace: NamespaceSyntax = { path, usings: [], classes: [], namespaces: [] };
  for (const [i, item] of items.entries()) {
    if (FLAVORS.has(item.type)) {
      namespace.classes.push(readClass(item));
    } else if (item.type === "using_directive") {
      if (namespace.classes.length + namespace.namespaces.length > 0) fail("CS1529", LATE_USING, item.at);
      const alias = item.find("=") && readName(item.firstPart).name;
      namespace.usings.push({ target: readType(item.lastPart), alias, isStatic: item.find("static") !== undefined });
    } else if (item.type.endsWith("namespace_declaration")) {
      const body = item.optional("body");
      if (!body && path.length > 0) fail("CS8954", "Only one namespace may be declared with ';'.", item.at);
      const innerPath = pathOf(readNamedType(item.field("name")));
      namespace.namespaces.push(readNamespace(innerPath, body?.parts ?? items.slice(i + 1)));
      if (!body) break;
    } else if (item.type !== "global_attribute") {
      const isTopLevel = path.length + namespace.classes.length + namespace.namespaces.length === 0;
      if (isTopLevel) unsupported("top-level statements; put them in a class", item.at);
      fail("CS1525", STRAY_CODE, item.at);
    }
  }
  return namespace;
}
