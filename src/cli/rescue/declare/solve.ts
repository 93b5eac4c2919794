import { type Command, Option } from "commander";
import { lazily } from "../../shared/lazily.ts";
import { integer, withServer } from "../../shared/options.ts";

export function declareSolveCommand(program: Command): void {
  withServer(program.command("solve").description("play a group's remaining rescues with the example solver"))
    .addOption(
      new Option("--token <token>", "the group's token; a local server's practice needs none").env("QUARRY_TOKEN"),
    )
    .option(
      "--count <n>",
      "stop after this many rescues, or 0 to see the progress alone; for practice, 1 unless given",
      integer(0),
    )
    .option("--practice", "play practice rescues, which are unlimited and unranked")
    .addOption(new Option("--instance <name>", "play this practice instance").implies({ practice: true }))
    .addOption(new Option("--session <name>", "keep tokenless practice apart from others'").implies({ practice: true }))
    .addHelpText("after", "\nRoutes: POST /start, GET /state, POST /moves, POST /end, POST /score")
    .action(lazily(() => import("../solve.ts"))("solve"));
}
