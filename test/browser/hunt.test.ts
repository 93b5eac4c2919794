import { expect, test } from "vitest";
import { typeProgram } from "../support/browser.ts";
import { expectText, useSite } from "./site.ts";

const site = useSite();

const program = (body) => `public class Program {\n  public static int Puzzle(int x) {\n    ${body}\n  }\n}\n`;
const button = (page, name) => page.getByRole("button", { name });
const editor = (page) => page.getByRole("textbox", { name: "Your program" });
const results = (page) => page.getByRole("region", { name: "Results", exact: true });

async function openFirstLevel(path = "/hunt/") {
  const page = await site.visit(path);
  await page.getByRole("link", { name: /^1\.1/ }).click();
  await editor(page).waitFor();
  return page;
}

async function run(page, body, verdict) {
  await typeProgram(page, program(body));
  await page.keyboard.press("ControlOrMeta+Enter");
  await expectText(results(page), verdict);
}

async function chooseLanguage(page, name) {
  await page.getByRole("button", { name, exact: true }).click();
  await page.getByRole("button", { name, exact: true, pressed: true }).waitFor();
}

test.each(["C#", "Java"])("a guest loses and then wins a level in %s", async (language) => {
  const page = await openFirstLevel();
  await chooseLanguage(page, language);
  await button(page, "Run").click();
  await expectText(results(page), /Not the same yet.*Expected\s+Yours.*41\s+42\s+41/s);
  await run(page, "return x + 1;", /Duel won.*Proved/s);
  await results(page).getByRole("img", { name: "Rated 3 of 3" }).waitFor();
  await expectText(page.locator(".standing"), /Score\s+3\s+Won\s+1\//);

  await page.getByText("Earlier attempts (2)").click();
  await page.locator(".choices button", { hasText: language }).last().click();
  await expectText(editor(page), "return x;");
  await expectText(results(page), "Not the same yet");
});

test("a compile error is marked on its line, and its button puts the cursor there", async () => {
  const page = await openFirstLevel();
  await run(page, "return missing;", /does not compile.*CS0103/s);
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe("missing");
  await button(page, /^Line 3/).click();
  await expect.poll(() => page.locator(".cm-focused").count()).toBe(1);
  await page.keyboard.type("HERE");
  await expectText(editor(page), "return HEREmissing;");
});

test("drafts survive a reload and a change of language, and hints come one at a time", async () => {
  const page = await openFirstLevel();
  await typeProgram(page, program("return 777;"));
  await chooseLanguage(page, "Java");
  await typeProgram(page, program("return 888;"));
  await button(page, "Show a hint").click();
  await button(page, "Show a hint (1 left)").waitFor();
  await page.reload();
  await expectText(editor(page), "return 888;");
  expect(await page.locator(".hints li").count()).toBe(1);
  await chooseLanguage(page, "C#");
  await expectText(editor(page), "return 777;");
  await button(page, "Translate to Java").click();
  await page.getByRole("button", { name: "Java", exact: true, pressed: true }).waitFor();
  await expectText(editor(page), "return 777;");
  await editor(page).press("ControlOrMeta+z");
  await expectText(editor(page), "return 888;");
});

test("rows are shown as they arrive", async () => {
  const page = await openFirstLevel();
  // The engine is too quick for this level to be seen half done, so its first reply is cut short.
  await page.route("**/api/explorations", async (route) => {
    const { id } = await (await route.fetch()).json();
    const testCases = [{ status: "Failure", values: ["7", "8", "7"], summary: "Mismatch" }];
    const names = ["x", "EXPECTED RESULT", "YOUR RESULT"];
    await route.fulfill({ json: { id, kind: "TestCases", isComplete: false, names, testCases } });
  });
  const partSeen = Promise.withResolvers();
  await page.route("**/api/explorations/*", (route) => partSeen.promise.then(() => route.continue()));
  await button(page, "Run").click();
  await expectText(results(page), /Searching for inputs.*7\s+8\s+7/s);
  partSeen.resolve();
  await expectText(results(page), /Not the same yet.*41/s);
});

test("later worlds are locked", async () => {
  const page = await site.visit("/hunt/");
  await page
    .getByRole("link", { name: /Locked/ })
    .first()
    .click();
  await expectText(page.getByRole("main"), "This world is locked");
});

test("a hostile nickname and a program's output stay text", async () => {
  const nickname = `<img src=x onerror=alert(1)>"'</script>`;
  const page = await openFirstLevel();
  await button(page, "Name or sign in").click();
  await page.getByLabel("Nickname").fill(nickname);
  await button(page, "Save").click();
  await button(page, nickname).waitFor();
  await run(page, 'System.Console.WriteLine("<h1>big</h1>"); return x + 1;', "Duel won");
  await button(page, "Output").first().click();
  await expectText(results(page), "<h1>big</h1>");

  await page.getByRole("link", { name: "Leaderboards" }).click();
  await expectText(page.getByRole("table"), nickname);
  expect(await page.locator("main img").count()).toBe(0);
});

test("signing in keeps a guest's win, and signing out leaves nothing behind", async () => {
  const { client_id, client_secret } = await site.admin("/admin/clients", { name: "Student" });
  const page = await openFirstLevel();
  await run(page, "return 1 + x;", "Duel won");
  await button(page, "Name or sign in").click();
  await page.getByLabel("Client id").fill(client_id);
  await page.getByLabel("Client secret").fill(client_secret);
  await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  await expectText(page.locator(".standing"), /Won\s+1\//);

  await page.locator(".account").click();
  await Promise.all([page.waitForEvent("load"), button(page, "Sign out").click()]);
  await expectText(page.locator(".standing"), /Won\s+0\//);
  await expectText(editor(page), "return x;");
});

test("a link opens a universe, whose description stays text", async () => {
  const { body: grant } = await site.server.call(
    "POST",
    "/api/token?grant_type=client_credentials&client_id=anonymous&client_secret=anonymous",
  );
  const design = `#zone Week one\n#sector Warm-up\n#level <b>Double</b> it\n#code [C#]\n${program("return 0;")}#secret [C#]\n${program("return 2 * x;")}`;
  const { body: universe } = await site.server.call("POST", "/api/universes", {
    body: design,
    token: grant.access_token,
  });
  const page = await openFirstLevel(`/hunt/?universe=${universe.id}`);
  await expectText(page.getByRole("main"), /Week one.*<b>Double<\/b> it/s);
  await run(page, "return x + x;", "Duel won");
});

test("a token that the server no longer knows is replaced", async () => {
  const page = await site.visit("/");
  await page.evaluate(() => localStorage.setItem("quarry.hunt.session", '{"token":"stale","anonymous":false}'));
  await page.goto("/hunt/");
  await expectText(page.getByRole("main"), /sign-in has run out.*1\.1/s);
  expect(new Set(site.takeFaults())).toEqual(new Set([expect.stringContaining("401")]));
});

test("the sandbox explores one program and duels two", async () => {
  const page = await site.visit("/sandbox/");
  await button(page, "Run").click();
  await expectText(results(page), /Explored.*InvalidOperationException/s);
  await button(page, "Duel two").click();
  await typeProgram(page, program("return x;"), "Program");
  await typeProgram(page, program("return x * 7 == 8638 ? 0 : x;"), "Secret");
  await button(page, "Run").click();
  await expectText(results(page), /Not the same yet.*1234\s+0\s+1234/s);
});
