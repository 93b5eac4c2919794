import { arrayFrom, itemsOf } from "../../../run/arrays.ts";
import { slotBytes } from "../../../run/costs.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Scalar, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { type Integer, integerOf, integerOps } from "../../shared/integers.ts";
import { IteratorObject } from "../collections/collection.ts";
import { immutableList } from "../collections/immutable.ts";
import { consumeAll } from "../collections/iteration.ts";
import { declare, forEach, methods, overloads } from "../core/declare.ts";
import { noSuchElement } from "../core/failures.ts";
import { betterOf, castToArray, gather, orderOf, storeAll } from "../core/objects.ts";
import { extreme } from "../core/scalars.ts";
import { optionalOf } from "../util/optional.ts";
import type { CollectorObject } from "./collectors.ts";
import { filling, reducing, runFold, summarizing, summing, totalling } from "./folds.ts";
import { DOUBLES, isPrimitive, itemTypeOf, type PrimitiveShape, SHAPES, type Shape } from "./shapes.ts";
import { generated, StreamObject, streamOfArray, streamOfItems } from "./sources.ts";
import { callerOf, stageMembers, takeWhile, testOf } from "./stages.ts";

function* iterated(seed: Value, step: (item: Value) => Value): Generator<Value> {
  for (let item = seed; ; item = step(item)) yield item;
}

function concatenate(vm: Runtime, shape: Shape, ...streams: (StreamObject | null)[]): StreamObject {
  const flows = streams.map((stream) => vm.nonNull(stream).open());
  function* items(): Generator<Value> {
    for (const flow of flows) yield* flow.items;
  }
  const size = flows.every((flow) => flow.size) ? () => flows.reduce((sum, flow) => sum + flow.size!(), 0) : undefined;
  return new StreamObject(vm, shape, { items: items(), size });
}

function range(vm: Runtime, shape: PrimitiveShape, start: Integer, end: Integer, isClosed: boolean): StreamObject {
  const name = shape.primitive as "i32" | "i64";
  const ops = integerOps(vm, name);
  function* items(): Generator<Value> {
    let item = start;
    for (; vm.decide(ops.less(item, end)); item = ops.add(item, integerOf(1, name))) yield item;
    if (isClosed && vm.decide(ops.equal(item, end))) yield item;
  }
  const size = () =>
    Math.max(
      0,
      Number(BigInt(vm.pin<number | bigint>(end)) - BigInt(vm.pin<number | bigint>(start))) + Number(isClosed),
    );
  return new StreamObject(vm, shape, { items: items(), size });
}

function sourceMembers(shape: Shape): Members {
  const { item, supplier, unaryOperator, predicate } = shape;
  const opening = `static ${shape.generic} ${shape.stream}`;
  const operand = shape.primitive ? shape.stream : "Stream<? extends T>";
  return {
    ...overloads([`${opening} empty()`, `${opening} of(${item} item)`], ({ vm }: Call, ...items: Value[]) =>
      streamOfItems(vm, items, shape),
    ),
    [`${opening} of(${item}... items)`]: ({ vm }, items: ArrayObject | null) =>
      streamOfArray(vm, items!, [0, itemsOf(vm, vm.nonNull(items)).length]),
    [`${opening} generate(${supplier} supply)`]: ({ vm }, supply: Value) => {
      vm.nonNull(supply);
      return new StreamObject(vm, shape, { items: generated(() => vm.invoke(supply)) });
    },
    [`${opening} iterate(${item} seed, ${unaryOperator} step)`]: ({ vm }, seed: Value, step: Value) =>
      new StreamObject(vm, shape, { items: iterated(seed, callerOf(vm, step)) }),
    [`${opening} iterate(${item} seed, ${predicate} goesOn, ${unaryOperator} step)`]: (
      { vm },
      seed: Value,
      goesOn: Value,
      step: Value,
    ) => new StreamObject(vm, shape, { items: takeWhile(iterated(seed, callerOf(vm, step)), testOf(vm, goesOn)) }),
    [`${opening} concat(${operand} a, ${operand} b)`]: ({ vm }, a: StreamObject | null, b: StreamObject | null) =>
      concatenate(vm, shape, a, b),
  };
}

function reduce<Seed extends Value | undefined>(self: StreamObject, seed: Seed, combine: Value): Value | Seed {
  const { vm } = self;
  vm.nonNull(combine);
  return runFold(
    self.open().items,
    reducing(seed, (a, b) => vm.invoke(combine, a, b)),
  );
}

const best = (self: StreamObject, choose: (a: Value, b: Value) => Value): Value =>
  optionalOf(self.vm, self.shape, runFold(self.open().items, reducing(undefined, choose)));

function finds(self: StreamObject, predicate: Value, wanted: boolean): boolean {
  const test = testOf(self.vm, predicate);
  for (const item of self.open().items) if (test(item) === wanted) return true;
  return false;
}

function count(self: StreamObject): Value {
  const { items, size } = self.open();
  return BigInt(
    size
      ? size()
      : (runFold(
          items,
          reducing(0, (total) => (total as number) + 1),
        ) as number),
  );
}

class StreamIterator extends IteratorObject {
  private readonly items: Iterator<Value>;
  private upcoming: IteratorResult<Value> | undefined;

  constructor(stream: StreamObject) {
    super(stream.vm, "CollectionIterator");
    this.items = stream.open().items[Symbol.iterator]();
  }

  hasNext(): boolean {
    if (!this.upcoming) {
      // A stage that uses this very iterator finds it at its end.
      this.upcoming = { done: true, value: undefined };
      this.upcoming = this.items.next();
    }
    return !this.upcoming.done;
  }

  next(): Value {
    const item = this.hasNext() ? this.upcoming!.value : noSuchElement(this.vm);
    this.upcoming = undefined;
    return item;
  }

  remove(): void {
    this.vm.raise("UnsupportedOperationException", "remove");
  }
}

function terminalMembers(shape: Shape): Members {
  const { word, item, optional, predicate, consumer, binaryOperator } = shape;
  const accumulator = word ? `Obj${word}Consumer<R>` : "BiConsumer<R, ? super T>";
  return methods<StreamObject>({
    ...overloads(
      [`void forEach(${consumer} action)`, `void forEachOrdered(${consumer} action)`],
      (self: StreamObject, action: Value) => consumeAll(self.vm, self.open().items, action),
    ),
    "long count()": count,
    [`${word ? item : "Object"}[] toArray()`]: (self) => {
      const type = itemTypeOf(self.vm, shape);
      return arrayFrom(self.vm, type, gather(self.vm, self.open().items, slotBytes(type)));
    },
    [`${item} reduce(${item} seed, ${binaryOperator} combine)`]: reduce<Value>,
    [`${optional} reduce(${binaryOperator} combine)`]: (self, combine: Value) =>
      optionalOf(self.vm, shape, reduce(self, undefined, combine)),
    [`<R> R collect(Supplier<R> supply, ${accumulator} add, BiConsumer<R, R> merge)`]: (
      self,
      supply: Value,
      add: Value,
    ) => {
      const { vm } = self;
      return runFold(
        self.open().items,
        filling(vm.invoke(vm.nonNull(supply)), (target, each) => vm.invoke(vm.nonNull(add), target, each)),
      );
    },
    [`boolean anyMatch(${predicate} test)`]: (self, test: Value) => finds(self, test, true),
    [`boolean allMatch(${predicate} test)`]: (self, test: Value) => !finds(self, test, false),
    [`boolean noneMatch(${predicate} test)`]: (self, test: Value) => !finds(self, test, true),
    ...overloads([`${optional} findFirst()`, `${optional} findAny()`], (self: StreamObject) => {
      const [first] = self.open().items;
      return optionalOf(self.vm, shape, first);
    }),
    "void close()": (self) => self.close(),
  });
}

const EXTREMES = Object.entries({ min: false, max: true });

const objectMembers = (): Members => ({
  "static <T> Stream<T> ofNullable(T item)": ({ vm }, item: Value) => streamOfItems(vm, item === null ? [] : [item]),
  ...forEach(EXTREMES, ([name, isMax]) => ({
    [`Optional<T> ${name}(Comparator<? super T> comparator)`]: ({ vm }, self: StreamObject, comparator: Value) => {
      const order = orderOf(vm, vm.nonNull(comparator));
      return best(self, (a, b) => betterOf(vm, order, a, b, isMax));
    },
  })),
  ...methods<StreamObject>({
    "<U> U reduce(U seed, BiFunction<U, ? super T, U> combine, BinaryOperator<U> merge)": reduce<Value>,
    "<R, A> R collect(Collector<? super T, A, R> collector)": (self, collector: CollectorObject | null) =>
      runFold(self.open().items, self.vm.nonNull(collector).start()),
    "List<T> toList()": (self) => immutableList(self.vm, self.open().items, false),
    "Iterator<T> iterator()": (self) => new StreamIterator(self),
    "<A> A[] toArray(IntFunction<A[]> makeArray)": (self, makeArray: Value) => {
      const { vm } = self;
      const items = gather(vm, self.open().items);
      const array = castToArray(vm, callerOf(vm, makeArray)(items.length));
      if (itemsOf(vm, array).length !== items.length)
        vm.raise("IllegalStateException", "The array is not of the stream's size");
      storeAll(vm, array, 0, items);
      return array;
    },
  }),
});

function primitiveMembers(shape: PrimitiveShape): Members {
  const { word, item, stream, optional, primitive } = shape;
  return {
    ...forEach(primitive === "f64" ? [] : ["range", "rangeClosed"], (name) => ({
      [`static ${stream} ${name}(${item} start, ${item} end)`]: ({ vm }, start: Integer, end: Integer) =>
        range(vm, shape, start, end, name !== "range"),
    })),
    ...forEach(EXTREMES, ([name, isMax]) => ({
      [`${optional} ${name}()`]: ({ vm }, self: StreamObject) =>
        best(self, (a, b) => extreme(vm, a as Scalar, b as Scalar, primitive, isMax)),
    })),
    ...methods<StreamObject>({
      [`${item} sum()`]: (self) => runFold(self.open().items, summing(self.vm, shape)),
      [`${word}SummaryStatistics summaryStatistics()`]: (self) =>
        runFold(self.open().items, summarizing(self.vm, shape)),
      "OptionalDouble average()": (self) => {
        const totals = runFold(self.open().items, totalling(self.vm, shape));
        return optionalOf(self.vm, DOUBLES, totals.count > 0 ? totals.average : undefined);
      },
    }),
  };
}

export const streamInterfaces = SHAPES.map((shape) =>
  declare(`interface java.util.stream.${shape.stream} extends AutoCloseable`, () => ({
    ...sourceMembers(shape),
    ...stageMembers(shape),
    ...terminalMembers(shape),
    ...(isPrimitive(shape) ? primitiveMembers(shape) : objectMembers()),
  })),
);
