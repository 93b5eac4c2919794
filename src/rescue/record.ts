import type { Replay, RescueSummary } from "./api/play.ts";
import { type Edge, Graph } from "./game/graph.ts";
import { decodeMoves } from "./game/move-log.ts";
import { Rescue, type Scenario, score } from "./game/rules.ts";
import { bestRoute } from "./game/steiner.ts";
import { LIMITS } from "./limits.ts";

// A rescue as it is kept, in a group's Durable Object or in D1, and the ways it is shown.
// Opening and Ending are stored as JSON, so fields may be added but not renamed.

export type Mode = "ranked" | "practice";

export interface Opening extends Scenario {
  id: string;
  number: number;
  startedAt: number;
  city: { id: string; name: string; n: number };
}

export interface Ending {
  endedAt: number;
  endedBy: "group" | "deadline" | "organiser";
  score: number;
  time: number;
  botsHome: number;
}

export interface RescueRecord {
  opening: Opening;
  /** JSON. */
  edges: string;
  /** A move log. */
  moves: string;
  ending: Ending | null;
}

export const isoTime = (time: number) => new Date(time).toISOString();
export const isoTimeOrNull = (time: number | null | undefined) => (typeof time === "number" ? isoTime(time) : null);

export function briefing({ id, city, instance, scoutTime }: Opening) {
  return {
    rescue_id: id,
    city: city.name,
    home: instance.home,
    k: instance.studentErrors.length,
    l: instance.bots.length,
    scout_time: scoutTime,
  };
}

type Summarised = Pick<Opening, "id" | "number" | "startedAt"> & {
  city: string;
  status: RescueSummary["status"];
} & { [Field in keyof Ending]?: Ending[Field] | null };

export function summary(rescue: Summarised): RescueSummary {
  return {
    rescue_id: rescue.id,
    number: rescue.number,
    status: rescue.status,
    city: rescue.city,
    started_at: isoTime(rescue.startedAt),
    ended_at: isoTimeOrNull(rescue.endedAt),
    ended_by: rescue.endedBy ?? null,
    score: rescue.score ?? null,
    time: rescue.time ?? null,
    bots_home: rescue.botsHome ?? null,
  };
}

export function summaryOf({ opening, ending }: Pick<RescueRecord, "opening" | "ending">): RescueSummary {
  return summary({ ...opening, ...ending, city: opening.city.name, status: ending ? "ended" : "active" });
}

function truthOf({ instance: { name, home, bots, studentErrors } }: Opening, graph: Graph): Replay["truth"] {
  const route = bots.length <= LIMITS.botsForBestRoute ? bestRoute(graph, home, bots) : null;
  const best = route && { score: score(bots.length, bots.length, route.time), ...route };
  return { instance: name, bots, student_errors: studentErrors, best };
}

export function replayOf(record: RescueRecord, mode: Mode, showTruth: boolean): Replay {
  const { opening } = record;
  const edges: Edge[] = JSON.parse(record.edges);
  const graph = new Graph(opening.city.n, edges);
  const rescue = new Rescue(graph, opening);
  const moves = rescue.replay(decodeMoves(record.moves));
  return {
    ...summaryOf(record),
    ...briefing(opening),
    time: rescue.time,
    practice: mode === "practice",
    graph: { n: graph.n, edges },
    moves,
    truth: showTruth ? truthOf(opening, graph) : null,
  };
}
