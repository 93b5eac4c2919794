import { DurableObject } from "cloudflare:workers";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { isUnmigrated, rootCause } from "../../platform/errors.ts";
import { logError } from "../../platform/log.ts";
import type { ProgressReply, RescueList } from "../api/play.ts";
import { drawPractice } from "../contests/practice.ts";
import { readRescue } from "../contests/records.ts";
import { hasPassed, refusalOutsideHours } from "../contests/schedule.ts";
import { progressReply } from "../contests/submit-token.ts";
import { isRefusal, refuse } from "../game/refusals.ts";
import { type Ending, type Mode, type RescueRecord, replayOf, summaryOf } from "../record.ts";
import { Lane } from "./lane.ts";
import { deliverRescue, markSeen, readStanding, releaseReservation, reserveRescue, type Terms } from "./ledger.ts";
import type { Answer, Call, Credentials } from "./protocol.ts";
import { CallRate } from "./rate.ts";

/** How long /end waits for D1 before it answers and leaves the delivery to the alarm. */
const DELIVERY_WAIT_MS = 2_000;
const RETRY_MS = 5_000;

const PRACTICE_PROGRESS: ProgressReply = { submit_token: "N/A, local run", completed: 0, remaining: 0 };

/**
 * One group's play. D1 says which instances the group has met and holds its finished rescues; this object holds
 * the active one, and a finished one until D1 has it.
 */
export class RescueGroup extends DurableObject<Env> {
  readonly #rate = new CallRate();
  #lanes: Partial<Record<Mode, Lane>> = {};
  #terms = this.ctx.storage.kv.get<Terms>("terms");
  /** As D1 had it at the last `#settle`. */
  #rescuesStarted = 0;
  #queue: Promise<unknown> = Promise.resolve();

  async play(call: Call): Promise<Answer> {
    if (!this.#rate.admit(Date.now())) return refuse("too-many-calls");
    const answer = await this.#inTurn(() => this.#answer(call)).catch((error) => {
      logError("rescue call failed", error, { command: call.command.type });
      const fix = "The database is not migrated. Run `npm start` or, for a deployment, `npm run deploy`.";
      return refuse("unavailable", isUnmigrated(error) ? fix : undefined);
    });
    if (call.command.type === "end" && call.mode === "ranked") await this.#tryToDeliver();
    return answer;
  }

  /** Takes up a change of token or deadline, ends a rescue that is overdue, and delivers what is owed to D1. */
  refresh(groupId: string): Promise<void> {
    return this.#inTurn(() => this.#settle(groupId));
  }

  endByOrganiser(groupId: string, rescueId: string): Promise<void> {
    return this.#inTurn(async () => {
      await this.#settle(groupId);
      if (this.#lane("ranked").active?.id === rescueId) this.#endRanked("organiser", Date.now());
      await this.#deliver();
    });
  }

  /** A ranked rescue that D1 holds to be active. */
  peek(rescueId: string): RescueRecord | undefined {
    const { journal } = this.#lane("ranked");
    const entry = journal.find(rescueId);
    return entry && journal.record(entry);
  }

  override async alarm(): Promise<void> {
    if (!this.#terms) return;
    await this.refresh(this.#terms.groupId).catch((error) => {
      // The runtime gives up on an alarm that throws a few times, and D1 may be away for longer.
      logError("rescue alarm failed", error);
      return this.ctx.storage.setAlarm(Date.now() + RETRY_MS);
    });
  }

  get #db(): Database {
    return database(this.env);
  }

  #lane(mode: Mode): Lane {
    this.#lanes[mode] ??= new Lane(this.ctx.storage, mode);
    return this.#lanes[mode];
  }

  /** The runtime lets other calls in while one waits for D1, so the object keeps its own queue. */
  #inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(task).catch((error) => {
      // Memory may have run ahead of a write that failed.
      this.#lanes = {};
      // The runtime logs what an object throws, and Drizzle's wrapper quotes the query's parameters.
      throw rootCause(error);
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #answer(call: Call): Promise<Answer> {
    const { credentials, mode, command } = call;
    const isRankedStart = mode === "ranked" && command.type === "start";
    if (credentials && (isRankedStart || !this.#knows(credentials))) {
      await this.#settle(credentials.groupId);
      if (this.#terms?.tokenHash !== credentials.tokenHash) return refuse("invalid-token");
    }
    const lane = this.#lane(mode);
    const repeated = lane.recall(call);
    if (repeated) return repeated;
    const deadline = mode === "ranked" ? this.#terms!.deadline : null;
    if (lane.active && hasPassed(deadline)) await this.#settle(credentials!.groupId);

    switch (command.type) {
      case "scout":
      case "remote":
        return lane.move(command, call);
      case "batch":
        return lane.batch(command.moves, command.origin, call);
      case "start":
        if (lane.active) return refuse("active-rescue");
        return isRankedStart ? this.#startRanked(call, this.#terms!) : this.#startPractice(call, command.instance);
      case "end":
        return mode === "ranked" ? this.#endRanked("group", Date.now(), call) : lane.end("group", Date.now(), call);
      case "state":
        return lane.state(mode === "ranked" ? this.#terms!.deadline : null, command.graph);
      case "progress":
        if (mode === "practice") return JSON.stringify(PRACTICE_PROGRESS);
        await this.#deliver();
        return JSON.stringify(await progressReply(this.#db, credentials!.groupId));
      case "history":
        return JSON.stringify({ rescues: lane.journal.history().map(summaryOf), next: null } satisfies RescueList);
      case "replay": {
        const entry = lane.journal.find(command.id);
        if (!entry) return refuse("not-found", "There is no such rescue among the recent practice rescues.");
        return JSON.stringify(replayOf(lane.journal.record(entry), mode, mode === "practice"));
      }
    }
  }

  #knows({ tokenHash }: Credentials): boolean {
    return this.#terms?.tokenHash === tokenHash && !this.#terms.importing;
  }

  async #startRanked(call: Call, terms: Terms): Promise<Answer> {
    const outsideHours = refusalOutsideHours(terms);
    if (outsideHours) return outsideHours;
    const reserved = await reserveRescue(this.#db, terms, this.#rescuesStarted + 1);
    if (!reserved) return refuse("no-rescues-remaining");
    const stored = await readRescue(this.#db, reserved.id);
    this.#keepTerms({ ...terms, deadline: reserved.deadline });
    const reply = this.#lane("ranked").start(stored!.record, call);
    this.#keepAlarm();
    return reply;
  }

  async #startPractice(call: Call, instance: string | undefined): Promise<Answer> {
    const lane = this.#lane("practice");
    const number = (lane.journal.latest?.opening.number ?? 0) + 1;
    const record = await drawPractice(this.#db, { contestId: this.#terms?.contestId, instance, number });
    return isRefusal(record) ? record : lane.start(record, call);
  }

  /** Brings this object and D1 into agreement. */
  async #settle(groupId: string): Promise<void> {
    const lane = this.#lane("ranked");
    await this.#deliver();
    if (!this.#terms) await markSeen(this.#db, groupId);
    const { terms, reservation, latestNumber } = await readStanding(this.#db, groupId);
    this.#rescuesStarted = latestNumber;
    if (reservation && reservation.id !== lane.active?.id) {
      if (reservation.imported) {
        lane.start((await readRescue(this.#db, reservation.id))!.record, { key: crypto.randomUUID(), digest: "" });
      } else {
        // It is left from a start that failed half-way, which the group never saw.
        await releaseReservation(this.#db, reservation.id);
        this.#rescuesStarted--;
      }
    }
    this.#keepTerms(terms);
    if (lane.active && terms && hasPassed(terms.deadline)) {
      this.#endRanked("deadline", Math.max(terms.deadline, lane.active.startedAt));
      await this.#deliver();
    }
    this.#keepAlarm();
  }

  #keepTerms(terms: Terms | undefined): void {
    if (JSON.stringify(terms) === JSON.stringify(this.#terms)) return;
    if (terms) this.ctx.storage.kv.put("terms", terms);
    else this.ctx.storage.kv.delete("terms");
    this.#terms = terms;
  }

  /** The alarm is stored with the ending, so a crash between the two cannot keep the rescue from D1. */
  #endRanked(endedBy: Ending["endedBy"], endedAt: number, call?: Call): Answer {
    const answer = this.#lane("ranked").end(endedBy, endedAt, call);
    this.#keepAlarm();
    return answer;
  }

  /** For a delivery that is owed, or else for the deadline of the active rescue. */
  #keepAlarm(): void {
    const { journal, active } = this.#lane("ranked");
    const due = journal.latest?.undelivered ? Date.now() + RETRY_MS : active && this.#terms?.deadline;
    void (due ? this.ctx.storage.setAlarm(Math.max(due, Date.now())) : this.ctx.storage.deleteAlarm());
  }

  async #deliver(): Promise<void> {
    const { journal } = this.#lane("ranked");
    const entry = journal.latest;
    if (!entry?.undelivered) return;
    await deliverRescue(this.#db, journal.record(entry));
    this.#lane("ranked").journal.markDelivered(entry);
    this.#keepAlarm();
  }

  /** The rescue has ended whatever D1 does, so nothing here may fail the call. */
  async #tryToDeliver(): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | null = null;
    const patience = new Promise((resolve) => {
      timer = setTimeout(resolve, DELIVERY_WAIT_MS);
    });
    await Promise.race([this.#deliver().catch((error) => logError("rescue delivery failed", error)), patience]);
    clearTimeout(timer);
  }
}
