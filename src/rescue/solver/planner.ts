import type { StateReply } from "../api/play.ts";
import { Graph, verticesUpTo } from "../game/graph.ts";
import type { Move, PlayedMove, Remote } from "../game/rules.ts";
import { bestRoute } from "../game/steiner.ts";
import { LIMITS } from "../limits.ts";
import { Belief, type Suspect } from "./belief.ts";

const SUSPECTS_CONSIDERED = 12;
/** Scouting a vertex is worth at most this share of the cost of finding out for sure with a remote. */
const SCOUTING_SHARE = 0.25;
/** Bots that wait are somewhere for others to join, so moving them on is not quite free. In cheapest edges. */
const LOST_MEETING_PLACE = 0.1;

export type Situation = Pick<Required<StateReply>, "graph" | "home" | "k" | "l" | "scout_time" | "moves">;

const remote = (from: number, to: number): Remote => ({ type: "remote", from_vertex: from, to_vertex: to });

/** Scouts everything, probes the likeliest vertices with remotes until every bot is found, then brings them home. */
export class Planner {
  readonly #situation: Situation;
  readonly #graph: Graph;
  readonly #belief: Belief;
  /** By vertex, the bots that are known to be there. */
  readonly #found: Uint8Array;
  readonly #cheapestEdge: number[];
  #scouting = true;

  constructor(situation: Situation) {
    const { graph, home, k, l, moves } = situation;
    this.#situation = situation;
    this.#graph = new Graph(graph.n, graph.edges);
    this.#belief = new Belief(graph.n, home, k, l);
    this.#found = new Uint8Array(graph.n + 1);
    this.#cheapestEdge = [0, ...verticesUpTo(graph.n).map((vertex) => Math.min(...this.#graph.weights(vertex)))];
    for (const move of moves) this.observe(move);
  }

  observe(move: PlayedMove): void {
    if (move.type === "scout") {
      this.#belief.hear(move.vertex, move.reports);
      return;
    }
    this.#scouting = false;
    this.#belief.learn(move.from_vertex, move.bots_remoted > this.#found[move.from_vertex]!);
    this.#found[move.from_vertex] = 0;
    this.#found[move.to_vertex]! += move.bots_remoted;
  }

  /** The moves that need no reply between them. None once every bot is home. */
  nextMoves(): Move[] {
    const scouts = this.#scouting ? this.#scouts() : [];
    if (scouts.length > 0) return scouts;
    const { hidden, unprobed } = this.#belief;
    const { home } = this.#situation;
    const loaded = verticesUpTo(this.#graph.n).filter((vertex) => vertex !== home && this.#found[vertex]);
    if (hidden > 0 && hidden < unprobed.size) return [this.#probe(loaded)];
    return this.#homeward([...new Set([...loaded, ...(hidden > 0 ? unprobed : [])])]);
  }

  #scouts(): Move[] {
    const { k, scout_time: scoutTime } = this.#situation;
    const { n } = this.#graph;
    const meanEdge = this.#cheapestEdge.reduce((sum, weight) => sum + weight) / n;
    const affordable = Math.min(k, (SCOUTING_SHARE * meanEdge) / scoutTime, LIMITS.reportsPerRescue / n);
    const sent = verticesUpTo(Math.floor(affordable));
    return [...this.#belief.unprobed].flatMap((vertex) => {
      const students = sent.filter((student) => !this.#belief.hasHeard(vertex, student));
      return students.length > 0 ? [{ type: "scout", vertex, students }] : [];
    });
  }

  /** The remote that wastes least for each chance of finding a bot. Time that carries a bot homeward is not waste. */
  #probe(loaded: number[]): Remote {
    const suspects = this.#belief.suspects();
    const discount = this.#freeRides(suspects);
    const carryingCosts = (meetingPlaces: number[]) =>
      this.#graph.shortestPaths(this.#graph.sources([this.#situation.home, ...meetingPlaces]), discount).distance;
    const usualCosts = carryingCosts(loaded);

    const options = suspects
      .filter(({ vertex, chance }, place) => chance > 0 && (place < SUSPECTS_CONSIDERED || this.#found[vertex]))
      .map(({ vertex, chance }) => {
        const isLoaded = this.#found[vertex]! > 0;
        const onward = isLoaded ? carryingCosts(loaded.filter((other) => other !== vertex)) : usualCosts;
        const carries = isLoaded ? 1 : Math.min(1, chance);
        const chosen = this.#cheapestStep(vertex, onward, carries);
        const waste = isLoaded
          ? LOST_MEETING_PLACE * this.#cheapestEdge[vertex]!
          : chosen.cost - carries * this.#cheapestStep(vertex, onward, 1).cost;
        return { move: remote(vertex, chosen.to), wasteForChance: waste / chance };
      });
    return options.reduce((best, option) => (option.wasteForChance < best.wasteForChance ? option : best)).move;
  }

  /** By vertex, what a bot saves by leaving it on the remote that would probably have probed it anyway. */
  #freeRides(suspects: Suspect[]): Float64Array {
    const discount = new Float64Array(this.#graph.n + 1);
    // A vertex is probed if some bot is at it or at a less likely one. Each hidden bot is taken as a separate draw.
    let share = 0;
    for (const { vertex, chance } of suspects.toReversed()) {
      share = Math.min(1, share + chance / this.#belief.hidden);
      discount[vertex] = (1 - (1 - share) ** this.#belief.hidden) * this.#cheapestEdge[vertex]!;
    }
    return discount;
  }

  #cheapestStep(vertex: number, onward: Float64Array, carries: number): { to: number; cost: number } {
    const weights = this.#graph.weights(vertex);
    let best = { to: 0, cost: Number.POSITIVE_INFINITY };
    for (const [slot, to] of this.#graph.neighbours(vertex).entries()) {
      const cost = weights[slot]! + carries * onward[to]!;
      if (cost < best.cost) best = { to, cost };
    }
    return best;
  }

  #homeward(bots: number[]): Remote[] {
    const { home } = this.#situation;
    if (bots.length <= LIMITS.botsForBestRoute) {
      return bestRoute(this.#graph, home, bots).remotes.map(([from, to]) => remote(from, to));
    }
    // Too many for the exact tree: move the farthest one step, until enough of them have met.
    const { distance, next } = this.#graph.shortestPaths(this.#graph.sources([home]));
    const farthest = bots.reduce((far, vertex) => (distance[vertex]! > distance[far]! ? vertex : far));
    return [remote(farthest, next[farthest]!)];
  }
}
