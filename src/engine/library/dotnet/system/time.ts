import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Float, Int, Long, Text } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { absolute } from "../../shared/bigints.ts";
import { alike, declare, declareEnum, forEach } from "../core/declare.ts";
import { badArgument, outOfRange, within } from "../core/errors.ts";
import { hashOfPrimitive } from "../core/hashing.ts";
import { newValueOf, OrderedValue } from "../core/objects.ts";
import { interfacesOf, orderedValueMembers } from "../numerics/operators.ts";
import { DAYS, formatDate } from "../text/date-format.ts";

// The calendar, without the clock.

const TICKS_PER_MILLISECOND = 10_000n;
const MILLISECONDS = { Day: 86_400_000, Hour: 3_600_000, Minute: 60_000, Second: 1000, Millisecond: 1 };
const PER_LARGER_UNIT = { Day: 2 ** 31, Hour: 24, Minute: 60, Second: 60, Millisecond: 1000 };
const UNITS = Object.keys(MILLISECONDS) as Unit[];
const YEAR_ONE = Date.parse("0001-01-01T00:00:00Z");
const MAX_YEAR = 9999;
const MAX_DATE_TICKS = 3155378975999999999n;

type Unit = keyof typeof MILLISECONDS;

const ticksPer = (unit: Unit) => BigInt(MILLISECONDS[unit]) * TICKS_PER_MILLISECOND;

/** A DateTime, counted from the start of year 1, or a TimeSpan. */
class Ticks extends OrderedValue {
  readonly type: ClassType;
  readonly count: bigint;

  constructor(type: ClassType, count = 0n) {
    super();
    this.type = type;
    this.count = count;
  }

  get date(): Date {
    return new Date(YEAR_ONE + Number(this.count / TICKS_PER_MILLISECOND));
  }

  part(unit: Unit): number {
    return Number((this.count / ticksPer(unit)) % BigInt(PER_LARGER_UNIT[unit]));
  }

  compareTo(_: Runtime, other: Ticks): number {
    return Math.sign(Number(this.count - other.count));
  }

  hash(vm: Runtime): number {
    return hashOfPrimitive(vm, this.count, "i64") as number;
  }

  toText(vm: Runtime, format: string): Text {
    if (this.type.definition.name === "DateTime") return formatDate(vm, this.date, format);
    if (format !== "" && format !== "c") vm.unsupported(`the TimeSpan format "${format}"`);
    const [days, ...clock] = UNITS.slice(0, -1).map((unit) => Math.abs(this.part(unit)));
    const fraction = absolute(this.count) % ticksPer("Second");
    const time = clock.map((part) => String(part).padStart(2, "0")).join(":");
    return `${this.count < 0n ? "-" : ""}${days ? `${days}.` : ""}${time}${fraction ? `.${String(fraction).padStart(7, "0")}` : ""}`;
  }
}

function dateTime(vm: Runtime, ticks: bigint): Ticks {
  return ticks < 0n || ticks > MAX_DATE_TICKS ? outOfRange(vm, "value") : new Ticks(newValueOf(vm, "DateTime"), ticks);
}

function timeSpan(vm: Runtime, ticks: bigint): Ticks {
  if (BigInt.asIntN(64, ticks) !== ticks)
    vm.raise("OverflowException", "TimeSpan overflowed because the duration is too long.");
  return new Ticks(newValueOf(vm, "TimeSpan"), ticks);
}

function isLeapYear(vm: Runtime, year: Int): Bool {
  const { i32, bool } = vm.ops;
  if (!vm.decide(i32.between(year, 1, MAX_YEAR))) outOfRange(vm, "year");
  const isMultipleOf = (divisor: number) => i32.equal(i32.remainder(year, divisor), 0);
  return bool.select(isMultipleOf(100), isMultipleOf(400), isMultipleOf(4));
}

function daysInMonth(vm: Runtime, year: Int, month: Int): Int {
  const known = within(vm, month, 1, 12, "month");
  return vm.ops.i32.select(
    isLeapYear(vm, year),
    ...([2000, 2001].map((like) => new Date(Date.UTC(like, known, 0)).getUTCDate()) as [number, number]),
  );
}

function ticksOfDay(vm: Runtime, year: Int, month: Int, day: Int): bigint {
  if (!vm.decide(vm.ops.i32.between(day, 1, daysInMonth(vm, year, month)))) outOfRange(vm, "day");
  return (
    BigInt(new Date(0).setUTCFullYear(vm.pin(year), vm.pin(month) - 1, vm.pin(day)) - YEAR_ONE) * TICKS_PER_MILLISECOND
  );
}

function addMonths(vm: Runtime, { date, count }: Ticks, months: number): Ticks {
  const total = date.getUTCFullYear() * 12 + date.getUTCMonth() + months;
  const [year, month] = [within(vm, Math.floor(total / 12), 1, MAX_YEAR, "months"), (total % 12) + 1];
  const day = Math.min(date.getUTCDate(), daysInMonth(vm, year, month) as number);
  return dateTime(vm, ticksOfDay(vm, year, month, day) + (count % ticksPer("Day")));
}

/** To the nearest millisecond. */
function ticksOf(vm: Runtime, amount: Float, unit: Unit): bigint {
  const milliseconds = vm.pin(amount) * MILLISECONDS[unit];
  if (Number.isNaN(milliseconds)) badArgument(vm, "The value must be a number.");
  return (
    BigInt(Math.sign(milliseconds) * Math.round(Math.min(Math.abs(milliseconds), Number.MAX_VALUE))) *
    TICKS_PER_MILLISECOND
  );
}

const sumOf = (vm: Runtime, amounts: Int[], firstUnit: Unit) =>
  amounts.reduce<bigint>(
    (sum, amount, index) => sum + BigInt(vm.pin(amount)) * ticksPer(UNITS[UNITS.indexOf(firstUnit) + index]!),
    0n,
  );

/** An operator and the method that does the same. */
const arithmetic = (result: string, left: string, operator: "+" | "-", right: string): Members =>
  alike(
    [
      `static ${result} operator ${operator}(${left} left, ${right} right)`,
      `${result} ${operator === "+" ? "Add" : "Subtract"}(${right} value)`,
    ],
    ({ vm }: Call, a: Ticks, b: Ticks) =>
      (result === "DateTime" ? dateTime : timeSpan)(vm, operator === "+" ? a.count + b.count : a.count - b.count),
  );

const dateMembers = (): Members => ({
  "DateTime(int year, int month, int day; int hour, int minute, int second; int millisecond)": (
    { vm },
    year: Int,
    month: Int,
    day: Int,
    ...clock: Int[]
  ) => {
    const ticks = ticksOfDay(vm, year, month, day);
    const parts = clock.map((part, index) => within(vm, part, 0, PER_LARGER_UNIT[UNITS[index + 1]!] - 1, "time"));
    return dateTime(vm, ticks + sumOf(vm, parts, "Hour"));
  },
  "DateTime(long ticks)": ({ vm }, ticks: Long) => dateTime(vm, vm.pin(ticks)),
  "static DateTime MinValue": ({ vm }) => dateTime(vm, 0n),
  "static DateTime MaxValue": ({ vm }) => dateTime(vm, MAX_DATE_TICKS),
  "static bool IsLeapYear(int year)": ({ vm }, year: Int) => isLeapYear(vm, year),
  "static int DaysInMonth(int year, int month)": ({ vm }, year: Int, month: Int) => daysInMonth(vm, year, month),
  "int Year { get }": (_, { date }: Ticks) => date.getUTCFullYear(),
  "int Month { get }": (_, { date }: Ticks) => date.getUTCMonth() + 1,
  "int Day { get }": (_, { date }: Ticks) => date.getUTCDate(),
  "DayOfWeek DayOfWeek { get }": (_, { date }: Ticks) => date.getUTCDay(),
  "int DayOfYear { get }": ({ vm }, { date, count }: Ticks) =>
    Number((count - ticksOfDay(vm, date.getUTCFullYear(), 1, 1)) / ticksPer("Day")) + 1,
  "DateTime Date { get }": ({ vm }, { count }: Ticks) => dateTime(vm, count - (count % ticksPer("Day"))),
  "TimeSpan TimeOfDay { get }": ({ vm }, { count }: Ticks) => timeSpan(vm, count % ticksPer("Day")),
  ...forEach(UNITS.slice(1), (unit) => ({ [`int ${unit} { get }`]: (_, self: Ticks) => self.part(unit) })),
  ...forEach(UNITS, (unit) => ({
    [`DateTime Add${unit}s(double value)`]: ({ vm }, self: Ticks, amount: Float) =>
      dateTime(vm, self.count + ticksOf(vm, amount, unit)),
  })),
  "DateTime AddMonths(int months)": ({ vm }, self: Ticks, months: Int) => addMonths(vm, self, vm.pin(months)),
  "DateTime AddYears(int value)": ({ vm }, self: Ticks, years: Int) => addMonths(vm, self, vm.pin(years) * 12),
  ...arithmetic("DateTime", "DateTime", "+", "TimeSpan"),
  ...arithmetic("DateTime", "DateTime", "-", "TimeSpan"),
  ...arithmetic("TimeSpan", "DateTime", "-", "DateTime"),
});

const spanMembers = (): Members => ({
  "TimeSpan(long ticks)": ({ vm }, ticks: Long) => timeSpan(vm, vm.pin(ticks)),
  ...alike(
    [
      "TimeSpan(int hours, int minutes, int seconds)",
      "TimeSpan(int days, int hours, int minutes, int seconds; int milliseconds)",
    ],
    ({ vm }, ...parts: Int[]) => {
      const ticks = sumOf(vm, parts, parts.length === 3 ? "Hour" : "Day");
      return BigInt.asIntN(64, ticks) === ticks ? timeSpan(vm, ticks) : outOfRange(vm, "days");
    },
  ),
  "static TimeSpan Zero": ({ vm }) => timeSpan(vm, 0n),
  ...forEach(UNITS, (unit) => ({
    [`int ${unit}s { get }`]: (_, self: Ticks) => self.part(unit),
    [`double Total${unit}s { get }`]: (_, { count }: Ticks) => Number(count) * (1 / Number(ticksPer(unit))),
    [`static TimeSpan From${unit}s(double value)`]: ({ vm }, amount: Float) => timeSpan(vm, ticksOf(vm, amount, unit)),
  })),
  "TimeSpan Duration()": ({ vm }, { count }: Ticks) => timeSpan(vm, absolute(count)),
  ...alike(["TimeSpan Negate()", "static TimeSpan operator -(TimeSpan value)"], ({ vm }, { count }: Ticks) =>
    timeSpan(vm, -count),
  ),
  ...arithmetic("TimeSpan", "TimeSpan", "+", "TimeSpan"),
  ...arithmetic("TimeSpan", "TimeSpan", "-", "TimeSpan"),
});

export const timeClasses = [
  ...Object.entries({ DateTime: dateMembers, TimeSpan: spanMembers }).map(([name, members]) =>
    declare(
      `struct System.${name} : ${interfacesOf(name)}`,
      () => ({ ...members(), ...orderedValueMembers(name), "long Ticks { get }": (_, self: Ticks) => self.count }),
      { zero: (type) => new Ticks(type) },
    ),
  ),
  declareEnum("System.DayOfWeek", DAYS),
];
