/** Every way that the game says no, by its anchor under /api/errors/. The first eight are the original API's. */
export const REFUSALS = {
  "no-token": {
    status: 401,
    error: "No group token",
    explanation: "Send your group's token as `group_token` in the body, or as `Authorization: Bearer <token>`.",
  },
  "invalid-token": {
    status: 401,
    error: "Invalid group token",
    explanation: "No group has this token. It may be mistyped, or the organiser may have replaced or revoked it.",
  },
  "malformed-request": {
    status: 403,
    error: "Malformed request",
    explanation: "The body is neither JSON nor a form, or a field is missing or has the wrong type.",
  },
  "active-rescue": {
    status: 403,
    error: "Active rescue",
    explanation: "A group plays one rescue at a time. Read it with GET /state and go on, or finish it with /end.",
  },
  "no-active-rescue": {
    status: 403,
    error: "No active rescue",
    explanation: "Call /start first. A rescue also ends at the deadline, or when the organiser ends it.",
  },
  "malformed-scout": {
    status: 403,
    error: "Malformed scout",
    explanation: "The vertex or a student does not exist, or `students` is not a list, is empty or repeats a student.",
  },
  "scout-not-allowed": {
    status: 403,
    error: "Scout not allowed",
    explanation:
      "Home cannot be scouted, nor either end of an earlier remote. In practice rescues, and in contests that turn `empty_remote_blocks_scout` off, the destination of a remote that moved no bot still can.",
  },
  "malformed-remote": {
    status: 403,
    error: "Malformed remote",
    explanation: "A remote needs two different vertices of the city with an edge between them.",
  },
  "no-rescues-remaining": {
    status: 403,
    error: "No rescues remaining",
    explanation: "The group has met every instance of its contest. Practice rescues under /api/ are unlimited.",
  },
  "contest-not-open": {
    status: 403,
    error: "Contest not open",
    explanation: "Ranked rescues and their cities are not available before the contest opens. Practice rescues are.",
  },
  "contest-closed": {
    status: 403,
    error: "Contest closed",
    explanation: "The group's deadline has passed. A rescue that was open then was scored as it stood.",
  },
  "too-many-moves": {
    status: 403,
    error: "Too many moves",
    explanation: "The rescue has reached its limit of moves or of students' reports. It can still be ended.",
  },
  "key-reused": {
    status: 403,
    error: "Idempotency key reused",
    explanation: "This Idempotency-Key was already used for a different call. Make a new key for each new call.",
  },
  "not-found": {
    status: 404,
    error: "Not found",
    explanation: "The group has no such city, practice instance or rescue.",
  },
  "request-too-large": {
    status: 413,
    error: "Request too large",
    explanation: "The body is over the route's limit. Split a batch of moves into several calls.",
  },
  "too-many-calls": {
    status: 429,
    error: "Too many calls",
    explanation: "The group is over its limit of calls a second. Nothing was done: wait a second and send it again.",
  },
  "outcome-unknown": {
    status: 502,
    error: "Outcome unknown",
    explanation:
      "The server lost contact with the rescue, so the call may or may not have taken effect. Send it again with the same Idempotency-Key, or read GET /state.",
  },
  unavailable: {
    status: 503,
    error: "Service unavailable",
    explanation: "Storage could not be reached. Nothing was done: send the call again.",
  },
} as const;

export type RefusalCode = keyof typeof REFUSALS;

/** A plain value, so that it crosses from a Durable Object unchanged. */
export interface Refusal {
  refused: RefusalCode;
  detail?: string;
}

export function refuse(refused: RefusalCode, detail?: string): Refusal {
  return { refused, detail };
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === "object" && value !== null && "refused" in value;
}

export function refusalBody({ refused, detail }: Refusal, origin: string) {
  return { error: REFUSALS[refused].error, documentation_url: `${origin}/api/errors/#${refused}`, detail };
}
