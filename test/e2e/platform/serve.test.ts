import { afterAll, beforeAll, expect, test } from "vitest";
import { isFree } from "../../../src/cli/service/address.ts";
import { quarry, startServer, temporaryFolder } from "../../support/server.ts";

let server = null;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.stop());

const portOf = ({ url }) => Number(new URL(url).port);
const isReleased = (stopped) => isFree({ hostname: "127.0.0.1", port: portOf(stopped) });

test("the first start serves the pages and a demo contest, as the printed call tries it", async () => {
  expect((await server.call("GET", "/api/errors/")).body).toContain('id="no-token"');
  const started = await server.call("POST", "/start", { body: `group_token=${server.groupToken}` });
  expect(started).toMatchObject({ status: 200, body: { l: 5, time: 0 } });
});

test("Wrangler's view of the database is not served", async () => {
  expect((await server.call("GET", "/cdn-cgi/local/explorer/api/d1/database")).status).toBe(404);
});

test("a port or a data folder that is in use is refused by name", async () => {
  const samePort = await quarry(["serve", "--port", String(portOf(server)), "--persist-to", temporaryFolder()]);
  expect(samePort).toMatchObject({ code: 2, stderr: expect.stringContaining("the port is in use") });
  const sameFolder = await quarry(["serve", "--port", "0", "--persist-to", server.persistTo]);
  expect(sameFolder).toMatchObject({ code: 2, stderr: expect.stringContaining(`on port ${portOf(server)} is using`) });
});

test("killing the command alone frees the port, and a restart keeps the demo", async () => {
  const first = server;
  await first.stop("SIGKILL");
  await expect.poll(() => isReleased(first), { timeout: 10_000 }).toBe(true);

  server = await startServer({ persistTo: first.persistTo });
  expect(server.groupToken).toBe(first.groupToken);
  expect((await server.call("GET", "/contests")).body.contests).toHaveLength(1);
});

test("Ctrl+C leaves nothing running", async () => {
  await server.stop("SIGINT");
  await expect.poll(() => isReleased(server), { timeout: 10_000 }).toBe(true);
});

test("a folder of cities that is missing stops the start with its name", async () => {
  const failed = await quarry(["serve", "--port", "0", "--persist-to", server.persistTo, "--cities", "no-such-folder"]);
  expect(failed).toMatchObject({ code: 2, stderr: expect.stringContaining("no-such-folder") });
});
