import type { CharSet } from "./sets.ts";
import type { Assertion, CaseFolding, Greed, Node, ParsedPattern } from "./tree.ts";

/** The way in which the text is read. */
export type Direction = 1 | -1;

/** `register` and `slot` are indices into the matcher's registers; `target` is one into the instructions. */
export type Instruction =
  /** From `min` to `max` chars of a set. */
  | { op: "run"; set: CharSet; min: number; max: number; greed: Greed; direction: Direction }
  | { op: "assert"; holds: Assertion }
  /** Goes on, and on failure comes back to try `target`. */
  | { op: "fork"; target: number }
  | { op: "jump"; target: number }
  /** Notes the position and, in the next register, how many choices are open. */
  | { op: "mark"; register: number }
  /** Forgets the choices made since the mark. */
  | { op: "cut"; register: number; restoresPosition: boolean }
  | { op: "capture"; register: number; slot: number | undefined; balances: number | undefined }
  | { op: "hasCaptured"; slot: number }
  | { op: "backReference"; slot: number; folding: CaseFolding; direction: Direction }
  /** A loop keeps its count in `register`, and in the next one where its last pass began. */
  | { op: "startLoop"; register: number }
  | { op: "loop"; register: number; min: number; max: number; isLazy: boolean; target: number }
  | { op: "enterLoop"; register: number }
  | { op: "fail" }
  | { op: "accept" };

export interface RegexProgram {
  instructions: Instruction[];
  /** The register that holds each group's latest capture, by the group's number. */
  slots: Map<number, number>;
  registerCount: number;
  direction: Direction;
  /** Java reads a surrogate pair as one character. */
  readsPairs: boolean;
}

class Compiler {
  readonly instructions: Instruction[] = [];
  readonly slots: Map<number, number>;
  registerCount: number;

  constructor(groupNumbers: number[]) {
    this.slots = new Map(groupNumbers.map((group, index) => [group, index]));
    this.registerCount = groupNumbers.length;
  }

  emit<T extends Instruction>(instruction: T): T {
    this.instructions.push(instruction);
    return instruction;
  }

  compile(node: Node, direction: Direction): void {
    switch (node.kind) {
      case "set":
        this.emit({ op: "run", set: node.set, min: 1, max: 1, greed: "possessive", direction });
        break;
      case "assert":
        this.emit({ op: "assert", holds: node.holds });
        break;
      case "sequence":
        for (const item of direction === 1 ? node.items : node.items.toReversed()) this.compile(item, direction);
        break;
      case "choice":
        this.alternatives(node.options.map((option) => () => this.compile(option, direction)));
        break;
      case "repeat":
        this.repeat(node, direction);
        break;
      case "capture": {
        const register = this.mark();
        this.compile(node.body, direction);
        const [slot, balances] = [node.group, node.balances].map((group) => this.slots.get(group ?? -1));
        this.emit({ op: "capture", register, slot, balances });
        break;
      }
      case "atomic":
        this.committed(this.mark(), node.body, direction, false);
        break;
      case "look":
        this.look(node);
        break;
      case "backReference": {
        const slot = this.slots.get(node.group);
        this.emit(
          slot === undefined ? { op: "fail" } : { op: "backReference", slot, folding: node.folding, direction },
        );
        break;
      }
      case "conditional":
        this.conditional(node, direction);
    }
  }

  private twoRegisters(): number {
    this.registerCount += 2;
    return this.registerCount - 2;
  }

  private mark(): number {
    return this.emit({ op: "mark", register: this.twoRegisters() }).register;
  }

  private committed(register: number, body: Node, direction: Direction, restoresPosition: boolean): void {
    this.compile(body, direction);
    this.emit({ op: "cut", register, restoresPosition });
  }

  private alternatives(emitters: (() => void)[]): void {
    const exits = emitters.slice(0, -1).map((emitOption) => {
      const fork: { target: number } = this.emit({ op: "fork", target: 0 });
      emitOption();
      const exit: { target: number } = this.emit({ op: "jump", target: 0 });
      fork.target = this.instructions.length;
      return exit;
    });
    emitters.at(-1)!();
    for (const exit of exits) exit.target = this.instructions.length;
  }

  private repeat(node: Extract<Node, { kind: "repeat" }>, direction: Direction): void {
    const { body, min, max, greed } = node;
    if (body.kind === "set") {
      this.emit({ op: "run", set: body.set, min, max, greed, direction });
    } else if (greed === "possessive") {
      this.committed(this.mark(), { ...node, greed: "greedy" }, direction, false);
    } else {
      const { register } = this.emit({ op: "startLoop", register: this.twoRegisters() });
      const head = this.instructions.length;
      const loop: { target: number } = this.emit({
        op: "loop",
        register,
        min,
        max,
        isLazy: greed === "lazy",
        target: 0,
      });
      this.emit({ op: "enterLoop", register });
      this.compile(body, direction);
      this.emit({ op: "jump", target: head });
      loop.target = this.instructions.length;
    }
  }

  private look({ body, isBehind, isNegated }: Extract<Node, { kind: "look" }>): void {
    const register = this.mark();
    const emitBody = () => this.committed(register, body, isBehind ? -1 : 1, true);
    if (!isNegated) {
      emitBody();
      return;
    }
    const emitFailure = () => {
      emitBody();
      this.emit({ op: "fail" });
    };
    this.alternatives([emitFailure, () => {}]);
  }

  private conditional(node: Extract<Node, { kind: "conditional" }>, direction: Direction): void {
    const register = this.mark();
    const emitWhenTrue = () => {
      if (typeof node.condition === "number") this.emit({ op: "hasCaptured", slot: this.slots.get(node.condition)! });
      else this.compile(node.condition, direction);
      this.emit({ op: "cut", register, restoresPosition: true });
      this.compile(node.whenTrue, direction);
    };
    this.alternatives([emitWhenTrue, () => this.compile(node.whenFalse, direction)]);
  }
}

export function compileProgram(pattern: ParsedPattern, direction: Direction, readsPairs: boolean): RegexProgram {
  const compiler = new Compiler(pattern.groupNumbers);
  compiler.compile(pattern.root, direction);
  compiler.emit({ op: "accept" });
  const { instructions, slots, registerCount } = compiler;

  return { instructions, slots, registerCount, direction, readsPairs };
}
