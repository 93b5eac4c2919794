import { type SQL, sql } from "drizzle-orm";
import { users } from "../../platform/schema/hunt.ts";

export type User = typeof users.$inferSelect;

export function kindOf(user: Pick<User, "clientId">): "anonymous" | "regular" {
  return user.clientId === null ? "anonymous" : "regular";
}

/** The id to store a user's rows under. A call that races with the user's merge thus leaves nothing behind. */
export function accountId(user: Pick<User, "id">): SQL<string> {
  return sql`coalesce((select merged_into from ${users} where id = ${user.id}), ${user.id})`;
}
