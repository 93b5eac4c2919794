import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import { ArrayObject, type Int, isText, type Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, forEach } from "../core/declare.ts";
import { rangeWithin } from "../core/failures.ts";
import { hashOf, LibraryObject, storeAll } from "../core/objects.ts";
import { formatMembers } from "../text/format.ts";
import { PRINTABLE } from "../text/printable.ts";

class Console extends LibraryObject {}

function arrayCopy(vm: Runtime, source: Value, from: Int, target: Value, to: Int, count: Int): void {
  if (source === null || target === null) vm.fault("nullReference");
  if (!(source instanceof ArrayObject && target instanceof ArrayObject)) vm.fault("arrayStore");
  const elements = [source.type.element, target.type.element];
  if (elements.some(({ kind }) => kind === "primitive") && elements[0] !== elements[1]) vm.fault("arrayStore");
  const within = (array: ArrayObject, start: Int) =>
    rangeWithin(vm, start, vm.ops.i32.add(start, count), itemsOf(vm, array).length) ??
    vm.raise("ArrayIndexOutOfBoundsException", "arraycopy: index out of bounds");
  const [read, [start]] = [within(source, from), within(target, to)];
  storeAll(vm, target, start, source.items.slice(...read));
}

/** A clock that only ever gives one reading; a run that looks at it proves nothing. */
function readClock(vm: Runtime): bigint {
  vm.markUnrepeatable();
  return 0n;
}

const printMembers = (): Members => ({
  ...forEach(PRINTABLE, ([type, toText]) => ({
    [`void print(${type} value)`]: ({ vm }, _: Console, value: Value) => vm.write(toText(vm, value)),
    [`void println(${type} value)`]: ({ vm }, _: Console, value: Value) =>
      vm.write(concat(vm, toText(vm, value), "\n")),
  })),
  ...forEach(["printf", "format"], (name) =>
    formatMembers(`PrintStream ${name}`, (vm, text, self) => {
      vm.write(text);
      return self;
    }),
  ),
  "void println()": ({ vm }) => vm.write("\n"),
  "void flush()": () => null,
});

export const systemClasses = [
  declare("final class java.lang.System", () => ({
    "static PrintStream out": ({ vm }) => new Console(vm, "PrintStream"),
    "static PrintStream err": ({ vm }) => new Console(vm, "PrintStream"),
    "static void arraycopy(Object source, int from, Object target, int to, int count)": (
      { vm },
      ...operands: [Value, Int, Value, Int, Int]
    ) => arrayCopy(vm, ...operands),
    "static int identityHashCode(Object value)": ({ vm }, value: Value) =>
      value === null || isText(value) ? hashOf(vm, value) : vm.identityHash(value as object),
    "static String lineSeparator()": () => "\n",
    "static long currentTimeMillis()": ({ vm }) => readClock(vm),
    "static long nanoTime()": ({ vm }) => readClock(vm),
    "static void gc()": () => null,
  })),
  declare("class java.io.PrintStream", printMembers),
];
