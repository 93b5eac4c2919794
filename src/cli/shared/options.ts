import { type Command, InvalidArgumentError, Option } from "commander";

export const DEFAULT_PORT = 8787;

export interface ServerOptions {
  url: string;
  adminToken?: string;
  json?: boolean;
}

export function withJson(command: Command): Command {
  return command.option("--json", "print the result as JSON");
}

/** Adds --url and --json. */
export function withServer(command: Command): Command {
  const url = new Option("--url <url>", "the server's address").env("QUARRY_URL").argParser(parseUrl);
  return withJson(command.addOption(url.default(`http://127.0.0.1:${DEFAULT_PORT}`)));
}

/** Adds --url, --admin-token and --json. */
export function withAdmin(command: Command): Command {
  const token = new Option("--admin-token <token>", "for a local server, read from this folder's secrets if not given");
  return withServer(command).addOption(token.env("ADMIN_TOKEN"));
}

function parseUrl(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError("It must be an address that starts with http:// or https://.");
  }
  return text.replace(/\/+$/, "");
}

/** An option parser for a whole number in a range. */
export function integer(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}
