import { home, readSecrets } from "./home.ts";
import type { ServerOptions } from "./options.ts";
import { CliError } from "./output.ts";

export class HttpError extends CliError {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export class Server {
  readonly url: string;
  readonly #token: string | undefined;

  constructor(url: string, token?: string) {
    this.url = url;
    this.#token = token?.trim();
  }

  /** Text and bytes are sent as they are, anything else as JSON. A refusal becomes an HttpError. */
  async send(method: string, path: string, body?: unknown, headers: Record<string, string> = {}): Promise<Response> {
    const raw = body === undefined || typeof body === "string" || body instanceof Uint8Array;
    const response = await fetch(this.url + path, {
      method,
      body: raw ? (body as RequestInit["body"]) : JSON.stringify(body),
      headers: {
        "Content-Type": raw ? "application/octet-stream" : "application/json",
        ...(this.#token && { Authorization: `Bearer ${this.#token}` }),
        ...headers,
      },
    }).catch((error: Error) => {
      const reason = (error.cause as Error | undefined)?.message || error.message;
      throw new CliError(`Cannot reach ${this.url} (${reason}). Start it with \`quarry serve\`, or give --url.`);
    });
    if (!response.ok) throw new HttpError(response.status, await describeRefusal(response));
    return response;
  }

  async json<Reply>(method: string, path: string, body?: unknown, headers?: Record<string, string>): Promise<Reply> {
    const text = await (await this.send(method, path, body, headers)).text();
    try {
      return text === "" ? (undefined as Reply) : JSON.parse(text);
    } catch {
      throw new CliError(`${this.url} did not answer with JSON. Is it a Quarry server?`);
    }
  }
}

async function describeRefusal(response: Response): Promise<string> {
  const body = (await response.json().catch(() => null)) as Record<string, unknown> | null;
  const parts = [body?.error, body?.detail].filter((part) => typeof part === "string");
  return `${parts.join(": ") || response.statusText} (HTTP ${response.status})`;
}

/** The local admin token is offered to this machine only. */
export function adminServer({ url, adminToken }: ServerOptions): Server {
  const local = ["127.0.0.1", "localhost", "[::1]"].includes(new URL(url).hostname);
  const token = adminToken || (local ? readSecrets(home.secrets).ADMIN_TOKEN : undefined);
  if (!token) throw new CliError("Give the admin token with --admin-token or the ADMIN_TOKEN environment variable.");
  return new Server(url, token);
}
