import { expect, test } from "vitest";
import { PAGES } from "../../src/web/site/pages.ts";
import { expectText, useSite } from "./site.ts";

const site = useSite();

test.each(PAGES)("$path fits a phone and has a strict policy", async ({ path }) => {
  const page = await site.visit(path, { viewport: { width: 360, height: 720 }, colorScheme: "dark" });
  await page.getByRole("heading", { level: 1 }).waitFor();
  await expect.poll(() => page.locator(".waiting").count(), { timeout: 30_000 }).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  const { status, headers } = await site.server.call("GET", path);
  expect(status).toBe(200);
  expect(headers.get("Content-Security-Policy")).toMatch(/^default-src 'none'(?!.*unsafe)/);
});

test("the home page shows the live counts", async () => {
  await expectText((await site.visit("/")).getByRole("main"), /Explorations\s+\d+.*Contests\s+1\s/s);
});

test("a refusal's documentation_url leads to its explanation", async () => {
  const { body } = await site.server.call("POST", "/start", { json: {} });
  await expectText((await site.visit(body.documentation_url)).locator(":target"), body.error);
});

test("the reference opens every route", async () => {
  const { body } = await site.server.call("GET", "/openapi.json");
  const routes = Object.values(body.paths).flatMap(Object.keys).length;
  const page = await site.visit("/docs");
  await page.locator(".route").first().waitFor();
  await page.locator(".route summary").evaluateAll((summaries) => summaries.map((summary) => summary.click()));
  await expect.poll(() => page.locator(".try-it").count(), { timeout: 30_000 }).toBe(routes);
});

test("the reference calls routes, and carries a token from one to the next", async () => {
  const page = await site.visit("/docs#post-api-token");
  const grant = page.locator("#post-api-token");
  await grant.getByLabel("grant_type").fill("client_credentials");
  await grant.getByLabel("client_id").fill("anonymous");
  await grant.getByLabel("client_secret").fill("anonymous");
  await grant.getByRole("button", { name: "Send" }).click();
  await expectText(grant.locator("output"), /200.*access_token/s);

  const worlds = page.locator("#get-api-worlds");
  await worlds.locator("summary").click();
  await worlds.getByRole("button", { name: "Send" }).click();
  await expectText(worlds.locator("output"), /200.*clientUnlocked/s);
});

test("a page that cannot reach the server says so, and recovers", async () => {
  const page = await site.visit("/leaderboards/");
  await page.route("**/contests", (route) => route.abort(), { times: 1 });
  await page.getByRole("button", { name: "Rescue" }).click();
  await expectText(page.getByRole("alert"), "cannot be reached");
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("table").waitFor();
  expect(site.takeFaults()).toEqual([expect.stringContaining("ERR_FAILED")]);
});
