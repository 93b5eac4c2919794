import type { Command } from "commander";
import { declareCityCommands } from "./declare/cities.ts";
import { declareContestCommands } from "./declare/contests.ts";
import { declareGroupCommands } from "./declare/groups.ts";
import { declareResultCommands } from "./declare/results.ts";
import { declareSolveCommand } from "./declare/solve.ts";

export function registerRescueCommands(program: Command): void {
  declareContestCommands(program.command("contest").description("create, schedule, export and import Rescue contests"));
  declareCityCommands(program.command("city").description("import, generate and export a contest's cities"));
  declareGroupCommands(program.command("group").description("manage a contest's groups and their tokens"));
  declareResultCommands(program);
  declareSolveCommand(program);
}
