import type { Context } from "hono";
import { parseJsonOrForm, readText } from "../../platform/body.ts";
import type { AppEnv } from "../../platform/env.ts";
import { ApiError, describeIssues } from "../../platform/errors.ts";
import { createRouter, documentRoute, z } from "../../platform/router.ts";
import * as api from "../api/play.ts";
import { isRefusal, type Refusal, type RefusalCode, refuse } from "../game/refusals.ts";
import { play } from "../group/gateway.ts";
import type { Answer, Command } from "../group/protocol.ts";
import { LIMITS } from "../limits.ts";
import {
  authenticate,
  originOf,
  playerOf,
  refusalReplies,
  respond,
  SURFACES,
  type Surface,
  sessionQuery,
} from "./solver-calls.ts";

interface PlayRoute<Body> {
  path: string;
  summary: string;
  description?: string;
  body: z.ZodType<Body>;
  maxBodyBytes?: number;
  reply: z.ZodType;
  refusals: RefusalCode[];
  command: (body: Body, c: Context<AppEnv>) => Command;
}

const WHOLE_NUMBER = /^\s*[+-]?\d+\s*$/;

const keyHeader = z.object({
  "Idempotency-Key": z
    .string()
    .max(LIMITS.idempotencyKeyLength)
    .optional()
    .describe("Makes it safe to send the call again."),
});

export const playRouter = createRouter();

/** A form as the course's client sends it: numbers as text, and `students` once for each student. */
function readForm(form: URLSearchParams): Record<string, unknown> {
  const toNumber = (text: string) => (WHOLE_NUMBER.test(text) ? Number(text) : text);
  const number = (name: string) => {
    const text = form.get(name);
    return text === null ? undefined : toNumber(text);
  };
  // Each step of an iterator over the form is a call into the runtime, so the fields are asked for by name.
  const students = form.getAll("students");
  return {
    group_token: form.get("group_token"),
    instance: form.get("instance") ?? undefined,
    vertex: number("vertex"),
    students: students.length > 0 ? students.filter(Boolean).map(toNumber) : undefined,
    from_vertex: number("from_vertex"),
    to_vertex: number("to_vertex"),
  };
}

async function readFields(request: Request, maxBytes: number | undefined): Promise<{ fields: unknown } | Refusal> {
  try {
    const value = parseJsonOrForm(await readText(request, maxBytes));
    return { fields: value instanceof URLSearchParams ? readForm(value) : value };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    return refuse(error.status === 413 ? "request-too-large" : "malformed-request", error.message);
  }
}

/** The token is judged before the rest of the body, as the original API did. */
async function refuseMalformed(
  c: Context<AppEnv>,
  { mode }: Surface,
  fields: unknown,
  detail: string,
): Promise<Refusal> {
  const token = api.tokenBody.safeParse(fields);
  const group = token.success && (await authenticate(c, playerOf(c, mode, token.data.group_token)));
  return isRefusal(group) ? group : refuse("malformed-request", detail);
}

function addPlayRoute<Body extends z.infer<typeof api.tokenBody>>(surface: Surface, route: PlayRoute<Body>): void {
  const path = surface.prefix + route.path;
  const refusals: RefusalCode[] = [
    "malformed-request",
    ...route.refusals,
    "key-reused",
    "request-too-large",
    "outcome-unknown",
  ];
  documentRoute(playRouter, {
    method: "post",
    path,
    tag: surface.tag,
    summary: route.summary,
    description: route.description,
    query: surface.mode === "practice" ? sessionQuery : undefined,
    headers: keyHeader,
    body: route.body,
    form: route.body === (api.batchBody as z.ZodType) ? undefined : readForm,
    responses: { 200: { description: "Done.", schema: route.reply }, ...refusalReplies(refusals) },
  });

  const answer = async (c: Context<AppEnv>): Promise<Answer> => {
    const read = await readFields(c.req.raw, route.maxBodyBytes);
    if (isRefusal(read)) return read;
    const body = route.body.safeParse(read.fields);
    if (!body.success) return refuseMalformed(c, surface, read.fields, describeIssues(body.error));
    const key = c.req.raw.headers.get("idempotency-key") || undefined;
    const keyFault = key && keyHeader.safeParse({ "Idempotency-Key": key }).error;
    if (keyFault) return refuseMalformed(c, surface, read.fields, describeIssues(keyFault));
    return play(c.env, playerOf(c, surface.mode, body.data.group_token), route.command(body.data, c), key);
  };
  playRouter.post(path, async (c) => respond(c, await answer(c)));
}

for (const surface of SURFACES) {
  const ranked = surface.mode === "ranked";
  addPlayRoute<z.infer<typeof api.practiceStartBody>>(surface, {
    path: "/start",
    summary: "Start a rescue",
    description: ranked ? "It is on an instance that the group has not met." : "Practice is unlimited and unranked.",
    body: ranked ? api.tokenBody : api.practiceStartBody,
    reply: api.startReply,
    refusals: ranked
      ? ["active-rescue", "no-rescues-remaining", "contest-not-open", "contest-closed"]
      : ["active-rescue", "not-found"],
    command: ({ instance }) => ({ type: "start", instance }),
  });
  addPlayRoute(surface, {
    path: "/scout",
    summary: "Send students to a vertex",
    body: api.scoutBody,
    reply: api.scoutReply,
    refusals: ["no-active-rescue", "malformed-scout", "scout-not-allowed", "too-many-moves"],
    command: ({ vertex, students }) => ({ type: "scout", vertex, students }),
  });
  addPlayRoute(surface, {
    path: "/remote",
    summary: "Move the bots at a vertex along an edge",
    body: api.remoteBody,
    reply: api.remoteReply,
    refusals: ["no-active-rescue", "malformed-remote", "too-many-moves"],
    command: ({ from_vertex, to_vertex }) => ({ type: "remote", from_vertex, to_vertex }),
  });
  addPlayRoute(surface, {
    path: "/moves",
    summary: "Make several moves in order",
    description:
      "Each result is what the single call would have answered. A refused move does not stop the later ones.",
    body: api.batchBody,
    maxBodyBytes: LIMITS.batchBytes,
    reply: api.batchReply,
    refusals: ["no-active-rescue"],
    command: ({ moves }, c) => ({ type: "batch", moves, origin: originOf(c) }),
  });
  addPlayRoute(surface, {
    path: "/end",
    summary: "End the rescue and get its score",
    body: api.tokenBody,
    reply: api.endReply,
    refusals: ["no-active-rescue"],
    command: () => ({ type: "end" }),
  });
  for (const path of ["/score", "/submission"]) {
    addPlayRoute(surface, {
      path,
      summary: ranked ? "Get the group's progress and its submit token" : "Get a placeholder: practice has no progress",
      description: "/score and /submission are the same call.",
      body: api.tokenBody,
      reply: api.progressReply,
      refusals: [],
      command: () => ({ type: "progress" }),
    });
  }
}
