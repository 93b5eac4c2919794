import { closeSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { writeCsv } from "../../platform/csv.ts";
import { adminServer } from "../shared/http.ts";
import type { ServerOptions } from "../shared/options.ts";
import { print, table } from "../shared/output.ts";
import { createPrivateFile } from "../shared/private-file.ts";
import { withQuery } from "../shared/query.ts";
import { readAll } from "./connect.ts";

interface LimitOptions extends ServerOptions {
  perMinute?: number;
  total?: number;
}

interface Credentials {
  name: string;
  client_id: string;
  client_secret: string;
}

interface Client extends Omit<Credentials, "client_secret"> {
  roster_key: string | null;
  explorations_per_minute: number | null;
  explorations_total: number | null;
  deleted: boolean;
}

interface RosterReply {
  dry_run: boolean;
  clients: (Partial<Credentials> & { roster_key: string; created: boolean })[];
}

const CLIENTS = "/admin/clients";
const SHOWN_ONCE = "The server keeps only a hash of each secret, so it cannot show one again.";
const ROSTER_HEADINGS = ["name", "roster_key", "client_id", "client_secret"] as const;

const pathOf = (clientId: string) => `${CLIENTS}/${encodeURIComponent(clientId)}`;
const limitsOf = ({ perMinute, total }: LimitOptions) => ({
  explorations_per_minute: perMinute,
  explorations_total: total,
});

function describeCredentials({ name, client_id, client_secret }: Credentials): string {
  return `${name}\nclient_id: ${client_id}\nclient_secret: ${client_secret}\n${SHOWN_ONCE}`;
}

function describeClients(clients: Client[]): string {
  const rows = clients.map((client) => [
    client.client_id,
    client.name,
    client.roster_key,
    client.explorations_per_minute,
    client.explorations_total,
    client.deleted ? "deleted" : "",
  ]);
  return table(["CLIENT ID", "NAME", "ROSTER KEY", "PER MINUTE", "TOTAL", ""], rows);
}

function newRows({ clients }: RosterReply) {
  return clients.filter(({ created }) => created).map((client) => ROSTER_HEADINGS.map((heading) => client[heading]));
}

function describeRoster(reply: RosterReply, savedTo: string | undefined): string {
  const rows = newRows(reply);
  const counts = `Accounts: ${rows.length} new, ${reply.clients.length - rows.length} already there.`;
  if (rows.length === 0) return counts;
  if (reply.dry_run) {
    const people = table(
      ["NAME", "ROSTER KEY"],
      rows.map((row) => row.slice(0, 2)),
    );
    return `${people}\n${counts} This was a dry run: nothing is stored.`;
  }
  const credentials = savedTo
    ? `The new credentials are in ${savedTo}.`
    : table(["NAME", "ROSTER KEY", "CLIENT ID", "CLIENT SECRET"], rows);
  return `${credentials}\n${counts} ${SHOWN_ONCE}`;
}

export async function add(name: string, options: LimitOptions): Promise<void> {
  const credentials = await adminServer(options).json<Credentials>("POST", CLIENTS, { name, ...limitsOf(options) });
  print(options, credentials, describeCredentials);
}

export async function importRoster(
  file: string,
  options: LimitOptions & { dryRun?: boolean; out?: string; encoding?: string },
): Promise<void> {
  const [server, roster] = [adminServer(options), readFileSync(file)];
  const path = withQuery(`${CLIENTS}/import`, {
    dry_run: options.dryRun,
    encoding: options.encoding,
    ...limitsOf(options),
  });
  // Opened first, since secrets that cannot be saved are lost.
  const out = options.out && !options.dryRun ? { path: options.out, file: createPrivateFile(options.out) } : undefined;
  let saved = false;
  try {
    const reply = await server.json<RosterReply>("POST", path, roster);
    saved = newRows(reply).length > 0;
    if (out) writeFileSync(out.file, writeCsv([[...ROSTER_HEADINGS], ...newRows(reply)]));
    print(options, reply, () => describeRoster(reply, out?.path));
  } finally {
    if (out) closeSync(out.file);
    if (out && !saved) rmSync(out.path);
  }
}

export async function list(options: ServerOptions): Promise<void> {
  const clients = await readAll<Client>(adminServer(options), CLIENTS, "clients", 1000);
  clients.sort((a, b) => a.name.localeCompare(b.name));
  print(options, { clients }, () => describeClients(clients));
}

export async function set(clientId: string, options: LimitOptions & { name?: string }): Promise<void> {
  const client = await adminServer(options).json<Client>("PATCH", pathOf(clientId), {
    name: options.name,
    ...limitsOf(options),
  });
  print(options, client, () => describeClients([client]));
}

export async function rotate(clientId: string, options: ServerOptions): Promise<void> {
  print(
    options,
    await adminServer(options).json<Credentials>("POST", `${pathOf(clientId)}/secret`),
    describeCredentials,
  );
}

export async function remove(clientId: string, options: ServerOptions): Promise<void> {
  await adminServer(options).send("DELETE", pathOf(clientId));
  print(options, { client_id: clientId }, () => "Its tokens no longer work, and its data is being removed.");
}
