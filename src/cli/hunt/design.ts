import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { checkUniverse } from "../../hunt/universes/check.ts";
import { countNewlines, DesignError, describeFault } from "../../hunt/universes/design.ts";
import { readUniverse } from "../../hunt/universes/read.ts";
import { ApiError } from "../../platform/errors.ts";
import { CliError, print, progress } from "../shared/output.ts";
import { type OwnerOptions, ownerServer } from "./connect.ts";
import { EXIT_NO, loadEngine, readTextFile, runToEnd } from "./local.ts";

interface Options {
  encoding?: string;
  json?: boolean;
}

function expandFolder(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /^[^.].*\.txt$/i.test(name));
  if (names.length === 0) throw new CliError(`${path} has no .txt files.`);
  return names.sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => join(path, name));
}

/** The files as one text, and the way back from one of its lines. */
function joinFiles(paths: string[], encoding?: string) {
  let text = "";
  const starts = paths.flatMap(expandFolder).map((file) => {
    const linesBefore = countNewlines(text);
    text += `${readTextFile(file, encoding)}\n`;
    return { file, linesBefore };
  });
  const locate = (line: number) => {
    const { file, linesBefore } = starts.findLast((start) => start.linesBefore < line)!;
    return { file, line: line - linesBefore };
  };
  return { text, locate };
}

async function checkText(text: string) {
  const design = readUniverse(text);
  const levels = design.worlds.flatMap((world) => world.levels);
  const shown = progress("Levels checked", levels.length);
  let checked = 0;
  try {
    const derived = runToEnd(checkUniverse(await loadEngine(), design), (count) => {
      shown.tick(count - checked);
      checked = count;
    });
    const oneLanguage = levels.filter((level) => level.starters.length === 1 && !derived.has(level));
    const summary = { name: design.name, worlds: design.worlds.length, levels: levels.length };
    return { summary, untranslatedLines: oneLanguage.map(({ line }) => line) };
  } finally {
    if (process.stderr.isTTY) shown.done();
  }
}

/** Undefined, with the faults printed and the exit status set, unless the universe is sound. */
async function checkFiles(paths: string[], options: Options) {
  const { text, locate } = joinFiles(paths, options.encoding);
  try {
    const { summary, untranslatedLines } = await checkText(text);
    for (const { file, line } of untranslatedLines.map(locate)) {
      console.error(`${file}:${line}: warning: the starter could not be translated. Write one in each language.`);
    }
    return { text, summary };
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const found = error instanceof DesignError ? error.faults : [{ line: 1, message: error.message }];
    const faults = found.map((fault) => ({ ...fault, ...locate(fault.line) }));
    print(options, { faults }, () =>
      faults.map((fault) => `${fault.file}:${fault.line}: ${describeFault(fault)}`).join("\n"),
    );
    process.exitCode = EXIT_NO;
    return undefined;
  }
}

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

function describeSummary({ name, worlds, levels }: { name: string; worlds: number; levels: number }): string {
  return `${name}: ${counted(levels, "level")} in ${counted(worlds, "world")}`;
}

export async function check(paths: string[], options: Options): Promise<void> {
  const sound = await checkFiles(paths, options);
  if (sound) print(options, { ...sound.summary, faults: [] }, (summary) => `${describeSummary(summary)}, no faults.`);
}

/** Checks here first, because the server's faults would give lines of the joined text and not of the files. */
export async function push(paths: string[], options: Options & OwnerOptions): Promise<void> {
  const server = await ownerServer(options);
  const sound = await checkFiles(paths, options);
  if (!sound) return;
  const { id } = await server.json<{ id: string }>("POST", "/api/universes", sound.text);
  const link = `${server.url}/hunt/?universe=${id}`;
  print(options, { id, ...sound.summary, link }, (summary) => `${describeSummary(summary)}.\nId: ${id}\nPlay: ${link}`);
}
