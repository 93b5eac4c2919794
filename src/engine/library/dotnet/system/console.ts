import type { Runtime } from "../../../run/runtime.ts";
import { peekText } from "../../../run/text.ts";
import {
  type ArrayObject,
  Boxed,
  type Int,
  isText,
  peek,
  Symbolic,
  type Text,
  type Value,
} from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { ALL_PRIMITIVES, keywordOf } from "../core/primitives.ts";
import { textOf } from "../core/text-of.ts";
import { formatOverloads } from "../text/composite-format.ts";
import { textOfArray } from "../text/string.ts";

const WRITABLE = [
  ...ALL_PRIMITIVES.filter((type) => !["i8", "u8", "i16", "u16"].includes(type)).map(keywordOf),
  "decimal",
  "string",
  "object",
];

/** Output is no part of a program's behaviour, so printing a value must not split the path. */
function unwatched(value: Value): Value {
  if (value instanceof Boxed) return new Boxed(value.type, peek(value.value));
  if (isText(value)) return peekText(value);
  return value instanceof Symbolic ? value.concrete : value;
}

const writingMembers = (): Members =>
  forEach(
    [
      ["Write", ""],
      ["WriteLine", "\n"],
    ] as const,
    ([name, ending]) => {
      const write = (vm: Runtime, text: Text) => vm.write(peekText(text) + ending);
      return {
        ...alike(
          WRITABLE.map((type) => `static void ${name}(${type} value)`),
          ({ vm, parameterTypes }: Call, value: Value) => write(vm, textOf(vm, unwatched(value), parameterTypes[0]!)),
        ),
        [`static void ${name}(char[] buffer)`]: ({ vm }, chars: ArrayObject<Int> | null) =>
          write(vm, textOfArray(vm, chars)),
        ...formatOverloads(`static void ${name}(`, 0, write, unwatched),
      };
    },
  );

export const consoleClasses = [
  declare("static class System.Console", () => ({
    ...writingMembers(),
    "static void WriteLine()": ({ vm }) => vm.write("\n"),
  })),
  declare("static class System.Environment", () => ({ "static string NewLine { get }": () => "\n" })),
];
