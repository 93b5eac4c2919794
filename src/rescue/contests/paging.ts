import { z } from "zod";
import { LIMITS } from "../limits.ts";

/** A place in a list that is ordered by a number and then by id. */
export interface Cursor {
  number: number;
  id: string;
}

export interface PageRequest {
  cursor?: Cursor;
  limit: number;
}

export const pageQuery = z.object({
  cursor: z
    .string()
    .regex(/^-?\d{1,15}_[0-9a-f]{0,16}$/, "Pass the `next` of the page before")
    .transform((text): Cursor => ({ number: Number.parseInt(text, 10), id: text.split("_")[1]! }))
    .optional(),
  limit: z.coerce.number().int().min(1).max(LIMITS.pageSize).default(LIMITS.pageSize),
});

/** `rows` must have been read with a limit one above the page's, to show whether another page follows. */
export function toPage<Row>(rows: Row[], { limit }: PageRequest, place: (row: Row) => [number, string?]) {
  const last = rows.length > limit ? place(rows[limit - 1]!) : undefined;
  return { rows: rows.slice(0, limit), next: last ? `${last[0]}_${last[1] ?? ""}` : null };
}
