import type { Contest, GroupWithToken } from "../../rescue/api/contests.ts";
import { toCityFile } from "../../rescue/game/city.ts";
import { builtInCities, generateCity } from "../../rescue/game/generator.ts";
import type { Server } from "../shared/http.ts";
import { CliError } from "../shared/output.ts";
import { readCityFiles } from "./city-files.ts";

// What `quarry serve` does for Rescue before it takes calls.

const DEMO_CITIES = 3;
const PRACTICE_CITIES = "/admin/practice/cities";

/** Gives the token of its one group. */
export async function createDemoContest(server: Server): Promise<string> {
  const { id } = await server.json<Contest>("POST", "/admin/contests", { name: "Demo" });
  const seed = crypto.randomUUID();
  for (let index = 0; index < DEMO_CITIES; index++) {
    await server.json("POST", `/admin/contests/${id}/cities`, toCityFile(generateCity(index, { seed })));
  }
  return (await server.json<GroupWithToken>("POST", `/admin/contests/${id}/groups`, { name: "Demo group" }))
    .group_token;
}

/** With neither option the server is left with no practice cities, and so falls back on its built-in ones. */
export async function loadPracticeCities(
  server: Server,
  options: { cities?: string; instance?: string },
): Promise<void> {
  let cities = options.cities ? readCityFiles([options.cities]) : [];
  if (options.instance) {
    const wanted = options.instance.toLowerCase();
    const offered = options.cities ? cities : builtInCities();
    cities = offered
      .map((city) => ({ ...city, instances: city.instances.filter(({ name }) => name.toLowerCase() === wanted) }))
      .filter((city) => city.instances.length > 0);
    if (cities.length === 0) {
      const example = offered.flatMap((city) => city.instances)[0];
      const hint = example ? `Names look like ${example.name}.` : "These cities have no instances.";
      throw new CliError(`There is no instance named ${options.instance}. ${hint}`);
    }
  }
  await server.json("DELETE", PRACTICE_CITIES);
  for (const city of cities) await server.json("POST", PRACTICE_CITIES, toCityFile(city));
}
