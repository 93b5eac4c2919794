import { eq } from "drizzle-orm";
import { database } from "../../platform/db.ts";
import { callObject } from "../../platform/durable.ts";
import { type Env, isLocal } from "../../platform/env.ts";
import { ApiError } from "../../platform/errors.ts";
import { logError } from "../../platform/log.ts";
import { groups } from "../../platform/schema/rescue.ts";
import { sha256 } from "../../platform/tokens.ts";
import { isRefusal, refuse } from "../game/refusals.ts";
import { LIMITS } from "../limits.ts";
import type { Mode } from "../record.ts";
import type { RescueGroup } from "./object.ts";
import type { Answer, Call, Command, Credentials } from "./protocol.ts";

// The Worker's side of a group's Durable Object.

declare module "../../platform/env.ts" {
  interface Env {
    RESCUE_GROUPS: DurableObjectNamespace<RescueGroup>;
  }
}

const CACHED_TOKENS = 10_000;
const REFRESHES_AT_ONCE = 20;

/** Only a hint of which object to ask. The object checks the token, so a stale entry grants nothing. */
const knownTokens = new Map<string, Credentials>();

export interface Player {
  token: string | undefined;
  mode: Mode;
  /** Keeps one tokenless player's practice apart from another's. */
  session?: string;
}

export const needsToken = (env: Env, mode: Mode) => mode === "ranked" || !isLocal(env);

export function callGroup<Result>(
  env: Env,
  name: string,
  call: (stub: DurableObjectStub<RescueGroup>) => PromiseLike<Result>,
): Promise<Result> {
  return callObject(env.RESCUE_GROUPS, name, call, { idempotent: true });
}

/** Asks D1, so the answer is current. */
export async function findGroupByToken(env: Env, token: string) {
  if (token.length > LIMITS.tokenLength) return undefined;
  const [group] = await database(env)
    .select()
    .from(groups)
    .where(eq(groups.tokenHash, sha256(token)));
  return group;
}

async function lookUp(env: Env, token: string): Promise<Credentials | undefined> {
  const group = await findGroupByToken(env, token);
  if (!group) return undefined;
  const credentials = { groupId: group.id, tokenHash: group.tokenHash! };
  if (knownTokens.size >= CACHED_TOKENS) knownTokens.delete(knownTokens.keys().next().value!);
  knownTokens.set(token, credentials);
  return credentials;
}

function deliverCall(env: Env, name: string, call: Call): Promise<Answer> {
  return callGroup<Answer>(env, name, (stub) => stub.play(call)).catch((error) => {
    if (error instanceof ApiError) return refuse("unavailable", error.message);
    // The course's client posts again after a 500 or a 503, which would make a move twice.
    logError("rescue object unreachable", error, { command: call.command.type });
    return refuse("outcome-unknown");
  });
}

export async function play(env: Env, player: Player, command: Command, idempotencyKey?: string): Promise<Answer> {
  const { token, mode, session = "" } = player;
  const key = idempotencyKey ?? crypto.randomUUID();
  const digest = idempotencyKey ? sha256(JSON.stringify({ ...command, origin: undefined })) : "";
  const send = (credentials: Credentials | null) =>
    deliverCall(env, credentials?.groupId ?? `practice:${session}`, { credentials, mode, command, key, digest });
  if (!token) return needsToken(env, mode) ? refuse("no-token") : send(null);

  const known = knownTokens.get(token);
  if (known) {
    const answer = await send(known);
    if (!isRefusal(answer) || answer.refused !== "invalid-token") return answer;
    knownTokens.delete(token);
  }
  const credentials = await lookUp(env, token);
  return credentials ? send(credentials) : refuse("invalid-token");
}

/** Has each group's object read its terms again. Gives the number that could not be reached. */
export async function refreshGroups(env: Env, groupIds: string[]): Promise<number> {
  const waiting = groupIds.values();
  let unreached = 0;
  const work = async () => {
    for (const id of waiting) {
      await callGroup(env, id, (stub) => stub.refresh(id)).catch((error) => {
        logError("rescue group not refreshed", error, { group: id });
        unreached++;
      });
    }
  };
  await Promise.all(Array.from({ length: REFRESHES_AT_ONCE }, work));
  return unreached;
}

/** For an organiser's change that is saved, but not in force until the groups' objects have heard of it. */
export async function announceChange(env: Env, groupIds: string[]): Promise<void> {
  const unreached = await refreshGroups(env, groupIds);
  if (unreached > 0) {
    throw new ApiError(503, `The change is saved, but not yet in force for ${unreached} group(s). Make it again.`);
  }
}
