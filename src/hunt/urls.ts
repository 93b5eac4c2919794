import { MAX_URL_CHARACTERS } from "./limits.ts";

export const WEB_URL = `an http or https URL of at most ${MAX_URL_CHARACTERS} characters`;

/** Pages turn users' URLs into links and images, so no other scheme is stored. */
export function isWebUrl(text: string): boolean {
  return text.length <= MAX_URL_CHARACTERS && /^https?:\/\/[^\s\p{C}]+$/iu.test(text) && URL.canParse(text);
}
