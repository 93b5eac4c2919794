import type { Constant, Field, Local, Method, Position, Property, Routine } from "./definitions.ts";
import type { ArrayType, ClassType, Type } from "./types.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^";
export type ShiftOperator = "<<" | ">>" | ">>>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ShiftOperator | ComparisonOperator;
export type UnaryOperator = "-" | "~" | "!";

/** A loop, switch or labelled block, as `break` and `continue` name it; or a `goto` label. Compared by identity. */
export interface Label {
  name?: string;
}

/** A member is reached through `owner`: its declaring class, with that class's type arguments at this use. */
interface MemberUse {
  owner: ClassType;
  /** Absent for a static member. A C# value type is passed as it is; the machine boxes it if need be. */
  receiver?: Expression;
}

type PlaceShape =
  | { kind: "local"; local: Local }
  | ({ kind: "field"; field: Field } & MemberUse)
  /** Indices are i32. */
  | { kind: "element"; array: Expression; indices: Expression[] }
  | ({ kind: "property"; property: Property; arguments: Expression[]; viaBase?: boolean } & MemberUse);

type ExpressionShape =
  | PlaceShape
  /** `written` keeps the expression that was folded, so that a translation can show it. */
  | { kind: "constant"; value: Constant; written?: Expression }
  /** `isConstructed`: C#'s `new T()`, which runs the constructor that takes nothing, if the type has one. */
  | { kind: "default"; isConstructed?: boolean }
  | { kind: "this" }
  /** C#'s `typeof(T)` and Java's `T.class`. */
  | { kind: "typeOf"; subject: Type }
  | { kind: "unary"; operator: UnaryOperator; operand: Expression; checked?: boolean }
  /** Both sides have the same primitive (or C# enum) type, except that a shift count is i32; the machine masks it. */
  | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression; checked?: boolean }
  | { kind: "logical"; operator: "&&" | "||"; left: Expression; right: Expression }
  /** Identity of references, or a nullable against null. Two strings compare by their text. */
  | { kind: "same"; left: Expression; right: Expression }
  | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
  /** Parts may have any type; each becomes text as the language's `+` would make it. */
  | { kind: "concat"; parts: Expression[] }
  /**
   * One step from the operand's type to `type`: numeric, boxing, unboxing to exactly the boxed type, into or out of
   * a nullable, or a reference cast. An upcast may be left out. `isExplicit`: the programmer wrote the cast.
   */
  | { kind: "convert"; operand: Expression; checked?: boolean; isExplicit?: boolean }
  /** False for null. */
  | { kind: "is"; operand: Expression; subject: Type }
  | { kind: "assign"; target: Place; value: Expression }
  /** Compound assignment, `++` and `--`: the target's parts run once, and `current` in `value` is what it held. */
  | { kind: "update"; target: Place; value: Expression; yields: "old" | "new" }
  | { kind: "current" }
  /** An argument for a parameter with `passing`, or what a ref local is made to stand for. Never of a property. */
  | { kind: "reference"; target: Place; passing: "ref" | "out" | "in" }
  /** One argument for each parameter, converted. `viaBase` turns dispatch off: `base.M()`, `super.m()`. */
  | ({ kind: "call"; method: Method; typeArguments: Type[]; arguments: Expression[]; viaBase?: boolean } & MemberUse)
  /** Calls a C# delegate or local function. Java calls its functional interface's method with `call`. */
  | { kind: "invoke"; callee: Expression; arguments: Expression[] }
  /** The constructor's body calls its base's or sibling's (a `call` on `this`) and holds `initializeFields`. */
  | { kind: "new"; type: ClassType; method: Method; arguments: Expression[] }
  /** One i32 for each dimension of the rank. Java may give more, to fill the arrays within. */
  | { kind: "newArray"; type: ArrayType; lengths: Expression[] }
  /** A rectangular array gives its `lengths` and lists its elements row by row. */
  | { kind: "arrayLiteral"; type: ArrayType; elements: Expression[]; lengths?: number[] }
  | { kind: "length"; array: Expression }
  /** Its type is the delegate or functional interface. A method group or method reference becomes one of these. */
  | { kind: "lambda"; routine: Routine }
  /** Runs `effects` in order, then gives `result`: with temporaries, the form of most syntactic sugar. */
  | { kind: "sequence"; effects: Expression[]; result: Expression }
  /** Statements within an expression, such as Java's switch expression; they leave the value in `result`. */
  | { kind: "compute"; body: Block; result: Local }
  | { kind: "throw"; exception: Expression }
  /** Stands where a fault was reported. Never runs. */
  | { kind: "error" };

interface Typed {
  type: Type;
  at: Position;
}

export type Expression = ExpressionShape & Typed;
export type Place = PlaceShape & Typed;
export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

export interface Block {
  kind: "block";
  statements: Statement[];
  /** Lets `break` leave it. */
  label?: Label;
  at: Position;
}

export type SwitchCase =
  /** Of the subject's type: a primitive, an enum's member or a string. */
  | { kind: "value"; value: Expression }
  /** A pattern or guard, which reads the switch's `subjectLocal`. */
  | { kind: "test"; condition: Expression }
  | { kind: "default" };

/** Control falls from one section into the next. */
export interface SwitchSection {
  cases: SwitchCase[];
  statements: Statement[];
  at: Position;
}

export interface Catch {
  /** Empty catches everything. */
  types: Type[];
  local?: Local;
  filter?: Expression;
  body: Block;
}

type StatementShape =
  | { kind: "expression"; expression: Expression }
  | { kind: "declare"; local: Local; value?: Expression }
  /** Visible throughout its block. */
  | { kind: "localFunction"; local: Local; routine: Routine }
  /** An empty `whenTrue` with no `whenFalse` is a secret's hint. */
  | { kind: "if"; condition: Expression; whenTrue: Block; whenFalse?: Block }
  | { kind: "while"; label: Label; condition: Expression; body: Block }
  | { kind: "do"; label: Label; condition: Expression; body: Block }
  | { kind: "for"; label: Label; setup: Statement[]; condition?: Expression; steps: Expression[]; body: Block }
  /** Over an array, a string, or what the library can iterate. Each item is converted from `itemType` to the local's. */
  | { kind: "foreach"; label: Label; local: Local; itemType: Type; collection: Expression; body: Block }
  | {
      kind: "switch";
      label: Label;
      subject: Expression;
      subjectLocal?: Local;
      sections: SwitchSection[];
      /** Has Java's `case null`, without which a null subject throws. */
      takesNull?: boolean;
    }
  | { kind: "break"; label: Label }
  | { kind: "continue"; label: Label }
  | { kind: "goto"; label: Label }
  | { kind: "label"; label: Label }
  /** In an iterator, `yield break`. */
  | { kind: "return"; value?: Expression }
  | { kind: "yield"; value: Expression }
  /** A bare `throw;` throws its catch's local. */
  | { kind: "throw"; exception: Expression }
  | { kind: "try"; body: Block; catches: Catch[]; finally?: Block }
  /** Runs the `instanceInitializers` of the constructor's class. */
  | { kind: "initializeFields" };

export type Statement = Block | (StatementShape & { at: Position });
export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;
