import { pages } from "../../src/cli/rescue/lookup.ts";
import type { RankedRescueList } from "../../src/rescue/api/contests.ts";
import type { BatchReply, EndReply, StartReply } from "../../src/rescue/api/play.ts";
import { Graph } from "../../src/rescue/game/graph.ts";
import { type Move, Rescue } from "../../src/rescue/game/rules.ts";
import { median, milliseconds, reportRatio } from "../support/measure.ts";
import { CITIES, createCourse, post, postMove, typicalMoves } from "./course.ts";

// The two sides of each ratio take turns, so that a change in the machine's load falls on both.

/** Enough for V8 to have optimised both Workers, as it has a few seconds into a contest. */
const WARM_UP_RESCUES = 20;
const TIMED_RESCUES = 15;
const TURNS = 6;

export async function measureMove(ours: string, bare: string): Promise<void> {
  const token = (await createCourse(ours, 1)).tokens[0]!;
  const times = { ours: [] as number[], bare: [] as number[] };
  for (let played = -WARM_UP_RESCUES; played < TIMED_RESCUES; played++) {
    for (const move of typicalMoves(await postMove<StartReply>(ours, token, { type: "start" }))) {
      const ourTime = await milliseconds(() => postMove(ours, token, move));
      const bareTime = await milliseconds(() => postMove(bare, token, move));
      if (played < 0) continue;
      times.ours.push(ourTime);
      times.bare.push(bareTime);
    }
    await postMove(ours, token, { type: "end" });
  }
  reportRatio("A move against the bare Worker", median(times.ours), median(times.bare), 1.2);
}

export async function measureBatch(ours: string, flask: string): Promise<void> {
  const token = (await createCourse(ours, 1)).tokens[0]!;
  const root = `${flask.replace(/\/(api\/?)?$/, "")}/api`;
  const times = { batch: [] as number[], singles: [] as number[] };
  // An earlier run may have left a rescue active there.
  await postMove(root, "", { type: "end" }).catch(() => {});
  for (let played = 0; played < WARM_UP_RESCUES + TIMED_RESCUES; played++) {
    const theirs = await postMove<StartReply>(root, "", { type: "start" });
    const own = await postMove<StartReply>(ours, token, { type: "start" });
    const k = Math.min(theirs.k, own.k);
    const scouts = (home: number) => typicalMoves({ home, k }).filter((move) => move.type === "scout");
    const body = JSON.stringify({ group_token: token, moves: scouts(own.home) });
    times.batch.push(
      await milliseconds(async () => {
        const { results } = await post<BatchReply>(`${ours}/moves`, body);
        if (results.some((result) => "error" in result)) throw new Error("A scout was refused.");
      }),
    );
    times.singles.push(
      await milliseconds(async () => {
        for (const move of scouts(theirs.home)) await postMove(root, "", move);
      }),
    );
    await Promise.all([postMove(root, "", { type: "end" }), postMove(ours, token, { type: "end" })]);
  }
  const [batch, singles] = [median(times.batch.slice(WARM_UP_RESCUES)), median(times.singles.slice(WARM_UP_RESCUES))];
  const verdict = singles / batch >= 5 ? "met" : "MISSED";
  console.log(
    `99 scouts in one batch against Flask one by one: ${(singles / batch).toFixed(1)}x faster` +
      ` (${batch.toFixed(1)} ms against ${singles.toFixed(1)} ms), target 5x: ${verdict}`,
  );
}

interface Player {
  token: string;
  start?: StartReply;
  moves: Move[];
  score?: number;
}

async function countWrongScores({ admin, path }: Awaited<ReturnType<typeof createCourse>>, players: Player[]) {
  const byRescue = new Map(players.map((player) => [player.start!.rescue_id, player]));
  let right = 0;
  for await (const { rescues } of pages<RankedRescueList>(admin, `${path}/rescues`)) {
    for (const stored of rescues) {
      const { moves, score } = byRescue.get(stored.rescue_id)!;
      const { n, edges, instances, scoutTime } = CITIES.find((city) => city.name === stored.city)!;
      const instance = instances.find(({ name }) => name === stored.instance)!;
      const rescue = new Rescue(new Graph(n, edges), { instance, scoutTime, emptyRemoteBlocksScout: true });
      rescue.replay(moves);
      if (rescue.score === score && rescue.score === stored.score) right++;
    }
  }
  return players.length - right;
}

/** Each group plays one whole rescue, start and end included. The bare Worker gets the same calls. */
export async function measureCrowd(ours: string, bare: string, groups: number, mostMoves: number): Promise<void> {
  const course = await createCourse(ours, groups);
  const players: Player[] = course.tokens.map((token) => ({ token, moves: [] }));
  const playTurn = async (url: string, player: Player, turn: number) => {
    const { token } = player;
    if (turn === 0) {
      const start = await postMove<StartReply>(url, token, { type: "start" });
      if (url === ours) Object.assign(player, { start, moves: typicalMoves(start).slice(-mostMoves) });
    }
    const share = Math.ceil(player.moves.length / TURNS);
    for (const move of player.moves.slice(turn * share, (turn + 1) * share)) await postMove(url, token, move);
    if (turn < TURNS - 1) return;
    const { score } = await postMove<EndReply>(url, token, { type: "end" });
    if (url === ours) player.score = score;
  };
  const spent = { ours: 0, bare: 0 };
  for (let turn = 0; turn < TURNS; turn++) {
    spent.ours += await milliseconds(() => Promise.all(players.map((player) => playTurn(ours, player, turn))));
    spent.bare += await milliseconds(() => Promise.all(players.map((player) => playTurn(bare, player, turn))));
  }
  const calls = players.reduce((sum, player) => sum + player.moves.length + 2, 0);
  const [rate, bareRate] = [spent.ours, spent.bare].map((time) => Math.round((calls * 1000) / time));
  const share = (100 * spent.bare) / spent.ours;
  const wrong = await countWrongScores(course, players);
  console.log(
    `${groups} groups at once: ${share.toFixed(0)}% of the bare Worker's throughput (${rate} against ${bareRate} calls/s),` +
      ` no error in ${calls} calls, ${wrong} wrong scores, target 80%: ${share >= 80 && wrong === 0 ? "met" : "MISSED"}`,
  );
}
