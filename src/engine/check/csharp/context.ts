import type { ClassDefinition, Local, Method, Position, Routine } from "../../ir/definitions.ts";
import type { Expression, Label, Statement, StatementOf } from "../../ir/nodes.ts";
import type { ClassType, Type, TypeParameter } from "../../ir/types.ts";
import type { Library } from "../../library/library.ts";
import type { ExpressionSyntax, Name } from "../../syntax/csharp/tree.ts";
import { fail } from "../../syntax/faults.ts";
import type { NamespaceName, Operand, TypeName } from "./operands.ts";
import type { Unit } from "./unit.ts";

/** A namespace declaration and what its `using` lines bring in. */
export interface Imports {
  namespace: string;
  outer?: Imports;
  usings: string[];
  statics: ClassType[];
  aliases: Map<string, TypeName | NamespaceName>;
}

export type Entry =
  | { kind: "variable"; local: Local; readOnlyAs?: string; isRefLocal?: boolean }
  /** A constant, or a range variable of a query. */
  | { kind: "alias"; value: Expression }
  | { kind: "function"; method: Method; local?: Local }
  /** Declared further down the block. */
  | { kind: "later" };

export class Scope {
  readonly parent: Scope | undefined;
  readonly entries = new Map<string, Entry>();
  readonly labels = new Map<string, Label>();
  /** Declarations of `out` and pattern variables, which go before the statement that holds them. */
  readonly hoisted: Statement[];
  /** Holds a routine's parameters, which may hide the names outside. */
  readonly isRoutine: boolean;

  constructor(parent?: Scope, kind: "routine" | "block" | "clause" = "routine") {
    this.parent = parent;
    this.isRoutine = kind === "routine";
    this.hoisted = parent && kind === "clause" ? parent.hoisted : [];
  }

  /** This scope and those around it, up to the routine's own. */
  get withinRoutine(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope: Scope = this; !scope.isRoutine && scope.parent; scope = scope.parent) scopes.push(scope.parent);
    return scopes;
  }

  find(name: string): Entry | undefined {
    return this.entries.get(name) ?? this.parent?.find(name);
  }

  add({ name, at }: Name, entry: Entry): void {
    const known = this.entries.get(name);
    if (known && known.kind !== "later") {
      fail("CS0128", `'${name}' is already declared here. To change it, leave out the type.`, at);
    }
    this.entries.set(name, entry);
    if (this.withinRoutine.some((scope) => scope !== this && scope.entries.has(name))) {
      fail("CS0136", `A parameter or a variable of an enclosing block is also named '${name}'. Rename one.`, at);
    }
  }
}

export interface RoutineState {
  routine: Routine;
  /** Of a lambda, whose return type is known only once its delegate type is chosen. */
  openReturns?: { statement: StatementOf<"return">; value?: Operand }[];
  firstReturn?: Position;
}

export interface Jumps {
  break?: Label;
  continue?: Label;
  gotoCase?: (value: ExpressionSyntax | undefined, at: Position) => Label;
  /** What `throw;` throws. */
  caught?: Local;
  isInFinally?: boolean;
}

/** Where in the program the checker is. */
export interface Context {
  unit: Unit;
  library: Library;
  imports: Imports;
  owner?: ClassDefinition;
  method?: Method;
  /** Of the method. */
  typeParameters: TypeParameter[];
  hasThis: boolean;
  scope: Scope;
  state?: RoutineState;
  jumps: Jumps;
  /** Left undefined, only constants are checked for overflow. */
  isChecked?: boolean;
  /** The value before `?.`. */
  subject?: Expression;
}

export const nested = (ctx: Context, kind: "routine" | "block" | "clause"): Context => ({
  ...ctx,
  scope: new Scope(ctx.scope, kind),
});

export function declareLocal(ctx: Context, name: Name, type: Type, readOnlyAs?: string): Local {
  const local = { name: name.name, type };
  ctx.scope.add(name, { kind: "variable", local, readOnlyAs });
  return local;
}

/** A variable that an expression declares. */
export function hoistLocal(ctx: Context, name: Name, type: Type): Local {
  if (name.name === "_") return { name: "discard", type, isTemporary: true };
  const local = declareLocal(ctx, name, type);
  ctx.scope.hoisted.push({ kind: "declare", local, at: name.at });
  return local;
}
