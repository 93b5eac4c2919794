import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { cached, digest } from "../corpus.ts";

export interface FirstError {
  key: string;
  line: number;
}

/** javac's first error, or null if it accepts the program. */
export interface JavacVerdict {
  strict: FirstError | null;
  /** After each use of a leniency has been rewritten into plain Java. */
  lenient: FirstError | null;
}

const firstError = (key = "", line = ""): FirstError | null => (key === "ok" ? null : { key, line: Number(line) });

/** Compiles every text in one JVM. */
export function javacVerdicts(texts: string[]): JavacVerdict[] {
  return cached("javac-verdicts", texts, digest, (missing) => {
    const input = missing.map((text) => `${Buffer.from(text).toString("base64")}\n`).join("");
    const driver = join(import.meta.dirname, "JavacVerdicts.java");
    const output = execFileSync("java", ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", driver], {
      input,
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    return output
      .trimEnd()
      .split("\n")
      .map((line) => {
        const words = line.split(" ");
        return { strict: firstError(words[0], words[1]), lenient: firstError(words[2], words[3]) };
      });
  });
}
