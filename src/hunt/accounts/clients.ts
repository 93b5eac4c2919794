import { and, eq, gt, isNotNull, isNull, sql } from "drizzle-orm";
import type { SQLiteUpdateSetSource } from "drizzle-orm/sqlite-core";
import { readRoster } from "../../platform/csv.ts";
import { chunkRows, type Database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { users } from "../../platform/schema/hunt.ts";
import { randomToken, sha256 } from "../../platform/tokens.ts";
import { MAX_NAME_CHARACTERS, MAX_ROSTER_ROWS } from "../limits.ts";
import { type Cursor, pageOf } from "../paging.ts";
import { nowSeconds } from "../time.ts";
import type { User } from "./account.ts";

export type ClientLimits = Partial<Pick<User, "explorationsPerMinute" | "explorationsTotal">>;

const SECRET_BYTES = 24;
const PARAMETERS_PER_CLIENT = 8;

const EMAIL_HEADINGS = ["email", "email address"];
const ROSTER_COLUMNS = {
  name: ["name", "full name", "student name", "student", "first name", "given name", ...EMAIL_HEADINGS],
  fullName: ["name", "full name", "student name", "student"],
  familyName: ["last name", "surname", "family name"],
  studentId: ["student id", "sid", "id", "id number"],
  email: EMAIL_HEADINGS,
};

function newClient(name: string, limits: ClientLimits, rosterKey?: string) {
  const secret = randomToken(SECRET_BYTES);
  const credentials = { clientId: randomToken(), secretHash: sha256(secret) };
  return { secret, row: { id: randomToken(), name, rosterKey, createdAt: nowSeconds(), ...credentials, ...limits } };
}

export async function createClient(db: Database, name: string, limits: ClientLimits) {
  const { secret, row } = newClient(name, limits);
  await db.insert(users).values(row);
  return { client_id: row.clientId, client_secret: secret, user_id: row.id, name };
}

const oneLine = (text: string) => text.replace(/\s+/g, " ").trim();

function readPeople(csv: string) {
  const rows = readRoster(csv, ROSTER_COLUMNS);
  if (rows.length === 0) throw new ApiError(400, "The roster has no rows under its header.");
  if (rows.length > MAX_ROSTER_ROWS) throw new ApiError(400, `A roster may have ${MAX_ROSTER_ROWS} rows. Split it.`);
  const lineOfKey = new Map<string, number>();
  return rows.map(({ line, cells }) => {
    const name = oneLine(cells.fullName || `${cells.name} ${cells.familyName}`);
    const key = oneLine(cells.studentId || cells.email || name).toLowerCase();
    if (name === "") throw new ApiError(400, `Line ${line} has no name.`);
    if (Math.max(name.length, key.length) > MAX_NAME_CHARACTERS || /\p{Cc}/u.test(name + key)) {
      throw new ApiError(400, `Line ${line}: a name or id is plain text of at most ${MAX_NAME_CHARACTERS} characters.`);
    }
    if (lineOfKey.has(key)) {
      const fix = 'Remove one, or tell them apart with an "id" or "email" column.';
      throw new ApiError(400, `Lines ${lineOfKey.get(key)} and ${line} are both "${key}". ${fix}`);
    }
    lineOfKey.set(key, line);
    return { name, key };
  });
}

/** Makes an account for each person who has none, all or nothing. Only a new account's secret can be shown. */
export async function importRoster(db: Database, csv: string, limits: ClientLimits, dryRun: boolean) {
  const clients = readPeople(csv).map(({ name, key }) => ({ key, ...newClient(name, limits, key) }));
  const keys = JSON.stringify(clients.map(({ key }) => key));
  const findAll = db
    .select({ key: users.rosterKey, id: users.id, clientId: users.clientId })
    .from(users)
    .where(sql`${users.rosterKey} in (select value from json_each(${keys}))`);
  const inserts = chunkRows(dryRun ? [] : clients, PARAMETERS_PER_CLIENT).map((chunk) =>
    db
      .insert(users)
      .values(chunk.map(({ row }) => row))
      .onConflictDoNothing(),
  );
  const [found] = await db.batch([findAll, ...inserts]);
  const existing = new Map(found.map((user) => [user.key, user]));
  return clients.map(({ key, row, secret }) => {
    const old = existing.get(key);
    const person = { name: row.name, roster_key: key, created: !old };
    if (old) return { ...person, client_id: old.clientId ?? undefined, user_id: old.id };
    return dryRun ? person : { ...person, client_id: row.clientId, client_secret: secret, user_id: row.id };
  });
}

function describeClient(user: User) {
  return {
    client_id: user.clientId!,
    user_id: user.id,
    name: user.name ?? "",
    roster_key: user.rosterKey,
    explorations_per_minute: user.explorationsPerMinute,
    explorations_total: user.explorationsTotal,
    deleted: user.closedAt !== null,
  };
}

export async function listClients(db: Database, count: number, after?: Cursor) {
  const rows = await db
    .select()
    .from(users)
    .where(and(isNotNull(users.clientId), after && gt(users.clientId, after.id)))
    .orderBy(users.clientId)
    .limit(count + 1);
  const { items, continuation } = pageOf(rows, count, (user) => ({ key: 0, id: user.clientId! }));
  return { clients: items.map(describeClient), continuation };
}

export async function updateClient(db: Database, clientId: string, changes: SQLiteUpdateSetSource<typeof users>) {
  const [user] = await db
    .update(users)
    .set({ clientId, ...changes })
    .where(and(eq(users.clientId, clientId), isNull(users.closedAt)))
    .returning();
  if (!user) throw new ApiError(404, "There is no such client, or it has been deleted.");
  return describeClient(user);
}

const revokeTokens = { tokenVersion: sql`${users.tokenVersion} + 1`, tokensExpireAt: 0 };

export async function replaceSecret(db: Database, clientId: string) {
  const secret = randomToken(SECRET_BYTES);
  const { user_id, name } = await updateClient(db, clientId, { secretHash: sha256(secret), ...revokeTokens });
  return { client_id: clientId, client_secret: secret, user_id, name };
}

export async function deleteClient(db: Database, clientId: string): Promise<void> {
  await updateClient(db, clientId, { closedAt: nowSeconds(), rosterKey: null, ...revokeTokens });
}
