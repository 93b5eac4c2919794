import type { Language, Source } from "../../engine/verdict.ts";
import { ApiError } from "../../platform/errors.ts";

/** A program with the line of the file on which its text starts. */
export interface Listing extends Source {
  line: number;
}

export interface LevelDesign {
  line: number;
  description: string;
  multiplier: number;
  hints: string[];
  /** One in each of at least one language. */
  starters: Listing[];
  secret: Listing;
}

export interface UniverseSettings {
  name: string;
  logoMenuUrl: string | null;
  logoSplashUrl: string | null;
  startTime: number | null;
  endTime: number | null;
}

/** A universe as its designer wrote it, in either format. */
export interface UniverseDesign extends UniverseSettings {
  worlds: { name: string; levels: LevelDesign[] }[];
}

export interface Fault {
  line: number;
  /** As `2.3` for the third level of the second world. */
  level?: string;
  /** The start of that level's description. */
  title?: string;
  message: string;
}

export const LANGUAGE_LABELS: Record<Language, string> = { CSharp: "C#", Java: "Java" };

const TITLE_CHARACTERS = 50;

export function nameLevel(world: number, position: number, description: string): Pick<Fault, "level" | "title"> {
  const [firstLine = ""] = description.trim().split("\n", 1);
  const title = firstLine.length > TITLE_CHARACTERS ? `${firstLine.slice(0, TITLE_CHARACTERS)}...` : firstLine;
  return { level: `${world + 1}.${position + 1}`, title };
}

/** All of a fault but its line. */
export function describeFault({ level, title, message }: Fault): string {
  return level ? `level ${level}${title ? ` (${title})` : ""}: ${message}` : message;
}

export class DesignError extends ApiError {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    const lines = faults.map((fault) => `Line ${fault.line}${fault.level ? "," : ":"} ${describeFault(fault)}`);
    super(400, lines.join("\n"), { fields: { faults } });
    this.faults = faults;
  }
}

export function faultAt(line: number, message: string): DesignError {
  return new DesignError([{ line, message }]);
}

export function countNewlines(text: string): number {
  return text.split("\n").length - 1;
}
