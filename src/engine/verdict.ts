export const LANGUAGES = ["CSharp", "Java"] as const;
export type Language = (typeof LANGUAGES)[number];

export interface Source {
  language: Language;
  text: string;
}

export interface CompilerError {
  errorNumber: string;
  errorDocumentationUrl: string;
  errorText: string;
  line: number;
  column: number;
}

export interface TestCase {
  status: "Failure" | "Inconclusive" | "Success";
  values: string[] | null;
  summary: string;
  anyExceptionOrPathBoundsExceeded: boolean;
  message: string | null;
  code: string | null;
  exception: string | null;
  stackTrace: string | null;
  /** What the player's program wrote to the console. */
  output: string | null;
}

export interface CompilationError {
  kind: "CompilationError";
  documentationUrl: string;
  errors: CompilerError[];
}

/** Why a program, or a pair, cannot be run at all. */
export type Refusal =
  | CompilationError
  | { kind: "BadPuzzle"; description: string }
  | { kind: "BadDependency"; referencedTypes: string[] }
  | { kind: "BadCodingDuel"; errors: string[] };

export interface Table {
  kind: "TestCases";
  hasWon: boolean;
  /** Null unless the duel is won. */
  confidence: "proved" | "tested" | null;
  /** Null unless the duel is won. */
  rating: 1 | 2 | 3 | null;
  names: string[] | null;
  testCases: TestCase[];
}

/** Safe to show to the player: it holds nothing of a secret but its results. */
export type Verdict = Refusal | Table | { kind: "InternalError"; exception: string };

export type Progress = { kind: "Compiling" } | { kind: "AnalyzingDependencies" } | Table;

export type Translation = { kind: "Translated"; program: Source } | CompilationError;

export interface Engine {
  /**
   * Explores one program, or duels it against a secret. It yields between slices of work so that a caller
   * can publish progress; explorations may be interleaved.
   */
  explore(program: Source, secret?: Source): Generator<Progress, Verdict, void>;
  /** Compiles without running. Its errors quote the source, so a secret's go only to its author. */
  check(program: Source): Refusal | null;
  /** A brief search: true if it confirms a failure on a valid input. After false, only `explore` can tell. */
  losesAtOnce(program: Source, secret: Source): boolean;
  translate(program: Source, to: Language): Translation;
}
