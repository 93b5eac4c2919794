import { RescueClient } from "../../rescue/client/index.ts";
import { type PlayedRescue, playRescue } from "../../rescue/solver/index.ts";
import type { ServerOptions } from "../shared/options.ts";
import { CliError, print } from "../shared/output.ts";
import { plural } from "./format.ts";

interface SolveOptions extends ServerOptions {
  token?: string;
  count?: number;
  practice?: boolean;
  instance?: string;
  session?: string;
}

async function playAll({ url, token, practice, instance, session, count }: SolveOptions) {
  const client = new RescueClient({ url, token, practice, session });
  const total = practice
    ? (count ?? 1)
    : Math.min(count ?? Number.POSITIVE_INFINITY, (await client.progress()).remaining);
  const rescues: PlayedRescue[] = [];
  while (rescues.length < total) {
    const rescue = await playRescue(client, { instance });
    rescues.push(rescue);
    const { city, score, time, resumed } = rescue;
    console.error(
      `${rescues.length}/${total} ${city}: ${score.toFixed(2)} in time ${time}${resumed ? " (resumed)" : ""}`,
    );
  }
  const mean = total > 0 ? rescues.reduce((sum, rescue) => sum + rescue.score, 0) / total : null;
  return { rescues, mean_score: mean, progress: practice ? null : await client.progress() };
}

export async function solve(options: SolveOptions): Promise<void> {
  if (!options.token && !options.practice)
    throw new CliError("Give the group's token with --token, or add --practice.");
  const outcome = await playAll(options).catch((error: Error) => {
    // Node's fetch fails with a TypeError that keeps the reason in its cause.
    throw error.cause instanceof Error ? new CliError(`Cannot reach ${options.url} (${error.cause.message}).`) : error;
  });
  print(options, outcome, ({ rescues, mean_score, progress }) => {
    const played =
      mean_score === null
        ? "Nothing was played."
        : `Mean score over ${plural(rescues.length, "rescue")}: ${mean_score.toFixed(2)}`;
    if (!progress) return played;
    return `${played}\n${progress.completed} completed, ${progress.remaining} remaining.\nSubmit token: ${progress.submit_token}`;
  });
}
