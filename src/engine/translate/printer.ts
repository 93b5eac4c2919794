import type { ClassDefinition, Local, Program } from "../ir/definitions.ts";
import type { Label } from "../ir/nodes.ts";
import { type Type, VOID } from "../ir/types.ts";
import { type Code, call } from "./code.ts";
import type { Dialect } from "./dialect.ts";
import { Nullness } from "./facts.ts";
import { Names } from "./names.ts";

/** The state of one translation. */
export class Printer {
  readonly program: Program;
  readonly dialect: Dialect;
  readonly names: Names;
  readonly nullness: Nullness;
  /** The class being printed. */
  owner: ClassDefinition | undefined = undefined;
  returnType: Type = VOID;
  /** Variables that live in a one-element array. */
  cells = new Set<Local>();
  readonly lambdaParameters = new Set<Local>();
  readonly declared = new Set<Local>();
  /** The loops and switches around the statement being printed, innermost last. */
  breakable: { label: Label; isLoop: boolean }[] = [];
  /** The labels that a jump has had to name, and how. */
  readonly namedJumps = new Map<Label, Set<"break" | "continue">>();
  /** Statements that must come before the one being printed. */
  hoisted: string[] = [];
  /** Whether nothing of the statement has been evaluated yet, so that more may be moved ahead of it. */
  canHoist = false;
  /** What `current` means in the `update` being printed. */
  current: Code | undefined = undefined;

  constructor(program: Program, dialect: Dialect) {
    this.program = program;
    this.dialect = dialect;
    this.names = new Names(dialect, program);
    this.nullness = new Nullness(program);
  }

  type(type: Type): string {
    return this.dialect.type(this, type);
  }

  /** A call of a function of the support class. */
  support(name: string, ...operands: Code[]): Code {
    return call(`${this.dialect.support.name}.${name}`, ...operands);
  }
}
