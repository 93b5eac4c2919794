import { sha256 } from "../platform/tokens.ts";

export const DEFAULT_UNIVERSE_ID = "default";

/** Holds what no user does: the default universe and the admin's challenges. */
export const SERVICE_USER_ID = "service";

/** The same parts always give the same id, shaped like a random one. */
export function derivedId(...parts: (string | number)[]): string {
  return sha256(parts.join("\n")).slice(0, 32);
}
