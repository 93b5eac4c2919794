import { describe, expect, it, onTestFinished } from "vitest";
import { ADDRESS_QUOTAS, MAX_BACKLOG, USER_QUOTAS } from "../../../src/hunt/limits.ts";
import { returning } from "../../support/hunt/programs.ts";
import {
  ANONYMOUS,
  anonymous,
  deliver,
  fresh,
  heldQueue,
  now,
  regular,
  requestToken,
  runSchedule,
  skip,
} from "../../support/hunt/worker.ts";
import { env } from "../../support/worker.ts";

const submit = (user, program = returning("x")) => user.post("/api/explorations", { program }, heldQueue());
const burst = (user, count) => Promise.all(Array.from({ length: count }, () => submit(user)));
const header = (name) => (reply) => Number(reply.headers.get(name));

describe("explorations", () => {
  it("admits exactly the window's number of simultaneous calls, and counts down in the headers", async () => {
    const user = await regular(undefined, { explorations_per_minute: 5 });
    const replies = await burst(user, 20);
    const [admitted, refused] = [201, 429].map((status) => replies.filter((reply) => reply.status === status));
    expect(admitted.map(header("X-RateLimit-Remaining")).sort()).toEqual([0, 1, 2, 3, 4]);
    expect(refused.map(header("X-RateLimit-Remaining"))).toEqual(Array(15).fill(0));
    expect(new Set(replies.map(header("X-RateLimit-Limit")))).toEqual(new Set([5]));
    const reset = header("X-RateLimit-Reset")(refused[0]);
    expect(reset).toBeCloseTo(now() + 60, -1);
    expect(header("Retry-After")(refused[0])).toBeGreaterThan(50);
    expect(replies.some(({ headers }) => headers.has("X-Limit-Limit"))).toBe(false);
    expect(await user.read("/api/limit")).toEqual({ explorations: { rateLimit: { limit: 5, remaining: 0, reset } } });
    skip(reset - now());
    expect(header("X-RateLimit-Remaining")(await submit(user))).toBe(4);
  });

  it("admits exactly the total, across windows", async () => {
    const user = await regular(undefined, { explorations_per_minute: 4, explorations_total: 6 });
    const remaining = async () =>
      (await burst(user, 10))
        .filter(({ status }) => status === 201)
        .map(header("X-Limit-Remaining"))
        .sort();
    expect(await remaining()).toEqual([2, 3, 4, 5]);
    skip(61);
    expect(await remaining()).toEqual([0, 1]);
    skip(61);
    const { status, headers } = await submit(user);
    expect([status, headers.get("X-Limit-Limit"), headers.get("X-Limit-Remaining")]).toEqual([429, "6", "0"]);
    expect((await user.read("/api/limit")).explorations).toMatchObject({
      rateLimit: { remaining: 4 },
      limit: { limit: 6, remaining: 0 },
    });
  });

  it("is tighter for anonymous users", async () => {
    expect((await (await anonymous()).read("/api/limit")).explorations).toMatchObject({
      rateLimit: { limit: 30 },
      limit: { limit: 10_000 },
    });
    expect((await (await regular()).read("/api/limit")).explorations.rateLimit.limit).toBe(300);
  });

  it("answers 503 while the backlog is too deep, but still serves known pairs", async () => {
    const [user, queue, known] = [await regular(), heldQueue(), returning(fresh())];
    await user.explore({ program: known });
    const { id } = (await user.post("/api/explorations", { program: returning(fresh()) }, queue)).body;
    await env.DB.prepare(
      `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < ?1)
       INSERT INTO hunt_runs (id, program_id, state, queued_at, due_at) SELECT 'filler' || i, 'filler', 'queued', ?2, ?2 + 99 FROM n`,
    )
      .bind(MAX_BACKLOG, now())
      .run();
    onTestFinished(() => env.DB.exec("DELETE FROM hunt_runs WHERE program_id = 'filler'"));

    const before = await user.read("/api/limit");
    for (const reply of [await submit(user, returning(fresh())), await user.get(`/api/explorations/${id}`)]) {
      expect([reply.status, reply.headers.get("Retry-After")]).toEqual([503, "10"]);
    }
    expect(await user.read("/api/limit")).toEqual(before);
    expect((await submit(user, known)).body.isComplete).toBe(true);
    await deliver(queue.messages[0]);
    expect((await user.get(`/api/explorations/${id}`)).status).toBe(200);
  });
});

it("limits stored programs", async () => {
  const user = await anonymous();
  await user.post("/api/programs", returning("x"));
  await env.DB.prepare("UPDATE hunt_allowances SET used_in_window = ? WHERE subject = ?")
    .bind(USER_QUOTAS.programs.anonymous.limit, user.id)
    .run();
  expect((await user.post("/api/programs", returning("x"))).status).toBe(429);
});

describe("anonymous accounts", () => {
  const from = async (address) => (await requestToken(ANONYMOUS, { headers: { "CF-Connecting-IP": address } })).status;
  const useUp = () =>
    env.DB.prepare("UPDATE hunt_allowances SET used_in_window = ? WHERE action = 'anonymous accounts'")
      .bind(ADDRESS_QUOTAS["anonymous accounts"].limit)
      .run();

  it("lets in a class of 300 behind one address", async () => {
    expect(await Promise.all(Array.from({ length: 300 }, () => from("192.0.2.1")))).toEqual(Array(300).fill(200));
  });

  it("are limited for each address, or IPv6 network, until the window ends", async () => {
    await from("192.0.2.2");
    await from("2001:db8:0:1::1");
    await useUp();
    expect([await from("192.0.2.2"), await from("2001:db8:0:1:ffff::2")]).toEqual([429, 429]);
    expect([await from("192.0.2.3"), await from("2001:db8:0:2::1")]).toEqual([200, 200]);
    skip(3601);
    await runSchedule(heldQueue().env);
    expect(await env.DB.prepare("SELECT count(*) AS n FROM hunt_allowances WHERE subject LIKE 'ip:%'").first("n")).toBe(
      0,
    );
    expect(await from("192.0.2.2")).toBe(200);
  });
});
