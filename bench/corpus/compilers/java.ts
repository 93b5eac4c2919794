import type { CompilerError, Engine } from "../../../src/engine/verdict.ts";
import type { Attempt, Corpus, Measure } from "../corpus.ts";
import { type FirstError, javacVerdicts } from "./javac.ts";

interface Comparison {
  attempt: Attempt;
  /** Our first error; null if the program compiles. */
  ours: Pick<CompilerError, "errorNumber" | "line"> | null;
  theirs: FirstError | null;
}

function firstErrorOf(engine: Engine, { source }: Attempt): Comparison["ours"] {
  const refusal = engine.check(source);
  if (refusal?.kind === "CompilationError") return refusal.errors[0]!;
  // A program that has no Puzzle, or that leaves the sandbox, is still one that javac may accept.
  return null;
}

function measure(name: string, target: number, cases: Comparison[], agrees: (one: Comparison) => boolean): Measure {
  const disagreements = cases
    .filter((one) => !agrees(one))
    .map(({ attempt, ours, theirs }) => {
      const [a, b] = [
        ours && `${ours.errorNumber} on line ${ours.line}`,
        theirs && `${theirs.key} on line ${theirs.line}`,
      ];
      return { attempt, detail: `ours: ${a ?? "compiles"}; javac: ${b ?? "compiles"}` };
    });
  return { name, passed: cases.length - disagreements.length, total: cases.length, target, disagreements };
}

/** Compares our Java front end with javac, which is given each use of a leniency rewritten into plain Java. */
export function measureJava(engine: Engine, corpus: Corpus): Measure[] {
  const attempts = corpus.attempts.filter(({ source }) => source.language === "Java");
  const verdicts = javacVerdicts(attempts.map(({ source }) => source.text));
  const lenient = attempts.map((attempt, i) => ({
    attempt,
    ours: firstErrorOf(engine, attempt),
    theirs: verdicts[i]!.lenient,
  }));
  const strict = lenient.map((one, i) => ({ ...one, theirs: verdicts[i]!.strict }));
  const refused = lenient.filter(({ ours, theirs }) => ours && theirs);
  const compileAlike = ({ ours, theirs }: Comparison) => !ours === !theirs;
  return [
    measure("Java: compiles-or-not agrees with javac, leniencies allowed", 0.99, lenient, compileAlike),
    // These differ by design, so there is no target and nothing to list.
    { ...measure("Java: the same, with each leniency a disagreement", 0, strict, compileAlike), disagreements: [] },
    measure("Java: first error on javac's line", 0.9, refused, ({ ours, theirs }) => ours?.line === theirs?.line),
    measure("Java: first error has javac's key", 0, refused, ({ ours, theirs }) => ours?.errorNumber === theirs?.key),
  ];
}
