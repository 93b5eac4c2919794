import { eq } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { validate, z } from "../../platform/router.ts";
import { users } from "../../platform/schema/hunt.ts";
import { type HuntContext, identifyViewer, NO_TOKEN, type Viewer } from "../accounts/auth.ts";
import { idField, universeIdField } from "../fields.ts";
import { DEFAULT_UNIVERSE_ID } from "../ids.ts";
import { phaseOf } from "../progress/rules.ts";
import { isoTime } from "../time.ts";
import { findLevel, findUniverse } from "./store.ts";
import type { Universe } from "./universe.ts";

const universeHeader = z.object({ Universe: universeIdField.optional().describe("The default universe if missing") });

/** Spread into a route that calls `chosenUniverse`. */
export const inUniverse = { headers: universeHeader };
export const NO_UNIVERSE = { 403: "The universe is hidden.", 404: "The universe does not exist." };

export const universeParams = z.object({ universeId: universeIdField });
export const NOT_OWNER = {
  400: "The id or a parameter is not well-formed.",
  ...NO_TOKEN,
  403: "You do not own the universe.",
  404: "The universe does not exist.",
};

export function owns(viewer: Viewer, universe: Universe): boolean {
  return viewer === "admin" || viewer.id === universe.ownerId;
}

export function assertVisible(viewer: Viewer | undefined, universe: Universe): void {
  if (universe.hidden && !(viewer && owns(viewer, universe))) throw new ApiError(403, "This universe is hidden.");
}

export function assertStarted(universe: Universe, now: number): void {
  if (phaseOf(universe, now) !== "upcoming") return;
  throw new ApiError(403, `This universe has not started. It opens at ${isoTime(universe.startTime!)}.`);
}

async function existingUniverse(db: Database, id: string): Promise<Universe> {
  const universe = await findUniverse(db, id);
  if (!universe) throw new ApiError(404, "There is no such universe.");
  return universe;
}

/** The universe of the request's `Universe` header. */
export async function chosenUniverse(c: HuntContext): Promise<Universe> {
  const header = validate(universeHeader, { Universe: c.req.header("Universe") || undefined });
  const universe = await existingUniverse(database(c.env), header.Universe ?? DEFAULT_UNIVERSE_ID);
  // The leaderboard takes no token, so the caller is identified only when it matters.
  if (universe.hidden)
    assertVisible(c.var.user ?? (c.req.header("Authorization") ? await identifyViewer(c) : undefined), universe);
  return universe;
}

export async function ownedUniverse(db: Database, viewer: Viewer, id: string): Promise<Universe> {
  const universe = await existingUniverse(db, id);
  if (!owns(viewer, universe)) throw new ApiError(403, "Only the universe's owner may do this.");
  return universe;
}

export const playerQueryFields = {
  universeid: universeIdField.optional(),
  userid: idField.optional().describe("A player's user id, or client id"),
};

export interface PlayerQuery {
  universeid?: string;
  userid?: string;
  challengeid?: string;
}

/** Whose attempts at a challenge the viewer may see: their own, or a player's if they own that level. */
export async function playerOfOwner(db: Database, viewer: Viewer, query: PlayerQuery): Promise<string> {
  const { userid, universeid, challengeid } = query;
  if (viewer !== "admin" && (!userid || userid === viewer.id || userid === viewer.clientId)) return viewer.id;
  if (!userid) throw new ApiError(400, "The admin has no attempts. Name a player with userid.");
  const place = challengeid && (await findLevel(db, challengeid));
  if (!place || !owns(viewer, place.universe) || (universeid && universeid !== place.universe.id)) {
    throw new ApiError(403, "Only a universe's owner may see what players tried, and only on its own levels.");
  }
  const client = await db.select({ id: users.id }).from(users).where(eq(users.clientId, userid)).get();
  return client?.id ?? userid;
}
