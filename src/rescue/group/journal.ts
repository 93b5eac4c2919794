import type { Ending, Mode, Opening, RescueRecord } from "../record.ts";
import type { Call } from "./protocol.ts";

// A move writes one row of `calls`, which has no index beyond its key so that it is billed as one. A deletion is
// billed as a write too, so a rescue's calls overwrite those of the rescue before last, which had the same `slot`.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS rescues (
    mode TEXT NOT NULL, serial INTEGER NOT NULL, id TEXT NOT NULL, undelivered INTEGER NOT NULL DEFAULT 0,
    ending TEXT, opening TEXT NOT NULL, PRIMARY KEY (mode, serial)
  ) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS bulk (id TEXT PRIMARY KEY, moves TEXT NOT NULL, edges TEXT NOT NULL);
  CREATE TABLE IF NOT EXISTS calls (
    mode TEXT NOT NULL, slot INTEGER NOT NULL, step INTEGER NOT NULL, serial INTEGER NOT NULL,
    key TEXT NOT NULL, digest TEXT NOT NULL, moves TEXT NOT NULL, reply TEXT NOT NULL,
    PRIMARY KEY (mode, slot, step)
  ) WITHOUT ROWID;
`;

export interface Entry extends Pick<RescueRecord, "opening" | "ending"> {
  serial: number;
  undelivered: boolean;
}

type EntryRow = { serial: number; undelivered: number; opening: string; ending: string | null };
type Place = { serial: number; step: number };
export type Receipt = Pick<Call, "key" | "digest"> & { reply: string };

function toEntry({ serial, undelivered, opening, ending }: EntryRow): Entry {
  return { serial, undelivered: undelivered === 1, opening: JSON.parse(opening), ending: JSON.parse(ending ?? "null") };
}

/** A group's recent rescues of one mode, and the accepted calls of the last two, in the object's own SQLite. */
export class Journal {
  readonly #storage: DurableObjectStorage;
  readonly #mode: Mode;
  readonly #keys = new Map<string, Place>();
  #step = 0;
  latest: Entry | undefined;

  constructor(storage: DurableObjectStorage, mode: Mode) {
    this.#storage = storage;
    this.#mode = mode;
    storage.sql.exec(SCHEMA);
    this.latest = this.#entries("ORDER BY serial DESC LIMIT 1")[0];
    const serial = this.latest?.serial ?? 0;
    const recent = "SELECT key, serial, step FROM calls WHERE mode = ? AND serial >= ?";
    for (const { key, ...place } of this.#query<Place & { key: string }>(recent, serial - 1)) {
      this.#keys.set(key, place);
      if (place.serial === serial) this.#step = Math.max(this.#step, place.step);
    }
  }

  history(): Entry[] {
    return this.#entries("ORDER BY serial");
  }

  find(id: string): Entry | undefined {
    return this.#entries("AND id = ?", id)[0];
  }

  record({ serial, opening, ending }: Entry): RescueRecord {
    const { sql } = this.#storage;
    const bulk = sql
      .exec<{ moves: string; edges: string }>("SELECT moves, edges FROM bulk WHERE id = ?", opening.id)
      .one();
    return { opening, ending, edges: bulk.edges, moves: ending ? bulk.moves : this.#movesSoFar(serial) };
  }

  receipt(key: string): Receipt | undefined {
    const place = this.#keys.get(key);
    const query = "SELECT key, digest, reply FROM calls WHERE mode = ?1 AND slot = ?2 % 2 AND step = ?3";
    return place && this.#query<Receipt>(query, place.serial, place.step)[0];
  }

  /** Starts a rescue, with any moves already made, and drops all but the last `keep`. */
  open({ opening, edges, moves }: Omit<RescueRecord, "ending">, receipt: Receipt, keep: number): void {
    const { sql } = this.#storage;
    const serial = (this.latest?.serial ?? 0) + 1;
    this.#storage.transactionSync(() => {
      this.#query(
        "DELETE FROM bulk WHERE id IN (SELECT id FROM rescues WHERE mode = ? AND serial <= ?)",
        serial - keep,
      );
      this.#query("DELETE FROM rescues WHERE mode = ? AND serial <= ?", serial - keep);
      const insert = "INSERT INTO rescues (mode, serial, id, opening) VALUES (?, ?, ?, ?)";
      this.#query(insert, serial, opening.id, JSON.stringify(opening satisfies Opening));
      sql.exec("INSERT OR REPLACE INTO bulk VALUES (?, '', ?)", opening.id, edges);
      this.latest = { serial, opening, ending: null, undelivered: false };
      this.#step = 0;
      this.append(moves, receipt);
    });
    for (const [key, place] of this.#keys) if (place.serial < serial - 1) this.#keys.delete(key);
  }

  append(moves: string, { key, digest, reply }: Receipt): void {
    const place = { serial: this.latest!.serial, step: ++this.#step };
    const insert = "INSERT OR REPLACE INTO calls VALUES (?1, ?2 % 2, ?3, ?2, ?4, ?5, ?6, ?7)";
    this.#query(insert, place.serial, place.step, key, digest, moves, reply);
    this.#keys.set(key, place);
  }

  close(ending: Ending, receipt?: Receipt): void {
    const { serial, opening } = this.latest!;
    const undelivered = this.#mode === "ranked";
    this.#storage.transactionSync(() => {
      this.#storage.sql.exec("UPDATE bulk SET moves = ? WHERE id = ?", this.#movesSoFar(serial), opening.id);
      const update = "UPDATE rescues SET ending = ?3, undelivered = ?4 WHERE mode = ?1 AND serial = ?2";
      this.#query(update, serial, JSON.stringify(ending), Number(undelivered));
      if (receipt) this.append("", receipt);
    });
    this.latest = { serial, opening, ending, undelivered };
  }

  markDelivered({ serial }: Entry): void {
    this.#query("UPDATE rescues SET undelivered = 0 WHERE mode = ? AND serial = ?", serial);
    if (this.latest?.serial === serial) this.latest = { ...this.latest, undelivered: false };
  }

  #movesSoFar(serial: number): string {
    const query =
      "SELECT moves FROM calls WHERE mode = ?1 AND slot = ?2 % 2 AND serial = ?2 AND moves <> '' ORDER BY step";
    return this.#query<{ moves: string }>(query, serial)
      .map((row) => row.moves)
      .join(" ");
  }

  #entries(clause: string, ...values: SqlStorageValue[]): Entry[] {
    const query = `SELECT serial, undelivered, opening, ending FROM rescues WHERE mode = ? ${clause}`;
    return this.#query<EntryRow>(query, ...values).map(toEntry);
  }

  /** The first parameter of every query is the mode. */
  #query<Row extends Record<string, SqlStorageValue>>(query: string, ...values: SqlStorageValue[]): Row[] {
    return this.#storage.sql.exec<Row>(query, this.#mode, ...values).toArray();
  }
}
