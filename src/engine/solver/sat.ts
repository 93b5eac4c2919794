import { ActivityOrder } from "./activity.ts";
import { type Clauses, GLUE, LITERALS, type Literal, NEXT, SIZE } from "./clauses.ts";

export type Answer = "sat" | "unsat" | "unknown";

const RESTART_CONFLICTS = 64;
/** Learnt clauses are halved whenever they fill this many words. */
const MAX_LEARNT_WORDS = 150_000;
const UNSET = 0;
const HOLDS = 1;
const FAILS = -1;

/** The nth term, from 1, of Luby's restart sequence: 1 1 2 1 1 2 4 ... */
function luby(n: number): number {
  let rest = n;
  while ((rest & (rest + 1)) !== 0) rest -= (1 << (31 - Math.clz32(rest))) - 1;
  return (rest + 1) >> 1;
}

/** Conflict-driven clause learning, for one formula. Its effort is counted in ticks: about one a clause visited. */
export class Sat {
  ticks = 0;
  readonly #clauses: Clauses;
  readonly #firstLearnt: number;
  readonly #order: ActivityOrder;
  /** By literal. */
  readonly #values: Int8Array;
  readonly #watches: Int32Array;
  /** By variable. */
  readonly #levels: Int32Array;
  readonly #reasons: Int32Array;
  readonly #phases: Uint8Array;
  readonly #seen: Uint8Array;
  readonly #trail: Int32Array;
  readonly #levelStarts: number[] = [];
  #assigned = 0;
  #propagated = 0;

  /** `preferred` holds the literals to try first. */
  constructor(variables: number, clauses: Clauses, preferred: readonly Literal[] = []) {
    this.#clauses = clauses;
    this.#firstLearnt = clauses.end;
    this.#order = new ActivityOrder(variables);
    this.#values = new Int8Array(2 * variables);
    this.#watches = new Int32Array(2 * variables);
    this.#levels = new Int32Array(variables);
    this.#reasons = new Int32Array(variables);
    this.#phases = new Uint8Array(variables).fill(1);
    this.#seen = new Uint8Array(variables);
    this.#trail = new Int32Array(variables);
    for (const literal of preferred) {
      this.#phases[literal >> 1] = literal & 1;
      this.#order.bump(literal >> 1);
    }
  }

  /** After a `sat` answer, whether the literal is true in the solution. */
  holds(literal: Literal): boolean {
    return this.#values[literal] === HOLDS;
  }

  solve(maxTicks: number): Answer {
    if (!this.#watchAll()) return "unsat";
    for (let round = 1; this.ticks < maxTicks; round++) {
      const answer = this.#search(RESTART_CONFLICTS * luby(round), maxTicks);
      if (answer !== "unknown") return answer;
      this.#backtrack(0);
      if (this.#clauses.end - this.#firstLearnt > MAX_LEARNT_WORDS) {
        this.#clauses.forgetHalf(this.#firstLearnt);
        this.#watchAll();
      }
    }
    return "unknown";
  }

  #search(maxConflicts: number, maxTicks: number): Answer {
    for (let conflicts = 0; conflicts < maxConflicts && this.ticks < maxTicks; ) {
      const conflict = this.#propagate();
      if (conflict !== 0) {
        if (this.#levelStarts.length === 0) return "unsat";
        this.#learn(this.#analyze(conflict));
        conflicts++;
      } else if (this.#assigned === this.#trail.length) {
        return "sat";
      } else {
        this.#decide();
      }
    }
    return "unknown";
  }

  #decide(): void {
    let variable: number;
    do {
      variable = this.#order.pop();
      this.ticks += 4;
    } while (this.#values[2 * variable] !== UNSET);
    this.#levelStarts.push(this.#assigned);
    this.#assign(2 * variable + this.#phases[variable]!, 0);
  }

  /** Builds the watch lists and asserts unit clauses. False if two of those contradict. */
  #watchAll(): boolean {
    const clauses = this.#clauses;
    this.#watches.fill(0);
    this.#propagated = 0;
    for (let clause = 1; clause < clauses.end; clause = clauses.after(clause)) {
      const first = clauses.words[clause + LITERALS]!;
      if (clauses.words[clause + SIZE]! > 1) this.#watch(clause);
      else if (this.#values[first] === FAILS) return false;
      else if (this.#values[first] === UNSET) this.#assign(first, 0);
    }
    return true;
  }

  /** A link in a watch list is twice the clause's offset, plus which of its first two literals is watched. */
  #watch(clause: number): void {
    const { words } = this.#clauses;
    for (let side = 0; side < 2; side++) {
      const literal = words[clause + LITERALS + side]!;
      words[clause + NEXT + side] = this.#watches[literal]!;
      this.#watches[literal] = 2 * clause + side;
    }
  }

  #assign(literal: Literal, reason: number): void {
    this.#values[literal] = HOLDS;
    this.#values[literal ^ 1] = FAILS;
    this.#levels[literal >> 1] = this.#levelStarts.length;
    this.#reasons[literal >> 1] = reason;
    this.#trail[this.#assigned++] = literal;
  }

  /** Returns a clause that has become false, or 0. */
  #propagate(): number {
    const { words } = this.#clauses;
    const values = this.#values;
    const watches = this.#watches;
    let ticks = 0;
    let conflict = 0;
    while (conflict === 0 && this.#propagated < this.#assigned) {
      const falsified = this.#trail[this.#propagated++]! ^ 1;
      let previous = 0;
      for (let link = watches[falsified]!, next = 0; link !== 0; link = next) {
        ticks++;
        const clause = link >> 1;
        const side = link & 1;
        const slot = clause + NEXT + side;
        next = words[slot]!;
        const other = words[clause + LITERALS + 1 - side]!;
        if (values[other] !== HOLDS) {
          const end = clause + LITERALS + words[clause + SIZE]!;
          let candidate = clause + LITERALS + 2;
          while (candidate < end && values[words[candidate]!] === FAILS) candidate++;
          if (candidate < end) {
            const replacement = words[candidate]!;
            words[candidate] = falsified;
            words[clause + LITERALS + side] = replacement;
            words[slot] = watches[replacement]!;
            watches[replacement] = link;
            if (previous === 0) watches[falsified] = next;
            else words[previous] = next;
            continue;
          }
          if (values[other] === FAILS) {
            conflict = clause;
            break;
          }
          this.#assign(other, clause);
        }
        previous = slot;
      }
    }
    this.ticks += ticks;
    return conflict;
  }

  /** The clause at the first unique implication point, with the literal that it asserts first. */
  #analyze(conflict: number): Literal[] {
    const { words } = this.#clauses;
    const seen = this.#seen;
    const level = this.#levelStarts.length;
    const earlier: Literal[] = [];
    let unresolved = 0;
    let position = this.#assigned;
    let pivot = -1;
    do {
      const clause = pivot < 0 ? conflict : this.#reasons[pivot >> 1]!;
      for (let at = clause + LITERALS, end = at + words[clause + SIZE]!; at < end; at++) {
        const variable = words[at]! >> 1;
        if (words[at] === pivot || seen[variable] === 1 || this.#levels[variable] === 0) continue;
        seen[variable] = 1;
        this.#order.bump(variable);
        this.ticks += 3;
        if (this.#levels[variable] === level) unresolved++;
        else earlier.push(words[at]!);
      }
      do pivot = this.#trail[--position]!;
      while (seen[pivot >> 1] === 0);
      seen[pivot >> 1] = 0;
    } while (--unresolved > 0);
    const learnt = [pivot ^ 1];
    for (const literal of earlier) if (!this.#isImplied(literal >> 1)) learnt.push(literal);
    for (const literal of earlier) seen[literal >> 1] = 0;
    return learnt;
  }

  /** Whether the other literals of the clause being learnt already force this variable. */
  #isImplied(variable: number): boolean {
    const { words } = this.#clauses;
    const clause = this.#reasons[variable]!;
    if (clause === 0) return false;
    for (let at = clause + LITERALS, end = at + words[clause + SIZE]!; at < end; at++) {
      if (this.#seen[words[at]! >> 1] === 0 && this.#levels[words[at]! >> 1] !== 0) return false;
    }
    return true;
  }

  #learn(literals: Literal[]): void {
    const levelOf = (literal: Literal) => this.#levels[literal >> 1]!;
    this.#order.decay();
    literals.sort((a, b) => levelOf(b) - levelOf(a));
    let glue = 1;
    for (let i = 1; i < literals.length; i++) if (levelOf(literals[i]!) !== levelOf(literals[i - 1]!)) glue++;
    this.#backtrack(literals.length === 1 ? 0 : levelOf(literals[1]!));
    let clause = 0;
    if (literals.length > 1) {
      clause = this.#clauses.add(literals);
      this.#clauses.words[clause + GLUE] = glue;
      this.#watch(clause);
    }
    this.#assign(literals[0]!, clause);
  }

  #backtrack(level: number): void {
    if (level >= this.#levelStarts.length) return;
    const kept = this.#levelStarts[level]!;
    this.ticks += this.#assigned - kept;
    while (this.#assigned > kept) {
      const literal = this.#trail[--this.#assigned]!;
      this.#values[literal] = UNSET;
      this.#values[literal ^ 1] = UNSET;
      this.#phases[literal >> 1] = literal & 1;
      this.#order.insert(literal >> 1);
    }
    this.#propagated = kept;
    this.#levelStarts.length = level;
  }
}
