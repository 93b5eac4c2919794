import type { Measure } from "./corpus.ts";
import { type Duel, isAccepted, isProved, isWin } from "./duels.ts";
import { type Limit, percentile } from "./speed.ts";

const MAX_DETAIL_LENGTH = 300;

export const isMet = ({ passed, total, target }: Measure): boolean => passed >= target * total;

function printTable(rows: (string | number)[][]): void {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  for (const row of rows) {
    console.log(
      row.map((cell, column) => String(cell)[column === 0 ? "padEnd" : "padStart"](widths[column]!)).join("  "),
    );
  }
  console.log();
}

export function printLevels(duels: Duel[]): void {
  const rows = [...Map.groupBy(duels, ({ attempt }) => attempt.level), ["All", duels] as const].map(([level, own]) => {
    const count = (test: (duel: Duel) => boolean) => own.filter(test).length;
    const time = (among: Duel[], share: number) =>
      percentile(
        among.map(({ milliseconds }) => milliseconds),
        share,
      ).toFixed(1);
    return [
      level,
      own.length,
      count(({ verdict }) => verdict.kind === "TestCases"),
      count(isAccepted),
      count(isWin),
      count(isProved),
      count((duel) => isAccepted(duel) && !isWin(duel)),
      count((duel) => !isAccepted(duel) && isWin(duel)),
      time(own, 0.5),
      time(own.filter(isWin), 0.5),
      time(own, 1),
    ];
  });
  const names = ["Level", "Programs", "Ran", "Pex wins", "Our wins", "Proved", "Only Pex", "Only we"];
  printTable([[...names, "Median ms", "Win ms", "Max ms"], ...rows]);
}

export function printResults(measures: Measure[], limits: Limit[]): void {
  const percent = (share: number) => `${(100 * share).toFixed(2)}%`;
  const shares = measures.map((measure): Limit => {
    const { name, passed, total, target } = measure;
    const measured = `${percent(total === 0 ? 1 : passed / total)} (${passed} of ${total})`;
    return { name, measured, target: target === 0 ? "" : percent(target), isMet: isMet(measure) };
  });
  const rows = [...shares, ...limits].map((row) => [row.name, row.measured, row.target, row.isMet ? "" : "MISSED"]);
  printTable([["Measure", "Measured", "Target", ""], ...rows]);
}

export function printDisagreements(measures: Measure[], count: number): void {
  for (const { name, disagreements } of measures) {
    if (disagreements.length === 0 || count === 0) continue;
    console.log(`${name}: ${disagreements.length} not`);
    for (const { attempt, detail } of disagreements.slice(0, count)) {
      console.log(`  ${attempt.path}: ${detail.slice(0, MAX_DETAIL_LENGTH)}`);
    }
    console.log();
  }
}
