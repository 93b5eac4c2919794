import type { Runtime } from "../../../run/runtime.ts";
import type { Int, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { choose } from "../../shared/logic.ts";
import { MAX_INT, outOfRange, requireNonNegative } from "../core/errors.ts";
import { collect, each, indexedOf } from "../core/iteration.ts";
import type { Indexed } from "../core/objects.ts";
import { extensions, isBelow, lazily, withIndex } from "./sequence.ts";

const counting = lazily(function* ({ vm }, count: Int, at: Indexed["at"]) {
  for (let index = 0; isBelow(vm, index, count); index++) yield at(index);
});

function counted(call: Call, count: Int, at: Indexed["at"]) {
  requireNonNegative(call.vm, count, "count");
  return withIndex(
    call.vm,
    counting(call, count, at),
    typeof count === "number" ? { count: () => count, at } : undefined,
  );
}

const walkedWindow = lazily(function* ({ vm }, source: Value, skipped: Int, taken: Int) {
  if (!isBelow(vm, 0, taken)) return;
  let [position, given] = [0, 0];
  for (const item of each(vm, source)) {
    if (isBelow(vm, position++, skipped)) continue;
    yield item;
    if (!isBelow(vm, ++given, taken)) return;
  }
});

const indexedWindow = lazily(function* ({ vm }, indexed: Indexed, skipped: Int, taken: Int) {
  const limit = indexed.count();
  if (isBelow(vm, limit, skipped)) return;
  const start = isBelow(vm, 0, skipped) ? choose(vm, skipped, 1, limit) : 0;
  for (let given = 0; start + given < indexed.count() && isBelow(vm, given, taken); given++)
    yield indexed.at(start + given);
});

/** Skip and Take. Over a list they read only the items that they give. */
function window(call: Call, source: Value, skipped: Int, taken: Int) {
  const indexed = indexedOf(call.vm, source);
  if (!indexed) return walkedWindow(call, source, skipped, taken);
  const sequence = indexedWindow(call, indexed, skipped, taken);
  if (typeof skipped !== "number" || typeof taken !== "number") return sequence;
  const start = Math.max(0, skipped);
  return withIndex(call.vm, sequence, {
    count: () => Math.max(0, Math.min(taken, indexed.count() - start)),
    at: (index) => indexed.at(start + index),
  });
}

function splitFromEnd(vm: Runtime, source: Value, count: Int): { front: Value[]; back: Value[] } {
  const front = collect(vm, source);
  let kept = 0;
  while (kept < front.length && isBelow(vm, kept, count)) kept++;
  return { front, back: front.splice(front.length - kept) };
}

export const rangeMembers = (): Members => ({
  "static IEnumerable<int> Range(int start, int count)": (call, start: Int, count: Int) => {
    const { vm } = call;
    const end = vm.ops.i64.add(vm.convert(start, "i32", "i64"), vm.convert(count, "i32", "i64"));
    if (vm.decide(vm.ops.i64.less(BigInt(MAX_INT + 1), end))) outOfRange(vm, "count");
    return counted(call, count, (index) => vm.ops.i32.add(start, index));
  },
  "static IEnumerable<T> Repeat<T>(T element, int count)": (call, element: Value, count: Int) =>
    counted(call, count, () => element),
  "static IEnumerable<T> Empty<T>()": (call) => counted(call, 0, () => null),
  "static IEnumerable<T> AsEnumerable<T>(this IEnumerable<T> source)": (_, source: Value) => source,
  ...extensions({
    "IEnumerable<T> Skip<T>(this source, int count)": (call, source: Value, count: Int) =>
      window(call, source, count, MAX_INT),
    "IEnumerable<T> Take<T>(this source, int count)": (call, source: Value, count: Int) =>
      window(call, source, 0, count),
    "IEnumerable<T> SkipLast<T>(this source, int count)": lazily(function* ({ vm }, source: Value, count: Int) {
      yield* splitFromEnd(vm, source, count).front;
    }),
    "IEnumerable<T> TakeLast<T>(this source, int count)": lazily(function* ({ vm }, source: Value, count: Int) {
      yield* splitFromEnd(vm, source, count).back;
    }),
  }),
});
