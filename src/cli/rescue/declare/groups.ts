import type { Command } from "commander";
import { lazily } from "../../shared/lazily.ts";
import { contestCommand, parseTimeOrNone, TIME_HELP } from "./shared.ts";

const groups = lazily(() => import("../groups.ts"));
const ROUTE = "/admin/contests/{id}/groups";
const TOKEN = ["--token <token>", "a token of your own, in place of a generated one"] as const;
const MEMBERS = ["--members <text>", "who is in it, for the gradebook"] as const;

export function declareGroupCommands(parent: Command): void {
  const groupCommand = (name: string, description: string, method: string, tail = "") =>
    contestCommand(parent, name, description, `${method} ${ROUTE}/{group}${tail}`).argument(
      "<group>",
      "the group's name or id",
    );

  contestCommand(parent, "import", "add the groups of a CSV roster", "POST /admin/contests/{id}/roster")
    .argument("<file>", "with a column named group, team or name, and optionally members and token")
    .option("--dry-run", "check the roster and say what would change, but store nothing")
    .option("--out <file>", "write the new tokens to this new CSV file, in place of printing them")
    .option("--encoding <name>", "for a file that is not UTF-8 or UTF-16, such as windows-1252")
    .action(groups("importRoster"));
  contestCommand(parent, "add", "add one group and print its token", `POST ${ROUTE}`)
    .argument("<name>", "the group's name")
    .option(...MEMBERS)
    .option(...TOKEN)
    .action(groups("add"));
  contestCommand(parent, "list", "list the groups", `GET ${ROUTE}`).action(groups("list"));
  groupCommand("set", "change a group's name or members", "PATCH")
    .option("--name <name>", "a new name")
    .option(...MEMBERS)
    .action(groups("set"));
  groupCommand("extend", "give one group a later deadline", "PATCH")
    .requiredOption("--until <time>", 'its deadline, or "none" for the contest\'s', parseTimeOrNone)
    .addHelpText("after", TIME_HELP)
    .action(groups("extend"));
  groupCommand("rotate", "replace a group's token at once, keeping its progress", "POST", "/token")
    .option(...TOKEN)
    .action(groups("rotate"));
  groupCommand("revoke", "stop a group's token at once, keeping its progress", "DELETE", "/token").action(
    groups("revoke"),
  );
  groupCommand("remove", "remove a group that has not played", "DELETE").action(groups("remove"));
}
