import { verticesUpTo } from "../game/graph.ts";
import { StudentModel } from "./students.ts";

const WARM_UP_DRAWS = 10;
const DRAWS = 80;
/** Adding it again and again gives fractions that are spread evenly, and the same in every run. */
const GOLDEN_FRACTION = (Math.sqrt(5) - 1) / 2;

export interface Suspect {
  vertex: number;
  chance: number;
}

/** Where the bots that have not been found may be, given the students' reports and the remotes so far. */
export class Belief {
  /** The vertices that may still hold the bot that they started with. */
  readonly unprobed: Set<number>;
  hidden: number;
  readonly #model: StudentModel;
  /** By vertex, then by student: 1 for a bot, -1 for none, 0 for no report. */
  readonly #reports: Int8Array[];
  readonly #origins: number[] = [];
  #guess: number[] = [];
  #fraction = 0;

  constructor(n: number, home: number, students: number, bots: number) {
    this.unprobed = new Set(verticesUpTo(n).filter((vertex) => vertex !== home));
    this.hidden = bots;
    this.#model = new StudentModel(n, students);
    this.#reports = Array.from({ length: n + 1 }, () => new Int8Array(students));
  }

  hasHeard(vertex: number, student: number): boolean {
    return this.#reports[vertex]![student - 1] !== 0;
  }

  hear(vertex: number, reports: Record<string, boolean>): void {
    for (const [student, sawBot] of Object.entries(reports))
      this.#reports[vertex]![Number(student) - 1] = sawBot ? 1 : -1;
  }

  learn(vertex: number, hadBot: boolean): void {
    if (!this.unprobed.delete(vertex) || !hadBot) return;
    this.#origins.push(vertex);
    this.hidden--;
  }

  /** The unprobed vertices, likeliest first. By Gibbs sampling: lift one guessed bot, and put it down again. */
  suspects(): Suspect[] {
    const vertices = [...this.unprobed];
    const guess = [...new Set([...this.#guess, ...vertices])].filter((v) => this.unprobed.has(v)).slice(0, this.hidden);
    const errors = this.#countReports((report) => report > 0);
    const tables = this.#countReports((report) => report !== 0).map((reports) => this.#model.logLikelihoods(reports));
    const place = (vertex: number, bots: 1 | -1) => {
      for (const [student, report] of this.#reports[vertex]!.entries()) errors[student]! -= bots * report;
    };
    for (const vertex of [...this.#origins, ...guess]) place(vertex, 1);

    const suspects = vertices.map((vertex) => ({ vertex, chance: 0 }));
    for (let draw = -WARM_UP_DRAWS; draw < DRAWS; draw++) {
      place(guess.shift()!, -1);
      const chances = this.#chancesOfOneMore(vertices, guess, errors, tables);
      guess.push(vertices[this.#pick(chances)]!);
      place(guess.at(-1)!, 1);
      if (draw >= 0)
        for (const [index, chance] of chances.entries()) suspects[index]!.chance += (chance * this.hidden) / DRAWS;
    }
    this.#guess = guess;
    return suspects.sort((a, b) => b.chance - a.chance);
  }

  #countReports(counts: (report: number) => boolean): number[] {
    return Array.from(
      this.#reports[0]!,
      (_, student) => this.#reports.filter((reports) => counts(reports[student]!)).length,
    );
  }

  /** A bot at a vertex takes an error from each student who saw one there, and gives one to each who did not. */
  #chancesOfOneMore(vertices: number[], taken: number[], errors: number[], tables: Float64Array[]): number[] {
    const evidence = vertices.map((vertex) => {
      if (taken.includes(vertex)) return Number.NEGATIVE_INFINITY;
      const reports = this.#reports[vertex]!;
      let sum = 0;
      for (let student = 0; student < errors.length; student++)
        sum += tables[student]![errors[student]! - reports[student]!]!;
      return sum;
    });
    const strongest = Math.max(...evidence);
    const odds = evidence.map((value) => Math.exp(value - strongest));
    const total = odds.reduce((sum, odd) => sum + odd);
    return odds.map((odd) => odd / total);
  }

  #pick(chances: number[]): number {
    this.#fraction = (this.#fraction + GOLDEN_FRACTION) % 1;
    let left = this.#fraction;
    for (const [index, chance] of chances.entries()) {
      left -= chance;
      if (left < 0) return index;
    }
    return chances.findLastIndex((chance) => chance > 0);
  }
}
