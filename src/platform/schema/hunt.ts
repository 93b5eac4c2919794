import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

// Times are epoch seconds. Columns marked "by triggers" are kept by migrations/0001_hunt_counters.sql; a migration
// that rebuilds one of the counted tables drops its triggers and must create them again.

const LANGUAGE_NAMES = ["CSharp", "Java"] as const;

/** The default is SQL so that Drizzle does not spend one of D1's 100 parameters on it. */
const tally = (name: string) => integer(name).notNull().default(sql`0`);
const flag = (name: string) => integer(name, { mode: "boolean" }).notNull().default(sql`0`);

export interface StoredSettings {
  nickname?: string;
  twitterHandle?: string;
  url?: string;
  experience?: string;
  preferredLanguage?: string;
  noSounds?: boolean;
}

export const users = sqliteTable(
  "hunt_users",
  {
    id: text("id").primaryKey(),
    /** Null for an anonymous account. */
    clientId: text("client_id"),
    secretHash: text("secret_hash"),
    /** As the admin gave it. Other players see only the nickname. */
    name: text("name"),
    /** What tells this person apart in a roster: a student id, an email address or the name. */
    rosterKey: text("roster_key"),
    /** Null means the default of the account's kind. */
    explorationsPerMinute: integer("explorations_per_minute"),
    explorationsTotal: integer("explorations_total"),
    settings: text("settings", { mode: "json" }).$type<StoredSettings>(),
    /** Raised to refuse every token issued so far. */
    tokenVersion: tally("token_version"),
    tokensExpireAt: tally("tokens_expire_at"),
    mergedInto: text("merged_into"),
    /** Set on deletion or merge. The account is removed once its last token has expired. */
    closedAt: integer("closed_at"),
    createdAt: integer("created_at").notNull(),
  },
  (t) => [
    uniqueIndex("hunt_users_client").on(t.clientId).where(sql`client_id is not null`),
    uniqueIndex("hunt_users_roster").on(t.rosterKey).where(sql`roster_key is not null`),
    index("hunt_users_closed").on(t.tokensExpireAt).where(sql`closed_at is not null`),
  ],
);

/** How often a user or an address has done something. */
export const allowances = sqliteTable(
  "hunt_allowances",
  {
    subject: text("subject").notNull(),
    action: text("action").notNull(),
    resetsAt: integer("resets_at").notNull(),
    usedInWindow: integer("used_in_window").notNull(),
    usedInTotal: integer("used_in_total").notNull(),
  },
  (t) => [primaryKey({ columns: [t.subject, t.action] })],
);

/** Each distinct text once, under a hash of it. */
export const programs = sqliteTable("hunt_programs", {
  id: text("id").primaryKey(),
  language: text("language", { enum: LANGUAGE_NAMES }).notNull(),
  /** Anyone may read a level's starter. */
  isStarter: flag("is_starter"),
  text: text("text").notNull(),
});

/** Who may read a program. A program that nobody holds is removed. */
export const userPrograms = sqliteTable(
  "hunt_user_programs",
  { userId: text("user_id").notNull(), programId: text("program_id").notNull() },
  (t) => [primaryKey({ columns: [t.userId, t.programId] }), index("hunt_user_programs_program").on(t.programId)],
);

/** The engine's work on one program or pair, shared by everyone who submits it to the same engine version. */
export const runs = sqliteTable(
  "hunt_runs",
  {
    id: text("id").primaryKey(),
    programId: text("program_id").notNull(),
    secretId: text("secret_id"),
    state: text("state", { enum: ["queued", "running", "done", "abandoned"] }).notNull(),
    tries: tally("tries"),
    queuedAt: integer("queued_at").notNull(),
    /** When to suspect that the message or its consumer is lost. Null once the run is over. */
    dueAt: integer("due_at"),
    /** 1 to 3 for a won duel, else 0. */
    rating: tally("rating"),
    /** The engine's latest progress or its verdict, as `packResult` writes it. */
    result: text("result"),
  },
  (t) => [
    index("hunt_runs_pending").on(t.state, t.dueAt).where(sql`due_at is not null`),
    index("hunt_runs_program").on(t.programId),
  ],
);

/** One user's request for a run. */
export const explorations = sqliteTable(
  "hunt_explorations",
  {
    sequence: integer("sequence").primaryKey(),
    id: text("id").notNull().unique("hunt_explorations_id"),
    userId: text("user_id").notNull(),
    runId: text("run_id").notNull(),
    programId: text("program_id").notNull(),
    language: text("language", { enum: LANGUAGE_NAMES }).notNull(),
    /** A level's id or a program's. */
    challengeId: text("challenge_id"),
    /** Made in time against a level of an open world, and not yet credited. */
    mayScore: flag("may_score"),
    createdAt: integer("created_at").notNull(),
  },
  (t) => [
    index("hunt_explorations_history").on(t.userId, t.challengeId),
    index("hunt_explorations_may_score").on(t.runId).where(sql`may_score = 1`),
  ],
);

export interface StoredWorld {
  id: string;
  name: string;
  levels: number;
}

export const universes = sqliteTable(
  "hunt_universes",
  {
    sequence: integer("sequence").primaryKey(),
    id: text("id").notNull().unique("hunt_universes_id"),
    ownerId: text("owner_id").notNull(),
    name: text("name").notNull(),
    logoMenuUrl: text("logo_menu_url"),
    logoSplashUrl: text("logo_splash_url"),
    startTime: integer("start_time"),
    endTime: integer("end_time"),
    hidden: flag("hidden"),
    /** For the default universe, a hash of the files that it was installed from. */
    revision: text("revision"),
    /** These three by triggers. */
    visitors: tally("visitors"),
    scorers: tally("scorers"),
    timesScored: tally("times_scored"),
    createdAt: integer("created_at").notNull(),
    worlds: text("worlds", { mode: "json" }).$type<StoredWorld[]>().notNull(),
  },
  (t) => [index("hunt_universes_owner").on(t.ownerId)],
);

export const levels = sqliteTable(
  "hunt_levels",
  {
    /** Also the level's challenge id, so the secret's own id is never shown. */
    id: text("id").primaryKey(),
    universeId: text("universe_id").notNull(),
    world: integer("world").notNull(),
    position: integer("position").notNull(),
    multiplier: integer("multiplier").notNull(),
    secretId: text("secret_id").notNull(),
    csharpStarterId: text("csharp_starter_id").notNull(),
    javaStarterId: text("java_starter_id").notNull(),
    /** The starter that the designer did not write, if any. */
    derivedStarter: text("derived_starter", { enum: LANGUAGE_NAMES }),
    description: text("description").notNull(),
    hints: text("hints", { mode: "json" }).$type<string[]>().notNull(),
  },
  (t) => [index("hunt_levels_place").on(t.universeId, t.world, t.position)],
);

/**
 * A user at a level. It records when each rating was first reached, so the points of any period can be
 * recomputed, and crediting a win twice or out of order changes nothing.
 */
export const progress = sqliteTable(
  "hunt_progress",
  {
    userId: text("user_id").notNull(),
    universeId: text("universe_id").notNull(),
    levelId: text("level_id").notNull(),
    attempts: tally("attempts"),
    hints: tally("hints"),
    rating: tally("rating"),
    timesScored: tally("times_scored"),
    startedAt: integer("started_at").notNull(),
    wonAt: integer("won_at"),
    ratedTwoAt: integer("rated_two_at"),
    ratedThreeAt: integer("rated_three_at"),
  },
  (t) => [primaryKey({ columns: [t.userId, t.universeId, t.levelId] })],
);

/** A user in a universe. Everything from `score` on is recomputed from `progress`. */
export const players = sqliteTable(
  "hunt_players",
  {
    userId: text("user_id").notNull(),
    universeId: text("universe_id").notNull(),
    startedAt: integer("started_at").notNull(),
    lastAccessAt: integer("last_access_at").notNull(),
    score: tally("score"),
    rating: tally("rating"),
    won: tally("won"),
    timesScored: tally("times_scored"),
    lastScoredAt: integer("last_scored_at"),
    bestWorld: integer("best_world"),
    bestPosition: integer("best_position"),
    /** The points that count on the leaderboard, and when the oldest of them stop counting. */
    recentScore: tally("recent_score"),
    recentUntil: integer("recent_until"),
    /** Sorts by recent score, then by who got there first. Null without recent points. */
    standing: integer("standing"),
  },
  (t) => [
    primaryKey({ columns: [t.userId, t.universeId] }),
    index("hunt_players_universe").on(t.universeId, t.userId),
    index("hunt_players_standing").on(t.universeId, t.standing, t.userId).where(sql`standing is not null`),
    index("hunt_players_ageing").on(t.recentUntil).where(sql`recent_until is not null`),
  ],
);

/** One row, by triggers. */
export const counts = sqliteTable("hunt_counts", {
  id: integer("id").primaryKey(),
  users: tally("users"),
  programs: tally("programs"),
  userPrograms: tally("user_programs"),
  runs: tally("runs"),
  pendingRuns: tally("pending_runs"),
  explorations: tally("explorations"),
});
