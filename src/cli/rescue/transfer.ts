import { closeSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import type { ContestRecord, ExportPage, ImportReply } from "../../rescue/api/transfer.ts";
import { LIMITS } from "../../rescue/limits.ts";
import { adminServer } from "../shared/http.ts";
import type { ServerOptions } from "../shared/options.ts";
import { CliError, print, progress } from "../shared/output.ts";
import { createPrivateFile } from "../shared/private-file.ts";
import { plural } from "./format.ts";
import { findContest, pages } from "./lookup.ts";

/** A call carries about this much, or one larger record. */
const CHARACTERS_PER_CALL = 1_000_000;

class Totals {
  cities = 0;
  groups = 0;
  rescues = 0;

  add({ type }: ContestRecord): void {
    if (type === "city") this.cities++;
    if (type === "group") this.groups++;
    if (type === "rescue") this.rescues++;
  }

  toString(): string {
    return `${plural(this.cities, "city", "cities")}, ${plural(this.groups, "group")} and ${plural(this.rescues, "rescue")}`;
  }
}

export async function exportContest(wanted: string, path: string, options: ServerOptions): Promise<void> {
  const { server, contest, path: route } = await findContest(wanted, options);
  const file = createPrivateFile(path);
  const totals = new Totals();
  const meter = progress("Records");
  try {
    for await (const { records } of pages<ExportPage>(server, `${route}/export`)) {
      writeFileSync(file, records.map((record) => `${JSON.stringify(record)}\n`).join(""));
      for (const record of records) totals.add(record);
      meter.tick(records.length);
    }
  } catch (error) {
    // Half an export could be mistaken for a backup.
    rmSync(path);
    throw error;
  } finally {
    closeSync(file);
  }
  meter.done();
  print(options, { id: contest.id, file: path, ...totals }, () => `Wrote ${contest.name} to ${path}: ${totals}.`);
}

async function* readRecords(path: string): AsyncGenerator<{ record: ContestRecord; size: number }> {
  const file = await open(path);
  let number = 0;
  try {
    for await (const line of file.readLines()) {
      number++;
      if (line.trim() !== "") yield { record: parseRecord(line, `${path}, line ${number}`), size: line.length };
    }
  } finally {
    await file.close();
  }
}

function parseRecord(line: string, place: string): ContestRecord {
  try {
    const record = JSON.parse(line.trim());
    if (typeof record.type === "string") return record;
  } catch {
    // Reported below, as a line that is JSON but no record is.
  }
  throw new CliError(`${place}: this is not a record of \`quarry contest export\`.`);
}

/** Reads the whole file first, so that a damaged one imports nothing. */
async function survey(path: string) {
  const totals = new Totals();
  let first: ContestRecord | undefined;
  let last: ContestRecord | undefined;
  let count = 0;
  for await (const { record } of readRecords(path)) {
    first ??= record;
    last = record;
    totals.add(record);
    count++;
  }
  if (first?.type !== "contest") throw new CliError(`${path} is not a file of \`quarry contest export\`.`);
  if (last?.type !== "end") throw new CliError(`${path} is cut short: its last record is missing.`);
  return { contest: first, totals, count };
}

export async function importContest(path: string, options: ServerOptions): Promise<void> {
  const server = adminServer(options);
  const { contest, totals, count } = await survey(path);
  const meter = progress("Records", count);
  let records: ContestRecord[] = [];
  let characters = 0;
  for await (const { record, size } of readRecords(path)) {
    records.push(record);
    characters += size;
    if (record.type !== "end" && records.length < LIMITS.recordsPerImport && characters < CHARACTERS_PER_CALL) continue;
    await server.json<ImportReply>("POST", `/admin/contests/${encodeURIComponent(contest.id)}/import`, { records });
    meter.tick(records.length);
    records = [];
    characters = 0;
  }
  meter.done();
  print(options, { id: contest.id, ...totals }, () => `Imported ${contest.name} (${contest.id}): ${totals}.`);
}
