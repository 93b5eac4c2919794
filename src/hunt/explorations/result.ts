import { deflateRawSync, inflateRawSync } from "node:zlib";
import type { Progress, Verdict } from "../../engine/verdict.ts";

export type RunResult = Progress | Verdict | { kind: "Canceled" };

/** Below this, deflating saves less than base64 adds. */
const SHORTEST_DEFLATED = 400;

/** JSON, or base64 of deflated JSON. Tables repeat their keys, and as plain JSON would be half of the database. */
export function packResult(result: RunResult): string {
  const json = JSON.stringify(result);
  return json.length < SHORTEST_DEFLATED ? json : deflateRawSync(json).toString("base64");
}

export function unpackResult(packed: string): RunResult {
  return JSON.parse(packed.startsWith("{") ? packed : inflateRawSync(Buffer.from(packed, "base64")).toString());
}
