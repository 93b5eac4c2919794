import type { Refusal } from "../game/refusals.ts";
import type { Move } from "../game/rules.ts";
import type { Mode } from "../record.ts";

/** The group whose token a call carried. The object decides whether the token is still good. */
export interface Credentials {
  groupId: string;
  tokenHash: string;
}

export type Command =
  | Move
  | { type: "start"; instance?: string }
  | { type: "batch"; moves: Move[]; origin: string }
  | { type: "end" }
  | { type: "progress" }
  | { type: "state"; graph: boolean }
  | { type: "history" }
  | { type: "replay"; id: string };

export interface Call {
  /** Null for a local server's practice without a token. */
  credentials: Credentials | null;
  mode: Mode;
  command: Command;
  /** The client's Idempotency-Key, or one made for this request so that the Worker's own retries are safe. */
  key: string;
  /** Of the command, when the key is the client's. */
  digest: string;
}

/** The reply as JSON text, which is how it is stored for retries and how it is sent. */
export type Answer = string | Refusal;
