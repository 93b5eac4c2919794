import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { CitySummary } from "../../rescue/api/play.ts";
import { type City, cityNameSchema, toCityFile } from "../../rescue/game/city.ts";
import { generateCity } from "../../rescue/game/generator.ts";
import type { ServerOptions } from "../shared/options.ts";
import { print, progress, table } from "../shared/output.ts";
import { withQuery } from "../shared/query.ts";
import { readCityFiles } from "./city-files.ts";
import { plural } from "./format.ts";
import { type ContestHandle, findContest } from "./lookup.ts";

type PoolOptions = ServerOptions & { practice?: boolean };
type UploadOptions = PoolOptions & { instances: number; bots: number; seed?: string };

const UNGUESSABLE_SEED_LENGTH = 16;

function chooseSeed({ seed, practice }: UploadOptions): string {
  if (seed && !practice && seed.length < UNGUESSABLE_SEED_LENGTH) {
    console.error(
      "quarry: students who guess this short seed can work out the instances. Leave out --seed for a random one.",
    );
  }
  return seed || crypto.randomUUID();
}

/** Practice instances are handed to the students, so one seed must not give the same ones for ranked rescues. */
const seedFor = (seed: string, { practice }: PoolOptions) => (practice ? `${seed}/practice` : seed);

async function upload(
  { server, path }: ContestHandle,
  count: number,
  cityAt: (index: number) => City,
  options: UploadOptions,
) {
  const { practice, instances, bots, seed } = options;
  const target = withQuery(`${path}/cities`, { practice, instances, bots, seed: seed && seedFor(seed, options) });
  const meter = progress("Cities", count);
  const cities: (CitySummary & { added: boolean })[] = [];
  for (let index = 0; index < count; index++) {
    const response = await server.send("POST", target, toCityFile(cityAt(index)));
    cities.push({ ...((await response.json()) as CitySummary), added: response.status === 201 });
    meter.tick();
  }
  meter.done();
  return cities;
}

function describeUpload(cities: Awaited<ReturnType<typeof upload>>, { practice }: PoolOptions): string {
  const added = cities.filter((city) => city.added);
  const kind = practice ? "practice" : "ranked";
  const instances = plural(
    added.reduce((sum, city) => sum + city.instances, 0),
    "instance",
  );
  const skipped = added.length < cities.length ? ` Already there: ${cities.length - added.length}.` : "";
  return `Added ${plural(added.length, `${kind} city`, `${kind} cities`)} with ${instances}.${skipped}`;
}

async function citiesOf({ server, path }: ContestHandle, practice?: boolean): Promise<CitySummary[]> {
  return (await server.json<{ cities: CitySummary[] }>("GET", withQuery(`${path}/cities`, { practice }))).cities;
}

export async function importCities(wanted: string, paths: string[], options: UploadOptions): Promise<void> {
  const handle = await findContest(wanted, options);
  const given = readCityFiles(paths);
  const cities = await upload(handle, given.length, (index) => given[index]!, {
    ...options,
    seed: chooseSeed(options),
  });
  print(options, { cities }, () => describeUpload(cities, options));
}

export async function generate(
  wanted: string,
  options: UploadOptions & { cities: number; vertices: number },
): Promise<void> {
  const handle = await findContest(wanted, options);
  const seed = chooseSeed(options);
  if (!options.seed) console.error(`Seed: ${seed} (with --seed, it makes the same cities again)`);
  const cityAt = (index: number) => generateCity(index, { ...options, seed: seedFor(seed, options) });
  const cities = await upload(handle, options.cities, cityAt, options);
  print(options, { seed, cities }, () => describeUpload(cities, options));
}

export async function list(wanted: string, options: PoolOptions): Promise<void> {
  const cities = await citiesOf(await findContest(wanted, options), options.practice);
  const rows = cities.map(({ city, n, k, scout_time, instances }) => [city, n, k, scout_time, instances]);
  print(options, { cities }, () => table(["CITY", "VERTICES", "STUDENTS", "SCOUT TIME", "INSTANCES"], rows));
}

async function writeFolder(handle: ContestHandle, folder: string, practice: boolean): Promise<string[]> {
  const names = (await citiesOf(handle, practice)).map(({ city }) => cityNameSchema.parse(city));
  mkdirSync(folder, { recursive: true });
  const meter = progress(folder, names.length);
  for (const name of names) {
    const response = await handle.server.send("GET", withQuery(`${handle.path}/cities/${name}`, { practice }));
    writeFileSync(join(folder, `${name}.json`), await response.text());
    meter.tick();
  }
  meter.done();
  return names;
}

export async function exportCities(wanted: string, folder: string, options: ServerOptions): Promise<void> {
  const handle = await findContest(wanted, options);
  const [tests, evals] = [join(folder, "test_graphs"), join(folder, "eval_graphs")];
  const written = {
    test_graphs: await writeFolder(handle, tests, true),
    eval_graphs: await writeFolder(handle, evals, false),
  };
  print(options, written, () => {
    const files = (names: string[]) => plural(names.length, "file");
    return `Wrote ${files(written.test_graphs)} to ${tests}, and ${files(written.eval_graphs)} with no instances to ${evals}.`;
  });
}

export async function remove(wanted: string, city: string, options: PoolOptions): Promise<void> {
  const { server, path } = await findContest(wanted, options);
  await server.json("DELETE", withQuery(`${path}/cities/${encodeURIComponent(city)}`, { practice: options.practice }));
  print(options, { removed: city }, () => `Removed ${city}.`);
}
