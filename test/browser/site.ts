import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium, newVisitor } from "../support/browser.ts";
import { startServer } from "../support/server.ts";

/** One server and one browser for a file's tests. A fault on any page that a test opened fails that test. */
export function useSite() {
  let browser = null;
  const visitors = [];
  const site = {
    server: undefined,
    async visit(path, options) {
      const visitor = await newVisitor(browser, site.server.url, options);
      visitors.push(visitor);
      await visitor.page.goto(path);
      return visitor.page;
    },
    /** For a test that provokes a refusal, which Chromium reports on the console. */
    takeFaults: () => visitors.flatMap(({ faults }) => faults.splice(0)),
    admin: async (path, json) => (await site.server.call("POST", path, { json, token: site.server.adminToken })).body,
  };
  beforeAll(async () => {
    [site.server, browser] = await Promise.all([startServer(), launchChromium()]);
  });
  afterEach(async () => {
    const faults = site.takeFaults();
    for (const { page } of visitors.splice(0)) await page.context().close();
    expect(faults).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), site.server?.stop()]));
  return site;
}

export async function expectText(locator, text) {
  await expect.poll(() => locator.innerText(), { timeout: 30_000 }).toMatch(text);
}
