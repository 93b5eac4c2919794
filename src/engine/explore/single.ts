import type { Table, Verdict } from "../verdict.ts";
import { badPuzzle } from "./entry.ts";
import { simplestFirst } from "./inputs/shrink.ts";
import { study } from "./study.ts";
import type { Subject } from "./subject.ts";
import { showing, unwonTable } from "./table/progress.ts";
import { columnNames, rowFor } from "./table/rows.ts";
import { examples } from "./table/showcase.ts";

/** A program with few branches still gets this many rows. */
const MIN_ROWS = 4;

/** A table that covers one program's branches and shows each of its distinct exceptions. */
export function* exploreAlone(subject: Subject): Generator<Table, Verdict, void> {
  const { entry } = subject;
  const names = columnNames(entry, false);
  const { hinted, covering, unfinished, cases } = yield* showing(unwonTable(names), study(subject));
  const chosen = [...hinted, ...covering];
  const extra = examples(entry.shapes, cases, chosen, MIN_ROWS - chosen.length);
  const inputs = simplestFirst(entry.shapes, [...chosen, ...extra]).map(({ input }) => input);
  if (unfinished) inputs.push(unfinished);
  if (inputs.length === 0) return badPuzzle("No input was found that meets the program's assumptions.");
  const rows = inputs.map((input) => rowFor(entry, input, subject.run(input, { keepOutput: true })));
  return unwonTable(names, rows);
}
