import { index, integer, real, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

// Times are milliseconds since 1970. Large columns come last, so that reading the others skips their pages.

export const contests = sqliteTable(
  "rescue_contests",
  {
    id: text("id").primaryKey(),
    name: text("name").notNull(),
    emptyRemoteBlocksScout: integer("empty_remote_blocks_scout", { mode: "boolean" }).notNull(),
    isPublic: integer("is_public", { mode: "boolean" }).notNull(),
    opensAt: integer("opens_at"),
    closesAt: integer("closes_at"),
    freezeAt: integer("freeze_at"),
    /** Signs submit tokens. It belongs to the contest so that they still verify after a move to another server. */
    signingKey: text("signing_key").notNull(),
    /** Set until the last record of an import has arrived. */
    importing: integer("importing", { mode: "boolean" }).notNull().default(false),
    endedRescues: integer("ended_rescues").notNull().default(0),
    /** Rises whenever a rescue starts or stops counting. */
    revision: integer("revision").notNull().default(0),
    createdAt: integer("created_at").notNull(),
  },
  (table) => [index("rescue_contests_by_age").on(table.createdAt, table.id)],
);

export const cities = sqliteTable(
  "rescue_cities",
  {
    id: text("id").primaryKey(),
    /** `ranked:<contest>`, `practice:<contest>`, or `practice` for the server's own. */
    pool: text("pool").notNull(),
    name: text("name").notNull(),
    vertices: integer("vertices").notNull(),
    students: integer("students").notNull(),
    scoutTime: integer("scout_time").notNull(),
    instanceCount: integer("instance_count").notNull(),
    /** Of the city as it was given, to tell a repeated upload from another city of the same name. */
    digest: text("digest").notNull(),
    /** JSON, `[[u, v, weight], ...]`. */
    edges: text("edges").notNull(),
  },
  (table) => [uniqueIndex("rescue_cities_by_name").on(table.pool, table.name)],
);

export const instances = sqliteTable(
  "rescue_instances",
  {
    /** `<city>.<position>`. */
    id: text("id").primaryKey(),
    cityId: text("city_id")
      .notNull()
      .references(() => cities.id),
    position: integer("position").notNull(),
    pool: text("pool").notNull(),
    name: text("name").notNull(),
    /** Random, so that an index seek from a random point draws an instance without reading them all. */
    shuffle: real("shuffle").notNull(),
    home: integer("home").notNull(),
    bots: text("bots", { mode: "json" }).$type<number[]>().notNull(),
    studentErrors: text("student_errors", { mode: "json" }).$type<number[][]>().notNull(),
  },
  (table) => [
    index("rescue_instances_by_city").on(table.cityId, table.position),
    index("rescue_instances_by_shuffle").on(table.pool, table.shuffle, table.id),
    index("rescue_instances_by_name").on(table.pool, table.name),
  ],
);

export const groups = sqliteTable(
  "rescue_groups",
  {
    id: text("id").primaryKey(),
    contestId: text("contest_id")
      .notNull()
      .references(() => contests.id),
    name: text("name").notNull(),
    /** The name without differences of case or spacing. */
    nameKey: text("name_key").notNull(),
    members: text("members").notNull(),
    /** Null while the token is revoked. */
    tokenHash: text("token_hash"),
    extendedUntil: integer("extended_until"),
    /** Null until the group's Durable Object exists. */
    firstSeenAt: integer("first_seen_at"),
    createdAt: integer("created_at").notNull(),
  },
  (table) => [
    uniqueIndex("rescue_groups_by_name").on(table.contestId, table.nameKey),
    uniqueIndex("rescue_groups_by_token").on(table.tokenHash),
    index("rescue_groups_by_extension").on(table.contestId, table.extendedUntil),
  ],
);

/** Ranked rescues. While one is active its moves are in the group's Durable Object alone. */
export const rescues = sqliteTable(
  "rescue_rescues",
  {
    id: text("id").primaryKey(),
    contestId: text("contest_id").notNull(),
    groupId: text("group_id")
      .notNull()
      .references(() => groups.id),
    instanceId: text("instance_id")
      .notNull()
      .references(() => instances.id),
    /** Counts the group's rescues from 1. */
    number: integer("number").notNull(),
    status: text("status", { enum: ["active", "ended", "void"] }).notNull(),
    /** The contest's setting when the rescue started. */
    emptyRemoteBlocksScout: integer("empty_remote_blocks_scout", { mode: "boolean" }).notNull(),
    startedAt: integer("started_at").notNull(),
    endedAt: integer("ended_at"),
    endedBy: text("ended_by", { enum: ["group", "deadline", "organiser"] }),
    score: real("score"),
    time: integer("time"),
    botsHome: integer("bots_home"),
    /** A move log. An active rescue has one only if it was imported. */
    moves: text("moves"),
  },
  (table) => [
    uniqueIndex("rescue_rescues_by_group").on(table.groupId, table.number),
    index("rescue_rescues_by_instance").on(table.instanceId, table.groupId),
    // The last four columns let the standings be computed from the index alone.
    index("rescue_rescues_by_status").on(
      table.status,
      table.contestId,
      table.startedAt,
      table.id,
      table.endedAt,
      table.instanceId,
      table.groupId,
      table.score,
    ),
  ],
);

/** The public standings of a large contest, kept for a while because they depend on every rescue. */
export const cachedStandings = sqliteTable("rescue_cached_standings", {
  contestId: text("contest_id").primaryKey(),
  /** The contest's revision and freeze when they were computed. */
  revision: integer("revision").notNull(),
  frozenAt: integer("frozen_at"),
  computedAt: integer("computed_at").notNull(),
  expiresAt: integer("expires_at").notNull(),
  tally: text("tally").notNull(),
});
