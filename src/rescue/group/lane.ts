import type { BatchReply, EndReply, StartReply, StateReply } from "../api/play.ts";
import { decodeMoves, encodeMoves } from "../game/move-log.ts";
import { isRefusal, type Refusal, refusalBody, refuse } from "../game/refusals.ts";
import { type Move, Rescue } from "../game/rules.ts";
import { LIMITS } from "../limits.ts";
import { briefing, type Ending, isoTimeOrNull, type Mode, type Opening, type RescueRecord } from "../record.ts";
import { cityGraph } from "./graph-cache.ts";
import { Journal } from "./journal.ts";
import type { Answer, Call } from "./protocol.ts";

/** Finished ranked rescues are in D1. The one before the latest is kept only for its idempotency keys. */
const RESCUES_KEPT: Record<Mode, number> = { ranked: 2, practice: LIMITS.practiceRescuesKept };

type Keyed = Pick<Call, "key" | "digest">;

/** A group's rescues of one mode. Each method reads, decides and writes without yielding. */
export class Lane {
  readonly journal: Journal;
  readonly #mode: Mode;
  #rescue: Rescue | undefined;

  constructor(storage: DurableObjectStorage, mode: Mode) {
    this.#mode = mode;
    this.journal = new Journal(storage, mode);
    const { latest } = this.journal;
    if (latest && !latest.ending) this.#resume(this.journal.record(latest));
  }

  get active(): Opening | undefined {
    return this.#rescue && this.journal.latest?.opening;
  }

  /** The answer that this call already had, if it is a retry. */
  recall({ key, digest }: Keyed): Answer | undefined {
    const receipt = this.journal.receipt(key);
    return receipt && (receipt.digest === digest ? receipt.reply : refuse("key-reused"));
  }

  start(record: Omit<RescueRecord, "ending">, { key, digest }: Keyed): string {
    const { opening } = record;
    const reply = JSON.stringify({ ...briefing(opening), s: opening.scoutTime, time: 0 } satisfies StartReply);
    this.journal.open(record, { key, digest, reply }, RESCUES_KEPT[this.#mode]);
    this.#resume(record);
    return reply;
  }

  move(move: Move, call: Keyed): Answer {
    const outcome = this.#rescue?.play(move) ?? this.#noActiveRescue();
    return isRefusal(outcome) ? outcome : this.#commit([move], outcome, call);
  }

  batch(moves: Move[], origin: string, call: Keyed): Answer {
    const rescue = this.#rescue;
    if (!rescue) return this.#noActiveRescue();
    const outcomes = moves.map((move) => rescue.play(move));
    const results = outcomes.map((outcome) => (isRefusal(outcome) ? refusalBody(outcome, origin) : outcome));
    const accepted = moves.filter((_, index) => !isRefusal(outcomes[index]));
    return this.#commit(accepted, { results } satisfies BatchReply, call);
  }

  end(endedBy: Ending["endedBy"], endedAt: number, call?: Keyed): Answer {
    if (!this.#rescue) return this.#noActiveRescue();
    const { score, time, botsHome } = this.#rescue;
    const reply = JSON.stringify({ score } satisfies EndReply);
    this.journal.close(
      { endedAt, endedBy, score, time, botsHome },
      call && { key: call.key, digest: call.digest, reply },
    );
    this.#rescue = undefined;
    return reply;
  }

  state(deadline: number | null, withGraph: boolean): Answer {
    if (!this.#rescue) return this.#noActiveRescue();
    const { opening, edges, moves } = this.journal.record(this.journal.latest!);
    return JSON.stringify({
      ...briefing(opening),
      time: this.#rescue.time,
      empty_remote_blocks_scout: opening.emptyRemoteBlocksScout,
      deadline: isoTimeOrNull(deadline),
      moves: new Rescue(cityGraph(opening.city, edges), opening).replay(decodeMoves(moves)),
      graph: withGraph ? { n: opening.city.n, edges: JSON.parse(edges) } : undefined,
    } satisfies StateReply);
  }

  #commit(moves: Move[], outcome: object, { key, digest }: Keyed): string {
    const reply = JSON.stringify(outcome);
    if (moves.length > 0) this.journal.append(encodeMoves(moves), { key, digest, reply });
    return reply;
  }

  #resume({ opening, edges, moves }: Omit<RescueRecord, "ending">): void {
    this.#rescue = new Rescue(cityGraph(opening.city, edges), opening);
    for (const move of decodeMoves(moves)) this.#rescue.play(move);
  }

  #noActiveRescue(): Refusal {
    const endedBy = this.journal.latest?.ending?.endedBy ?? "group";
    return refuse("no-active-rescue", endedBy === "group" ? undefined : `The last one was ended by the ${endedBy}.`);
  }
}
