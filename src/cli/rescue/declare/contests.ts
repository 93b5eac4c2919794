import { type Command, Option } from "commander";
import { lazily } from "../../shared/lazily.ts";
import { adminCommand, contestCommand, parseTime, parseTimeOrNone, TIME_HELP } from "./shared.ts";

const contests = lazily(() => import("../contests.ts"));
const transfer = lazily(() => import("../transfer.ts"));
const CHANGE_ROUTE = "PATCH /admin/contests/{id}";

function withSettings(command: Command): Command {
  const yesOrNo = (flag: string, help: string) => new Option(`${flag} <answer>`, help).choices(["yes", "no"]);
  return command
    .option("--opens <time>", 'when ranked rescues may start, or "none" for at once', parseTimeOrNone)
    .option("--closes <time>", 'the deadline, or "none"', parseTimeOrNone)
    .option("--freeze <time>", 'when the public leaderboard stops changing, or "none"', parseTimeOrNone)
    .addOption(yesOrNo("--public", "whether anyone may see the leaderboard; yes for a new contest"))
    .addOption(
      yesOrNo(
        "--empty-remote-blocks-scout",
        "whether a remote of no bots bars scouting its destination; yes for a new contest",
      ),
    )
    .addHelpText("after", TIME_HELP);
}

export function declareContestCommands(parent: Command): void {
  withSettings(adminCommand(parent, "create <name>", "create a contest", "POST /admin/contests")).action(
    contests("create"),
  );
  adminCommand(parent, "list", "list the contests", "GET /admin/contests").action(contests("list"));
  contestCommand(parent, "show", "show a contest's settings and size", "GET /admin/contests/{id}").action(
    contests("show"),
  );
  withSettings(contestCommand(parent, "set", "change a contest's settings", CHANGE_ROUTE))
    .option("--name <name>", "a new name")
    .action(contests("set"));

  const timed = [
    ["open", "open a contest, and drop a deadline that has passed"],
    ["close", "set the deadline, at which open rescues are scored as they stand"],
    ["freeze", "keep rescues that end later off the public leaderboard"],
  ] as const;
  for (const [name, description] of timed) {
    contestCommand(parent, name, description, CHANGE_ROUTE)
      .option("--at <time>", "when", parseTime, "now")
      .addHelpText("after", TIME_HELP)
      .action(contests(name));
  }
  contestCommand(parent, "unfreeze", "show every rescue on the public leaderboard", CHANGE_ROUTE).action(
    contests("unfreeze"),
  );

  contestCommand(parent, "export", "save a whole contest, secrets included", "GET /admin/contests/{id}/export")
    .argument("<file>", "a new file, in JSON Lines")
    .action(transfer("exportContest"));
  adminCommand(
    parent,
    "import <file>",
    "load a contest that another server exported",
    "POST /admin/contests/{id}/import",
  ).action(transfer("importContest"));
}
