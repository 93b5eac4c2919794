import { z } from "zod";
import { cityFileSchema, cityNameSchema } from "../game/city.ts";
import { listOf } from "../game/lists.ts";
import { isMoveLog } from "../game/move-log.ts";
import { LIMITS } from "../limits.ts";
import { membersSchema, nameSchema } from "./contests.ts";
import { nextCursor, rescueSummary } from "./play.ts";

// A whole contest as a sequence of records. Files already exported must stay importable, so only add to this.

export const EXPORT_FORMAT = 1;

const id = z.string().regex(/^[0-9a-f]{16}$/, "Not an id");
const digest = z.string().regex(/^[0-9a-f]{64}$/, "Not a SHA-256 digest");
/** Milliseconds since 1970, within what an ISO time with a four-digit year can say. */
const time = z.int().min(Date.parse("0000-01-01T00:00Z")).max(Date.parse("9999-12-31T23:59:59.999Z"));

const contestRecord = z.object({
  type: z.literal("contest"),
  format: z.literal(EXPORT_FORMAT, "This export was made by a later version of Quarry"),
  id,
  name: nameSchema,
  emptyRemoteBlocksScout: z.boolean(),
  isPublic: z.boolean(),
  opensAt: time.nullable(),
  closesAt: time.nullable(),
  freezeAt: time.nullable(),
  signingKey: z.string().regex(/^[0-9a-f]{32,128}$/, "Not a key"),
  createdAt: time,
});

const cityRecord = z.object({
  type: z.literal("city"),
  id,
  name: cityNameSchema,
  practice: z.boolean(),
  digest,
  file: cityFileSchema,
});

const groupRecord = z.object({
  type: z.literal("group"),
  id,
  name: nameSchema,
  members: membersSchema,
  tokenHash: digest.nullable(),
  extendedUntil: time.nullable(),
  firstSeenAt: time.nullable(),
  createdAt: time,
});

const rescueRecord = z
  .object({
    type: z.literal("rescue"),
    id,
    groupId: id,
    instanceId: z.string().regex(/^[0-9a-f]{16}\.\d{1,4}$/, "Not an instance's id"),
    number: z.int().min(1),
    status: rescueSummary.shape.status,
    emptyRemoteBlocksScout: z.boolean(),
    startedAt: time,
    endedAt: time.nullable(),
    endedBy: rescueSummary.shape.ended_by,
    score: z.number().min(0).max(100).nullable(),
    time: z.int().min(0).nullable(),
    botsHome: z.int().min(0).nullable(),
    moves: z.string().refine(isMoveLog, "Not a move log"),
  })
  .refine(
    ({ status, endedAt, score }) => status === "active" || (endedAt !== null && score !== null),
    "A finished rescue needs `endedAt` and `score`",
  );

const endRecord = z.object({ type: z.literal("end") });

const recordSchema = z
  .discriminatedUnion("type", [contestRecord, cityRecord, groupRecord, rescueRecord, endRecord])
  .meta({ id: "ContestRecord" });

export const exportPage = z.object({ records: z.array(recordSchema), next: nextCursor });
export const importBody = z.object({ records: listOf(recordSchema, LIMITS.recordsPerImport) });
export const importReply = z.object({ complete: z.boolean().describe("True once the `end` record has arrived.") });

export type ContestRecord = z.infer<typeof recordSchema>;
export type ExportPage = z.infer<typeof exportPage>;
export type ImportReply = z.infer<typeof importReply>;
