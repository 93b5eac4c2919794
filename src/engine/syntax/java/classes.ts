import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { readArguments } from "./expressions.ts";
import { refuse, refuseUnsupported } from "./faults.ts";
import { RESERVED_WORDS, refuseStrayMember } from "./keywords.ts";
import { readBlock, readVariables } from "./statements.ts";
import type { ChainedCallNode, ClassNode, CompilationUnit, ImportNode, MemberNode, MethodNode } from "./tree.ts";
import {
  readModifiers,
  readName,
  readParameters,
  readType,
  readTypeParameters,
  readTypes,
  withDimensions,
} from "./types.ts";

export const CLASS_NODES = new Map<string, ClassNode["flavor"] | undefined>([
  ["class_declaration", "class"],
  ["interface_declaration", "interface"],
  ["enum_declaration", "enum"],
  ["record_declaration", "record"],
  ["annotation_type_declaration", undefined],
]);

export function refuseStray(text: string, at: Position): never {
  if (/^using\b/.test(text)) refuse("expected4", at, "'using' is C#; Java has 'import'.");
  refuse("expected4", at, "This is outside any class. Look for a '}' too many above it, or put it within a class.");
}

function readChainedCall(node: Node | undefined): ChainedCallNode | undefined {
  if (!node) return undefined;
  const { at } = node;
  if (node.optional("object")) refuseUnsupported("'outer.super(...)'", at);
  const target = node.field("constructor").type === "this" ? "this" : "super";
  return { target, arguments: readArguments(node.field("arguments")), at };
}

function readMethod(node: Node, owner: Pick<ClassNode, "flavor" | "name">): MethodNode {
  const modifiers = readModifiers(node);
  const typeParameters = readTypeParameters(node);
  const type = node.optional("type");
  const returnType = type && withDimensions(readType(type), node.optional("dimensions"));
  const name = readName(node.field("name"));
  const isCompact = node.type === "compact_constructor_declaration";
  if (isCompact && owner.flavor !== "record")
    refuse("expected", node.field("body").at, "A '(' is missing before this '{'.");
  if (!type && name.text !== owner.name.text) {
    refuse("invalid.meth.decl.ret.type.req", name.at, `'${name.text}' needs a return type, or void, before its name.`);
  }
  const parameters = isCompact ? [] : readParameters(node.field("parameters"));
  const throws = readTypes(node.find("throws"));
  const body = node.optional("body");
  return {
    kind: "method",
    name,
    modifiers,
    typeParameters,
    returnType,
    parameters,
    isCompact,
    throws,
    chained: readChainedCall(body?.find("explicit_constructor_invocation")),
    body: body && readBlock(body),
    start: node.at,
  };
}

function readFields(node: Node, { flavor }: Pick<ClassNode, "flavor">): MemberNode[] {
  return readVariables(node).map((variable) => {
    const { at } = variable.name;
    if (flavor === "interface" && !variable.value) refuse("expected", at, "An interface's field needs a value.");
    if (flavor === "record" && !variable.modifiers.has("static")) {
      refuse(
        "record.cannot.declare.instance.fields",
        at,
        "A record's fields are those in its header; this one must be static.",
      );
    }
    return { kind: "field", variable };
  });
}

function readMembers(body: Node, owner: Pick<ClassNode, "flavor" | "name">): MemberNode[] {
  return body.parts.flatMap((node): MemberNode | MemberNode[] => {
    const first = node.children[0];
    if (first?.type.endsWith("identifier") && RESERVED_WORDS.has(first.text)) refuseStrayMember(first.text, first.at);
    switch (node.type) {
      case "field_declaration":
      case "constant_declaration":
        return readFields(node, owner);
      case "block":
        if (owner.flavor === "record")
          refuse(
            "instance.initializer.not.allowed.in.records",
            node.at,
            "A record has no initialiser block; write a constructor.",
          );
        return { kind: "initializer", isStatic: false, body: readBlock(node) };
      case "static_initializer":
        return { kind: "initializer", isStatic: true, body: readBlock(node.firstPart) };
      case "enum_body_declarations":
        return readMembers(node, owner);
      case "enum_constant": {
        const [name, values] = [readName(node.field("name")), readArguments(node.optional("arguments"))];
        const members = node.optional("body");
        return { kind: "enumConstant", name, arguments: values, body: members && readAnonymousClass(members) };
      }
      default:
        return CLASS_NODES.has(node.type) ? readClass(node) : readMethod(node, owner);
    }
  });
}

export function readAnonymousClass(body: Node): ClassNode {
  const header = { flavor: "anonymous", name: { text: "", at: body.at } } as const;
  const members = readMembers(body, header);
  return {
    kind: "class",
    ...header,
    modifiers: new Set(),
    typeParameters: [],
    interfaces: [],
    permits: [],
    components: [],
    members,
  };
}

export function readClass(node: Node): ClassNode {
  const flavor = CLASS_NODES.get(node.type) ?? refuseUnsupported("declaring an annotation", node.at);
  const modifiers = readModifiers(node);
  // javac blames a class at its first modifier that is no annotation.
  const start = node.find("modifiers")?.children.find((child) => !child.isNamed) ?? node.find(flavor)!;
  const name = { text: readName(node.field("name")).text, at: start.at };
  const base = node.optional("superclass");
  const listed = (type: string) => readTypes(node.find(type)?.firstPart);
  return {
    kind: "class",
    flavor,
    name,
    modifiers,
    typeParameters: readTypeParameters(node),
    components: flavor === "record" ? readParameters(node.field("parameters")) : [],
    base: base && readType(base.firstPart),
    interfaces: listed(flavor === "interface" ? "extends_interfaces" : "super_interfaces"),
    permits: listed("permits"),
    members: readMembers(node.field("body"), { flavor, name }),
  };
}

function readPath(node: Node): string[] {
  return node.type === "scoped_identifier" ? node.parts.flatMap(readPath) : [readName(node).text];
}

function readImport(node: Node): ImportNode {
  const path = readPath(node.firstPart);
  const isWildcard = node.find("asterisk") !== undefined;
  if (path.length === 1 && !isWildcard)
    refuse("expected", node.at, "An import names a package, a '.', then a class or '*'.");
  return { path, isWildcard, isStatic: node.find("static") !== undefined, at: node.at };
}

export function readUnit(root: Node): CompilationUnit {
  const unit: CompilationUnit = { imports: [], classes: [] };
  for (const [i, node] of root.parts.entries()) {
    if (CLASS_NODES.has(node.type)) unit.classes.push(readClass(node));
    else if (node.type === "package_declaration" && i === 0) unit.packageName = readPath(node.lastPart).join(".");
    else if (node.type !== "import_declaration") refuseStray(node.text, node.at);
    else if (unit.classes.length > 0) refuse("expected4", node.at, "Imports must come before every class.");
    else unit.imports.push(readImport(node));
  }
  return unit;
}
