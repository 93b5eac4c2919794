import type { Decision } from "../../run/outcome.ts";
import { Solver } from "../../solver/solver.ts";
import { type Term, Terms } from "../../solver/terms.ts";
import { type Input, type Shape, sizeOf } from "../inputs/shapes.ts";
import { Variables } from "../inputs/variables.ts";
import { MAX_INPUT_LENGTH, MAX_INPUT_SIZE, Meter } from "../limits.ts";
import { Frontier } from "./frontier.ts";
import { conditionsOf, type PathNode, PathTree, type Step, stepsTo } from "./tree.ts";

/** These two keep a search to about 25 MB. */
const MAX_TERMS = 50_000;
const MAX_NODES = 60_000;
const FIRST_TRY_TICKS = 1_000_000;
/** A second try may take this share of what is left of the reserve. */
const RESERVE_SHARE = 0.7;
const STEPS_PER_HINTED_VALUE = 20;
const STEPS_PER_NODE = 20;
/** How many failed assumptions in a row are mended before other paths get a turn. */
const MAX_REPAIRS = 48;
const GUESSES_PER_SITE = 3;
const LENGTH_LIMITS = [12, 80, MAX_INPUT_LENGTH];

/** How a recorded path ended. `unknown` is one that was cut short, or that proves nothing. */
export type PathEnd = "valid" | "invalid" | "unknown";

export type Finding = Input | "none" | "unknown";

export const stepsOf = (side: string, path: readonly Decision[]): Step[] =>
  path.map(({ condition, kind, site }) => ({ condition, kind, site: `${side} ${kind} ${site}` }));

/**
 * Concolic search. The caller runs each input that `inputs` gives, symbolically, and passes its path to `record`;
 * the search then solves for inputs that leave the known paths.
 */
export class PathSearch {
  readonly terms = new Terms();
  readonly variables: Variables;
  readonly tree = new PathTree(this.terms);
  readonly #solver = new Solver();
  readonly #frontier = new Frontier();
  readonly #meter: Meter;
  readonly #reserve = new Meter("hardQueries");
  readonly #suggested: Input[] = [];
  /** Sites at which some path has gone each way. */
  readonly #forked = new Set<string>();
  readonly #guesses = new Map<string, number>();
  #failedAssumption: PathNode | null = null;

  constructor(shapes: readonly Shape[], meter: Meter) {
    this.variables = new Variables(this.terms, shapes);
    this.#meter = meter;
  }

  /** Has an input run before any that the search would choose. */
  suggest(input: Input): void {
    this.#suggested.push(input);
  }

  *inputs(): Generator<Input> {
    let repairs = 0;
    while (!this.#meter.isSpent && this.terms.size < MAX_TERMS && this.tree.size < MAX_NODES) {
      const repair = repairs < MAX_REPAIRS && this.#failedAssumption?.state === "open" ? this.#failedAssumption : null;
      this.#failedAssumption = null;
      repairs = repair ? repairs + 1 : 0;
      if (!repair && this.#suggested.length > 0) {
        yield this.#suggested.shift()!;
        continue;
      }
      const node = repair ?? this.#frontier.take();
      if (!node) return;
      if (node.state === "open") yield* this.#leave(node);
    }
  }

  /** Tries to go on from a node in a new way. */
  *#leave(node: PathNode): Generator<Input> {
    const { terms } = this;
    const known = node.children.length;
    const goal = node.children.map(({ step }) => terms.not(step!.condition)).reduce((a, b) => terms.and(a, b));
    const steps = stepsTo(node);
    const { site, kind } = node.children[0]!.step!;
    const found = this.solve(steps, goal, node.witness, !this.#forked.has(site));
    if (typeof found !== "string") {
      this.#forked.add(site);
      yield found;
    }
    if (node.state === "open" && node.children.length === known) node.state = found === "none" ? "closed" : "stuck";
    if (found === "none" && kind !== "pin") yield* this.guessPastPins(site, steps, goal, node.witness);
  }

  /** Pins can be all that makes a goal impossible. This ignores them, a few times for each site; it proves nothing. */
  *guessPastPins(site: string, steps: readonly Step[], goal: Term, near: Input): Generator<Input> {
    const guesses = this.#guesses.get(site) ?? 0;
    if (guesses === GUESSES_PER_SITE) return;
    const unpinned = steps.filter((step) => !this.#isPin(step));
    if (unpinned.length === steps.length) return;
    this.#guesses.set(site, guesses + 1);
    const found = this.solve(unpinned, goal, near);
    if (typeof found !== "string") yield found;
  }

  /** A library member that fixes a length has pinned it too. */
  #isPin({ kind, condition: { op, args } }: Step): boolean {
    const fixesLength = op === "eq" && this.variables.isLength(args[0]!) && args[1]!.op === "const";
    return kind === "pin" || (kind === "library" && fixesLength);
  }

  /** Returns the path's last node if no earlier input took the same path. */
  record(input: Input, steps: readonly Step[], end: PathEnd): PathNode | null {
    const nullness = this.variables
      .nullness(input)
      .map((condition): Step => ({ condition, kind: "check", site: "null" }));
    this.#meter.charge(STEPS_PER_NODE * steps.length);
    const leaf = this.tree.insert([...nullness, ...steps], input, (node) => this.#frontier.add(node));
    if (leaf.state !== "open" || leaf.children.length > 0) return null;
    leaf.state = end === "unknown" ? "stuck" : end;
    if (end === "invalid") this.#failedAssumption = leaf.parent;
    return leaf;
  }

  /** An input like `near`, which takes `steps`, that also meets the goal. An important goal may draw on the reserve. */
  solve(steps: readonly Step[], goal: Term, near: Input, isImportant = true): Finding {
    const { terms, variables } = this;
    const query = { path: conditionsOf(steps), goal, hint: variables.hint(near) };
    this.#meter.charge(STEPS_PER_HINTED_VALUE * query.hint.size);
    const attempt = (wanted: Term, maxTicks: number, meter: Meter) => {
      const before = this.#solver.ticks;
      const solution = this.#solver.solve({ ...query, goal: wanted, maxTicks });
      meter.charge(this.#solver.ticks - before);
      return solution;
    };
    const ask = (wanted: Term) => {
      const solution = attempt(wanted, FIRST_TRY_TICKS, this.#meter);
      const more = RESERVE_SHARE * this.#reserve.left;
      const isWorthMore = solution.answer === "unknown" && isImportant && more > FIRST_TRY_TICKS;
      return isWorthMore ? attempt(wanted, more, this.#reserve) : solution;
    };
    const first = ask(goal);
    if (first.answer !== "sat") return first.answer === "unsat" ? "none" : "unknown";
    const lengths = [...first.model.keys()].filter((variable) => variables.isLength(variable));
    for (const limit of LENGTH_LIMITS) {
      const isShort = lengths.every((length) => first.model.get(length)! <= limit);
      const shorten = (all: Term, length: Term) =>
        terms.and(all, terms.ule(length, terms.constant(length.width, BigInt(limit))));
      const solution = isShort ? first : ask(lengths.reduce(shorten, goal));
      if (solution.answer !== "sat") continue;
      const input = variables.solved(near, solution.model);
      return sizeOf(input) <= MAX_INPUT_SIZE ? input : "unknown";
    }
    return "unknown";
  }
}
