import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import type { ArrayObject, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { joinTexts, pad } from "../../shared/strings.ts";
import { badFormat, required } from "../core/errors.ts";
import { formatObject } from "../core/text-of.ts";

const SPACE = 32;
const PIECE = /[^{}]+|\{\{|\}\}|\{(\d{1,6}) *(?:, *(-?\d{1,6}) *)?(?::((?:[^{}]|\{\{|\}\})*))?\}(?!\})|\{(\d{1,6})\}/y;

/** String.Format. */
function formatComposite(vm: Runtime, template: Text | null, values: readonly Value[]): Text {
  const source = stringOf(vm, required(vm, template, "format"));
  const pieces: Text[] = [];
  vm.charge(source.length);
  for (let at = 0; at < source.length; ) {
    PIECE.lastIndex = at;
    const [whole, formatted, width = "0", format = "", bare] = PIECE.exec(source) ?? badFormat(vm);
    at += whole.length;
    const index = formatted ?? bare;
    if (index === undefined) {
      pieces.push(whole === "{{" || whole === "}}" ? whole[0]! : whole);
      continue;
    }
    const value = values[Number(index)];
    if (value === undefined) return badFormat(vm, "Index must be less than the size of the argument list.");
    const text = formatObject(vm, value, format.replace(/([{}])\1/g, "$1"));
    const alignment = Number(width);
    pieces.push(alignment === 0 ? text : pad(vm, text, Math.abs(alignment), SPACE, alignment > 0 ? "start" : "end"));
  }
  return joinTexts(vm, pieces);
}

/**
 * The overloads of a method that takes a format and its arguments. `opening` runs up to the format, and `skipped`
 * operands come before it. `use` gets the text and the first operand.
 */
export function formatOverloads(
  opening: string,
  skipped: number,
  use: (vm: Runtime, text: Text, first: never) => unknown,
  prepare = (value: Value) => value,
): Members {
  const run = (vm: Runtime, operands: Value[], values: readonly Value[]) =>
    use(vm, formatComposite(vm, operands[skipped] as Text | null, values.map(prepare)), operands[0] as never);
  return {
    [`${opening}string format, object arg0; object arg1; object arg2)`]: ({ vm }: Call, ...operands: Value[]) =>
      run(vm, operands, operands.slice(skipped + 1)),
    [`${opening}string format, params object[] args)`]: ({ vm }: Call, ...operands: Value[]) =>
      run(vm, operands, itemsOf(vm, required(vm, operands.at(-1) as ArrayObject | null, "args"))),
  };
}
