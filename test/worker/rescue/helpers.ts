import { runInDurableObject } from "cloudflare:test";
import { expect } from "vitest";
import { ADMIN_TOKEN, call, env } from "../../support/worker.ts";
import { ring } from "../../unit/rescue/fixtures.ts";

export const admin = (method, path, json?, options = {}) =>
  call(method, path, { json, token: ADMIN_TOKEN, ...options });
export const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();
export const objectOf = (group) => env.RESCUE_GROUPS.getByName(group.id);

export function player(token, { prefix = "", query = "", ...options } = {}) {
  const post = (path, fields = {}, extra = {}) =>
    call("POST", prefix + path + query, { json: { group_token: token, ...fields }, ...options, ...extra });
  return {
    token,
    post,
    get: (path) => call("GET", prefix + path + query, { token, ...options }),
    move: ({ type, ...fields }, extra?) => post(`/${type}`, fields, extra),
    /** A whole rescue of these moves. */
    async play(...moves) {
      const started = await post("/start");
      expect(started.status).toBe(200);
      if (moves.length > 0) await post("/moves", { moves });
      return { id: started.body.rescue_id, score: (await post("/end")).body.score };
    },
  };
}

export async function newContest({ cities = [ring()], ...settings } = {}) {
  const created = await admin("POST", "/admin/contests", { name: "Contest", ...settings });
  expect(created.status).toBe(201);
  const { id } = created.body;
  const path = `/admin/contests/${id}`;
  for (const city of cities) expect((await admin("POST", `${path}/cities`, city)).status).toBe(201);
  return {
    id,
    path,
    change: (changes) => admin("PATCH", path, changes),
    rescues: async (query = "") => (await admin("GET", `${path}/rescues${query}`)).body.rescues,
    async addGroup(name = "Group") {
      const { status, body } = await admin("POST", `${path}/groups`, { name });
      expect(status).toBe(201);
      return { id: body.id, path: `${path}/groups/${body.id}`, ...player(body.group_token) };
    },
  };
}

/** A contest with one group whose first rescue has started. */
export async function inRescue(settings?) {
  const contest = await newContest(settings);
  const group = await contest.addGroup();
  const started = await group.post("/start");
  expect(started.status).toBe(200);
  return { contest, group, rescueId: started.body.rescue_id };
}

export function expectRefusal(reply, error, status = 403) {
  expect([reply.status, reply.body.error]).toEqual([status, error]);
}

/** The real D1, with `intercept(sql, run)` around each query or batch. */
export function watchedD1(intercept) {
  const real = Symbol("real");
  const watch = (statement, sql, values = []) => ({
    [real]: { statement, sql, values },
    bind: (...bound) => watch(statement.bind(...bound), sql, bound),
    ...Object.fromEntries(
      ["run", "all", "raw", "first"].map((method) => [
        method,
        async (...args) => intercept([{ sql, values }], () => statement[method](...args)),
      ]),
    ),
  });
  return {
    prepare: (sql) => watch(env.DB.prepare(sql), sql),
    batch: async (watched) => {
      const parts = watched.map((each) => each[real]);
      return intercept(parts, () => env.DB.batch(parts.map((part) => part.statement)));
    },
  };
}

export const failingD1 = () =>
  watchedD1(() => {
    throw new Error("D1_ERROR: Network connection lost.");
  });

/** Until it is evicted or given another. */
export function giveObjectD1(group, DB) {
  return runInDurableObject(objectOf(group), (object) => {
    object.env = { ...env, DB };
  });
}
