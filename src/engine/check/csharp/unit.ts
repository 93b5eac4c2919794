import type { ClassDefinition, Field, Method, Parameter, Position, Property } from "../../ir/definitions.ts";
import type { ClassType, TypeParameter } from "../../ir/types.ts";
import type { Library } from "../../library/library.ts";
import { Fault, tooComplex } from "../../syntax/faults.ts";
import type { Context } from "./context.ts";

/** Overloads tried and statements checked. Lambdas within overloaded calls can multiply both. */
const MAX_WORK = 200_000;

/** Passes every `attempt`, and so ends the compilation. */
export class Abandoned {
  readonly fault: Fault;

  constructor(fault: Fault) {
    this.fault = fault;
  }
}

/** What is known of the whole program while it is checked. */
export class Unit {
  readonly library: Library;
  readonly classes: ClassDefinition[] = [];
  /** By `classKey`. */
  readonly classesByName = new Map<string, ClassDefinition>();
  readonly namespaces = new Set<string>();
  /** By the names of their members. */
  readonly anonymousClasses = new Map<string, ClassDefinition>();
  /** `class`, `struct` and `new`. */
  readonly constraints = new Map<TypeParameter, string[]>();
  /** Constants and default arguments may use one another in any order, so each is worked out on first use. */
  readonly deferred = new Map<Field | Parameter, () => void>();
  readonly backingFields = new Map<Property, Field>();
  readonly initOnly = new Set<Property>();
  readonly required = new Set<Field | Property>();
  readonly sealedMethods = new Set<Method>();
  /** Checked against their constraints once every class is complete. */
  readonly writtenGenerics = new Map<Position, { ctx: Context; type: ClassType }>();
  /** Those of the routine being checked, with the scope that each stands in. */
  readonly genericFunctions = new Map<Method, Context>();
  faults: Fault[] = [];
  private work = 0;

  constructor(library: Library) {
    this.library = library;
  }

  /** Records a fault and carries on. */
  attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      this.faults.push(thrown);
      return undefined;
    }
  }

  /** Tries something that may never be used, and hands back its faults instead of recording them. */
  speculate<T>(action: () => T): { result: T | undefined; faults: Fault[] } {
    const recorded = this.faults;
    this.faults = [];
    try {
      return { result: this.attempt(action), faults: this.faults };
    } finally {
      this.faults = recorded;
    }
  }

  report(code: string, text: string, at: Position): void {
    this.faults.push(new Fault({ kind: "error", code, text, at }));
  }

  spend(at: Position, amount = 1): void {
    this.work += amount;
    if (this.work <= MAX_WORK) return;
    const { faults } = this.speculate(() => tooComplex("its types take too long to work out", at));
    throw new Abandoned(faults[0]!);
  }
}

export const classKey = (fullName: string, arity: number) => `${fullName}\`${arity}`;
export const qualify = (qualifier: string, name: string) => (qualifier ? `${qualifier}.${name}` : name);
