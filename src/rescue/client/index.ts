import type {
  BatchReply,
  CityReply,
  CitySummary,
  EndReply,
  ProgressReply,
  RefusalReply,
  Replay,
  RescueList,
  StartReply,
  StateReply,
} from "../api/play.ts";
import type { Move, RemoteReply, ScoutReply } from "../game/rules.ts";

// A client for the Rescue API. It needs only `fetch`, so it runs in Node and in browsers.

export type {
  BatchReply,
  CityReply,
  CitySummary,
  EndReply,
  Move,
  ProgressReply,
  RefusalReply,
  RemoteReply,
  Replay,
  RescueList,
  ScoutReply,
  StartReply,
  StateReply,
};

export interface RescueClientOptions {
  /** The server's root, such as `http://127.0.0.1:8787`. */
  url: string;
  /** Not needed for practice on a local server. */
  token?: string;
  practice?: boolean;
  /** Keeps tokenless practice apart from other players'. */
  session?: string;
  /** How many times a call is sent before a lost connection or a server error is thrown. */
  attempts?: number;
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

const DEFAULT_ATTEMPTS = 7;
const FIRST_BACKOFF_MS = 200;
const TIMEOUT_MS = 60_000;

export class RescueError extends Error {
  readonly status: number;
  /** The anchor that explains it under /api/errors/, such as `active-rescue`. */
  readonly code: string | undefined;

  constructor(status: number, body: Partial<RefusalReply>) {
    super([body.error ?? `HTTP ${status}`, body.detail].filter(Boolean).join(": "));
    this.status = status;
    this.code = body.documentation_url?.split("#")[1];
  }
}

function isTransient(error: unknown): boolean {
  return !(error instanceof RescueError) || error.status === 429 || error.status >= 500;
}

/** Browsers keep `crypto.randomUUID` from pages served over plain HTTP. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** Each call is retried with an Idempotency-Key, so a lost reply never makes a move twice. */
export class RescueClient {
  readonly #options: RescueClientOptions;

  constructor(options: RescueClientOptions) {
    this.#options = options;
  }

  /** `instance` chooses a practice instance by name. */
  start(instance?: string): Promise<StartReply> {
    return this.#call("/start", { instance });
  }

  scout(vertex: number, students: number[]): Promise<ScoutReply> {
    return this.#call("/scout", { vertex, students });
  }

  remote(from: number, to: number): Promise<RemoteReply> {
    return this.#call("/remote", { from_vertex: from, to_vertex: to });
  }

  /** A refused move is among the results, not thrown. */
  async moves(moves: Move[]): Promise<BatchReply["results"]> {
    return (await this.#call<BatchReply>("/moves", { moves })).results;
  }

  end(): Promise<EndReply> {
    return this.#call("/end", {});
  }

  progress(): Promise<ProgressReply> {
    return this.#call("/score", {});
  }

  /** The active rescue with its graph, or undefined if there is none. */
  async state(): Promise<Required<StateReply> | undefined> {
    try {
      return await this.#call("/state?graph=true");
    } catch (error) {
      if (error instanceof RescueError && error.code === "no-active-rescue") return undefined;
      throw error;
    }
  }

  async cities(): Promise<CitySummary[]> {
    return (await this.#call<{ cities: CitySummary[] }>("/cities")).cities;
  }

  city(name: string): Promise<CityReply> {
    return this.#call(`/cities/${encodeURIComponent(name)}`);
  }

  rescues(cursor?: string): Promise<RescueList> {
    return this.#call(cursor ? `/rescues?cursor=${encodeURIComponent(cursor)}` : "/rescues");
  }

  replay(id: string): Promise<Replay> {
    return this.#call(`/rescues/${encodeURIComponent(id)}`);
  }

  async #call<Reply>(path: string, body?: object): Promise<Reply> {
    const { url: root, token, practice, session, attempts = DEFAULT_ATTEMPTS } = this.#options;
    const url = new URL(root.replace(/\/+$/, "") + (practice ? "/api" : "") + path);
    if (session) url.searchParams.set("session", session);
    const headers = new Headers(body && { "Content-Type": "application/json", "Idempotency-Key": newKey() });
    if (token) headers.set("Authorization", `Bearer ${token.trim()}`);
    const init = { method: body ? "POST" : "GET", headers, body: body && JSON.stringify(body) };
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#send<Reply>(url.href, init);
      } catch (error) {
        if (attempt >= attempts || !isTransient(error)) throw error;
        await new Promise((resolve) => setTimeout(resolve, FIRST_BACKOFF_MS * 2 ** (attempt - 1)));
      }
    }
  }

  async #send<Reply>(url: string, init: RequestInit): Promise<Reply> {
    const response = await (this.#options.fetch ?? fetch)(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) });
    const text = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    if (response.ok && isJson) return JSON.parse(text);
    throw new RescueError(
      response.status,
      isJson ? JSON.parse(text) : { error: `HTTP ${response.status}, and not JSON` },
    );
  }
}
