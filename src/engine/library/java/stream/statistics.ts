import { INTEGERS } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Float, Long, Scalar, Text } from "../../../run/values.ts";
import { integerOf } from "../../shared/integers.ts";
import { declare, methods } from "../core/declare.ts";
import { LibraryObject } from "../core/objects.ts";
import { box, extreme } from "../core/scalars.ts";
import { formatText } from "../text/format.ts";
import { PRIMITIVE_SHAPES, type PrimitiveShape } from "./shapes.ts";

/** Kahan's compensated sum, which Java's streams use for doubles. */
class DoubleSum {
  private high = 0;
  private error = 0;
  private plain = 0;

  add(value: number): void {
    const corrected = value - this.error;
    const sum = this.high + corrected;
    this.error = sum - this.high - corrected;
    this.high = sum;
    this.plain += value;
  }

  get total(): number {
    const total = this.high - this.error;
    return Number.isNaN(total) && Math.abs(this.plain) === Infinity ? this.plain : total;
  }
}

/** The count and sum of some numbers. */
export class Totals extends LibraryObject {
  readonly shape: PrimitiveShape;
  count = 0;
  private whole: Long = 0n;
  private readonly fractional = new DoubleSum();

  constructor(vm: Runtime, shape: PrimitiveShape) {
    super(vm, `${shape.word}SummaryStatistics`);
    this.shape = shape;
  }

  add(value: Scalar): void {
    const { vm, shape } = this;
    this.count++;
    if (shape.primitive === "f64") this.fractional.add(vm.pin(value as Float));
    else this.whole = vm.ops.i64.add(this.whole, vm.convert(value, shape.primitive, "i64"));
  }

  get sum(): Scalar {
    return this.shape.primitive === "f64" ? this.fractional.total : this.whole;
  }

  get average(): number {
    return this.count === 0 ? 0 : Number(this.vm.pin<number | bigint>(this.sum as Long)) / this.count;
  }
}

export class Statistics extends Totals {
  min: Scalar;
  max: Scalar;

  constructor(vm: Runtime, shape: PrimitiveShape) {
    super(vm, shape);
    const { primitive } = shape;
    this.min = primitive === "f64" ? Infinity : integerOf(INTEGERS[primitive].max, primitive);
    this.max = primitive === "f64" ? -Infinity : integerOf(INTEGERS[primitive].min, primitive);
  }

  override add(value: Scalar): void {
    super.add(value);
    this.min = extreme(this.vm, this.min, value, this.shape.primitive, false);
    this.max = extreme(this.vm, this.max, value, this.shape.primitive, true);
  }

  override toText(): Text {
    const { vm } = this;
    const { word, primitive } = this.shape;
    const [number, sumType] = primitive === "f64" ? (["%f", "f64"] as const) : (["%d", "i64"] as const);
    const values = [
      box(vm, this.count, "i32"),
      box(vm, this.sum, sumType),
      box(vm, this.min, primitive),
      box(vm, this.average, "f64"),
      box(vm, this.max, primitive),
    ];
    const format = `${word}SummaryStatistics{count=%d, sum=${number}, min=${number}, average=%f, max=${number}}`;
    return formatText(vm, format, arrayFrom(vm, vm.library.object, values));
  }
}

export const statisticsClasses = PRIMITIVE_SHAPES.map((shape) => {
  const name = `${shape.word}SummaryStatistics`;
  return declare(`class java.util.${name} implements ${shape.consumer}`, () => ({
    [`${name}()`]: ({ vm }) => new Statistics(vm, shape),
    ...methods<Statistics>({
      [`void accept(${shape.item} value)`]: (self, value: Scalar) => self.add(value),
      "long getCount()": (self) => BigInt(self.count),
      [`${shape.primitive === "f64" ? "double" : "long"} getSum()`]: (self) => self.sum,
      [`${shape.item} getMin()`]: (self) => self.min,
      [`${shape.item} getMax()`]: (self) => self.max,
      "double getAverage()": (self) => self.average,
    }),
  }));
});
