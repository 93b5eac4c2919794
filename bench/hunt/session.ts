import type { Source, Table } from "../../src/engine/verdict.ts";
import { ADMIN_TOKEN } from "../../test/support/credentials.ts";

export type Status = Partial<Omit<Table, "kind">> & { id: string; kind: string; isComplete: boolean };

/** One caller of a running server. Any refusal ends the benchmark. */
export class Session {
  readonly url: string;
  readonly #token: string;

  constructor(url: string, token = ADMIN_TOKEN) {
    this.url = url;
    this.#token = token;
  }

  /** A new regular account that no rate limit holds back. */
  static async signUp(url: string): Promise<Session> {
    const admin = new Session(url);
    const client = await admin.call<object>("POST", "/admin/clients", { name: "Bench", explorations_per_minute: 1e6 });
    const grant = { grant_type: "client_credentials", ...client };
    return new Session(url, (await admin.call<{ access_token: string }>("POST", "/api/token", grant)).access_token);
  }

  async call<Reply>(method: string, path: string, body?: object | string, headers = {}): Promise<Reply> {
    const response = await fetch(this.url + path, {
      method,
      body: typeof body === "object" ? JSON.stringify(body) : body,
      headers: { Authorization: `Bearer ${this.#token}`, ...headers },
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
    return (await response.json()) as Reply;
  }

  async store(program: Source): Promise<string> {
    return (await this.call<{ id: string }>("POST", "/api/programs", program)).id;
  }

  async duel(program: Source, challengeId: string): Promise<Status> {
    const wait = { Prefer: "wait=30" };
    let status = await this.call<Status>("POST", "/api/explorations", { program, challengeId }, wait);
    while (!status.isComplete) status = await this.call("GET", `/api/explorations/${status.id}`, undefined, wait);
    return status;
  }

  /** A world of the default universe, which must be unlocked. */
  async levels(index: number) {
    const { worlds } = await this.call<{ worlds: { id: string }[] }>("GET", "/api/worlds");
    const path = `/api/levels/${worlds[index]!.id}`;
    const { levels } = await this.call<{ levels: { id: string; challengeId: string; programId: string }[] }>(
      "GET",
      path,
    );
    return levels.map((level) => ({ ...level, path: `${path}/${level.id}` }));
  }
}
