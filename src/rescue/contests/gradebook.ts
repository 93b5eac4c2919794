import type { CsvCell } from "../../platform/csv.ts";
import { database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import type { StandingsOrder } from "../api/contests.ts";
import { refreshGroups } from "../group/gateway.ts";
import { type ContestRow, groupsInPlay } from "./contests.ts";
import { listGroups } from "./groups.ts";
import { readLeaderboard } from "./standings.ts";

const HEADINGS = [
  "position",
  "group",
  "members",
  "completed",
  "active",
  "remaining",
  "mean_score",
  "overall_score",
  "average_rank",
];

/** A row for each group, under a row of headings. */
export async function gradebook(env: Env, contest: ContestRow, by: StandingsOrder): Promise<CsvCell[][]> {
  const db = database(env);
  // Grades must not miss a rescue that is overdue, or finished but still on its way to D1.
  await refreshGroups(env, await groupsInPlay(db, contest.id));
  const [{ standings, instances }, groups, playing] = await Promise.all([
    readLeaderboard(db, contest, by, "organiser"),
    listGroups(db, contest.id),
    groupsInPlay(db, contest.id).then((ids) => new Set(ids)),
  ]);
  const members = new Map(groups.map((group) => [group.id, group.members]));
  const rows = standings.map(({ position, group, group_id: id, completed, ...means }) => [
    position,
    group,
    members.get(id),
    completed,
    Number(playing.has(id)),
    instances - completed,
    means.mean_score,
    means.overall_score,
    means.average_rank,
  ]);
  return [HEADINGS, ...rows];
}
