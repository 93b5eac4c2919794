import type { Runtime } from "../../../run/runtime.ts";

export const DAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
const MONTHS = "January February March April May June July August September October November December".split(" ");

const STANDARD: Record<string, string> = {
  G: "MM/dd/yyyy HH:mm:ss",
  g: "MM/dd/yyyy HH:mm",
  D: "dddd, dd MMMM yyyy",
  d: "MM/dd/yyyy",
  F: "dddd, dd MMMM yyyy HH:mm:ss",
  s: "yyyy-MM-ddTHH:mm:ss",
  T: "HH:mm:ss",
  t: "HH:mm",
};

const TOKEN = /'([^']*)'|"([^"]*)"|\\(.)|([dMyHhmstfFgKz%])\4*/gs;

function field(date: Date, letter: string, count: number): string | undefined {
  const digits = (value: number, width = Math.min(count, 2)) => String(value).padStart(width, "0");
  const named = (name: string) => (count === 3 ? name.slice(0, 3) : name);
  return {
    d: count < 3 ? digits(date.getUTCDate()) : named(DAYS[date.getUTCDay()]!),
    M: count < 3 ? digits(date.getUTCMonth() + 1) : named(MONTHS[date.getUTCMonth()]!),
    y: digits(date.getUTCFullYear() % (count < 3 ? 100 : 10_000), count),
    H: digits(date.getUTCHours()),
    h: digits(date.getUTCHours() % 12 || 12),
    m: digits(date.getUTCMinutes()),
    s: digits(date.getUTCSeconds()),
    t: (date.getUTCHours() < 12 ? "AM" : "PM").slice(0, count),
    f: count <= 3 ? digits(date.getUTCMilliseconds(), 3).slice(0, count) : undefined,
  }[letter];
}

const STEPS_PER_CHAR = 16;

/** Under the invariant culture. */
export function formatDate(vm: Runtime, date: Date, format: string): string {
  const refuse = () => vm.unsupported(`the DateTime format "${format}"`);
  const picture = format.length > 1 ? format : (STANDARD[format || "G"] ?? refuse());
  vm.charge(picture.length * STEPS_PER_CHAR);
  vm.allocate(picture.length * STEPS_PER_CHAR);
  return picture.replace(
    TOKEN,
    (token, single, double, escaped) => single ?? double ?? escaped ?? field(date, token[0]!, token.length) ?? refuse(),
  );
}
