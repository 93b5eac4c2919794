import type { Replay } from "../../rescue/api/play.ts";

export type Road = [from: number, to: number];

export interface Bot {
  start: number;
  at: number;
  /** Whether a remote has moved it, which is how a solver learns that it exists. */
  found: boolean;
}

export interface Votes {
  yes: number;
  asked: number;
}

/** The city after some of a rescue's moves. */
export interface Frame {
  time: number;
  bots: Bot[];
  votes: Map<number, Votes>;
  /** Vertices that a remote has emptied. */
  cleared: Set<number>;
  /** Each road that a remote has used, by its ends, and whether it carried a bot. */
  used: Map<string, { road: Road; carried: boolean }>;
}

/** Where the bots began. Without the truth, a remote that moves more bots than were brought there shows one. */
export function botStarts({ truth, moves }: Pick<Replay, "truth" | "moves">): number[] {
  if (truth) return truth.bots;
  const brought = new Map<number, number>();
  const starts: number[] = [];
  for (const move of moves) {
    if (move.type !== "remote") continue;
    if (move.bots_remoted > (brought.get(move.from_vertex) ?? 0)) starts.push(move.from_vertex);
    brought.delete(move.from_vertex);
    brought.set(move.to_vertex, (brought.get(move.to_vertex) ?? 0) + move.bots_remoted);
  }
  return starts;
}

export function countVotes(reports: Record<string, boolean>): Votes {
  const answers = Object.values(reports);
  return { yes: answers.filter(Boolean).length, asked: answers.length };
}

export function frameAfter(moves: Replay["moves"], starts: number[]): Frame {
  const bots = starts.map((start) => ({ start, at: start, found: false }));
  const frame: Frame = { time: moves.at(-1)?.time ?? 0, bots, votes: new Map(), cleared: new Set(), used: new Map() };
  for (const move of moves) {
    if (move.type === "scout") {
      const before = frame.votes.get(move.vertex) ?? { yes: 0, asked: 0 };
      const { yes, asked } = countVotes(move.reports);
      frame.votes.set(move.vertex, { yes: before.yes + yes, asked: before.asked + asked });
      continue;
    }
    const road: Road = [move.from_vertex, move.to_vertex];
    const key = road.toSorted().join();
    frame.used.set(key, { road, carried: move.bots_remoted > 0 || !!frame.used.get(key)?.carried });
    frame.cleared.add(move.from_vertex);
    for (const bot of bots) if (bot.at === move.from_vertex) Object.assign(bot, { at: move.to_vertex, found: true });
  }
  return frame;
}

export function roadsUsed(frame: Frame, carried: boolean): Road[] {
  return [...frame.used.values()].filter((use) => use.carried === carried).map((use) => use.road);
}
