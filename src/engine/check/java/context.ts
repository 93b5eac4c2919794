import type {
  ClassDefinition,
  Constant,
  Field,
  Local,
  Method,
  Parameter,
  Position,
  Routine,
} from "../../ir/definitions.ts";
import type { Expression, Label } from "../../ir/nodes.ts";
import type { ClassType, Type, TypeParameter } from "../../ir/types.ts";
import type { JavaDiagnostics } from "../../syntax/java/diagnostics.ts";
import type { ErrorKey } from "../../syntax/java/rules.ts";
import type { ClassNode, CompilationUnit, MethodNode, VariableNode } from "../../syntax/java/tree.ts";
import { errorAt } from "./build.ts";
import type { Poly } from "./calls/poly.ts";
import type { Trail } from "./types/subtyping.ts";

/** The code that a `return` leaves. */
export interface Frame {
  kind: "method" | "constructor" | "initializer" | "lambda";
  returnType: Type;
  /** A lambda's returns wait here until its type is known. */
  results?: Outlet[];
  /** In a field's initialiser or an initialiser block: later fields may not be read yet. */
  initializerAt?: Position;
}

/** A value on its way out of a lambda or switch expression, and where to put it once it has a type. */
export interface Outlet {
  poly: Poly;
  fill(value: Expression): void;
}

export interface Variable {
  kind: "variable";
  name: string;
  local: Local;
  owner: UserClass;
  frame: Frame;
  isFinal: boolean;
  isParameter: boolean;
  /** A parameter, or declared with a value. */
  startsAssigned: boolean;
  isReassigned: boolean;
  constant?: Constant;
}

export type Binding = Variable | { kind: "type"; name: string; meaning: UserClass | TypeParameter };

export interface Names {
  binding: Binding;
  previous: Names | undefined;
}

export interface JumpTarget {
  kind: "loop" | "switch" | "block" | "switchExpression";
  label: Label;
  names: string[];
  /** Of a switch expression. */
  yields?: { outlets: Outlet[]; result: Local };
  isLeftByBreak?: boolean;
  outer: JumpTarget | undefined;
}

/** Never changed, so a lambda's body can be checked later in the scope where it stood. */
export interface Scope {
  readonly checker: Checker;
  readonly owner: UserClass;
  /** What is declared within the current member of `owner`. */
  readonly names: Names | undefined;
  /** There is no `this`. */
  readonly isStatic: boolean;
  /** Within the arguments of `this(...)` or `super(...)`: only an outer class's instance may be used. */
  readonly isBeforeSuper?: boolean;
  readonly frame: Frame;
  readonly jumps: JumpTarget | undefined;
}

/** What an inner class keeps of its surroundings: a local, or the instance of the enclosing class. */
export type Captured = Variable | UserClass;

export interface UserClass {
  kind: "class";
  definition: ClassDefinition;
  node: ClassNode;
  /** Where it is declared. Absent at the top level. */
  enclosing: Scope | undefined;
  /** Declared within code, rather than as a member. */
  isLocal: boolean;
  /** Has no use of the enclosing instance or locals. */
  isStatic: boolean;
  memberTypes: Map<string, UserClass>;
  hasHeader: boolean;
  /** A supertype is at fault, so errors in its code would mislead. */
  lacksSupertype?: boolean;
  captures: Map<Captured, Field>;
}

interface UserMethod {
  node: MethodNode;
  /** Holds its type parameters. */
  scope: Scope;
}

interface UserField {
  node: VariableNode;
  state: "unchecked" | "checking" | "checked";
  value?: Expression;
}

/** A call of a constructor, which must also pass whatever its class turns out to capture. */
export interface ConstructorUse {
  target: UserClass;
  scope: Scope;
  arguments: Expression[];
  /** Written as `outer.new Inner()`. */
  outer?: Expression;
  passed: number;
  at: Position;
}

/** All that one compilation knows. */
export class Checker {
  readonly diagnostics: JavaDiagnostics;
  readonly unit: CompilationUnit;
  readonly topLevel = new Map<string, UserClass>();
  readonly classes = new Map<ClassDefinition, UserClass>();
  readonly methods = new Map<Method, UserMethod>();
  readonly fields = new Map<Field, UserField>();
  readonly variables = new Map<Local, Variable>();
  /** Full names of what the program uses from outside the sandbox. */
  readonly forbidden = new Set<string>();
  readonly trail: Trail = [];

  /** The variable that each type pattern declares. */
  readonly patterns = new Map<Expression, Variable>();
  /** The name and ordinal that each enum constructor takes after its own parameters. */
  readonly enumParameters = new Map<Method, Parameter[]>();
  readonly constructorUses: ConstructorUse[] = [];
  /** Uses of a local from a lambda or inner class. */
  readonly capturedUses: { variable: Variable; at: Position }[] = [];
  /** What each call may throw, and what each lambda is allowed to. */
  readonly throws = new Map<Expression, Type[]>();
  /** Where to report that a routine can reach its end. */
  readonly ends = new Map<Routine, { at: Position; kind: "method" | "lambda" }>();
  /** The program has a raw type or an unchecked cast. */
  hasUncheckedTypes = false;
  /** Checked against their bounds once every class is complete. */
  readonly writtenGenerics: { type: ClassType; at: Position }[] = [];
  /** What is being checked, for a fault that has no place of its own. */
  at: Position = { line: 1, column: 1 };

  constructor(diagnostics: JavaDiagnostics, unit: CompilationUnit) {
    this.diagnostics = diagnostics;
    this.unit = unit;
  }
}

/** Reports a fault, and gives the expression that stands in for it. */
export function fail({ checker }: Pick<Scope, "checker">, key: ErrorKey, at: Position, text: string): Expression {
  checker.diagnostics.error(key, at, text);
  return errorAt(at);
}

export function unsupported({ checker }: Pick<Scope, "checker">, at: Position, construct: string): Expression {
  checker.diagnostics.unsupported(at, construct);
  return errorAt(at);
}

export function withBinding(scope: Scope, binding: Binding): Scope {
  return { ...scope, names: { binding, previous: scope.names } };
}

/** The scope at the start of one of a class's members. */
export function memberScope(checker: Checker, owner: UserClass, isStatic: boolean, frame?: Frame): Scope {
  const initializer: Frame = { kind: "initializer", returnType: { kind: "void" } };
  return { checker, owner, names: undefined, isStatic, frame: frame ?? initializer, jumps: undefined };
}
