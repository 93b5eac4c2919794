import { createExecutionContext, createMessageBatch, getQueueResult } from "cloudflare:test";
import { afterEach, expect, vi } from "vitest";
import { consumeExplorations, huntScheduled } from "../../../src/hunt/index.ts";
import { ADMIN_TOKEN, call, env } from "../worker.ts";
import { contestText } from "./universes.ts";

export const UNKNOWN_ID = "0123456789abcdef0123456789abcdef";
export const DAY = 24 * 3600;

const realNow = Date.now;
let skippedMs = 0;
let msPerReading = 0;
vi.spyOn(Date, "now").mockImplementation(() => {
  skippedMs += msPerReading;
  return realNow() + skippedMs;
});
afterEach(() => {
  skippedMs = 0;
  msPerReading = 0;
});

/** Moves the Worker's clock on, until the end of the test. */
export function skip(seconds) {
  skippedMs += seconds * 1000;
}

/** Makes every piece of work seem slow, until the end of the test. */
export function hurryClock() {
  msPerReading = 250;
}

export const now = () => Math.floor(Date.now() / 1000);

/** As on a deployment, where a new isolate does not mean that the queue was lost. */
export const runSchedule = (overrides = {}) => huntScheduled({ ...env, LOCAL_MODE: undefined, ...overrides });

/** A queue that keeps its messages until the test delivers them. Pass it as `env` to a call. */
export function heldQueue() {
  const messages = [];
  return {
    messages,
    env: { EXPLORATIONS: { sendBatch: async (batch) => void messages.push(...batch.map(({ body }) => body)) } },
  };
}

/** Hands one message to the consumer, and tells whether it asked for a retry. */
export async function deliver(body, overrides = {}, queue = "quarry-explorations") {
  const batch = createMessageBatch(queue, [{ id: "1", timestamp: new Date(), attempts: 1, body }]);
  await consumeExplorations(batch, { ...env, ...overrides });
  const { retryMessages } = await getQueueResult(batch, createExecutionContext());
  return retryMessages.length > 0 ? "retry" : "ack";
}

/** Calls with one token, and in one universe if given. */
export function caller(token, universe?) {
  const send = (method, path, options = {}) =>
    call(method, path, { token, ...options, headers: { ...(universe && { Universe: universe }), ...options.headers } });
  const get = (path, options?) => send("GET", path, options);
  const post = (path, json?, options = {}) => send("POST", path, { json, ...options });
  return {
    token,
    send,
    get,
    post,
    in: (id) => caller(token, id),
    /** The body of a GET that must succeed. */
    async read(path) {
      const { status, body } = await get(path);
      expect(status, JSON.stringify(body)).toBe(200);
      return body;
    },
    /** Submits, and returns the finished status. */
    async explore(request) {
      const queue = heldQueue();
      const posted = await post("/api/explorations", request, queue);
      expect(posted.status, JSON.stringify(posted.body)).toBe(201);
      for (const message of queue.messages) await deliver(message);
      return this.read(`/api/explorations/${posted.body.id}`);
    },
    duel(program, { challengeId }) {
      return this.explore({ program, challengeId });
    },
    async levels(worldIndex = 0, query = "") {
      const { worlds } = await this.read("/api/worlds");
      const worldId = worlds[worldIndex].id;
      const { levels } = await this.read(`/api/levels/${worldId}${query}`);
      return levels.map((level) => ({ ...level, path: `/api/levels/${worldId}/${level.id}` }));
    },
    async upload(text) {
      const { status, body } = await send("POST", "/api/universes", { body: text });
      expect(status, JSON.stringify(body)).toBe(201);
      return body.id;
    },
  };
}

export const admin = caller(ADMIN_TOKEN);
export const nobody = caller(undefined);

export function requestToken({ client_id, client_secret }, options?) {
  const query = new URLSearchParams({ grant_type: "client_credentials", client_id, client_secret });
  return call("POST", `/api/token?${query}`, options);
}

export const ANONYMOUS = { client_id: "anonymous", client_secret: "anonymous" };

async function signIn(credentials, universe) {
  const user = caller((await requestToken(credentials)).body.access_token, universe);
  return { ...user, credentials, id: (await caller(user.token).read("/api/settings")).userIdHash };
}

export const anonymous = (universe?) => signIn(ANONYMOUS, universe);

export async function regular(universe?, fields = {}) {
  return signIn((await admin.post("/admin/clients", { name: "Student", ...fields })).body, universe);
}

/** A new copy of `contestText`, with its owner, a player and the first world's levels. */
export async function contest(header = "") {
  const owner = await regular();
  const id = await owner.upload(contestText(header));
  const player = await regular(id);
  return { id, owner, player, levels: await player.levels() };
}

let uniqueNumber = 1000;

/** A number for a program that no other test has submitted, and whose verdict is therefore not yet known. */
export const fresh = () => uniqueNumber++;
