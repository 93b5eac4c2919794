import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import { type Bool, Boxed, type Float, type Int, type Long, type Text, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { absolute } from "../../shared/bigints.ts";
import { reserve } from "../../shared/logic.ts";
import { declare, forEach, methods, overloads } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { LibraryObject } from "../core/objects.ts";
import { primitiveIn } from "../core/scalars.ts";
import { exactDecimal, modeIn, shortestDecimal } from "../math/big-decimal.ts";
import { BigIntegerObject } from "../math/big-integer.ts";
import { BigDecimalObject, type RoundingMode } from "../math/decimal.ts";

/** A prefix, whole digits, fraction digits and a suffix. Each part ends where the next must begin. */
const PATTERN = /^([^#0,.]*)([#0,]*)(\.[#0]*)?([^#0,.]*)$/;
const UNSUPPORTED_SYMBOLS = /[;'\u00a4\u2030]|[#0]E/;
const MAX_DIGITS = 340;

const countOf = (text: string, char: string): number => text.split(char).length - 1;

/** A DecimalFormat with English symbols. */
class DecimalFormat extends LibraryObject {
  minWhole: number;
  minFraction: number;
  maxFraction: number;
  isGrouping: boolean;
  mode: RoundingMode = "HALF_EVEN";
  private readonly prefix: string;
  private readonly suffix: string;
  private readonly groupSize: number;
  private readonly alwaysShowsPoint: boolean;

  constructor(vm: Runtime, pattern: string) {
    super(vm, "DecimalFormat");
    reserve(vm, pattern.length);
    const parts = PATTERN.exec(pattern);
    const [, prefix = "", whole = "", fraction = "", suffix = ""] = parts ?? [];
    if (!parts || UNSUPPORTED_SYMBOLS.test(pattern) || !(whole || fraction))
      vm.unsupported(`the DecimalFormat pattern ${pattern}`);
    if (/0,*#|,$/.test(whole) || fraction.includes("#0")) illegalArgument(vm, `Malformed pattern "${pattern}"`);
    // A pattern with a point and no zero is read as if the digit next to the point were one.
    const impliesZero = fraction !== "" && !(whole + fraction).includes("0");
    this.prefix = prefix;
    this.suffix = suffix;
    this.minWhole = countOf(whole, "0") || Number(impliesZero && whole !== "");
    this.maxFraction = Math.max(0, fraction.length - 1);
    this.minFraction = countOf(fraction, "0") || Math.min(this.maxFraction, Number(impliesZero && whole === ""));
    this.isGrouping = whole.includes(",");
    this.groupSize = this.isGrouping ? whole.length - whole.lastIndexOf(",") - 1 : 0;
    this.alwaysShowsPoint = fraction === "." || whole === "";
  }

  private get multiplier(): number {
    return (this.prefix + this.suffix).includes("%") ? 100 : 1;
  }

  formatDouble(given: number): Text {
    const { vm } = this;
    const value = given * this.multiplier;
    if (Number.isNaN(value)) return "NaN";
    const isNegative = value < 0 || Object.is(value, -0);
    if (!Number.isFinite(value)) return this.decorated(isNegative, "\u221e");
    const shortest = shortestDecimal(vm, value).strip();
    // Java makes zero of what lies well below the last place, whatever the rounding mode.
    if (shortest.digits().point < -this.maxFraction)
      return this.decorated(isNegative, this.digitsOf(shortest.with(0n)));
    return this.decorated(
      isNegative,
      this.digitsOf(shortest.scale > this.maxFraction ? exactDecimal(vm, value) : shortest),
    );
  }

  formatExact(value: BigDecimalObject): Text {
    return this.decorated(value.unscaled < 0n, this.digitsOf(value.times(value.with(BigInt(this.multiplier), 0))));
  }

  private decorated(isNegative: boolean, digits: string): string {
    return (isNegative ? "-" : "") + this.prefix + digits + this.suffix;
  }

  private digitsOf(value: BigDecimalObject): string {
    const rounded = value.rescale(Math.min(value.scale, this.maxFraction), this.mode).strip();
    const [plainWhole, plainFraction = ""] = rounded.with(absolute(rounded.unscaled)).toPlainText().split(".");
    reserve(this.vm, this.minWhole + this.minFraction);
    const fraction = plainFraction.padEnd(this.minFraction, "0");
    const whole = (plainWhole === "0" ? "" : plainWhole!).padStart(this.minWhole || Number(fraction === ""), "0");
    const isGroupEnd = (left: number) => this.isGrouping && left > 0 && left % this.groupSize === 0;
    const grouped = Array.from(whole, (digit, index) => (isGroupEnd(whole.length - index - 1) ? `${digit},` : digit));
    return grouped.join("") + (fraction || this.alwaysShowsPoint ? "." : "") + fraction;
  }
}

function formatObject(self: DecimalFormat, value: Value): Text {
  const { vm } = self;
  if (value instanceof BigDecimalObject) return self.formatExact(value);
  if (value instanceof BigIntegerObject) return self.formatExact(new BigDecimalObject(vm, value.value));
  if (!vm.isInstance(value, vm.library.classType("Number")))
    illegalArgument(vm, "Cannot format given Object as a Number");
  const isFraction = value instanceof Boxed && ["f32", "f64"].includes(primitiveIn(value));
  const number = vm.pin(vm.callMethod(value, isFraction ? "doubleValue" : "longValue") as Float);
  return isFraction ? self.formatDouble(number) : self.formatExact(new BigDecimalObject(vm, BigInt(number)));
}

const digitCount = ({ vm }: DecimalFormat, count: Int): number => Math.max(0, Math.min(vm.pin(count), MAX_DIGITS));

const GENERAL = "#,##0.###";
const STYLES = {
  Instance: GENERAL,
  NumberInstance: GENERAL,
  IntegerInstance: "#,##0",
  PercentInstance: "#,##0%",
  CurrencyInstance: "$#,##0.00",
};

const numberFormatMembers = (): Members => ({
  ...forEach(Object.entries(STYLES), ([style, pattern]) => ({
    [`static NumberFormat get${style}()`]: ({ vm }) => new DecimalFormat(vm, pattern),
  })),
  ...overloads(
    ["static NumberFormat getInstance(Locale locale)", "static NumberFormat getNumberInstance(Locale locale)"],
    ({ vm }: Call) => new DecimalFormat(vm, GENERAL),
  ),
  ...methods<DecimalFormat>({
    "String format(double value)": (self, value: Float) => self.formatDouble(self.vm.pin(value)),
    "String format(long value)": (self, value: Long) =>
      self.formatExact(new BigDecimalObject(self.vm, self.vm.pin(value))),
    "String format(Object value)": formatObject,
    "void setMaximumFractionDigits(int count)": (self, count: Int) => {
      self.maxFraction = digitCount(self, count);
      self.minFraction = Math.min(self.minFraction, self.maxFraction);
    },
    "void setMinimumFractionDigits(int count)": (self, count: Int) => {
      self.minFraction = digitCount(self, count);
      self.maxFraction = Math.max(self.minFraction, self.maxFraction);
    },
    "void setMinimumIntegerDigits(int count)": (self, count: Int) => {
      self.minWhole = digitCount(self, count);
    },
    "void setGroupingUsed(boolean isUsed)": (self, isUsed: Bool) => {
      self.isGrouping = self.vm.decide(isUsed);
    },
    "void setRoundingMode(RoundingMode rounding)": (self, mode: Value) => {
      self.mode = modeIn(self.vm, mode);
    },
  }),
});

export const numberFormatClasses = [
  declare("abstract class java.text.NumberFormat", numberFormatMembers),
  declare("class java.text.DecimalFormat extends NumberFormat", () =>
    overloads(
      ["DecimalFormat()", "DecimalFormat(String pattern)"],
      ({ vm }: Call, pattern: Text | null = GENERAL) => new DecimalFormat(vm, stringOf(vm, vm.nonNull(pattern))),
    ),
  ),
];
