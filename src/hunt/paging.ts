import { z } from "../platform/router.ts";

/** Where the previous page ended, in an order by a number and then an id. */
export interface Cursor {
  key: number;
  id: string;
}

export const continuationField = z
  .string()
  .regex(/^-?\d{1,16}_[a-z0-9]{1,100}$/, "Not a continuation that this route returned")
  .transform((text): Cursor => {
    const [key, id] = text.split("_");
    return { key: Number(key), id: id! };
  })
  .optional();

/** `rows` were read with a limit of `count + 1`; the extra row shows that there is another page. */
export function pageOf<Row>(rows: Row[], count: number, cursorOf: (row: Row) => Cursor) {
  const items = rows.slice(0, count);
  const last = rows.length > count ? cursorOf(items.at(-1)!) : undefined;
  return { items, continuation: last && `${last.key}_${last.id}` };
}
