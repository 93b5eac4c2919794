import type { Constant, Position } from "../../ir/definitions.ts";
import type { ArithmeticOperator, BinaryOperator, ShiftOperator } from "../../ir/nodes.ts";
import type { PrimitiveName } from "../../ir/types.ts";

// Java's syntax as plain data. Each `at` is where javac points when the node is at fault: a binary expression's
// operator, a member's dot, a declaration's name.

export interface Name {
  text: string;
  at: Position;
}

export interface NamedType {
  kind: "named";
  qualifier?: NamedType;
  name: string;
  /** Empty for the diamond. */
  arguments?: TypeNode[];
  at: Position;
}

export type TypeNode =
  | NamedType
  | { kind: "keyword"; name: string; at: Position }
  | { kind: "array"; element: TypeNode; at: Position }
  | { kind: "wildcard"; upper?: TypeNode; lower?: TypeNode; at: Position };

/** Keywords, and annotations with their `@`. */
export type Modifiers = ReadonlySet<string>;

export interface VariableNode {
  name: Name;
  type: TypeNode;
  modifiers: Modifiers;
  value?: ExpressionNode;
  isVariadic?: boolean;
}

/** A record pattern if it has components; otherwise a type pattern, whose type may be `var`. */
export interface PatternNode {
  type: TypeNode;
  binding?: Name;
  components?: PatternNode[];
  at: Position;
}

export interface SwitchArm {
  values: ExpressionNode[];
  patterns: { pattern: PatternNode; guard?: ExpressionNode }[];
  isDefault: boolean;
  statements: StatementNode[];
  /** What follows an arrow, if it is an expression. */
  result?: ExpressionNode;
  at: Position;
}

export interface SwitchShape {
  kind: "switch";
  subject: ExpressionNode;
  arms: SwitchArm[];
  hasArrows: boolean;
  end: Position;
}

type ExpressionShape =
  | { kind: "literal"; type: PrimitiveName | "string" | "null"; value: Constant }
  | { kind: "name"; name: string }
  | { kind: "member"; target: ExpressionNode; name: string }
  | { kind: "this"; qualifier?: NamedType }
  | { kind: "super"; qualifier?: NamedType }
  /** Only to the left of `::`, where a plain name stays a name. */
  | { kind: "type"; type: TypeNode }
  | { kind: "classLiteral"; type: TypeNode }
  | { kind: "parenthesized"; inner: ExpressionNode }
  | { kind: "index"; array: ExpressionNode; index: ExpressionNode }
  | { kind: "call"; target?: ExpressionNode; name: string; typeArguments: TypeNode[]; arguments: ExpressionNode[] }
  | { kind: "new"; outer?: ExpressionNode; type: NamedType; arguments: ExpressionNode[]; body?: ClassNode }
  | { kind: "newArray"; type: TypeNode; lengths: ExpressionNode[]; initializer?: ExpressionNode }
  | { kind: "arrayInitializer"; elements: ExpressionNode[] }
  | { kind: "unary"; operator: "+" | "-" | "~" | "!"; operand: ExpressionNode }
  | { kind: "increment"; operator: "++" | "--"; operand: ExpressionNode; isPrefix: boolean }
  | { kind: "binary"; operator: BinaryOperator | "&&" | "||"; left: ExpressionNode; right: ExpressionNode }
  | { kind: "assign"; operator?: ArithmeticOperator | ShiftOperator; target: ExpressionNode; value: ExpressionNode }
  | { kind: "conditional"; condition: ExpressionNode; whenTrue: ExpressionNode; whenFalse: ExpressionNode }
  | { kind: "cast"; type: TypeNode; operand: ExpressionNode }
  | { kind: "instanceof"; operand: ExpressionNode; pattern: PatternNode }
  /** A parameter with no written type has the type `var`. */
  | { kind: "lambda"; parameters: VariableNode[]; body: ExpressionNode | BlockNode }
  /** `name` may be `new`. */
  | { kind: "methodReference"; target: ExpressionNode; name: string; typeArguments: TypeNode[] }
  | SwitchShape;

export type ExpressionNode = ExpressionShape & { at: Position };
export type ExpressionNodeOf<Kind extends ExpressionNode["kind"]> = Extract<ExpressionNode, { kind: Kind }>;

export interface BlockNode {
  kind: "block";
  statements: StatementNode[];
  at: Position;
  /** The closing brace. */
  end: Position;
}

export interface CatchNode {
  types: TypeNode[];
  name: Name;
  isFinal: boolean;
  body: BlockNode;
}

type StatementShape =
  | { kind: "expression"; expression: ExpressionNode }
  | { kind: "variables"; variables: VariableNode[] }
  | { kind: "class"; declaration: ClassNode }
  | { kind: "if"; condition: ExpressionNode; whenTrue: StatementNode; whenFalse?: StatementNode }
  | { kind: "while"; condition: ExpressionNode; body: StatementNode }
  | { kind: "do"; condition: ExpressionNode; body: StatementNode }
  | { kind: "for"; setup: StatementNode[]; condition?: ExpressionNode; steps: ExpressionNode[]; body: StatementNode }
  | { kind: "foreach"; variable: VariableNode; collection: ExpressionNode; body: StatementNode }
  | { kind: "labelled"; label: string; body: StatementNode }
  | { kind: "break"; label?: string }
  | { kind: "continue"; label?: string }
  | { kind: "return"; value?: ExpressionNode }
  | { kind: "yield"; value: ExpressionNode }
  | { kind: "throw"; exception: ExpressionNode }
  | { kind: "assert"; condition: ExpressionNode; message?: ExpressionNode }
  | { kind: "synchronized"; lock: ExpressionNode; body: BlockNode }
  | { kind: "try"; resources: ResourceNode[]; body: BlockNode; catches: CatchNode[]; finally?: BlockNode }
  | SwitchShape;

export type ResourceNode = VariableNode | ExpressionNode;
export type StatementNode = BlockNode | (StatementShape & { at: Position });
export type StatementNodeOf<Kind extends StatementNode["kind"]> = Extract<StatementNode, { kind: Kind }>;

export interface TypeParameterNode {
  name: Name;
  bounds: TypeNode[];
}

/** The `this(...)` or `super(...)` that a constructor begins with. */
export interface ChainedCallNode {
  target: "this" | "super";
  arguments: ExpressionNode[];
  at: Position;
}

export interface MethodNode {
  kind: "method";
  name: Name;
  modifiers: Modifiers;
  typeParameters: TypeParameterNode[];
  /** Absent on a constructor. */
  returnType?: TypeNode;
  parameters: VariableNode[];
  /** A record's constructor that leaves out its parameters. */
  isCompact?: boolean;
  throws: TypeNode[];
  chained?: ChainedCallNode;
  body?: BlockNode;
  /** Where its modifiers and annotations begin. */
  start: Position;
}

export type MemberNode =
  | MethodNode
  | ClassNode
  | { kind: "field"; variable: VariableNode }
  | { kind: "initializer"; isStatic: boolean; body: BlockNode }
  | { kind: "enumConstant"; name: Name; arguments: ExpressionNode[]; body?: ClassNode };

export interface ClassNode {
  kind: "class";
  flavor: "class" | "interface" | "enum" | "record" | "anonymous";
  /** Empty for an anonymous class. */
  name: Name;
  modifiers: Modifiers;
  typeParameters: TypeParameterNode[];
  base?: TypeNode;
  interfaces: TypeNode[];
  permits: TypeNode[];
  components: VariableNode[];
  members: MemberNode[];
}

export interface ImportNode {
  path: string[];
  isStatic: boolean;
  isWildcard: boolean;
  at: Position;
}

export interface CompilationUnit {
  packageName?: string;
  imports: ImportNode[];
  classes: ClassNode[];
}

export const isVar = (type: TypeNode): boolean => type.kind === "named" && type.name === "var" && !type.qualifier;

export function withoutParentheses(node: ExpressionNode): ExpressionNode {
  return node.kind === "parenthesized" ? withoutParentheses(node.inner) : node;
}

/** Whether the expression may stand alone as a statement. */
export const isStatementExpression = ({ kind }: ExpressionNode): boolean =>
  kind === "assign" || kind === "increment" || kind === "call" || kind === "new";
