const PREFIX = "quarry.";

/** Stands in when the browser's storage is blocked or full, so that the page still works until it is closed. */
const fallback = new Map<string, string>();

export function recall<Value>(key: string): Value | undefined {
  try {
    return JSON.parse(fallback.get(key) ?? localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
    fallback.delete(key);
  } catch {
    fallback.set(key, JSON.stringify(value));
  }
}

/** Forgets every key that starts with this. */
export function forget(start: string): void {
  for (const key of fallback.keys()) if (key.startsWith(start)) fallback.delete(key);
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(PREFIX + start)) localStorage.removeItem(key);
  } catch {
    // Blocked storage holds nothing.
  }
}
