import { type Command, Option } from "commander";
import { LANGUAGES } from "../../engine/verdict.ts";
import { lazily } from "../shared/lazily.ts";
import { integer, withAdmin, withJson } from "../shared/options.ts";

const judge = lazily(() => import("./judge.ts"));
const design = lazily(() => import("./design.ts"));
const universes = lazily(() => import("./universes.ts"));
const clients = lazily(() => import("./clients.ts"));

const ENCODING = ["--encoding <name>", "for a file that is not UTF-8 or UTF-16, such as windows-1252"] as const;
const FILES = [
  "<files...>",
  "XML or designer's text; several text files, or a folder of them, are joined in order",
] as const;

function serverCommand(parent: Command, usage: string, description: string, route: string): Command {
  return withAdmin(parent.command(usage).description(description)).addHelpText("after", `\nRoute: ${route}`);
}

function declareJudgeCommands(program: Command): void {
  const judgeCommand = (usage: string, description: string, outcomes: string) =>
    withJson(program.command(usage).description(description))
      .addOption(new Option("--language <name>", "for a file that ends in neither .cs nor .java").choices(LANGUAGES))
      .option(...ENCODING)
      .addHelpText("after", `\nExit status: ${outcomes}, 2 the command failed, 3 a program was refused.`);
  judgeCommand("duel <player> <secret>", "duel two C# or Java programs, with no server", "0 won, 1 not won").action(
    judge("duel"),
  );
  judgeCommand(
    "explore <program>",
    "tabulate what a program does, with no server",
    "0 every row succeeds, 1 one does not",
  ).action(judge("explore"));
}

function declareUniverseCommands(parent: Command): void {
  const ownerCommand = (usage: string, description: string, route: string) =>
    serverCommand(parent, usage, description, route)
      .addOption(new Option("--client-id <id>", "act as this Hunt account, not as the admin").env("QUARRY_CLIENT_ID"))
      .addOption(new Option("--client-secret <secret>", "that account's secret").env("QUARRY_CLIENT_SECRET"));
  const one = "/api/universes/{id}";
  withJson(parent.command("check").description("check every level, with no server"))
    .argument(...FILES)
    .option(...ENCODING)
    .addHelpText("after", "\nExit status: 0 sound, 1 faulty, 2 the command failed.")
    .action(design("check"));
  ownerCommand("push", "upload a new universe and print its id", "POST /api/universes")
    .argument(...FILES)
    .option(...ENCODING)
    .action(design("push"));
  ownerCommand("list", "list the universes", "GET /api/universes").action(universes("list"));
  ownerCommand("pull <id>", "print a universe as XML", `GET ${one}`).action(universes("pull"));
  ownerCommand("set <id>", "hide or show a universe, or move its times", `PUT ${one}`)
    .addOption(new Option("--hide", "close it to everyone but its owner").conflicts("show"))
    .option("--show", "open it again")
    .option("--start <time>", 'such as 2027-03-01T09:00-08:00, or "none"')
    .option("--end <time>", "likewise")
    .action(universes("set"));
  ownerCommand("players <id>", "list its players and their scores", `GET ${one}/players`).action(universes("players"));
  ownerCommand("results <id>", "print its results as CSV", `GET ${one}/results.csv`)
    .option("--out <file>", "write them to this file")
    .action(universes("results"));
}

function declareClientCommands(parent: Command): void {
  const withLimits = (command: Command) =>
    command
      .option("--per-minute <n>", "explorations a minute", integer(1))
      .option("--total <n>", "explorations in all", integer(1));
  const one = "/admin/clients/{id}";
  withLimits(serverCommand(parent, "add <name>", "create an account", "POST /admin/clients")).action(clients("add"));
  withLimits(
    serverCommand(parent, "import", "create an account for each person in a CSV roster", "POST /admin/clients/import"),
  )
    .argument("<file>", "with a column for the name, or first and last names, and optionally an id or email")
    .option("--dry-run", "check the roster and say what would change, but store nothing")
    .option("--out <file>", "write the new credentials to this new CSV file, in place of printing them")
    .option(...ENCODING)
    .action(clients("importRoster"));
  serverCommand(parent, "list", "list the accounts", "GET /admin/clients").action(clients("list"));
  withLimits(serverCommand(parent, "set <client-id>", "change an account's name or limits", `PATCH ${one}`))
    .option("--name <name>", "a new name")
    .action(clients("set"));
  serverCommand(parent, "rotate <client-id>", "replace an account's secret at once", `POST ${one}/secret`).action(
    clients("rotate"),
  );
  serverCommand(
    parent,
    "remove <client-id>",
    "delete an account, its progress and its universes",
    `DELETE ${one}`,
  ).action(clients("remove"));
}

export function registerHuntCommands(program: Command): void {
  declareJudgeCommands(program);
  declareUniverseCommands(program.command("universe").description("check, upload and grade Hunt universes"));
  declareClientCommands(program.command("client").description("manage regular Hunt accounts"));
}
