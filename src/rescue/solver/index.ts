import { type RescueClient, RescueError } from "../client/index.ts";
import type { PlayedMove } from "../game/rules.ts";
import { LIMITS } from "../limits.ts";
import { Planner } from "./planner.ts";

export interface PlayOptions {
  /** A practice instance to play, by name. No rescue may be active. */
  instance?: string;
  /** Called with the moves of each call, once they are made. */
  onMoves?: (moves: PlayedMove[]) => void;
}

export interface PlayedRescue {
  rescue_id: string;
  city: string;
  score: number;
  time: number;
  /** Whether it was already active, and so was taken up where it stood. */
  resumed: boolean;
}

/** Plays one rescue to its end with the example solver: the active one if there is one, or else a new one. */
export async function playRescue(client: RescueClient, { instance, onMoves }: PlayOptions = {}): Promise<PlayedRescue> {
  const resumed = await client.start(instance).then(
    () => false,
    (error) => {
      if (error instanceof RescueError && error.code === "active-rescue" && !instance) return true;
      throw error;
    },
  );
  const state = await client.state();
  if (!state) throw new Error("The rescue was ended by someone else before its first move.");

  const planner = new Planner(state);
  let { time } = state;
  for (let planned = planner.nextMoves(); planned.length > 0; planned = planner.nextMoves()) {
    const moves = planned.slice(0, LIMITS.movesPerBatch);
    const played = (await client.moves(moves)).map((result, index) => {
      if ("error" in result) throw new RescueError(403, result);
      return { ...moves[index], ...result } as PlayedMove;
    });
    for (const move of played) planner.observe(move);
    time = played.at(-1)!.time;
    onMoves?.(played);
  }
  const { score } = await client.end();
  return { rescue_id: state.rescue_id, city: state.city, score, time, resumed };
}
