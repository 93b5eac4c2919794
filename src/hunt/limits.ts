const KB = 1024;
const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

export const MAX_PROGRAM_CHARACTERS = 100_000;
/** Room for a program and a challenge, with JSON's escapes. */
export const MAX_PROGRAM_BODY_BYTES = 1024 * KB;

export const MAX_UNIVERSE_DEFLATED_BYTES = 32 * KB;
export const MAX_UNIVERSE_BYTES = 2048 * KB;
export const MAX_LEVELS = 1000;
export const MAX_HINTS = 20;
export const MAX_MULTIPLIER = 100;
/** The engine's work, in its slices, on those starters of one upload that a few quick runs do not refute. */
export const MAX_CHECK_SLICES = 1000;

export const MAX_NAME_CHARACTERS = 200;
export const MAX_URL_CHARACTERS = 2000;
export const MAX_DESCRIPTION_CHARACTERS = 50_000;

export const MAX_ROSTER_BYTES = 2048 * KB;
export const MAX_ROSTER_ROWS = 5000;
export const MAX_RESULT_CELLS = 2_000_000;

/** An anonymous account cannot get a second token, so its only one lasts long. */
export const TOKEN_SECONDS = { anonymous: 180 * DAY, regular: DAY };
export const LEADERBOARD_SECONDS = 30 * DAY;
export const MAX_WAIT_SECONDS = 30;

/** Runs waiting or under way, past which new ones are refused. */
export const MAX_BACKLOG = 3000;
export const BACKLOG_RETRY_SECONDS = 10;

export interface Quota {
  limit: number;
  windowSeconds: number;
  total?: number;
}

export const USER_QUOTAS = {
  explorations: {
    anonymous: { limit: 30, windowSeconds: MINUTE, total: 10_000 },
    regular: { limit: 300, windowSeconds: MINUTE },
  },
  programs: {
    anonymous: { limit: 300, windowSeconds: MINUTE, total: 10_000 },
    regular: { limit: 6000, windowSeconds: MINUTE },
  },
  universes: {
    anonymous: { limit: 100, windowSeconds: HOUR },
    regular: { limit: 1000, windowSeconds: HOUR },
  },
} satisfies Record<string, Record<"anonymous" | "regular", Quota>>;

export const ADDRESS_QUOTAS = {
  "anonymous accounts": { limit: 3000, windowSeconds: HOUR },
  translations: { limit: 6000, windowSeconds: MINUTE },
} satisfies Record<string, Quota>;
