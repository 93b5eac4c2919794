import { LANGUAGES, type Language } from "../../engine/verdict.ts";
import {
  MAX_DESCRIPTION_CHARACTERS,
  MAX_HINTS,
  MAX_LEVELS,
  MAX_MULTIPLIER,
  MAX_NAME_CHARACTERS,
  MAX_PROGRAM_CHARACTERS,
} from "../limits.ts";
import { parseTime, TIME_FORMS } from "../time.ts";
import { isWebUrl, WEB_URL } from "../urls.ts";
import {
  countNewlines,
  DesignError,
  faultAt,
  LANGUAGE_LABELS,
  type LevelDesign,
  type Listing,
  nameLevel,
  type UniverseDesign,
  type UniverseSettings,
} from "./design.ts";

// Both formats are read into an outline of unchecked text, so that they share one set of rules and messages.

export interface Value {
  text: string;
  line: number;
}

export interface CodeOutline extends Value {
  language: Value;
}

export interface LevelOutline {
  line: number;
  description: string;
  multiplier?: Value;
  hints: Value[];
  starters: CodeOutline[];
  secrets: CodeOutline[];
}

export interface WorldOutline {
  name: Value;
  levels: LevelOutline[];
}

export interface Outline {
  settings: Partial<Record<keyof UniverseSettings, Value>>;
  worlds: WorldOutline[];
}

function bounded({ text, line }: Value, most: number, what: string): string {
  if (text.length > most) throw faultAt(line, `${what} is over the limit of ${most} characters.`);
  return text;
}

function readName(value: Value | undefined, fallback: string): string {
  const text = value?.text.trim().replace(/\s+/g, " ");
  return value && text ? bounded({ ...value, text }, MAX_NAME_CHARACTERS, "The name") : fallback;
}

function readProse(value: Value, what: string): string {
  return bounded({ ...value, text: value.text.trim() }, MAX_DESCRIPTION_CHARACTERS, what);
}

function readUrl(value: Value | undefined): string | null {
  if (!value) return null;
  const url = value.text.trim();
  if (!isWebUrl(url)) throw faultAt(value.line, `A logo must be ${WEB_URL}.`);
  return url;
}

function readTime(value: Value | undefined): number | null {
  if (!value) return null;
  const time = parseTime(value.text.trim());
  if (time === undefined) throw faultAt(value.line, `A time must be ${TIME_FORMS}.`);
  return time;
}

function readMultiplier(value: Value | undefined): number {
  if (!value) return 1;
  const multiplier = /^\d+$/.test(value.text.trim()) ? Number(value.text) : 0;
  if (multiplier >= 1 && multiplier <= MAX_MULTIPLIER) return multiplier;
  throw faultAt(value.line, `The multiplier must be a whole number from 1 to ${MAX_MULTIPLIER}.`);
}

function readLanguage({ text, line }: Value): Language {
  const name = text.replace(/[[\]]/g, "").trim().toLowerCase() || "c#";
  const language = LANGUAGES.find((known) => [known, LANGUAGE_LABELS[known]].some((is) => is.toLowerCase() === name));
  if (!language) throw faultAt(line, "The language must be C# or Java.");
  return language;
}

/** Blank lines around a program are layout, so that it reads back the same from either format. */
function readListing(code: CodeOutline): Listing {
  const language = readLanguage(code.language);
  const start = code.text.lastIndexOf("\n", code.text.search(/\S/)) + 1;
  const line = code.line + countNewlines(code.text.slice(0, start));
  const text = `${code.text.slice(start).trimEnd()}\n`;
  if (text === "\n") throw faultAt(code.language.line, "The program is empty.");
  return { language, line, text: bounded({ text, line }, MAX_PROGRAM_CHARACTERS, "The program") };
}

function readLevel({ line, description, multiplier, hints, starters, secrets }: LevelOutline): LevelDesign {
  const [secret, secondSecret] = secrets;
  if (!secret) throw faultAt(line, "It has no secret.");
  if (secondSecret) throw faultAt(secondSecret.language.line, "It has a second secret.");
  if (starters.length === 0) throw faultAt(line, "It has no starter code.");
  if (hints.length > MAX_HINTS) throw faultAt(line, `It has over ${MAX_HINTS} hints.`);
  const emptyHint = hints.find(({ text }) => text.trim() === "");
  if (emptyHint) throw faultAt(emptyHint.line, "The hint is empty.");
  const listings = starters.map(readListing);
  const repeated = listings.find(({ language }, i) => listings.findIndex((other) => other.language === language) < i);
  if (repeated) throw faultAt(repeated.line, `It has a second ${LANGUAGE_LABELS[repeated.language]} starter.`);
  return {
    line,
    description: readProse({ text: description, line }, "The description"),
    multiplier: readMultiplier(multiplier),
    hints: hints.map((hint) => readProse(hint, "The hint")),
    starters: listings,
    secret: readListing(secret),
  };
}

function readWorld({ name, levels }: WorldOutline, index: number) {
  if (levels.length === 0) throw faultAt(name.line, "This world has no levels.");
  return {
    name: readName(name, `World ${index + 1}`),
    levels: levels.map((level, position) => {
      try {
        return readLevel(level);
      } catch (error) {
        if (!(error instanceof DesignError)) throw error;
        throw new DesignError(
          error.faults.map((fault) => ({ ...fault, ...nameLevel(index, position, level.description) })),
        );
      }
    }),
  };
}

export function designOf({ settings, worlds }: Outline): UniverseDesign {
  if (worlds.length === 0) throw faultAt(1, "The universe has no levels.");
  const tooMany = worlds.flatMap(({ levels }) => levels)[MAX_LEVELS];
  if (tooMany) throw faultAt(tooMany.line, `A universe may have ${MAX_LEVELS} levels.`);
  const [startTime, endTime] = [readTime(settings.startTime), readTime(settings.endTime)];
  if (startTime !== null && endTime !== null && endTime <= startTime) {
    throw faultAt(settings.endTime!.line, "The end time must be after the start time.");
  }
  return {
    name: readName(settings.name, "Untitled universe"),
    logoMenuUrl: readUrl(settings.logoMenuUrl),
    logoSplashUrl: readUrl(settings.logoSplashUrl),
    startTime,
    endTime,
    worlds: worlds.map(readWorld),
  };
}
