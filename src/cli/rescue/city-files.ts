import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { describeIssues } from "../../platform/errors.ts";
import { decodeText } from "../../platform/text.ts";
import { type City, cityFileSchema, readCity } from "../../rescue/game/city.ts";
import { LIMITS } from "../../rescue/limits.ts";
import { CliError } from "../shared/output.ts";

function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  // macOS leaves a hidden `._name.json` beside each file that it copies to another file system.
  const names = readdirSync(path).filter((name) => /^[^.].*\.json$/i.test(name));
  if (names.length === 0) throw new CliError(`${path} holds no .json files.`);
  return names.sort().map((name) => join(path, name));
}

function readCityFile(path: string): City {
  if (statSync(path).size > LIMITS.cityBytes)
    throw new CliError(`${path}: over the limit of ${LIMITS.cityBytes} bytes.`);
  const bytes = readFileSync(path);
  try {
    const content = JSON.parse(decodeText(bytes));
    const file = cityFileSchema.safeParse({ city: parse(path).name, ...content });
    if (!file.success) throw new CliError(describeIssues(file.error));
    return readCity(file.data, parse(path).name);
  } catch (error) {
    throw new CliError(`${path}: ${error instanceof SyntaxError ? "not valid JSON: " : ""}${(error as Error).message}`);
  }
}

/** Checks every file before any is used, so that one bad file imports nothing. A city with no name takes its file's. */
export function readCityFiles(paths: string[]): City[] {
  const pathByName = new Map<string, string>();
  return paths.flatMap(filesIn).map((path) => {
    const city = readCityFile(path);
    const other = pathByName.get(city.name);
    if (other) throw new CliError(`${other} and ${path} both hold a city named ${city.name}.`);
    pathByName.set(city.name, path);
    return city;
  });
}
