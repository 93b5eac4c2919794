import type { Command } from "commander";
import { COURSE } from "../../../rescue/game/course.ts";
import { LIMITS } from "../../../rescue/limits.ts";
import { lazily } from "../../shared/lazily.ts";
import { integer } from "../../shared/options.ts";
import { contestCommand } from "./shared.ts";

const cities = lazily(() => import("../cities.ts"));
const ROUTE = "/admin/contests/{id}/cities";
const PRACTICE = [
  "--practice",
  "the practice cities, whose instances are public, in place of the ranked ones",
] as const;

/** The most vertices whose complete graph is within the limit of edges. */
const MOST_GENERATED_VERTICES = Math.floor((1 + Math.sqrt(1 + 8 * LIMITS.edges)) / 2);

function withGenerator(command: Command): Command {
  return command
    .option(...PRACTICE)
    .option("--instances <n>", "how many to generate for a city", integer(1, LIMITS.instancesPerCity), COURSE.instances)
    .option("--bots <n>", "in each generated instance", integer(1, LIMITS.bots), COURSE.bots)
    .option("--seed <text>", "whoever knows or guesses it can work out the instances; random unless given");
}

export function declareCityCommands(parent: Command): void {
  withGenerator(
    contestCommand(parent, "import", "add city files, generating instances for any that has none", `POST ${ROUTE}`),
  )
    .argument("<paths...>", "files, or folders of .json files")
    .action(cities("importCities"));
  withGenerator(contestCommand(parent, "generate", "add cities shaped like the course's", `POST ${ROUTE}`))
    .option("--cities <n>", "how many", integer(1, LIMITS.citiesPerPool), COURSE.cities)
    .option("--vertices <n>", "in each", integer(2, MOST_GENERATED_VERTICES), COURSE.vertices)
    .action(cities("generate"));
  contestCommand(parent, "list", "list the cities", `GET ${ROUTE}`)
    .option(...PRACTICE)
    .action(cities("list"));
  contestCommand(parent, "export", "write test_graphs/ and eval_graphs/ for the students", `GET ${ROUTE}/{name}`)
    .argument("<folder>", "where to put the two folders")
    .action(cities("exportCities"));
  contestCommand(parent, "remove", "remove a city that has not been played", `DELETE ${ROUTE}/{name}`)
    .argument("<city>", "its name")
    .option(...PRACTICE)
    .action(cities("remove"));
}
