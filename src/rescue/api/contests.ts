import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { instant, nextCursor, rescueSummary } from "./play.ts";

// What organisers and spectators send and receive.

export const nameSchema = z
  .string()
  .trim()
  .min(1)
  .max(LIMITS.nameLength)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "A name cannot hold line breaks or control characters");

const timeSetting = z
  .union([instant, z.literal("now")], 'Use null, "now" or a time such as 2027-05-01T23:59:00-07:00')
  .nullable();

export const contestChanges = z
  .strictObject({
    name: nameSchema,
    empty_remote_blocks_scout: z.boolean().describe("True unless given. A change applies to rescues started later."),
    public: z.boolean().describe("Whether anyone may see the contest and its leaderboard. True unless given."),
    opens_at: timeSetting,
    closes_at: timeSetting,
    freeze_at: timeSetting.describe(
      "The public leaderboard ignores rescues that end after this, until it is set to null.",
    ),
  })
  .partial();

export const newContest = contestChanges.required({ name: true });

export const contestSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    state: z.enum(["importing", "scheduled", "open", "closed"]),
    empty_remote_blocks_scout: z.boolean(),
    public: z.boolean(),
    opens_at: instant.nullable(),
    closes_at: instant.nullable(),
    freeze_at: instant.nullable(),
    created_at: instant,
  })
  .meta({ id: "Contest" });

export const contestList = z.object({ contests: z.array(contestSchema), next: nextCursor });
export const contestDetail = contestSchema.extend({ groups: z.int(), cities: z.int(), instances: z.int() });

export const tokenSchema = z
  .string()
  .trim()
  .min(LIMITS.minTokenLength, `A token needs at least ${LIMITS.minTokenLength} characters`)
  .max(LIMITS.tokenLength)
  .regex(/^[!-~]*$/, "A token can hold only printable ASCII characters, and no spaces");

export const membersSchema = z.string().trim().max(LIMITS.membersLength);
export const tokenChoice = z.strictObject({ group_token: tokenSchema.optional().describe("Generated unless given.") });
export const newGroup = tokenChoice.extend({ name: nameSchema, members: membersSchema.default("") });

export const groupChanges = z
  .strictObject({
    name: nameSchema,
    members: membersSchema,
    extended_until: timeSetting.describe("The group's own deadline, where it is later than the contest's."),
  })
  .partial();

export const groupSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    members: z.string(),
    revoked: z.boolean(),
    extended_until: instant.nullable(),
    first_seen_at: instant.nullable(),
  })
  .meta({ id: "Group" });

export const groupList = z.object({ groups: z.array(groupSchema) });
export const groupWithToken = groupSchema.extend({ group_token: z.string().describe("Shown this once.") });

export const rosterReply = z.object({
  dry_run: z.boolean(),
  groups: z.array(
    z.object({
      id: z.string().nullable(),
      name: z.string(),
      members: z.string(),
      action: z.enum(["created", "updated", "unchanged"]),
      group_token: z.string().nullable().describe("Shown this once, for a group that was created."),
    }),
  ),
});

export const rankedRescue = rescueSummary.extend({
  group: z.string().describe("The group's name."),
  group_id: z.string(),
  instance: z.string(),
});

export const rankedRescueList = z.object({ rescues: z.array(rankedRescue), next: nextCursor });

export const standingsOrder = z.enum(["rank", "score", "overall"]);

export const standingSchema = z.object({
  position: z.int().describe("Shared by ties."),
  group_id: z.string(),
  group: z.string(),
  completed: z.int(),
  mean_score: z.number().nullable().describe("Over the group's completed rescues."),
  overall_score: z.number().describe("Over all instances, with 0 for each that the group has not completed."),
  average_rank: z
    .number()
    .nullable()
    .describe("Over the instances that any group has completed. A rank is 1 plus the groups that scored more."),
});

export const leaderboardSchema = z
  .object({
    contest: contestSchema,
    by: standingsOrder,
    frozen: z.boolean(),
    as_of: instant,
    instances: z.int(),
    standings: z.array(standingSchema),
  })
  .meta({ id: "RescueLeaderboard" });

export const groupScores = z.object({
  group_id: z.string(),
  group: z.string(),
  frozen: z.boolean(),
  scores: z.array(z.object({ number: z.int(), city: z.string(), score: z.number(), ended_at: instant })),
  next: nextCursor,
});

export const statisticsSchema = z.object({
  contests: z.int(),
  groups: z.int(),
  rescues: z.int().describe("Finished ones, leaving out contests whose leaderboard is frozen."),
});

const progressSchema = z.object({ completed: z.int(), remaining: z.int(), total_score: z.number() });

export const verification = z.union([
  z.object({ valid: z.literal(false) }),
  z.object({
    valid: z.literal(true),
    contest_id: z.string(),
    contest: z.string(),
    group_id: z.string(),
    group: z.string(),
    claimed: progressSchema,
    recorded: progressSchema,
    current: z.boolean().describe("Whether the token says what the records say now."),
  }),
]);

export type ContestChanges = z.infer<typeof contestChanges>;
export type NewContest = z.infer<typeof newContest>;
export type Contest = z.infer<typeof contestSchema>;
export type ContestList = z.infer<typeof contestList>;
export type ContestDetail = z.infer<typeof contestDetail>;
export type NewGroup = z.infer<typeof newGroup>;
export type GroupChanges = z.infer<typeof groupChanges>;
export type Group = z.infer<typeof groupSchema>;
export type GroupWithToken = z.infer<typeof groupWithToken>;
export type RosterReply = z.infer<typeof rosterReply>;
export type RankedRescue = z.infer<typeof rankedRescue>;
export type RankedRescueList = z.infer<typeof rankedRescueList>;
export type StandingsOrder = z.infer<typeof standingsOrder>;
export type Standing = z.infer<typeof standingSchema>;
export type Leaderboard = z.infer<typeof leaderboardSchema>;
export type GroupScores = z.infer<typeof groupScores>;
export type Progress = z.infer<typeof progressSchema>;
export type Verification = z.infer<typeof verification>;
export type RescueStatistics = z.infer<typeof statisticsSchema>;
