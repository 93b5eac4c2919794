import type { Position } from "../../ir/definitions.ts";
import type { BinaryOperator } from "../../ir/nodes.ts";
import type { PrimitiveName } from "../../ir/types.ts";

interface Located {
  at: Position;
}

export interface Name extends Located {
  name: string;
}

export interface NamedType extends Name {
  kind: "named";
  qualifier?: NamedType;
  typeArguments: TypeSyntax[];
}

export type TypeSyntax =
  | NamedType
  | (Located &
      (
        | { kind: "keyword"; name: string }
        | { kind: "var" }
        | { kind: "array"; element: TypeSyntax; rank: number }
        | { kind: "nullable"; inner: TypeSyntax }
        | { kind: "tuple"; elements: { type: TypeSyntax; name?: string }[] }
      ));

export type Passing = "ref" | "out" | "in";

export interface Argument {
  name?: string;
  passing?: Passing;
  value: ExpressionSyntax;
}

export interface ParameterSyntax extends Name {
  /** Absent in a lambda that leaves its types out. */
  type?: TypeSyntax;
  passing?: Passing;
  isThis?: boolean;
  isVariadic?: boolean;
  defaultValue?: ExpressionSyntax;
}

/** A name of `_` discards. */
export type Designation = Name | (Located & { parts: Designation[] });

export type Pattern = Located &
  (
    | { kind: "discard" }
    /** A bare name may turn out to be a type. */
    | { kind: "constant"; value: ExpressionSyntax }
    | { kind: "relational"; operator: BinaryOperator; value: ExpressionSyntax }
    | { kind: "not"; pattern: Pattern }
    | { kind: "and" | "or"; left: Pattern; right: Pattern }
    | { kind: "var"; designation: Designation }
    | {
        kind: "object";
        type?: TypeSyntax;
        positions?: Pattern[];
        properties?: { path: Name[]; pattern: Pattern }[];
        variable?: Name;
      }
    | { kind: "list"; elements: Pattern[]; variable?: Name }
    | { kind: "slice"; pattern?: Pattern }
  );

export interface SwitchArm {
  pattern: Pattern;
  guard?: ExpressionSyntax;
  value: ExpressionSyntax;
}

export type Literal =
  | { type: PrimitiveName; value: number | bigint | boolean }
  | { type: "string" | "decimal"; value: string }
  | { type: "null"; value: null };

export interface Hole {
  value: ExpressionSyntax;
  alignment?: ExpressionSyntax;
  format?: string;
}

export type InfixOperator = BinaryOperator | "&&" | "||" | "??";

export type ExpressionSyntax = Located &
  (
    | { kind: "literal"; literal: Literal }
    | { kind: "interpolated"; parts: (string | Hole)[] }
    | { kind: "name"; name: string; typeArguments: TypeSyntax[] }
    | { kind: "member"; target: ExpressionSyntax; name: string; typeArguments: TypeSyntax[] }
    /** A keyword type before a dot. */
    | { kind: "type"; type: TypeSyntax }
    | { kind: "this" }
    | { kind: "base" }
    | { kind: "parenthesized"; inner: ExpressionSyntax }
    | { kind: "call"; callee: ExpressionSyntax; arguments: Argument[] }
    | { kind: "index"; target: ExpressionSyntax; arguments: Argument[] }
    /** `target?.rest`, where `rest` begins with `subject`. */
    | { kind: "optional"; target: ExpressionSyntax; rest: ExpressionSyntax }
    | { kind: "subject" }
    | { kind: "unary"; operator: "+" | "-" | "!" | "~"; operand: ExpressionSyntax }
    | { kind: "step"; operator: "++" | "--"; operand: ExpressionSyntax; isPrefix: boolean }
    | { kind: "ref"; operand: ExpressionSyntax }
    | { kind: "fromEnd"; operand: ExpressionSyntax }
    | { kind: "range"; start?: ExpressionSyntax; end?: ExpressionSyntax }
    | { kind: "binary"; operator: InfixOperator; left: ExpressionSyntax; right: ExpressionSyntax }
    | { kind: "assign"; operator?: BinaryOperator | "??"; target: ExpressionSyntax; value: ExpressionSyntax }
    | { kind: "conditional"; condition: ExpressionSyntax; whenTrue: ExpressionSyntax; whenFalse: ExpressionSyntax }
    | { kind: "cast"; type: TypeSyntax; operand: ExpressionSyntax }
    | { kind: "as"; type: TypeSyntax; operand: ExpressionSyntax }
    | { kind: "is"; operand: ExpressionSyntax; pattern: Pattern }
    | { kind: "switch"; subject: ExpressionSyntax; arms: SwitchArm[] }
    | { kind: "with"; operand: ExpressionSyntax; assignments: ExpressionSyntax[] }
    | { kind: "checked"; isChecked: boolean; operand: ExpressionSyntax }
    | { kind: "default"; type?: TypeSyntax }
    | { kind: "typeof" | "sizeof"; type: TypeSyntax }
    | { kind: "throw"; exception: ExpressionSyntax }
    /** `parameters` is absent in `delegate { }`, which fits any list. */
    | { kind: "lambda"; returnType?: TypeSyntax; parameters?: ParameterSyntax[]; body: Body }
    | { kind: "new"; type?: TypeSyntax; arguments: Argument[]; initializer?: ExpressionSyntax[] }
    | {
        kind: "newArray";
        /** Absent in `new[]`. */
        element?: TypeSyntax;
        rank: number;
        lengths: ExpressionSyntax[];
        initializer?: ExpressionSyntax[];
      }
    | { kind: "anonymous"; members: Argument[] }
    /** `{ a, b }`. Within one, `[i] = x` is an assignment to a `collection`. */
    | { kind: "initializer"; elements: ExpressionSyntax[] }
    | { kind: "collection"; elements: { value: ExpressionSyntax; isSpread: boolean }[] }
    | { kind: "tuple"; elements: Argument[] }
    | { kind: "declaration"; type: TypeSyntax; name: string }
    /** A call that query syntax stands for. */
    | { kind: "query"; call: ExpressionSyntax }
  );

export type SyntaxOf<Kind extends ExpressionSyntax["kind"]> = ExpressionSyntax & { kind: Kind };

export interface BlockSyntax extends Located {
  kind: "block";
  statements: StatementSyntax[];
}

export type Body = BlockSyntax | ExpressionSyntax;

export interface Declarator extends Name {
  value?: ExpressionSyntax;
}

export interface CaseLabel extends Located {
  /** Absent for `default`. */
  pattern?: Pattern;
  guard?: ExpressionSyntax;
}

export interface CatchSyntax extends Located {
  type?: TypeSyntax;
  variable?: Name;
  filter?: ExpressionSyntax;
  body: BlockSyntax;
}

export interface LocalsSyntax extends Located {
  kind: "locals";
  type: TypeSyntax;
  declarators: Declarator[];
  /** `in` stands for `ref readonly`. */
  passing?: "ref" | "in";
  isConstant?: boolean;
  isUsing?: boolean;
}

export type StatementSyntax =
  | BlockSyntax
  | LocalsSyntax
  | (Located &
      (
        | { kind: "empty" | "break" | "continue" | "yieldBreak" }
        | { kind: "expression"; expression: ExpressionSyntax }
        | { kind: "function"; method: MethodSyntax }
        | { kind: "if"; condition: ExpressionSyntax; whenTrue: StatementSyntax; whenFalse?: StatementSyntax }
        | { kind: "while" | "do"; condition: ExpressionSyntax; body: StatementSyntax }
        | {
            kind: "for";
            setup: StatementSyntax[];
            condition?: ExpressionSyntax;
            steps: ExpressionSyntax[];
            body: StatementSyntax;
          }
        /** `variable` is a declaration, or a tuple of them. */
        | { kind: "foreach"; variable: ExpressionSyntax; collection: ExpressionSyntax; body: StatementSyntax }
        | { kind: "switch"; subject: ExpressionSyntax; sections: { labels: CaseLabel[]; body: StatementSyntax[] }[] }
        | { kind: "return" | "throw"; value?: ExpressionSyntax }
        | { kind: "yield"; value: ExpressionSyntax }
        | { kind: "goto"; name: string }
        /** Without a value, `goto default`. */
        | { kind: "gotoCase"; value?: ExpressionSyntax }
        | { kind: "label"; name: string }
        | { kind: "try"; body: BlockSyntax; catches: CatchSyntax[]; finally?: BlockSyntax }
        | { kind: "using"; resource: LocalsSyntax | ExpressionSyntax; body: StatementSyntax }
        | { kind: "lock"; subject: ExpressionSyntax; body: StatementSyntax }
        | { kind: "checked"; isChecked: boolean; body: BlockSyntax }
      ));

export type StatementSyntaxOf<Kind extends StatementSyntax["kind"]> = StatementSyntax & { kind: Kind };

export interface TypeParameterSyntax extends Name {
  variance?: "in" | "out";
  bounds: TypeSyntax[];
  /** `class`, `struct`, `new()` and the like. */
  constraints: string[];
}

interface Declared extends Name {
  modifiers: ReadonlySet<string>;
}

/** Constructors and operators too, under the names that the IR gives them. */
export interface MethodSyntax extends Declared {
  kind: "method";
  returnType: TypeSyntax;
  typeParameters: TypeParameterSyntax[];
  parameters: ParameterSyntax[];
  body?: Body;
  explicitInterface?: TypeSyntax;
  chain?: Located & { target: "base" | "this"; arguments: Argument[] };
}

export interface AccessorSyntax extends Declared {
  body?: Body;
}

/** An indexer is named `Item`. */
export interface PropertySyntax extends Declared {
  kind: "property";
  type: TypeSyntax;
  parameters: ParameterSyntax[];
  accessors: AccessorSyntax[];
  value?: ExpressionSyntax;
  explicitInterface?: TypeSyntax;
}

export interface FieldSyntax extends Declared, Declarator {
  kind: "field";
  type: TypeSyntax;
}

/** An enum's members are constant fields, and a delegate's signature is its method `Invoke`. */
export interface ClassSyntax extends Declared {
  kind: "class";
  flavor: "class" | "struct" | "interface" | "enum" | "delegate";
  isRecord: boolean;
  isFlags: boolean;
  typeParameters: TypeParameterSyntax[];
  bases: TypeSyntax[];
  /** Of a primary constructor. */
  parameters?: ParameterSyntax[];
  baseArguments?: Argument[];
  members: MemberSyntax[];
}

export type MemberSyntax = MethodSyntax | PropertySyntax | FieldSyntax | ClassSyntax;

export interface UsingSyntax {
  target: TypeSyntax;
  alias?: string;
  isStatic: boolean;
}

/** The whole file is the namespace with no name. */
export interface NamespaceSyntax {
  path: string[];
  usings: UsingSyntax[];
  classes: ClassSyntax[];
  namespaces: NamespaceSyntax[];
}
