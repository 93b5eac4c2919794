import { errorShape } from "../game/course.ts";

/** The share of students who may be of any quality, so that no run of reports is taken to be impossible. */
const UNUSUAL_SHARE = 1e-3;

/**
 * How likely a student is to make a given set of errors. A student is wrong about fewer than half of the vertices,
 * so one whose reports already look nearly half wrong cannot be wrong about much more: that is strong evidence.
 */
export class StudentModel {
  readonly #n: number;
  readonly #logFactorials = [0];
  /** By the number of vertices that a student is wrong about. */
  readonly #prior: number[];
  readonly #tables = new Map<number, Float64Array>();

  constructor(n: number, students: number) {
    this.#n = n;
    for (let i = 1; i <= n; i++) this.#logFactorials.push(this.#logFactorials[i - 1]! + Math.log(i));
    const shape = errorShape(students);
    this.#prior = Array.from({ length: n + 1 }, (_, errors) => {
      const share = (errors + 0.5) / (n / 2);
      return UNUSUAL_SHARE + Math.max(0, shape * (shape + 1) * share ** (shape - 1) * (1 - share));
    });
  }

  /** By the number of errors, the log-likelihood of one particular pattern of them among this many reports. */
  logLikelihoods(reports: number): Float64Array {
    const n = this.#n;
    const logLikelihood = (errors: number) => {
      const terms = this.#prior.map(
        (prior, total) => Math.log(prior) + this.#logChoose(n - reports, total - errors) - this.#logChoose(n, total),
      );
      const largest = Math.max(...terms);
      return largest + Math.log(terms.reduce((sum, term) => sum + Math.exp(term - largest), 0));
    };
    const table =
      this.#tables.get(reports) ?? Float64Array.from({ length: reports + 1 }, (_, errors) => logLikelihood(errors));
    this.#tables.set(reports, table);
    return table;
  }

  #logChoose(from: number, chosen: number): number {
    if (chosen < 0 || chosen > from) return Number.NEGATIVE_INFINITY;
    return this.#logFactorials[from]! - this.#logFactorials[chosen]! - this.#logFactorials[from - chosen]!;
  }
}
