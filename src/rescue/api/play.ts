import { z } from "zod";
import { listOf, untilFirstFault } from "../game/lists.ts";
import { LIMITS } from "../limits.ts";

// What a solver sends and receives. The typed client takes its types from here.

export const instant = z.iso.datetime({ offset: true });

export const refusalSchema = z
  .object({ error: z.string(), documentation_url: z.string(), detail: z.string().optional().describe("The cause.") })
  .meta({ id: "RescueRefusal" });

export const tokenBody = z.object({
  group_token: z.string().nullish().describe("Or send it as a bearer token. A local server's practice needs none."),
});

export const practiceStartBody = tokenBody.extend({
  instance: z.string().max(LIMITS.nameLength).optional().describe("The instance to play, in place of a random one."),
});

const scoutFields = {
  vertex: z.int(),
  // `students` that is present but no list is a malformed scout, which the rules report for an empty list.
  students: z.preprocess(
    (value) => (value === undefined ? value : untilFirstFault(Array.isArray(value) ? value : [])),
    z.array(z.int()),
  ),
};
const remoteFields = { from_vertex: z.int(), to_vertex: z.int() };
const scoutMove = z.object({ type: z.literal("scout"), ...scoutFields });
const remoteMove = z.object({ type: z.literal("remote"), ...remoteFields });

export const scoutBody = tokenBody.extend(scoutFields);
export const remoteBody = tokenBody.extend(remoteFields);
export const batchBody = tokenBody.extend({
  moves: listOf(z.discriminatedUnion("type", [scoutMove, remoteMove]), LIMITS.movesPerBatch),
});

const briefing = {
  rescue_id: z.string(),
  city: z.string(),
  home: z.int(),
  k: z.int().describe("The number of students."),
  l: z.int().describe("The number of bots."),
  scout_time: z.int(),
  time: z.int(),
};

export const startReply = z.object({
  ...briefing,
  s: z.int().describe("`scout_time`, as the course's client reads it."),
});
export const scoutReply = z.object({ reports: z.record(z.string(), z.boolean()), time: z.int() });
export const remoteReply = z.object({ bots_remoted: z.int(), time: z.int() });
export const batchReply = z.object({ results: z.array(z.union([scoutReply, remoteReply, refusalSchema])) });
export const endReply = z.object({ score: z.number() });
export const progressReply = z.object({ submit_token: z.string(), completed: z.int(), remaining: z.int() });

export const graphSchema = z
  .object({ n: z.int(), edges: z.array(z.tuple([z.int(), z.int(), z.int()])) })
  .meta({ id: "RescueGraph" });

export const citySummary = z.object({
  city: z.string(),
  n: z.int(),
  k: z.int(),
  scout_time: z.int(),
  instances: z.int(),
});
export const cityList = z.object({ cities: z.array(citySummary) });
export const cityReply = citySummary.extend(graphSchema.shape);

const playedMoves = z.array(z.union([scoutMove.extend(scoutReply.shape), remoteMove.extend(remoteReply.shape)]));

export const stateReply = z.object({
  ...briefing,
  empty_remote_blocks_scout: z.boolean(),
  deadline: instant.nullable(),
  moves: playedMoves,
  graph: graphSchema.optional(),
});

export const rescueSummary = z.object({
  rescue_id: z.string(),
  number: z.int().describe("Counts the group's rescues from 1."),
  status: z.enum(["active", "ended", "void"]),
  city: z.string(),
  started_at: instant,
  ended_at: instant.nullable(),
  ended_by: z.enum(["group", "deadline", "organiser"]).nullable(),
  score: z.number().nullable(),
  time: z.int().nullable(),
  bots_home: z.int().nullable(),
});

export const nextCursor = z.string().nullable().describe("Pass it as `cursor` for the next page. Null on the last.");
export const rescueList = z.object({ rescues: z.array(rescueSummary), next: nextCursor });

const truthSchema = z.object({
  instance: z.string(),
  bots: z.array(z.int()),
  student_errors: z.array(z.array(z.int())),
  best: z
    .object({ score: z.number(), time: z.int(), remotes: z.array(z.tuple([z.int(), z.int()])) })
    .nullable()
    .describe(`The best possible rescue. Null with more than ${LIMITS.botsForBestRoute} bots.`),
});

export const replayReply = rescueSummary
  .extend({
    ...briefing,
    practice: z.boolean(),
    graph: graphSchema,
    moves: playedMoves,
    truth: truthSchema.nullable().describe("Null for a ranked rescue until every group's deadline has passed."),
  })
  .meta({ id: "RescueReplay" });

export type RefusalReply = z.infer<typeof refusalSchema>;
export type StartReply = z.infer<typeof startReply>;
export type BatchReply = z.infer<typeof batchReply>;
export type EndReply = z.infer<typeof endReply>;
export type ProgressReply = z.infer<typeof progressReply>;
export type CitySummary = z.infer<typeof citySummary>;
export type CityReply = z.infer<typeof cityReply>;
export type StateReply = z.infer<typeof stateReply>;
export type RescueSummary = z.infer<typeof rescueSummary>;
export type RescueList = z.infer<typeof rescueList>;
export type Replay = z.infer<typeof replayReply>;
