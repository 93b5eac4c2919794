import type { Compilation } from "../check/compilation.ts";
import type { Progress, Refusal, Source, Verdict } from "../verdict.ts";
import { duel } from "./duel.ts";
import { badPuzzle, type Entry, findEntry, signatureErrors } from "./entry.ts";
import { failsAtAGlance } from "./glance.ts";
import { budgetScale, PLAYER_RUN, SECRET_RUN } from "./limits.ts";
import { prepareSecret, type Secret } from "./secret.ts";
import { exploreAlone } from "./single.ts";
import { Subject } from "./subject.ts";
import { showing, unwonTable } from "./table/progress.ts";
import { columnNames } from "./table/rows.ts";

/** The total weight of the secrets kept: about 12 MB. */
const MAX_CACHED_WEIGHT = 240_000;
/** A secret's compiled form weighs about this much for each character of its text. */
const WEIGHT_PER_CHARACTER = 4;

/** What a player is told of a faulty secret. The details would quote it. */
const SECRET_FAULTS: Record<Refusal["kind"], string> = {
  CompilationError: "The secret program does not compile.",
  BadDependency: "The secret program reaches outside the sandbox.",
  BadPuzzle: "The secret program has no well-formed Puzzle method.",
  BadCodingDuel: "The secret program cannot be duelled.",
};

export type Compiler = (source: Source) => Compilation;

/** Takes source texts to verdicts. It keeps the secrets it met last, which saves time and changes no verdict. */
export class Explorer {
  readonly #compile: Compiler;
  readonly #secrets = new Map<string, Secret>();

  constructor(compile: Compiler) {
    this.#compile = compile;
  }

  load(source: Source): Entry | Refusal {
    const compilation = this.#compile(source);
    return compilation.kind === "Compiled" ? findEntry(compilation.program) : compilation;
  }

  *explore(program: Source, secretSource?: Source): Generator<Progress, Verdict, void> {
    yield { kind: "Compiling" };
    const entry = this.load(program);
    if (entry.kind !== "Entry") return entry;
    yield { kind: "AnalyzingDependencies" };
    if (!secretSource) return yield* exploreAlone(new Subject(entry, SECRET_RUN, budgetScale(program.text)));

    const key = `${secretSource.language} ${secretSource.text}`;
    const cached = this.#secrets.get(key);
    const secretEntry = cached?.subject.entry ?? this.load(secretSource);
    if (secretEntry.kind !== "Entry") return badPuzzle(SECRET_FAULTS[secretEntry.kind]);
    const errors = signatureErrors(entry, secretEntry);
    if (errors.length > 0) return { kind: "BadCodingDuel", errors };

    const scale = budgetScale(secretSource.text);
    const empty = unwonTable(columnNames(entry, true));
    const secret = cached ?? (yield* showing(empty, prepareSecret(new Subject(secretEntry, SECRET_RUN, scale))));
    this.#keep(key, secret);
    if (secret.rows.length > 0) return yield* duel(new Subject(entry, PLAYER_RUN, scale), secret);
    return badPuzzle(
      secret.unfinished
        ? "No input was found on which the secret program finishes within its budget."
        : "No input was found that meets the secret program's assumptions.",
    );
  }

  losesAtOnce(program: Source, secretSource: Source): boolean {
    const [entry, secret] = [this.load(program), this.load(secretSource)];
    if (entry.kind !== "Entry" || secret.kind !== "Entry" || signatureErrors(entry, secret).length > 0) return false;
    return failsAtAGlance(new Subject(entry, PLAYER_RUN, 1), new Subject(secret, SECRET_RUN, 1));
  }

  #keep(key: string, secret: Secret): void {
    this.#secrets.delete(key);
    this.#secrets.set(key, secret);
    let total = 0;
    for (const [text, { weight }] of [...this.#secrets].reverse()) {
      total += weight + WEIGHT_PER_CHARACTER * text.length;
      if (total > MAX_CACHED_WEIGHT) this.#secrets.delete(text);
    }
  }
}
