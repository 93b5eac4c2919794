import { LIMITS } from "../limits.ts";
import type { Graph } from "./graph.ts";
import { isRefusal, type Refusal, refuse } from "./refusals.ts";

export interface Instance {
  name: string;
  home: number;
  bots: number[];
  /** For each student, the vertices about which that student is always wrong. */
  studentErrors: number[][];
}

/** All that a rescue depends on, apart from the graph. */
export interface Scenario {
  instance: Instance;
  scoutTime: number;
  emptyRemoteBlocksScout: boolean;
}

export interface Scout {
  type: "scout";
  vertex: number;
  students: number[];
}

export interface Remote {
  type: "remote";
  from_vertex: number;
  to_vertex: number;
}

export interface ScoutReply {
  reports: Record<string, boolean>;
  time: number;
}

export interface RemoteReply {
  bots_remoted: number;
  time: number;
}

export type Move = Scout | Remote;
export type PlayedMove = (Scout & ScoutReply) | (Remote & RemoteReply);

/** The time at which the bonus for speed is worth half a bot. */
const HALF_BONUS_TIME = 20_000;

export function score(bots: number, botsHome: number, time: number): number {
  return (100 / (bots + 1)) * (botsHome + HALF_BONUS_TIME / (HALF_BONUS_TIME + time));
}

/** One rescue in play. A move is checked in full before anything changes. */
export class Rescue {
  time = 0;
  readonly #graph: Graph;
  readonly #scenario: Scenario;
  readonly #botsAt: Uint8Array;
  readonly #blocked: Uint8Array;
  /** By student, then by vertex. */
  readonly #wrong: Uint8Array;
  #moves = 0;
  #reports = 0;

  constructor(graph: Graph, scenario: Scenario) {
    const { bots, studentErrors } = scenario.instance;
    this.#graph = graph;
    this.#scenario = scenario;
    this.#botsAt = new Uint8Array(graph.n + 1);
    this.#blocked = new Uint8Array(graph.n + 1);
    this.#wrong = new Uint8Array(studentErrors.length * graph.n);
    for (const vertex of bots) this.#botsAt[vertex] = 1;
    studentErrors.forEach((vertices, index) => {
      for (const vertex of vertices) this.#wrong[this.#cell(index + 1, vertex)] = 1;
    });
  }

  get botsHome(): number {
    return this.#botsAt[this.#scenario.instance.home]!;
  }

  get score(): number {
    return score(this.#scenario.instance.bots.length, this.botsHome, this.time);
  }

  play(move: Move): ScoutReply | RemoteReply | Refusal {
    if (this.#moves >= LIMITS.movesPerRescue) {
      return refuse("too-many-moves", `A rescue can have ${LIMITS.movesPerRescue} moves.`);
    }
    const outcome = move.type === "scout" ? this.#scout(move) : this.#remote(move);
    if (!isRefusal(outcome)) this.#moves++;
    return outcome;
  }

  /** Plays moves that were accepted before, and returns each with its reply. */
  replay(moves: Move[]): PlayedMove[] {
    return moves.map((move) => ({ ...move, ...this.play(move) }) as PlayedMove);
  }

  #cell(student: number, vertex: number): number {
    return (student - 1) * this.#graph.n + vertex - 1;
  }

  #noSuchVertex(vertex: number): string {
    return `Vertex ${vertex} does not exist: the vertices are 1 to ${this.#graph.n}.`;
  }

  #scoutFault({ vertex, students }: Scout): string | undefined {
    const k = this.#scenario.instance.studentErrors.length;
    if (!this.#graph.has(vertex)) return this.#noSuchVertex(vertex);
    if (students.length === 0) return "`students` must be a list of at least one student.";
    const sent = new Uint8Array(k + 1);
    for (const student of students) {
      if (student < 1 || student > k) return `Student ${student} does not exist: the students are 1 to ${k}.`;
      if (sent[student]!++) return `Student ${student} is listed twice.`;
    }
    return undefined;
  }

  #scout(move: Scout): ScoutReply | Refusal {
    const { vertex, students } = move;
    const fault = this.#scoutFault(move);
    if (fault) return refuse("malformed-scout", fault);
    if (vertex === this.#scenario.instance.home) return refuse("scout-not-allowed", `Vertex ${vertex} is home.`);
    if (this.#blocked[vertex]) return refuse("scout-not-allowed", `Vertex ${vertex} was in an earlier remote.`);
    if (this.#reports + students.length > LIMITS.reportsPerRescue) {
      return refuse("too-many-moves", `A rescue can have ${LIMITS.reportsPerRescue} students' reports.`);
    }
    const occupied = this.#botsAt[vertex]! > 0;
    const reports: ScoutReply["reports"] = {};
    for (const student of students) reports[student] = this.#wrong[this.#cell(student, vertex)] ? !occupied : occupied;
    this.#reports += students.length;
    this.time += students.length * this.#scenario.scoutTime;
    return { reports, time: this.time };
  }

  #remote({ from_vertex: from, to_vertex: to }: Remote): RemoteReply | Refusal {
    const weight = this.#graph.weight(from, to);
    if (weight === undefined) {
      const missing = [from, to].find((vertex) => !this.#graph.has(vertex));
      const fault = missing === undefined ? `There is no edge from ${from} to ${to}.` : this.#noSuchVertex(missing);
      return refuse("malformed-remote", fault);
    }
    const moved = this.#botsAt[from]!;
    this.#botsAt[from] = 0;
    this.#botsAt[to]! += moved;
    this.#blocked[from] = 1;
    if (moved > 0 || this.#scenario.emptyRemoteBlocksScout) this.#blocked[to] = 1;
    this.time += weight;
    return { bots_remoted: moved, time: this.time };
  }
}
