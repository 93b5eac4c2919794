import type { Runtime } from "../../../run/runtime.ts";
import { textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Scalar, Text, Value } from "../../../run/values.ts";
import { keywordOf } from "../core/declare.ts";
import { charsIn, textOf } from "../core/objects.ts";
import { scalarToText } from "../core/scalars.ts";

type Printable = [type: string, toText: (vm: Runtime, value: Value) => Text];

/** The overloads that `valueOf`, `print`, `append` and `insert` have in common. */
export const PRINTABLE: Printable[] = [
  ...(["bool", "char", "i32", "i64", "f32", "f64"] as const).map(
    (name): Printable => [keywordOf(name), (vm, value) => scalarToText(vm, value as Scalar, name)],
  ),
  ["char[]", (vm, value) => textFrom(vm, charsIn(vm, value as ArrayObject<Int> | null))],
  ["Object", textOf],
  ["String", textOf],
];
