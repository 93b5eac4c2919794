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
import { instanceOf } from "../core/objects.ts";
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

/** Console's static methods, or the same on its Out and Error, whose receiver is of no interest. */
function writingMembers(modifier: "static" | ""): Members {
  const writers = forEach(
    [
      ["Write", ""],
      ["WriteLine", "\n"],
    ] as const,
    ([name, ending]) => {
      const write = (vm: Runtime, text: Text) => vm.write(peekText(text) + ending);
      return {
        ...alike(
          WRITABLE.map((type) => `${modifier} void ${name}(${type} value)`),
          ({ vm, parameterTypes }: Call, ...operands: Value[]) =>
            write(vm, textOf(vm, unwatched(operands.at(-1) as Value), parameterTypes[0]!)),
        ),
        [`${modifier} void ${name}(char[] buffer)`]: ({ vm }, ...operands: Value[]) =>
          write(vm, textOfArray(vm, operands.at(-1) as ArrayObject<Int> | null)),
        ...formatOverloads(`${modifier} void ${name}(`, modifier ? 0 : 1, write, unwatched),
      };
    },
  );
  return { ...writers, [`${modifier} void WriteLine()`]: ({ vm }) => vm.write("\n") };
}

export const consoleClasses = [
  declare("static class System.Console", () => ({
    ...writingMembers("static"),
    ...alike(["static Writer Out { get }", "static Writer Error { get }"], ({ vm, returnType }) =>
      instanceOf(vm, returnType, []),
    ),
  })),
  declare("sealed class System.Console.Writer", () => ({ ...writingMembers(""), "void Flush()": () => null })),
  declare("static class System.Environment", () => ({ "static string NewLine { get }": () => "\n" })),
];
