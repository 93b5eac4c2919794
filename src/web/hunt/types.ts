// The parts of the API's replies that the pages read. /docs has the rest.
import type { Progress, Verdict } from "../../engine/verdict.ts";

export type { CompilerError, Language, Source, Table, TestCase, Translation } from "../../engine/verdict.ts";

export type Exploration = (Verdict | Progress | { kind: "Initializing" } | { kind: "Canceled" }) & {
  id: string;
  isComplete: boolean;
};

/** In epoch seconds. */
export interface Schedule {
  startTime?: number;
  endTime?: number;
  now: number;
}

export interface World {
  id: string;
  index: number;
  name: string;
  clientUnlocked: boolean;
  levels: number;
  levelsCompleted: number;
}

export interface Universe extends Schedule {
  name: string;
  worlds: World[];
}

export interface Level {
  id: string;
  indexInWorld: number;
  description: string;
  programId: string;
  challengeId: string;
  completed: boolean;
  multiplier: number;
  score: number;
  rating: number;
  attempts: number;
  hintsAvailable: number;
  revealedHints: string[];
}

export interface Attempt {
  programId: string;
  explorationId: string;
  time: number;
  language: "CSharp" | "Java";
  hasWon: boolean;
  rating: number;
}

export interface User {
  userIdHash: string;
  nickname: string;
  url: string;
  score: number;
  recentScore?: number;
  won: number;
  wonLimit: number;
  lastScored?: number;
  isAnonymous?: boolean;
}
