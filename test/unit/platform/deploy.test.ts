import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { provision } from "../../../src/cli/service/deploy.ts";

const ok = (value = []) => ({ ok: true, stdout: JSON.stringify(value), stderr: "" });
const failed = (stderr) => ({ ok: false, stdout: "", stderr });

/** Stands in for Wrangler, answering by the first two words of a command. */
function account(replies) {
  const seen = { commands: [], secrets: undefined };
  const run = async (args) => {
    const command = args.slice(0, 2).join(" ");
    seen.commands.push(command);
    if (args[0] === "deploy") seen.secrets = JSON.parse(readFileSync(args[2], "utf8"));
    return replies[command] ?? ok();
  };
  return { seen, run };
}

test("a new account is signed in, given a database, migrated and then deployed with new secrets", async () => {
  const { seen, run } = account({ "whoami --json": failed(""), "secret list": failed('Worker "quarry" not found.') });
  await provision(run, "quarry");
  expect(seen.commands.join(", ")).toBe(
    "whoami --json, login, d1 list, d1 create, d1 migrations, secret list, deploy --secrets-file",
  );
  expect(seen.secrets).toEqual({
    ADMIN_TOKEN: expect.stringMatching(/^[0-9a-f]{48}$/),
    SIGNING_KEY: expect.stringMatching(/^[0-9a-f]{64}$/),
  });
});

test("an upgrade keeps the database and the secrets", async () => {
  const secrets = ok([{ name: "ADMIN_TOKEN" }, { name: "SIGNING_KEY" }]);
  const { seen, run } = account({ "d1 list": ok([{ name: "quarry" }]), "secret list": secrets });
  await provision(run, "quarry", "another-token-that-is-long-enough");
  expect(seen.commands).not.toContain("d1 create");
  expect(seen.secrets).toEqual({});
});

test.each(["secret list", "d1 migrations"])("nothing is uploaded when `%s` fails", async (command) => {
  const { seen, run } = account({ [command]: failed("network down") });
  await expect(provision(run, "quarry")).rejects.toThrow("network down");
  expect(seen.secrets).toBeUndefined();
});

test("a guessable admin token is refused before anything is done", async () => {
  const { seen, run } = account({});
  await expect(provision(run, "quarry", "admin")).rejects.toThrow("20 characters");
  expect(seen.commands).toEqual([]);
});
