/** In this computer's zone, which it names. */
export function localTime(time: string | null): string {
  if (time === null) return "-";
  const parts = { year: "numeric", month: "2-digit", day: "2-digit", hour: "2-digit", minute: "2-digit" } as const;
  // Swedish writes dates as ISO 8601 does.
  return `${new Date(time).toLocaleString("sv", parts)} ${new Date(time).toLocaleString("en", { timeZoneName: "short" }).split(" ").at(-1)}`;
}

export function twoPlaces(value: number | null): string {
  return value === null ? "-" : value.toFixed(2).padStart(6);
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}
