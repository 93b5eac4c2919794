import { adminServer, Server } from "../shared/http.ts";
import type { ServerOptions } from "../shared/options.ts";
import { CliError } from "../shared/output.ts";
import { withQuery } from "../shared/query.ts";

export interface OwnerOptions extends ServerOptions {
  clientId?: string;
  clientSecret?: string;
}

/** Signs in as the given Hunt account, or else acts as the admin. */
export async function ownerServer(options: OwnerOptions): Promise<Server> {
  const { url, clientId, clientSecret } = options;
  if (!clientId && !clientSecret) return adminServer(options);
  if (!clientId || !clientSecret) throw new CliError("Give both --client-id and --client-secret.");
  const grant = { grant_type: "client_credentials", client_id: clientId, client_secret: clientSecret };
  const { access_token } = await new Server(url).json<{ access_token: string }>("POST", "/api/token", grant);
  return new Server(url, access_token);
}

/** Every page of the list that the reply holds under `key`. */
export async function readAll<Item>(server: Server, path: string, key: string, count: number): Promise<Item[]> {
  const items: Item[] = [];
  let continuation: string | undefined;
  do {
    const page = await server.json<Record<string, unknown>>("GET", withQuery(path, { count, continuation }));
    items.push(...(page[key] as Item[]));
    continuation = page.continuation as string | undefined;
  } while (continuation);
  return items;
}
