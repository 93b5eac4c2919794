import { z } from "zod";

export function nowSeconds(): number {
  return Math.floor(Date.now() / 1000);
}

export function isoTime(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace(".000", "");
}

const zonedTime = z.union([z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })]);

export const TIME_FORMS = "epoch seconds or a time with its zone, such as 2027-03-01T09:00Z or 2027-03-01T09:00-08:00";

/** A time without a zone is refused, since a wrong guess would move a deadline by hours. */
export function parseTime(text: string): number | undefined {
  if (/^\d{1,11}$/.test(text)) return Number(text);
  const iso = text.replace(" ", "T");
  const seconds = zonedTime.safeParse(iso).success ? Math.floor(Date.parse(iso) / 1000) : Number.NaN;
  return seconds >= 0 && seconds < 1e11 ? seconds : undefined;
}
