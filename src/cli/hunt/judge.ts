import { extname } from "node:path";
import type { Language, Source, Table, TestCase, Verdict } from "../../engine/verdict.ts";
import { MAX_PROGRAM_CHARACTERS } from "../../hunt/limits.ts";
import { CliError, EXIT_FAILURE, print, table } from "../shared/output.ts";
import { EXIT_NO, loadEngine, readTextFile, runToEnd } from "./local.ts";

interface Options {
  language?: Language;
  encoding?: string;
  json?: boolean;
}

const EXIT_REFUSED = 3;
const EXTENSIONS: Record<string, Language> = { ".cs": "CSharp", ".java": "Java" };
const CONFIDENCE = { proved: "proved for every valid input", tested: "tested, but not proved" };

function readSource(path: string, options: Options): Source {
  const text = readTextFile(path, options.encoding);
  const language = EXTENSIONS[extname(path).toLowerCase()] ?? options.language;
  if (!language) throw new CliError(`${path} ends in neither .cs nor .java. Give --language.`);
  if (text.length > MAX_PROGRAM_CHARACTERS) throw new CliError(`${path} is over ${MAX_PROGRAM_CHARACTERS} characters.`);
  return { language, text };
}

function describeRows({ names, testCases }: Table): string {
  const columns = names ?? [];
  const note = ({ exception, summary }: TestCase) => exception ?? summary;
  const rows = testCases.map((row) => [row.status, ...columns.map((_, i) => row.values?.[i]), note(row)]);
  const traced = testCases.find(({ status, stackTrace }) => status !== "Success" && stackTrace);
  const trace = traced ? `\n\n${traced.exception}\n${traced.stackTrace!.trimEnd()}` : "";
  return table(["", ...columns, ""], rows) + trace;
}

function describeVerdict(verdict: Verdict, path: string): string {
  switch (verdict.kind) {
    case "TestCases":
      return describeRows(verdict);
    case "CompilationError":
      return verdict.errors
        .map(
          ({ line, column, errorNumber, errorText }) => `${path}:${line}:${column}: error ${errorNumber}: ${errorText}`,
        )
        .join("\n");
    case "BadPuzzle":
      return `Not a usable puzzle: ${verdict.description}`;
    case "BadDependency":
      return `${path} may not use ${verdict.referencedTypes.join(", ")}.`;
    case "BadCodingDuel":
      return `The two Puzzle methods do not match: ${verdict.errors.join(" ")}`;
    case "InternalError":
      return `The engine failed: ${verdict.exception}`;
  }
}

function describeOutcome({ hasWon, confidence, rating }: Table): string {
  return hasWon ? `Won: ${CONFIDENCE[confidence!]}. Rating ${rating} of 3.` : "Not won.";
}

function exitStatus(verdict: Verdict, passes: (table: Table) => boolean): number {
  if (verdict.kind === "TestCases") return passes(verdict) ? 0 : EXIT_NO;
  return verdict.kind === "InternalError" ? EXIT_FAILURE : EXIT_REFUSED;
}

export async function duel(playerPath: string, secretPath: string, options: Options): Promise<void> {
  const [player, secret] = [readSource(playerPath, options), readSource(secretPath, options)];
  const engine = await loadEngine();
  // A duel's verdict keeps quiet about the secret's faults, but whoever has its file may see them.
  const secretFault = engine.check(secret);
  const verdict = secretFault ?? runToEnd(engine.explore(player, secret));
  const file = secretFault ? secretPath : playerPath;
  const outcome = verdict.kind === "TestCases" ? `\n\n${describeOutcome(verdict)}` : "";
  print(options, { file, ...verdict }, () => describeVerdict(verdict, file) + outcome);
  process.exitCode = exitStatus(verdict, ({ hasWon }) => hasWon);
}

export async function explore(file: string, options: Options): Promise<void> {
  const program = readSource(file, options);
  const verdict = runToEnd((await loadEngine()).explore(program));
  print(options, { file, ...verdict }, () => describeVerdict(verdict, file));
  process.exitCode = exitStatus(verdict, ({ testCases }) => testCases.every(({ status }) => status === "Success"));
}
