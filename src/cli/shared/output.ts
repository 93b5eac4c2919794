export const EXIT_FAILURE = 2;

/** A failure that the user can act on: printed as one message, with no stack. */
export class CliError extends Error {}

const FILE_ERRORS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "it is a file, not a folder",
};

export function reportFailure(error: NodeJS.ErrnoException): void {
  const fileFault = error.path && FILE_ERRORS[error.code ?? ""];
  const message = fileFault ? `Cannot use ${error.path}: ${fileFault}.` : error.message;
  if (process.argv.includes("--json")) console.log(JSON.stringify({ error: message }));
  console.error(`quarry: ${process.env.QUARRY_DEBUG ? error.stack : printable(message)}`);
  process.exitCode = EXIT_FAILURE;
}

/** Names come from users, and a control character in one could drive the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** Prints `value` with --json, and otherwise the text that `format` makes of it. */
export function print<Value>(options: { json?: boolean }, value: Value, format: (value: Value) => string): void {
  console.log(options.json ? JSON.stringify(value, null, 2) : printable(format(value)));
}

type Cell = string | number | boolean | null | undefined;

/** Aligned columns, numbers to the right. */
export function table(headings: string[], rows: Cell[][]): string {
  const lines = [headings, ...rows].map((row) => row.map((cell) => String(cell ?? "").replace(/\s/g, " ")));
  const widths = headings.map((_, i) => lines.reduce((width, line) => Math.max(width, line[i]?.length ?? 0), 0));
  const numeric = headings.map((_, i) => rows.some((row) => typeof row[i] === "number"));
  const pad = (cell: string, i: number) => (numeric[i] ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!));
  return lines.map((line) => line.map(pad).join("  ").trimEnd()).join("\n");
}

const PROGRESS_INTERVAL_MS = { terminal: 100, log: 2000 };

/** Progress on standard error: one line rewritten on a terminal, an occasional line in a log. */
export function progress(label: string, total?: number): { tick(count?: number): void; done(): void } {
  const terminal = process.stderr.isTTY;
  let count = 0;
  let shownAt = Date.now();
  const show = () => {
    const line = `${label}: ${count}${total === undefined ? "" : `/${total}`}`;
    process.stderr.write(terminal ? `\r${line}` : `${line}\n`);
    shownAt = Date.now();
  };
  return {
    tick(step = 1) {
      count += step;
      if (Date.now() - shownAt >= PROGRESS_INTERVAL_MS[terminal ? "terminal" : "log"]) show();
    },
    done() {
      show();
      if (terminal) process.stderr.write("\n");
    },
  };
}
