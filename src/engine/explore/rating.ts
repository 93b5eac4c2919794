import type { Program } from "../ir/definitions.ts";
import { rootsOf, walk } from "../ir/walk.ts";

export function programSize(program: Program): number {
  let size = 0;
  for (const root of rootsOf(program)) walk(root, () => ++size);
  return size;
}

export function rate(player: Program, secret: Program): 1 | 2 | 3 {
  const ratio = programSize(player) / programSize(secret);
  return ratio <= 1 ? 3 : ratio <= 2 ? 2 : 1;
}
