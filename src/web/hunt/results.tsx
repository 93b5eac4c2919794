import type { ComponentChildren } from "preact";
import { Empty, Failure, Waiting } from "../shared/loading.tsx";
import { webAddress } from "../shared/location.tsx";
import { Cases } from "./cases.tsx";
import { Rating } from "./rating.tsx";
import type { CompilerError, Exploration, Table } from "./types.ts";
import type { ExplorationState } from "./use-exploration.ts";

const STAGES: Record<string, string> = {
  Initializing: "Waiting for the engine…",
  Compiling: "Compiling…",
  AnalyzingDependencies: "Checking what the program uses…",
};
const CONFIDENCE = {
  proved: "Proved: no valid input tells the two programs apart.",
  tested: "Tested: the search found no input that tells the two programs apart.",
};

interface ResultsProps {
  exploration: ExplorationState;
  /** What to say before the first run. */
  invitation: string;
  onJump(error: CompilerError): void;
  /** Shown beside a win. */
  children?: ComponentChildren;
}

function Verdict(props: { tone: string; title: ComponentChildren; children?: ComponentChildren }) {
  return (
    <div class={`verdict ${props.tone}`} role="status">
      <h3>{props.title}</h3>
      {props.children}
    </div>
  );
}

function CompileErrors({ errors, onJump }: { errors: CompilerError[] } & Pick<ResultsProps, "onJump">) {
  return (
    <ul class="divided compile-errors">
      {errors.map((error) => (
        <li key={`${error.line}:${error.column}:${error.errorText}`}>
          <p class="row">
            <button type="button" onClick={() => onJump({ ...error })}>
              Line {error.line}:{error.column}
            </button>
            <a href={webAddress(error.errorDocumentationUrl)} target="_blank" rel="noreferrer">
              {error.errorNumber}
            </a>
          </p>
          <p>{error.errorText}</p>
        </li>
      ))}
    </ul>
  );
}

function TableVerdict({ table, children }: { table: Table; children: ComponentChildren }) {
  if (table.hasWon) {
    return (
      <Verdict
        tone="good"
        title={
          <>
            Duel won <Rating value={table.rating ?? 0} />
          </>
        }
      >
        <p>{table.confidence && CONFIDENCE[table.confidence]}</p>
        {children}
      </Verdict>
    );
  }
  if (!table.names?.includes("EXPECTED RESULT")) {
    return (
      <Verdict tone="" title="Explored">
        <p>The rows cover each branch and exception that the search reached.</p>
      </Verdict>
    );
  }
  const differs = table.testCases.some((row) => row.status === "Failure");
  return (
    <Verdict tone={differs ? "bad" : "unsure"} title={differs ? "Not the same yet" : "Undecided"}>
      <p>
        {differs ? "The rows marked ✕ tell the two apart." : "Your program ran out of budget on the rows marked ?."}
      </p>
    </Verdict>
  );
}

/** The title and the sentences for each way that a program is not run. */
function refusalOf(status: Exploration): [string, string[]] {
  switch (status.kind) {
    case "CompilationError":
      return ["It does not compile", []];
    case "BadPuzzle":
      return ["The Puzzle method cannot be explored", [status.description]];
    case "BadCodingDuel":
      return ["The two Puzzle methods do not match", status.errors];
    case "BadDependency":
      return ["It reaches outside the sandbox", [`These cannot be used here: ${status.referencedTypes.join(", ")}.`]];
    default:
      return ["The engine could not finish", ["The fault is ours, not your program's. Please run it again."]];
  }
}

export function Results({ exploration: { running, status, error }, invitation, onJump, children }: ResultsProps) {
  if (error) return <Failure error={error} />;
  if (running || status?.kind === "TestCases") {
    const table = status?.kind === "TestCases" ? status : undefined;
    return (
      <div aria-busy={running}>
        {running || !table ? (
          <Waiting>{STAGES[status?.kind ?? "Compiling"] ?? "Searching for inputs…"}</Waiting>
        ) : (
          <TableVerdict table={table}>{children}</TableVerdict>
        )}
        {table && <Cases table={table} />}
      </div>
    );
  }
  if (!status) return <Empty title="Nothing has run yet">{invitation}</Empty>;
  const [title, sentences] = refusalOf(status);
  return (
    <div>
      <Verdict tone="bad" title={title}>
        {sentences.map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </Verdict>
      {status.kind === "CompilationError" && <CompileErrors errors={status.errors} onJump={onJump} />}
    </div>
  );
}
