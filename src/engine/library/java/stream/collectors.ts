import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import type { Scalar, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { joinTexts } from "../../shared/strings.ts";
import { readOnly } from "../collections/access.ts";
import type { CollectionObject } from "../collections/collection.ts";
import { HashMapObject, newHashSet } from "../collections/hash-map.ts";
import { immutableList, immutableMap, immutableSet } from "../collections/immutable.ts";
import { ArrayListObject } from "../collections/list.ts";
import type { MapObject } from "../collections/map.ts";
import { stateOf, writableState } from "../core/backing.ts";
import { declare, forEach, overloads } from "../core/declare.ts";
import { fail } from "../core/failures.ts";
import { betterOf, castTo, LibraryObject, orderOf, requiredText, textOf } from "../core/objects.ts";
import { box } from "../core/scalars.ts";
import { optionalOf } from "../util/optional.ts";
import { type Fold, filling, finishing, reducing, summarizing, summing, totalling } from "./folds.ts";
import { OBJECTS, PRIMITIVE_SHAPES, type PrimitiveShape } from "./shapes.ts";
import { STAGE_STEPS } from "./sources.ts";
import { callerOf, itemsWithin, testOf } from "./stages.ts";

const FOLD_BYTES = 96;

export class CollectorObject extends LibraryObject {
  private readonly begin: () => Fold;

  constructor(vm: Runtime, begin: () => Fold) {
    super(vm, "Collector");
    this.begin = begin;
  }

  start(): Fold {
    this.vm.charge(STAGE_STEPS);
    this.vm.allocate(FOLD_BYTES);
    return this.begin();
  }
}

/** A member that gives a Collector, from what that collector does each time it starts. */
const collector =
  (begin: (vm: Runtime, ...operands: never[]) => Fold) =>
  ({ vm }: Call, ...operands: never[]) =>
    new CollectorObject(vm, () => begin(vm, ...operands));

const start = (vm: Runtime, downstream: Value): Fold => (vm.nonNull(downstream) as CollectorObject).start();
const supplied = (vm: Runtime, supply: Value, className = "Map"): Value =>
  castTo(vm, vm.invoke(vm.nonNull(supply)), className);

const intoCollection = (target: Value): Fold =>
  filling(target, (_, item) => writableState<CollectionObject>(target).add(item));
const intoList = (vm: Runtime): Fold => intoCollection(new ArrayListObject(vm));
const itemsIn = (list: Value): Value[] => stateOf<CollectionObject>(list).toItems();

function mapping<Result>(vm: Runtime, change: Value, fold: Fold<Result>): Fold<Result> {
  const call = callerOf(vm, change);
  return { add: (item) => fold.add(call(item)), finish: fold.finish };
}

function joining(vm: Runtime, separator: Value = "", prefix: Value = "", suffix: Value = ""): Fold {
  const texts = filling<Text[]>([], (all, item) => {
    reserve(vm, 1);
    all.push(textOf(vm, item));
  });
  return finishing(texts, (all) =>
    concat(vm, requiredText(vm, prefix), joinTexts(vm, all, requiredText(vm, separator)), requiredText(vm, suffix)),
  );
}

function toMap(vm: Runtime, keyOf: Value, valueFrom: Value, combine?: Value, supply?: Value): Fold {
  return filling(supply === undefined ? new HashMapObject(vm) : supplied(vm, supply), (target, item) => {
    const [key, value] = [callerOf(vm, keyOf)(item), vm.nonNull(callerOf(vm, valueFrom)(item))];
    const map = writableState<MapObject>(target);
    if (combine !== undefined) return map.merge(key, value, combine);
    const old = map.put(key, value, true);
    if (old === null) return;
    const [shownKey, shownOld, shownValue] = [textOf(vm, key), textOf(vm, old), textOf(vm, value)];
    return fail(
      vm,
      "IllegalStateException",
      "Duplicate key ",
      shownKey,
      " (attempted merging values ",
      shownOld,
      " and ",
      shownValue,
      ")",
    );
  });
}

/** Holds a group's place in a map until its fold has finished. */
class Group extends LibraryObject {
  readonly fold: Fold;

  constructor(vm: Runtime, fold: Fold) {
    super(vm, "Object");
    this.fold = fold;
  }
}

function grouping(vm: Runtime, keyOf: Value, target: Value, downstream?: Value): Fold {
  const map = writableState<MapObject>(target);
  const groupIn = (value: Value) => (value instanceof Group ? value : vm.fault("invalidCast"));
  const newGroup = () => new Group(vm, downstream === undefined ? intoList(vm) : start(vm, downstream));
  return {
    add(item) {
      const key =
        callerOf(vm, keyOf)(item) ?? vm.raise("NullPointerException", "element cannot be mapped to a null key");
      groupIn(map.compute(key, (old) => old ?? newGroup())).fold.add(item);
    },
    finish() {
      for (const entry of map.inAnyOrder()) entry.value = groupIn(entry.value).fold.finish();
      return target;
    },
  };
}

function partitioning(vm: Runtime, predicate: Value, downstream?: Value): Fold {
  const test = testOf(vm, predicate);
  const folds = [false, true].map(() => (downstream === undefined ? intoList(vm) : start(vm, downstream)));
  return {
    add: (item) => folds[Number(test(item))]!.add(item),
    finish() {
      const map = new HashMapObject(vm, "Map", { order: "insertion" });
      for (const [index, fold] of folds.entries()) map.put(box(vm, index > 0, "bool"), fold.finish());
      return readOnly(map, "Map");
    },
  };
}

function numberMembers(shape: PrimitiveShape): Members {
  const { word, primitive } = shape;
  const signature = (result: string, verb: string) =>
    `static <T> Collector<T, ?, ${result}> ${verb}${word}(To${word}Function<? super T> change)`;
  return {
    [signature(word === "Int" ? "Integer" : word, "summing")]: collector((vm, change: Value) =>
      finishing(mapping(vm, change, summing(vm, shape)), (sum) => box(vm, sum as Scalar, primitive)),
    ),
    [signature("Double", "averaging")]: collector((vm, change: Value) =>
      finishing(mapping(vm, change, totalling(vm, shape)), ({ average }) => box(vm, average, "f64")),
    ),
    [signature(`${word}SummaryStatistics`, "summarizing")]: collector((vm, change: Value) =>
      mapping(vm, change, summarizing(vm, shape)),
    ),
  };
}

const KEY = "Function<? super T, ? extends K> key";
const KEY_AND_VALUE = `${KEY}, Function<? super T, ? extends U> value`;
const DOWNSTREAM = "Collector<? super T, A, D> downstream";

const mapMembers = (): Members => ({
  ...forEach(["", ", BinaryOperator<U> combine"], (combine) => ({
    [`static <T, K, U> Collector<T, ?, Map<K, U>> toMap(${KEY_AND_VALUE}${combine})`]: collector(toMap),
    [`static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(${KEY_AND_VALUE}${combine})`]: collector(
      (vm, ...operands: [Value, Value, Value?]) =>
        finishing(toMap(vm, ...operands), (map) => immutableMap(vm, stateOf<MapObject>(map).inAnyOrder())),
    ),
  })),
  [`static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(${KEY_AND_VALUE}, BinaryOperator<U> combine, Supplier<M> supply)`]:
    collector(toMap),
  ...overloads(
    [
      `static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(${KEY})`,
      `static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(${KEY}, ${DOWNSTREAM})`,
    ],
    collector((vm, key: Value, downstream?: Value) => grouping(vm, key, new HashMapObject(vm), downstream)),
  ),
  [`static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(${KEY}, Supplier<M> supply, ${DOWNSTREAM})`]:
    collector((vm, key: Value, supply: Value, downstream: Value) =>
      grouping(vm, key, supplied(vm, supply), downstream),
    ),
  "static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> test)":
    collector(partitioning),
  [`static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> test, ${DOWNSTREAM})`]:
    collector(partitioning),
});

const combiner = (vm: Runtime, combine: Value) => (a: Value, b: Value) => vm.invoke(vm.nonNull(combine), a, b);
const optionally = (vm: Runtime, combine: (a: Value, b: Value) => Value): Fold =>
  finishing(reducing(undefined, combine), (result) => optionalOf(vm, OBJECTS, result ?? undefined));

const reducingMembers = (): Members => ({
  "static <T> Collector<T, ?, Long> counting()": collector((vm) =>
    finishing(
      reducing(0n, (count) => (count as bigint) + 1n),
      (count) => box(vm, count as bigint, "i64"),
    ),
  ),
  ...forEach(PRIMITIVE_SHAPES, numberMembers),
  ...forEach(["minBy", "maxBy"], (name) => ({
    [`static <T> Collector<T, ?, Optional<T>> ${name}(Comparator<? super T> comparator)`]: collector(
      (vm, comparator: Value) =>
        optionally(vm, (a, b) => betterOf(vm, orderOf(vm, vm.nonNull(comparator)), a, b, name === "maxBy")),
    ),
  })),
  "static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> combine)": collector((vm, combine: Value) =>
    optionally(vm, combiner(vm, combine)),
  ),
  "static <T> Collector<T, ?, T> reducing(T seed, BinaryOperator<T> combine)": collector(
    (vm, seed: Value, combine: Value) => reducing(seed, combiner(vm, combine)),
  ),
  "static <T, U> Collector<T, ?, U> reducing(U seed, Function<? super T, ? extends U> change, BinaryOperator<U> combine)":
    collector((vm, seed: Value, change: Value, combine: Value) =>
      mapping(vm, change, reducing(seed, combiner(vm, combine))),
    ),
});

const adaptingMembers = (): Members => ({
  "static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> change, Collector<? super U, A, R> downstream)":
    collector((vm, change: Value, downstream: Value) => mapping(vm, change, start(vm, downstream))),
  "static <T, U, A, R> Collector<T, ?, R> flatMapping(Function<? super T, ? extends Stream<? extends U>> expand, Collector<? super U, A, R> downstream)":
    collector((vm, expand: Value, downstream: Value) => {
      const { add, finish } = start(vm, downstream);
      const addAll = (stream: Value) => {
        for (const item of itemsWithin(vm, stream)) add(item);
      };
      return mapping(vm, expand, { add: addAll, finish });
    }),
  [`static <T, A, D> Collector<T, ?, D> filtering(Predicate<? super T> test, ${DOWNSTREAM})`]: collector(
    (vm, predicate: Value, downstream: Value) => {
      const [test, { add, finish }] = [testOf(vm, predicate), start(vm, downstream)];
      return { add: (item) => test(item) && add(item), finish };
    },
  ),
  "static <T, A, R, S> Collector<T, A, S> collectingAndThen(Collector<T, A, R> downstream, Function<R, S> finish)":
    collector((vm, downstream: Value, finish: Value) => finishing(start(vm, downstream), callerOf(vm, finish))),
  "static <T, P, Q, R> Collector<T, ?, R> teeing(Collector<? super T, ?, P> a, Collector<? super T, ?, Q> b, BiFunction<? super P, ? super Q, R> merge)":
    collector((vm, a: Value, b: Value, merge: Value) => {
      const both = filling([start(vm, a), start(vm, b)] as const, (folds, item) => folds.map((fold) => fold.add(item)));
      return finishing(both, ([first, second]) => combiner(vm, merge)(first.finish(), second.finish()));
    }),
});

function custom(vm: Runtime, supply: Value, add: Value, finish?: Value): Fold {
  const fold = filling(vm.invoke(vm.nonNull(supply)), combiner(vm, add));
  return finish === undefined ? fold : finishing(fold, callerOf(vm, finish));
}

export const collectorClasses = [
  declare("interface java.util.stream.Collector<T, A, R>", () => ({
    "static <T, R> Collector<T, R, R> of(Supplier<R> supply, BiConsumer<R, T> add, BinaryOperator<R> merge)": collector(
      (vm, supply: Value, add: Value) => custom(vm, supply, add),
    ),
    "static <T, A, R> Collector<T, A, R> of(Supplier<A> supply, BiConsumer<A, T> add, BinaryOperator<A> merge, Function<A, R> finish)":
      collector((vm, supply: Value, add: Value, _merge: Value, finish: Value) => custom(vm, supply, add, finish)),
  })),
  declare("final class java.util.stream.Collectors", () => ({
    "static <T> Collector<T, ?, List<T>> toList()": collector(intoList),
    "static <T> Collector<T, ?, Set<T>> toSet()": collector((vm) => intoCollection(newHashSet(vm))),
    "static <T> Collector<T, ?, List<T>> toUnmodifiableList()": collector((vm) =>
      finishing(intoList(vm), (list) => immutableList(vm, itemsIn(list))),
    ),
    "static <T> Collector<T, ?, Set<T>> toUnmodifiableSet()": collector((vm) =>
      finishing(intoList(vm), (list) => immutableSet(vm, itemsIn(list))),
    ),
    "static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> supply)": collector(
      (vm, supply: Value) => intoCollection(supplied(vm, supply, "Collection")),
    ),
    ...forEach(
      ["", "CharSequence separator", "CharSequence separator, CharSequence prefix, CharSequence suffix"],
      (parameters) => ({
        [`static Collector<CharSequence, ?, String> joining(${parameters})`]: collector(joining),
      }),
    ),
    ...mapMembers(),
    ...reducingMembers(),
    ...adaptingMembers(),
  })),
];
