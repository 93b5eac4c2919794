import { join } from "node:path";
import type { StartReply } from "../../src/rescue/api/play.ts";
import { withMeter } from "../support/meter.ts";
import { createCourse, post, postMove, typicalMoves } from "./course.ts";

const COUNTERS = {
  queries: "D1 QUERIES",
  read: "D1 READ",
  written: "D1 WRITTEN",
  bytes: "D1 BYTES",
  objectRead: "OBJECT READ",
  objectWritten: "OBJECT WRITTEN",
};

/** The rows that each call reads and writes, as means over a group's whole contest. */
export function measureRows(): Promise<void> {
  return withMeter(join(import.meta.dirname, "workers/metered.js"), COUNTERS, async (url, measure) => {
    const { tokens, admin, path } = await createCourse(url, 1);
    const token = tokens[0]!;
    const { instances } = await admin.json<{ instances: number }>("GET", path);
    for (let played = 0; played < instances; played++) {
      const start = await measure("Start", () => postMove<StartReply>(url, token, { type: "start" }));
      const moves = typicalMoves(start);
      const scouts = moves.filter((move) => move.type === "scout");
      await measure("Scout", () => postMove(url, token, scouts.pop()!));
      await measure("Batch", () => post(`${url}/moves`, JSON.stringify({ group_token: token, moves: scouts })));
      for (const move of moves.filter(({ type }) => type === "remote"))
        await measure("Remote", () => postMove(url, token, move));
      await measure("End", () => postMove(url, token, { type: "end" }));
      await measure("Score", () => post(`${url}/score`, `group_token=${token}`));
    }
  });
}
