import { type Command, InvalidArgumentError } from "commander";
import { withAdmin } from "../../shared/options.ts";

const LOCAL_TIME = /^(\d{4})-(\d\d)-(\d\d)[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?$/;

export const TIME_HELP =
  'A time is "now", or like "2027-05-01 23:59" in this computer\'s zone, or like 2027-05-01T23:59-07:00.';

/** A command for the organiser. Its help names the route under it. */
export function adminCommand(parent: Command, usage: string, description: string, route: string): Command {
  return withAdmin(parent.command(usage).description(description)).addHelpText("after", `\nRoute: ${route}`);
}

/** As `adminCommand`, with a contest as the first argument. */
export function contestCommand(parent: Command, name: string, description: string, route: string): Command {
  return adminCommand(parent, name, description, route).argument("<contest>", "the contest's name or id");
}

export function parseTime(text: string): string {
  if (text === "now") return text;
  const [, year, month, day] = LOCAL_TIME.exec(text)?.map(Number) ?? [];
  // Date would quietly take 30 February for a day in March.
  const dayExists = year !== undefined && new Date(year, month! - 1, day).getDate() === day;
  const time = new Date(text.replace(" ", "T"));
  if (!dayExists || Number.isNaN(time.getTime())) throw new InvalidArgumentError(TIME_HELP);
  return time.toISOString();
}

export function parseTimeOrNone(text: string): string {
  return text === "none" ? text : parseTime(text);
}
