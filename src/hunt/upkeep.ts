import { database } from "../platform/db.ts";
import { type Env, isLocal } from "../platform/env.ts";
import { logError, logInfo } from "../platform/log.ts";
import { forgetAddresses, purgeClosedAccounts } from "./accounts/purge.ts";
import { presumeAllLost, resendLostRuns } from "./explorations/dispatch.ts";
import { DEFAULT_UNIVERSE_ID } from "./ids.ts";
import { ageLeaderboards } from "./progress/scoring.ts";
import { nowSeconds } from "./time.ts";
import { findUniverse } from "./universes/store.ts";

const MOST_RESENDS = 30;
const PLAYERS_AGED_BY_A_JOB = 10_000;

let isFirstJob = true;

/** The scheduled job. Each chore is idempotent and bounded, and one's failure does not hold up the rest. */
export async function huntScheduled(env: Env): Promise<void> {
  const db = database(env);
  const now = nowSeconds();
  const chores = {
    async resend() {
      // A local server is one isolate with its queue in memory, so a new one knows that the old messages are gone.
      if (isFirstJob && isLocal(env)) await presumeAllLost(db, now);
      isFirstJob = false;
      for (let sends = 0; sends < MOST_RESENDS && (await resendLostRuns(env)); ) sends++;
    },
    install: () => findUniverse(db, DEFAULT_UNIVERSE_ID),
    age: () => ageLeaderboards(db, now, PLAYERS_AGED_BY_A_JOB),
    async purge() {
      const accounts = await purgeClosedAccounts(db, now);
      if (accounts > 0) logInfo("accounts removed", { accounts });
    },
    forget: () => forgetAddresses(db, now),
  };
  for (const [chore, run] of Object.entries(chores)) {
    try {
      await run();
    } catch (error) {
      logError("scheduled chore failed", error, { chore });
    }
  }
}
