import { openSync } from "node:fs";
import { CliError } from "./output.ts";

/** For credentials and other secrets: only its owner can read it, and it never replaces an earlier file. */
export function createPrivateFile(path: string): number {
  try {
    return openSync(path, "wx", 0o600);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    throw new CliError(`${path} already exists. Name a new file.`);
  }
}
