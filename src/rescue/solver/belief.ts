import { verticesUpTo } from "../game/graph.ts";

const FITTING_ROUNDS = 4;
/** A student is taken to be wrong about this share of vertices, with the weight of this many reports. */
const PRIOR = { errorRate: 0.38, reports: 20 };
/** Students are wrong about fewer than half of the vertices. */
const WORST_RATE = 0.49;

/** Sums, over each choice of 0 to `most` of the odds, of their product. */
function symmetricSums(odds: number[], most: number): Float64Array[] {
  const sums = [Float64Array.from({ length: most + 1 }, (_, chosen) => Number(chosen === 0))];
  for (const odd of odds) {
    const before = sums.at(-1)!;
    sums.push(before.map((sum, chosen) => sum + (chosen > 0 ? odd * before[chosen - 1]! : 0)));
  }
  return sums;
}

/** The chance of each, given that exactly `count` hold a bot. */
function chancesGivenCount(odds: number[], count: number): number[] {
  const heads = symmetricSums(odds, count);
  const tails = symmetricSums(odds.toReversed(), count).reverse();
  return odds.map((odd, index) => {
    let others = 0;
    for (let before = 0; before < count; before++)
      others += heads[index]![before]! * tails[index + 1]![count - 1 - before]!;
    return (odd * others) / tails[0]![count]!;
  });
}

/** Where the bots that have not been found may be, from the students' reports and the remotes so far. */
export class Belief {
  /** The vertices that may still hold the bot that they started with. */
  readonly unprobed: Set<number>;
  hidden: number;
  /** By student, then by vertex: 1 for a bot, -1 for none, 0 for no report. */
  readonly #reports: Int8Array[];
  /** By vertex, the chance that a bot started there. */
  readonly #started: Float64Array;

  constructor(n: number, home: number, students: number, bots: number) {
    this.unprobed = new Set(verticesUpTo(n).filter((vertex) => vertex !== home));
    this.hidden = bots;
    this.#reports = Array.from({ length: students }, () => new Int8Array(n + 1));
    this.#started = new Float64Array(n + 1);
  }

  hear(vertex: number, reports: Record<string, boolean>): void {
    for (const [student, sawBot] of Object.entries(reports))
      this.#reports[Number(student) - 1]![vertex] = sawBot ? 1 : -1;
  }

  learn(vertex: number, hadBot: boolean): void {
    if (!this.unprobed.delete(vertex)) return;
    this.#started[vertex] = Number(hadBot);
    if (hadBot) this.hidden--;
  }

  /** Each unprobed vertex with its chance, likeliest first. Students' reliability and the chances are fitted in turn. */
  suspects(): { vertex: number; chance: number }[] {
    const vertices = [...this.unprobed];
    for (let round = 0; round < FITTING_ROUNDS; round++) {
      const weights = this.weights();
      const evidence = vertices.map((v) => weights.reduce((sum, weight, s) => sum + weight * this.#reports[s]![v]!, 0));
      const pivot = evidence.toSorted((a, b) => b - a)[this.hidden - 1]!;
      const odds = evidence.map((value) => Math.exp(Math.max(-6, Math.min(6, value - pivot))));
      for (const [index, chance] of chancesGivenCount(odds, this.hidden).entries())
        this.#started[vertices[index]!] = chance;
    }
    return vertices.map((vertex) => ({ vertex, chance: this.#started[vertex]! })).sort((a, b) => b.chance - a.chance);
  }

  /** For each student, the log-odds that a report is right. */
  weights(): number[] {
    return this.#reports.map((reports) => {
      let made = PRIOR.reports;
      let wrong = PRIOR.reports * PRIOR.errorRate;
      reports.forEach((report, vertex) => {
        if (report === 0) return;
        made++;
        wrong += report > 0 ? 1 - this.#started[vertex]! : this.#started[vertex]!;
      });
      const rate = Math.min(WORST_RATE, wrong / made);
      return Math.log((1 - rate) / rate);
    });
  }
}
