import type { Node as TreeSitterNode } from "web-tree-sitter";
import { MAX_SYNTAX_DEPTH } from "../check/compilation.ts";
import type { Position } from "../ir/definitions.ts";
import { tooComplex } from "./faults.ts";
import { lineStartsOf, positionAt } from "./positions.ts";

interface SourceText {
  text: string;
  lineStarts: number[];
}

/** A copy of a tree-sitter node, each of whose properties would cost a call into Wasm. Comments are left out. */
export class Node {
  readonly type: string;
  readonly role: string | null;
  readonly isNamed: boolean;
  readonly start: number;
  readonly end: number;
  readonly children: Node[] = [];
  private readonly source: SourceText;

  constructor(type: string, role: string | null, isNamed: boolean, start: number, end: number, source: SourceText) {
    this.type = type;
    this.role = role;
    this.isNamed = isNamed;
    this.start = start;
    this.end = end;
    this.source = source;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get at(): Position {
    return positionAt(this.source.lineStarts, this.start);
  }

  /** The children that are not punctuation or keywords. The grammar leaves `this` and `base` unnamed. */
  get parts(): Node[] {
    return this.children.filter((child) => child.isNamed || child.type === "this" || child.type === "base");
  }

  get firstPart(): Node {
    return this.parts[0]!;
  }

  get lastPart(): Node {
    return this.parts.at(-1)!;
  }

  optional(role: string): Node | undefined {
    return this.children.find((child) => child.role === role);
  }

  /** A child that the grammar always gives this node. */
  field(role: string): Node {
    return this.optional(role)!;
  }

  find(type: string): Node | undefined {
    return this.children.find((child) => child.type === type);
  }

  all(type: string): Node[] {
    return this.children.filter((child) => child.type === type);
  }

  /** The child that follows a token. */
  after(token: string): Node | undefined {
    const index = this.children.findIndex((child) => child.type === token);
    return index < 0 ? undefined : this.children[index + 1];
  }
}

/** Nodes whose text says all. */
const LEAVES = new Set(["identifier", "modifier", "boolean_literal", "string_literal", "character_literal"]);

/** A longer chain of `else if` is read as a list, so its further arms are no deeper. */
const MAX_NESTED_ARMS = 200;

const isElseIf = ({ type, role }: Node): boolean => type === "if_statement" && role === "alternative";

/** Each `if` of a chain that is too long to nest. Undefined for any other. */
export function longChainFrom(first: Node): Node[] | undefined {
  const arms = [first];
  for (let next = first.optional("alternative"); next && isElseIf(next); next = next.optional("alternative")) {
    arms.push(next);
  }
  return arms.length > MAX_NESTED_ARMS ? arms : undefined;
}

/** Loops rather than recurses, since nothing has bounded the depth yet. */
export function copyTree(root: TreeSitterNode, text: string): Node {
  const source = { text, lineStarts: lineStartsOf(text) };
  const top = new Node(root.type, null, true, 0, text.length, source);
  const cursor = root.walk();
  try {
    const parents = cursor.gotoFirstChild() ? [{ node: top, depth: 1, arm: 1 }] : [];
    while (parents.length > 0) {
      const { nodeType, currentFieldName, nodeIsNamed, startIndex, endIndex } = cursor;
      const node = new Node(nodeType, currentFieldName, nodeIsNamed, startIndex, endIndex, source);
      const parent = parents.at(-1)!;
      if (!nodeType.endsWith("comment")) parent.node.children.push(node);
      if (nodeIsNamed && !LEAVES.has(nodeType) && cursor.gotoFirstChild()) {
        const arm = isElseIf(node) ? parent.arm + 1 : 1;
        const depth = parent.depth + Number(arm <= MAX_NESTED_ARMS);
        if (depth > MAX_SYNTAX_DEPTH) tooComplex("it is nested too deeply", node.at);
        parents.push({ node, depth, arm });
        continue;
      }
      while (parents.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        parents.pop();
      }
    }
    return top;
  } finally {
    cursor.delete();
  }
}
