import { rootCause } from "./errors.ts";

/** Ids, counts and names of things. Never a token, a body or a program. */
export type LogFields = Record<string, string | number | boolean | undefined>;

const STACK_FRAMES = 8;

export function logInfo(event: string, fields: LogFields = {}): void {
  console.log(JSON.stringify({ level: "info", event, ...fields }));
}

export function logError(event: string, error: unknown, fields: LogFields = {}): void {
  console.error(JSON.stringify({ level: "error", event, ...fields, ...describeError(error) }));
}

/** Only messages that are known to quote no input are kept; the frames say where any other error came from. */
function describeError(error: unknown): LogFields {
  const cause = rootCause(error);
  if (!(cause instanceof Error)) return { error: typeof cause };
  const quotesInput = cause instanceof SyntaxError || /Failed query|D1_TYPE_ERROR/.test(cause.message);
  const frames = (cause.stack ?? "").replace(cause.message, "").match(/^\s+at .*/gm) ?? [];
  return {
    error: cause.name,
    message: quotesInput ? undefined : cause.message,
    stack: frames
      .slice(0, STACK_FRAMES)
      .map((frame) => frame.trim())
      .join("\n"),
  };
}
