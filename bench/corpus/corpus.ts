import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Source } from "../../src/engine/verdict.ts";

/** One distinct program submitted to one level, however many times it was sent. */
export interface Attempt {
  /** A digest of the level, language and text, usable in an identifier. */
  id: string;
  /** The first file with this text, relative to the release's folder. */
  path: string;
  level: string;
  source: Source;
  /** The rating that Pex gave, or null if it never accepted the program. */
  pexRating: number | null;
}

export interface Corpus {
  secrets: Map<string, Source>;
  attempts: Attempt[];
}

const ATTEMPT_FILE = /^attempt.*?(?:-winning(?<rating>\d))?\.(?<extension>cs|java)$/;

export function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 16);
}

function names(folder: string): string[] {
  return readdirSync(folder).sort();
}

/** Reads the secrets and the odd-numbered players of Code Hunt data release 1. The others are held out. */
export function readCorpus(folder: string): Corpus {
  if (!existsSync(join(folder, "solutions")) || !existsSync(join(folder, "users"))) {
    throw new Error(`${folder} is not Code Hunt data release 1: it needs solutions/ and users/.`);
  }
  const read = (path: string) => readFileSync(join(folder, path), "utf8").replace(/^\uFEFF/, "");
  const secrets = new Map<string, Source>();
  for (const file of names(join(folder, "solutions")).filter((name) => name.endsWith(".cs"))) {
    secrets.set(file.replace(/\.cs$/, ""), { language: "CSharp", text: read(join("solutions", file)) });
  }
  const attempts = new Map<string, Attempt>();
  for (const user of names(join(folder, "users")).filter((name) => /^User\d*[13579]$/.test(name))) {
    for (const level of names(join(folder, "users", user)).filter((name) => secrets.has(name))) {
      for (const file of names(join(folder, "users", user, level))) {
        const parts = ATTEMPT_FILE.exec(file)?.groups;
        if (!parts) continue;
        const path = join("users", user, level, file);
        const source: Source = { language: parts.extension === "cs" ? "CSharp" : "Java", text: read(path) };
        const id = digest(`${level}\n${source.language}\n${source.text}`);
        const attempt = attempts.get(id) ?? { id, path, level, source, pexRating: null };
        if (parts.rating) attempt.pexRating = Number(parts.rating);
        attempts.set(id, attempt);
      }
    }
  }
  return { secrets, attempts: [...attempts.values()] };
}

/** About `count` attempts, the same ones on every run. */
export function sample(attempts: Attempt[], count: number): Attempt[] {
  return attempts.toSorted((a, b) => a.id.localeCompare(b.id)).slice(0, count);
}

/** The real compilers are slow and their answers never change, so they are kept, outside the checkout. */
export const CACHE_FOLDER = process.env.QUARRY_BENCH_CACHE ?? join(tmpdir(), "quarry-bench-cache");

/** One result for each item. `compute` is called once, with the items whose keys are not yet stored. */
export function cached<Item, Result>(
  name: string,
  items: Item[],
  keyOf: (item: Item) => string,
  compute: (missing: Item[]) => Result[],
): Result[] {
  const file = join(CACHE_FOLDER, `${name}.json`);
  const stored: Record<string, Result> = existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
  const missing = items.filter((item) => !Object.hasOwn(stored, keyOf(item)));
  if (missing.length > 0) {
    for (const [i, result] of compute(missing).entries()) stored[keyOf(missing[i]!)] = result;
    mkdirSync(CACHE_FOLDER, { recursive: true });
    writeFileSync(file, JSON.stringify(stored));
  }
  return items.map((item) => stored[keyOf(item)]!);
}

/** One line of the benchmark's report: `passed` of `total`, with the cases that did not pass. */
export interface Measure {
  name: string;
  passed: number;
  total: number;
  /** The share that should pass, from 0 to 1. */
  target: number;
  disagreements: { attempt: Attempt; detail: string }[];
}
