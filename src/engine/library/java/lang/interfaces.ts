import type { Int, Text, Value } from "../../../run/values.ts";
import { DECLARED } from "../../library.ts";
import { compareOrdinal } from "../../shared/strings.ts";
import { cursorOf, drain, loopingForEach } from "../collections/iteration.ts";
import { declare, EXTENDABLE } from "../core/declare.ts";
import { libraryType, textOf } from "../core/objects.ts";
import { charStream, codePointStream } from "../stream/sources.ts";

const marker = (header: string) => declare(header, undefined, EXTENDABLE);

export const interfaces = [
  marker("interface java.lang.Cloneable"),
  marker("interface java.io.Serializable"),
  marker("interface java.util.RandomAccess"),
  ...["Override", "Deprecated", "SuppressWarnings", "FunctionalInterface", "SafeVarargs"].map((name) =>
    declare(`interface java.lang.${name}`),
  ),
  declare("interface java.lang.Comparable<T>", () => ({ "int compareTo(T other)": DECLARED }), EXTENDABLE),
  declare("interface java.lang.Runnable", () => ({ "void run()": DECLARED }), EXTENDABLE),
  declare("interface java.lang.AutoCloseable", () => ({ "void close() throws Exception": DECLARED }), EXTENDABLE),
  declare(
    "interface java.io.Closeable extends AutoCloseable",
    () => ({ "void close() throws IOException": DECLARED }),
    EXTENDABLE,
  ),
  declare("interface java.util.concurrent.Callable<V>", () => ({ "V call() throws Exception": DECLARED }), EXTENDABLE),
  declare(
    "interface java.lang.CharSequence",
    () => ({
      "int length()": DECLARED,
      "char charAt(int index)": DECLARED,
      "CharSequence subSequence(int start, int end)": DECLARED,
      "boolean isEmpty()": ({ vm }, self: Value) =>
        vm.ops.i32.equal(vm.callVirtual(libraryType(vm, "CharSequence"), self, "length") as Int, 0),
      "IntStream chars()": ({ vm }, self: Value) => charStream(vm, textOf(vm, self)),
      "IntStream codePoints()": ({ vm }, self: Value) => codePointStream(vm, textOf(vm, self)),
      "static int compare(CharSequence a, CharSequence b)": ({ vm }, a: Text | null, b: Text | null) =>
        compareOrdinal(vm, textOf(vm, vm.nonNull(a)), textOf(vm, vm.nonNull(b))),
    }),
    EXTENDABLE,
  ),
  declare(
    "interface java.lang.Iterable<T>",
    () => ({
      "Iterator<T> iterator()": DECLARED,
      ...loopingForEach("T"),
    }),
    EXTENDABLE,
  ),
  declare(
    "interface java.util.Iterator<E>",
    () => ({
      "boolean hasNext()": DECLARED,
      "E next()": DECLARED,
      "void remove()": ({ vm }) => vm.raise("UnsupportedOperationException", "remove"),
      "void forEachRemaining(Consumer<? super E> action)": ({ vm }, self: Value, action: Value) =>
        drain(vm, cursorOf(vm, self), action),
    }),
    EXTENDABLE,
  ),
];
