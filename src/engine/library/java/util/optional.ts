import { type Runtime, Thrown } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import type { Bool, Instance, Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, methods, overloads } from "../core/declare.ts";
import { noSuchElement } from "../core/failures.ts";
import { castTo, LibraryObject, type Traits, traitsOf } from "../core/objects.ts";
import { itemTypeOf, OBJECTS, SHAPES, type Shape } from "../stream/shapes.ts";
import { streamOfItems } from "../stream/sources.ts";
import { callerOf, testOf } from "../stream/stages.ts";

class OptionalObject extends LibraryObject {
  readonly shape: Shape;
  /** Null when it is empty. */
  readonly value: Value;

  constructor(vm: Runtime, shape: Shape, value: Value) {
    super(vm, `Optional${shape.word}`);
    this.shape = shape;
    this.value = value;
  }

  private get traits(): Traits {
    return traitsOf(this.vm, itemTypeOf(this.vm, this.shape));
  }

  override toText(): Text {
    const { name } = this.type.definition;
    return this.value === null ? `${name}.empty` : concat(this.vm, `${name}[`, this.traits.toText(this.value), "]");
  }

  override equals(other: Value): Bool {
    if (!(other instanceof OptionalObject) || other.shape !== this.shape) return false;
    return this.value === null || other.value === null
      ? this.value === other.value
      : this.traits.equals(this.value, other.value);
  }

  override hashCode(): Int {
    return this.value === null ? 0 : this.traits.hash(this.value);
  }
}

/** Empty for undefined. An Optional cannot hold null. */
export const optionalOf = (vm: Runtime, shape: Shape, value: Value | undefined): Value =>
  new OptionalObject(vm, shape, value === undefined ? null : vm.nonNull(value));

function commonMembers(shape: Shape): Members {
  const { word, generic, item, optional, consumer, supplier, stream } = shape;
  return {
    [`static ${generic} ${optional} empty()`]: ({ vm }) => optionalOf(vm, shape, undefined),
    [`static ${generic} ${optional} of(${item} value)`]: ({ vm }, value: Value) => optionalOf(vm, shape, value),
    ...methods<OptionalObject>({
      "boolean isPresent()": ({ value }) => value !== null,
      "boolean isEmpty()": ({ value }) => value === null,
      ...overloads(
        [`${item} get${word && `As${word}`}()`, `${item} orElseThrow()`],
        ({ vm, value }: OptionalObject) => value ?? noSuchElement(vm, "No value present"),
      ),
      [`${item} orElse(${item} otherwise)`]: ({ value }, otherwise: Value) => value ?? otherwise,
      [`${item} orElseGet(${supplier} supply)`]: ({ vm, value }, supply: Value) =>
        value ?? vm.invoke(vm.nonNull(supply)),
      [`<X extends Throwable> ${item} orElseThrow(Supplier<? extends X> supply) throws X`]: (
        { vm, value },
        supply: Value,
      ) => {
        if (value === null) throw new Thrown(castTo<Instance>(vm, vm.invoke(vm.nonNull(supply)), "Throwable"));
        return value;
      },
      [`void ifPresent(${consumer} action)`]: ({ vm, value }, action: Value) =>
        value !== null && callerOf(vm, action)(value),
      [`void ifPresentOrElse(${consumer} action, Runnable otherwise)`]: (
        { vm, value },
        action: Value,
        otherwise: Value,
      ) => (value === null ? vm.invoke(vm.nonNull(otherwise)) : callerOf(vm, action)(value)),
      [`${stream} stream()`]: ({ vm, value }) => streamOfItems(vm, value === null ? [] : [value], shape),
    }),
  };
}

const objectMembers = (): Members => ({
  "static <T> Optional<T> ofNullable(T value)": ({ vm }, value: Value) => new OptionalObject(vm, OBJECTS, value),
  ...methods<OptionalObject>({
    "Optional<T> filter(Predicate<? super T> test)": (self, test: Value) =>
      self.value === null || testOf(self.vm, test)(self.value) ? self : optionalOf(self.vm, OBJECTS, undefined),
    "<U> Optional<U> map(Function<? super T, ? extends U> change)": (self, change: Value) =>
      self.value === null ? self : new OptionalObject(self.vm, OBJECTS, callerOf(self.vm, change)(self.value)),
    "<U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> change)": (self, change: Value) =>
      self.value === null ? self : self.vm.nonNull(callerOf(self.vm, change)(self.value)),
    "Optional<T> or(Supplier<? extends Optional<? extends T>> supply)": (self, supply: Value) =>
      self.value === null ? self.vm.nonNull(self.vm.invoke(self.vm.nonNull(supply))) : self,
  }),
});

export const optionalClasses = SHAPES.map((shape) =>
  declare(`final class java.util.${shape.optional}`, () => ({
    ...commonMembers(shape),
    ...(shape.primitive ? {} : objectMembers()),
  })),
);
