import { slotBytes } from "../../../run/costs.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Long, Scalar, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import type { Integer } from "../../shared/integers.ts";
import { sortIntegers } from "../../shared/sorting.ts";
import { keyTable } from "../collections/hash-map.ts";
import { sorted } from "../collections/sorting.ts";
import { forEach, methods, overloads } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { castTo, gather, orderOf, traitsOf } from "../core/objects.ts";
import { box } from "../core/scalars.ts";
import { isPrimitive, itemTypeOf, OBJECTS, PRIMITIVE_SHAPES, type PrimitiveShape, type Shape } from "./shapes.ts";
import { StreamObject } from "./sources.ts";

type Items = Iterable<Value>;
type Test = (item: Value) => boolean;

/** A function argument, checked at once and called later. */
export function callerOf(vm: Runtime, callee: Value): (item: Value) => Value {
  vm.nonNull(callee);
  return (item) => vm.invoke(callee, item);
}

export function testOf(vm: Runtime, predicate: Value): Test {
  const call = callerOf(vm, predicate);
  return (item) => vm.decide(call(item) as Bool);
}

function* filter(items: Items, test: Test): Items {
  for (const item of items) if (test(item)) yield item;
}

export function* takeWhile(items: Items, test: Test): Items {
  for (const item of items) {
    if (!test(item)) return;
    yield item;
  }
}

function dropWhile(items: Items, test: Test): Items {
  let isDropping = true;
  return filter(items, (item) => {
    isDropping &&= test(item);
    return !isDropping;
  });
}

/** The items of what a `flatMap` function gave. */
export function itemsWithin(vm: Runtime, stream: Value, shape = OBJECTS): Items {
  return stream === null ? [] : castTo<StreamObject>(vm, stream, `${shape.word}Stream`).open().items;
}

function* flatten(items: Items, expand: (item: Value) => Items): Items {
  for (const item of items) yield* expand(item);
}

function distinct(self: StreamObject): StreamObject {
  const { vm, shape } = self;
  const seen = keyTable<null>(vm);
  const keyOf = (item: Value) => (shape.primitive ? box(vm, item as Scalar, shape.primitive) : item);
  return self.pipe((items) => filter(items, (item) => seen.addIfAbsent(keyOf(item), null) !== undefined));
}

function sort(self: StreamObject, comparator?: Value): StreamObject {
  const { vm, shape } = self;
  const order =
    comparator === undefined ? traitsOf(vm, itemTypeOf(vm, shape)).compare : orderOf(vm, vm.nonNull(comparator));
  const { items, size } = self.open();
  function* inOrder(): Items {
    const all = gather(vm, items, slotBytes(itemTypeOf(vm, shape)));
    const { primitive } = shape;
    yield* primitive === "i32" || primitive === "i64"
      ? sortIntegers(vm, all as Integer[], primitive)
      : sorted(vm, all, order);
  }
  return new StreamObject(vm, shape, { items: inOrder(), size });
}

/** Counting is a branch at each item, so a count that depends on the inputs is not pinned. */
function isBelow(vm: Runtime, index: number, count: Long): boolean {
  return typeof count === "bigint" ? index < count : vm.decide(vm.ops.i64.less(BigInt(index), count));
}

function checkCount(vm: Runtime, count: Long): void {
  if (vm.decide(vm.ops.i64.less(count, 0n))) illegalArgument(vm, count);
}

export function limit(self: StreamObject, count: Long): StreamObject {
  const { vm } = self;
  checkCount(vm, count);
  const { items, size } = self.open();
  function* first(): Items {
    let taken = 0;
    if (!isBelow(vm, taken, count)) return;
    for (const item of items) {
      yield item;
      if (!isBelow(vm, ++taken, count)) return;
    }
  }
  return new StreamObject(vm, self.shape, {
    items: first(),
    size: size && (() => Math.min(size(), Number(vm.pin(count)))),
  });
}

function skip(self: StreamObject, count: Long): StreamObject {
  const { vm } = self;
  checkCount(vm, count);
  const { items, size } = self.open();
  let skipped = 0;
  const rest = dropWhile(items, () => isBelow(vm, skipped++, count));
  return new StreamObject(vm, self.shape, {
    items: rest,
    size: size && (() => Math.max(0, size() - Number(vm.pin(count)))),
  });
}

const mapTo = (shape: Shape) => (self: StreamObject, change: Value) => self.map(shape, callerOf(self.vm, change));

const flatMapTo = (shape: Shape) => (self: StreamObject, expand: Value) => {
  const call = callerOf(self.vm, expand);
  return self.pipe((items) => flatten(items, (item) => itemsWithin(self.vm, call(item), shape)), shape);
};

function objectStages(): Members {
  return {
    ...methods<StreamObject>({
      "<R> Stream<R> map(Function<? super T, ? extends R> change)": mapTo(OBJECTS),
      "<R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> expand)": flatMapTo(OBJECTS),
      "Stream<T> sorted(Comparator<? super T> comparator)": sort,
    }),
    ...forEach(PRIMITIVE_SHAPES, (to) =>
      methods<StreamObject>({
        [`${to.stream} mapTo${to.word}(To${to.word}Function<? super T> change)`]: mapTo(to),
        [`${to.stream} flatMapTo${to.word}(Function<? super T, ? extends ${to.stream}> expand)`]: flatMapTo(to),
      }),
    ),
  };
}

function primitiveStages(shape: PrimitiveShape): Members {
  const { word, stream, primitive } = shape;
  return {
    ...methods<StreamObject>({
      [`${stream} map(${shape.unaryOperator} change)`]: mapTo(shape),
      [`${stream} flatMap(${word}Function<? extends ${stream}> expand)`]: flatMapTo(shape),
      [`<U> Stream<U> mapToObj(${word}Function<? extends U> change)`]: mapTo(OBJECTS),
      [`Stream<${word === "Int" ? "Integer" : word}> boxed()`]: (self) =>
        self.map(OBJECTS, (item) => box(self.vm, item as Scalar, primitive)),
    }),
    ...forEach(
      PRIMITIVE_SHAPES.filter((to) => to !== shape),
      (to) =>
        methods<StreamObject>({ [`${to.stream} mapTo${to.word}(${word}To${to.word}Function change)`]: mapTo(to) }),
    ),
    ...forEach(PRIMITIVE_SHAPES.slice(PRIMITIVE_SHAPES.indexOf(shape) + 1), (to) =>
      methods<StreamObject>({
        [`${to.stream} as${to.stream}()`]: (self) =>
          self.map(to, (item) => self.vm.convert(item as Scalar, primitive, to.primitive)),
      }),
    ),
  };
}

/** The members that give another stream. */
export function stageMembers(shape: Shape): Members {
  const { stream, predicate, consumer } = shape;
  return {
    ...(isPrimitive(shape) ? primitiveStages(shape) : objectStages()),
    ...forEach(Object.entries({ filter, takeWhile, dropWhile }), ([name, stage]) =>
      methods<StreamObject>({
        [`${stream} ${name}(${predicate} test)`]: (self, given: Value) => {
          const test = testOf(self.vm, given);
          return self.pipe((items) => stage(items, test));
        },
      }),
    ),
    ...methods<StreamObject>({
      [`${stream} distinct()`]: distinct,
      [`${stream} sorted()`]: (self) => sort(self),
      [`${stream} limit(long count)`]: limit,
      [`${stream} skip(long count)`]: skip,
      [`${stream} peek(${consumer} action)`]: (self, action: Value) => {
        const call = callerOf(self.vm, action);
        return self.map(shape, (item) => {
          call(item);
          return item;
        });
      },
      // In order and on one thread is one of the ways in which a parallel stream may run.
      ...overloads(
        ["parallel", "sequential", "unordered"].map((name) => `${stream} ${name}()`),
        (self: StreamObject) => self,
      ),
    }),
  };
}
