import { returning } from "./programs.ts";

/** A level in designer's text, whose secret returns `expression`. */
export function levelText(expression: string | number, extra = "") {
  return `#level Find it\n${extra}#code [C#]\n${returning("0").text}#secret [C#]\n${returning(expression).text}`;
}

/** Levels `x + 1`, `x + 2` and `x + 3`; then `x + 4`, worth five times as much; then `x + 5`. */
export function contestText(header = "") {
  return [
    `#zone Contest\n${header}#sector One`,
    levelText("x + 1", "#hint First hint\n#hint Second hint\n"),
    levelText("x + 2"),
    levelText("x + 3"),
    "#sector Two",
    levelText("x + 4", "#multiplier 5\n"),
    "#sector Three",
    levelText("x + 5"),
  ].join("\n");
}
