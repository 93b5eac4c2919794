import type { Bool } from "../../run/values.ts";
import { HIGH_SURROGATE, LOW_SURROGATE } from "../shared/characters.ts";
import type { Direction, Instruction, RegexProgram } from "./program.ts";
import { type CharSet, contains, foldChar } from "./sets.ts";
import type { Subject } from "./tree.ts";

type InstructionOf<Op extends Instruction["op"]> = Extract<Instruction, { op: Op }>;

export interface Span {
  start: number;
  end: number;
}

/** A group's captures, the latest first. */
export interface Capture extends Span {
  previous: Capture | undefined;
}

type Register = number | Capture | undefined;

/** Where to go on after a failure. */
interface Choice {
  next: number;
  position: number;
  trailLength: number;
  /** Of a lazy run, how many chars it has taken; of a greedy one, the position that it may go back to. */
  progress: number | undefined;
}

const ENTRY_BYTES = 48;
const TRAIL_SLOTS_PER_ENTRY = 4;
/** Stacks this small are garbage as soon as the search ends, so they are not charged. */
const FREE_ENTRIES = 256;
const FAILED = -1;

/** One search. Its choices live on a stack of its own, so neither the text nor the pattern can overflow JavaScript's. */
export class Matcher {
  private readonly program: RegexProgram;
  private readonly subject: Subject;
  private readonly registers: Register[];
  private readonly choices: Choice[] = [];
  /** Pairs of a register's index and what it held, for undoing. */
  private readonly trail: Register[] = [];
  private paidEntries = FREE_ENTRIES;
  private next = 0;
  private position = 0;

  constructor(program: RegexProgram, subject: Subject) {
    subject.vm.charge(program.registerCount);
    this.program = program;
    this.subject = subject;
    this.registers = new Array(program.registerCount).fill(undefined);
  }

  /** Where a match from `start` ends, if there is one. */
  matchAt(start: number, mustReachEnd: boolean): number | undefined {
    const { vm, to } = this.subject;
    this.next = 0;
    this.position = start;
    for (;;) {
      vm.charge(1);
      const instruction = this.program.instructions[this.next++]!;
      if (instruction.op === "accept" && (!mustReachEnd || this.position === to)) return this.position;
      if (!this.execute(instruction) && !this.backtrack()) return undefined;
    }
  }

  captureIn(slot: number): Capture | undefined {
    return this.registers[slot] as Capture | undefined;
  }

  /** Whether Java would read the two chars from `index` as one. */
  isPairAt(index: number): boolean {
    const { vm, chars, from, to } = this.subject;
    if (!this.program.readsPairs || index < from || index + 1 >= to) return false;
    const isHigh = HIGH_SURROGATE.test(vm, chars[index]!);
    return isHigh !== false && vm.decide(vm.ops.bool.and(isHigh, LOW_SURROGATE.test(vm, chars[index + 1]!)));
  }

  private numberIn(register: number): number {
    return this.registers[register] as number;
  }

  private payForStacks(): void {
    if (this.choices.length + this.trail.length / TRAIL_SLOTS_PER_ENTRY < this.paidEntries) return;
    this.subject.vm.allocate(FREE_ENTRIES * ENTRY_BYTES);
    this.paidEntries += FREE_ENTRIES;
  }

  private write(register: number, value: Register): void {
    this.payForStacks();
    this.trail.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  private offer(next: number, progress?: number): void {
    this.payForStacks();
    this.choices.push({ next, position: this.position, trailLength: this.trail.length, progress });
  }

  private backtrack(): boolean {
    const { trail, registers } = this;
    for (;;) {
      const choice = this.choices.pop();
      while (trail.length > (choice?.trailLength ?? 0)) {
        const value = trail.pop();
        registers[trail.pop() as number] = value;
      }
      if (!choice) return false;
      this.next = choice.next;
      this.position = choice.position;
      if (choice.progress === undefined || this.resumeRun(choice.progress)) return true;
    }
  }

  private execute(instruction: Instruction): boolean {
    switch (instruction.op) {
      case "run":
        return this.run(instruction);
      case "assert":
        return instruction.holds(this.subject, this.position);
      case "fork":
        this.offer(instruction.target);
        return true;
      case "jump":
        this.next = instruction.target;
        return true;
      case "mark":
        this.write(instruction.register, this.position);
        this.write(instruction.register + 1, this.choices.length);
        return true;
      case "cut":
        this.choices.length = this.numberIn(instruction.register + 1);
        if (instruction.restoresPosition) this.position = this.numberIn(instruction.register);
        return true;
      case "capture":
        return this.capture(instruction);
      case "hasCaptured":
        return this.captureIn(instruction.slot) !== undefined;
      case "backReference":
        return this.repeatCapture(instruction);
      case "startLoop":
        this.write(instruction.register, 0);
        this.write(instruction.register + 1, FAILED);
        return true;
      case "loop":
        this.loop(instruction);
        return true;
      case "enterLoop":
        this.write(instruction.register, this.numberIn(instruction.register) + 1);
        this.write(instruction.register + 1, this.position);
        return true;
      default:
        return false;
    }
  }

  private widthAt(set: CharSet, direction: Direction): number {
    return set.isWide && this.isPairAt(direction === 1 ? this.position : this.position - 2) ? 2 : 1;
  }

  /** Moves over one character of the set. */
  private step({ set, direction }: InstructionOf<"run">): boolean {
    const { vm, chars, from, to } = this.subject;
    if (this.position === (direction === 1 ? to : from)) return false;
    vm.charge(set.cost);
    const width = this.widthAt(set, direction);
    const index = direction === 1 ? this.position : this.position - width;
    const isMember =
      width === 1
        ? contains(vm, set, chars[index]!)
        : set.has(String.fromCharCode(vm.pin(chars[index]!), vm.pin(chars[index + 1]!)).codePointAt(0)!);
    if (isMember) this.position += width * direction;
    return isMember;
  }

  private run(run: InstructionOf<"run">): boolean {
    for (let taken = 0; taken < run.min; taken++) if (!this.step(run)) return false;
    const floor = this.position;
    if (run.greed !== "lazy") for (let taken = run.min; taken < run.max && this.step(run); ) taken++;
    this.offerRun(run, run.greed === "lazy" ? run.min : floor);
    return true;
  }

  private offerRun({ greed, max }: InstructionOf<"run">, progress: number): void {
    if (greed === "lazy" ? progress < max : greed === "greedy" && progress !== this.position)
      this.offer(this.next, progress);
  }

  /** Has the run just before `next` take one char more if it is lazy, and one fewer if it is greedy. */
  private resumeRun(progress: number): boolean {
    const run = this.program.instructions[this.next - 1] as InstructionOf<"run">;
    if (run.greed === "lazy") {
      if (!this.step(run)) return false;
      this.offerRun(run, progress + 1);
      return true;
    }
    const width = Math.min(this.widthAt(run.set, -run.direction as Direction), Math.abs(this.position - progress));
    this.position -= width * run.direction;
    this.offerRun(run, progress);
    return true;
  }

  private loop({ register, min, max, isLazy, target }: InstructionOf<"loop">): void {
    const count = this.numberIn(register);
    if (count < min) return;
    // A pass that took nothing would be repeated for ever.
    const isFinished = count >= max || this.numberIn(register + 1) === this.position;
    if (!isFinished) this.offer(isLazy ? this.next : target);
    if (isFinished || isLazy) this.next = target;
  }

  private capture({ register, slot, balances }: InstructionOf<"capture">): boolean {
    const opened = this.numberIn(register);
    let ends = [opened, this.position];
    if (balances !== undefined) {
      const undone = this.captureIn(balances);
      if (!undone) return false;
      this.write(balances, undone.previous);
      ends = [...ends, undone.start, undone.end].sort((a, b) => a - b).slice(1, 3);
    }
    if (slot !== undefined) {
      this.write(slot, { start: Math.min(...ends), end: Math.max(...ends), previous: this.captureIn(slot) });
    }
    return true;
  }

  private repeatCapture({ slot, folding, direction }: InstructionOf<"backReference">): boolean {
    const { vm, chars, from, to } = this.subject;
    const capture = this.captureIn(slot);
    if (!capture) return false;
    const length = capture.end - capture.start;
    const start = direction === 1 ? this.position : this.position - length;
    if (start < from || start + length > to) return false;
    const charAt = (index: number) => foldChar(vm, chars[index]!, folding);
    let isSame: Bool = true;
    for (let offset = 0; offset < length && isSame !== false; offset++) {
      vm.charge(1);
      isSame = vm.ops.bool.and(isSame, vm.ops.char.equal(charAt(capture.start + offset), charAt(start + offset)));
    }
    this.position += length * direction;
    return vm.decide(isSame);
  }
}
