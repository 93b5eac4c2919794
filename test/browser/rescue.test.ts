import { expect, test } from "vitest";
import { RescueClient } from "../../src/rescue/client/index.ts";
import { playRescue } from "../../src/rescue/solver/index.ts";
import { expectText, useSite } from "./site.ts";

const site = useSite();

const soFar = (page) => page.getByRole("region", { name: "So far" });

async function scrubToEnd(page) {
  await page.getByRole("slider", { name: "Move" }).press("End");
  const outcome = await page.getByRole("region", { name: "Outcome" }).innerText();
  const [, finalScore] = /Final score\s+([\d.]+)/.exec(outcome);
  await expectText(soFar(page), new RegExp(`Bots home\\s+5/5\\s+Score\\s+${finalScore}`));
}

test("one click from the home page shows the solver's rescue, which plays, steps and scrubs", async () => {
  const page = await site.visit("/");
  await page.getByRole("link", { name: "Watch a rescue" }).click();
  await expectText(page.getByRole("region", { name: "Latest moves" }), /Scout \d+/);
  expect(await page.locator(".city .place").count()).toBe(100);
  await scrubToEnd(page);

  await page.getByLabel("Show the truth and the best route").check();
  await expect.poll(() => page.getByRole("img", { name: /^Map/ }).locator(".origin").count()).toBe(5);
  await page.getByRole("button", { name: "Previous move" }).click();
  await expectText(soFar(page), /Bots home\s+[0-4]\/5/);
  await page.getByRole("slider", { name: "Move" }).press("Home");
  await expectText(soFar(page), /Time\s+0\s/);
  await page.reload();
  await scrubToEnd(page);
});

test("a group replays its ranked rescue without the truth, and its scores are plotted", async () => {
  const token = site.server.groupToken;
  const client = new RescueClient({ url: site.server.url, token });
  await playRescue(client);
  await playRescue(client);

  const page = await site.visit("/rescue/");
  await page.getByLabel("Group token").fill(token);
  await page.keyboard.press("Enter");
  await page.getByRole("region", { name: "Ranked" }).getByRole("link").first().click();
  await scrubToEnd(page);
  await expectText(page.getByRole("region", { name: "Outcome" }), "after the contest closes");
  expect(page.url()).not.toContain(token);

  await page.goto("/leaderboards/?game=rescue");
  await page.getByRole("img", { name: /^2 scores/ }).waitFor();
});

test("a hostile group name stays text", async () => {
  const name = "<script>alert(1)</script>";
  const { id } = await site.admin("/admin/contests", { name });
  await site.admin(`/admin/contests/${id}/groups`, { name });
  const page = await site.visit(`/leaderboards/?game=rescue&contest=${id}`);
  await expectText(page.getByRole("table"), name);
});
