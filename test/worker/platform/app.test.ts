import { afterEach, describe, expect, test, vi } from "vitest";
import { app } from "../../../src/app/index.ts";
import { ADMIN_TOKEN, call } from "../../support/worker.ts";

afterEach(() => vi.restoreAllMocks());

function captureLog() {
  const lines = [];
  for (const level of ["log", "error"]) vi.spyOn(console, level).mockImplementation((line) => lines.push(line));
  return lines;
}

const brokenDatabase = (error) => ({
  prepare() {
    throw error;
  },
});

describe("set-up faults say what to run", () => {
  test("a healthy server says so, in any case of the path", async () => {
    expect(await call("GET", "/Health/")).toMatchObject({ status: 200, body: { status: "ok", local: true } });
  });

  test.each(["ADMIN_TOKEN", "SIGNING_KEY"])("without %s nothing is served", async (name) => {
    for (const path of ["/health", "/admin/contests", "/api/languages"]) {
      const reply = await call("GET", path, { token: "undefined", env: { [name]: undefined } });
      expect(reply).toMatchObject({ status: 503, body: { error: expect.stringMatching(`no ${name}.*npm start`) } });
    }
  });

  test("an unmigrated database", async () => {
    const DB = brokenDatabase(new Error("D1_ERROR: no such table: d1_migrations"));
    const reply = await call("GET", "/health", { env: { DB } });
    expect(reply).toMatchObject({ status: 503, body: { error: expect.stringMatching(/not migrated.*npm start/) } });
  });
});

describe("the admin guard", () => {
  test.each(["/admin", "/admin/contests", "/ADMIN/contests", "//admin/contests", "/%61dmin/contests"])(
    "covers %s",
    async (path) => {
      for (const token of [undefined, "wrong", `${ADMIN_TOKEN}x`]) {
        expect((await call("GET", path, { token })).status).toBe(401);
      }
    },
  );

  test("covers every admin route", async () => {
    const routes = app.routes.filter(({ path }) => path.startsWith("/admin/"));
    expect(routes.length).toBeGreaterThan(0);
    for (const { method, path } of routes) expect((await call(method, path.replaceAll(":", ""))).status).toBe(401);
  });
});

test("the public API allows other origins, and the admin API does not", async () => {
  const preflight = await call("OPTIONS", "/api/explorations", { headers: { Origin: "https://course.example" } });
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get("Access-Control-Allow-Headers")).toContain("Authorization");
  expect((await call("GET", "/nowhere")).headers.get("Access-Control-Allow-Origin")).toBe("*");
  const admin = await call("GET", "/admin/contests", { token: ADMIN_TOKEN });
  expect(admin.headers.has("Access-Control-Allow-Origin")).toBe(false);
});

describe("the log", () => {
  test("has the request id and the route, and no credential", async () => {
    const lines = captureLog();
    const { headers } = await call("POST", "/api/token?client_id=someone&client_secret=hunter2", { token: "hunter2" });
    expect(JSON.parse(lines.at(-1))).toMatchObject({ requestId: headers.get("X-Request-Id"), route: "/api/token" });
    expect(lines.join()).not.toContain("hunter2");
  });

  test.each([
    new Error("Failed query: select ?\nparams: hunter2\n    at hunter2"),
    new Error("Failed query: select ?\nparams: hunter2", { cause: new Error("D1_ERROR: Network connection lost") }),
  ])("and the reply omit the parameters of a failed query", async (error) => {
    const lines = captureLog();
    const reply = await call("GET", "/health", { env: { DB: brokenDatabase(error) } });
    expect(reply.status).toBe(500);
    expect(JSON.parse(lines[0])).toMatchObject({ level: "error", requestId: reply.body.request_id });
    expect(lines.join() + JSON.stringify(reply.body)).not.toContain("hunter2");
  });
});

test("/openapi.json lists every route that is served", async () => {
  const { body } = await call("GET", "/openapi.json");
  const unlisted = app.routes
    .filter(
      ({ method, path }) => method !== "ALL" && !body.paths[path.replace(/:(\w+)/g, "{$1}")]?.[method.toLowerCase()],
    )
    .map(({ method, path }) => `${method} ${path}`);
  expect(unlisted).toEqual([]);
});
