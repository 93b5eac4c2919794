import { randomToken } from "../../platform/tokens.ts";

const ID_BYTES = 8;

/** Random, so that ids survive a move to another server and count nothing. */
export function newId(): string {
  return randomToken(ID_BYTES);
}
