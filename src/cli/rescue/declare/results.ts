import { type Command, Option } from "commander";
import { lazily } from "../../shared/lazily.ts";
import { adminCommand, contestCommand } from "./shared.ts";

const rescues = lazily(() => import("../rescues.ts"));
const results = lazily(() => import("../results.ts"));
const ROUTE = "/admin/contests/{id}/rescues";

const orderOption = () =>
  new Option("--by <order>", "average rank, mean score, or mean score with unplayed instances as 0")
    .choices(["rank", "score", "overall"])
    .default("rank");

function declareRescueCommands(parent: Command): void {
  const rescueCommand = (name: string, description: string, route: string) =>
    contestCommand(parent, name, description, route).argument(
      "<rescue>",
      "its id, or a group's name for its active rescue",
    );

  contestCommand(parent, "list", "list a contest's rescues", `GET ${ROUTE}`)
    .addOption(new Option("--status <status>", "which ones").choices(["ended", "active", "void"]).default("ended"))
    .option("--group <group>", "only this group's, by name or id")
    .action(rescues("list"));
  rescueCommand("show", "replay a rescue's moves", `GET ${ROUTE}/{rescue}`)
    .option("--truth", "show what is hidden even though the contest is not over")
    .action(rescues("show"));
  rescueCommand("end", "end a stuck rescue and score it as it stands", `POST ${ROUTE}/{rescue}/end`).action(
    rescues("end"),
  );
  rescueCommand(
    "void",
    "strike out a rescue, so that the group meets its instance again",
    `POST ${ROUTE}/{rescue}/void`,
  ).action(rescues("voidRescue"));
}

export function declareResultCommands(program: Command): void {
  declareRescueCommands(program.command("rescue").description("list, replay, end and void a contest's rescues"));
  contestCommand(
    program,
    "leaderboard",
    "print a Rescue contest's current standings",
    "GET /admin/contests/{id}/leaderboard",
  )
    .addOption(orderOption())
    .action(results("leaderboard"));
  contestCommand(program, "grades", "write a Rescue contest's results as CSV", "GET /admin/contests/{id}/grades.csv")
    .addOption(orderOption())
    .option("--out <file>", "the file to write, in place of standard output")
    .action(results("grades"));
  adminCommand(
    program,
    "verify",
    "check Rescue submit tokens; the status is 1 if any is not valid",
    "POST /admin/submit-tokens/verify",
  )
    .argument("<tokens...>", "tokens, or files that hold one each")
    .action(results("verify"));
}
