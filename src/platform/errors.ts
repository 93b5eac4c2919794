import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { ZodError } from "zod";

interface Extras {
  /** Sent in the reply beside `error`. */
  fields?: Record<string, unknown>;
  headers?: Record<string, string>;
}

/** A refusal that is safe to show to the caller. The app turns it into `{error: message, ...fields}`. */
export class ApiError extends Error {
  readonly status: ContentfulStatusCode;
  readonly extras: Extras;

  constructor(status: ContentfulStatusCode, message: string, extras: Extras = {}) {
    super(message);
    this.status = status;
    this.extras = extras;
  }

  toResponse(): Response {
    const { fields, headers } = this.extras;
    return Response.json({ error: this.message, ...fields }, { status: this.status, headers });
  }
}

const ISSUES_SHOWN = 3;

/** Names the place and the fault, as in `edges[3][2]: Too small: expected number to be >0`. */
export function describeIssues({ issues }: ZodError): string {
  const shown = issues.slice(0, ISSUES_SHOWN).map(({ path, message }) => {
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
    return place ? `${place.replace(/^\./, "")}: ${message}` : message;
  });
  if (issues.length > ISSUES_SHOWN) shown.push(`and ${issues.length - ISSUES_SHOWN} more`);
  return shown.join("; ");
}

/** Drizzle wraps a database error in one that quotes the bound parameters; the innermost cause does not. */
export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause instanceof Error ? rootCause(error.cause) : error;
}

export function isUniqueViolation(error: unknown): boolean {
  return /UNIQUE constraint failed/.test(String(rootCause(error)));
}

export function isUnmigrated(error: unknown): boolean {
  return /no such (table|column)|has no column named/.test(String(rootCause(error)));
}
