import type { Contest } from "../api/contests.ts";
import { type Refusal, refuse } from "../game/refusals.ts";
import { isoTime } from "../record.ts";

interface Hours {
  opensAt: number | null;
  deadline: number | null;
  importing: boolean;
}

export function hasPassed(time: number | null): time is number {
  return time !== null && time <= Date.now();
}

/** An extension can only lengthen a group's time. */
export function groupDeadline(contest: { closesAt: number | null }, group: { extendedUntil: number | null }) {
  return contest.closesAt === null ? null : Math.max(contest.closesAt, group.extendedUntil ?? contest.closesAt);
}

export function stateOf({ opensAt, deadline, importing }: Hours): Contest["state"] {
  if (importing) return "importing";
  if (hasPassed(deadline)) return "closed";
  return opensAt === null || hasPassed(opensAt) ? "open" : "scheduled";
}

export function refusalOutsideHours(hours: Hours): Refusal | undefined {
  switch (stateOf(hours)) {
    case "importing":
      return refuse("contest-not-open", "It is still being imported.");
    case "scheduled":
      return refuse("contest-not-open", `It opens at ${isoTime(hours.opensAt!)}.`);
    case "closed":
      return refuse("contest-closed", `The deadline was ${isoTime(hours.deadline!)}.`);
    case "open":
      return undefined;
  }
}

/** A time as the API takes it. Undefined leaves a setting as it is, and null clears it. */
export function parseTime(setting: string | null | undefined): number | null | undefined {
  if (typeof setting !== "string") return setting;
  return setting === "now" ? Date.now() : Date.parse(setting);
}
