// JavaScript's log and exp are often wrong in the last place, and those of mono and the JDK hardly ever are. That place
// decides idioms such as `(int) (Math.log(n) / Math.log(3))`, so these work in pairs of doubles and round once.

/** A number as the sum of a double and a far smaller one. */
type Pair = readonly [high: number, low: number];

const ONE: Pair = [1, 0];
const LOG_OF_2: Pair = [Math.LN2, 2.3190468138462996e-17];
const LOG_OF_10: Pair = [Math.LN10, -2.1707562233822494e-16];
const SPLITTER = 2 ** 27 + 1;
const SERIES_TERMS = 18;

function add([a, aLow]: Pair, [b, bLow]: Pair): Pair {
  const sum = a + b;
  const part = sum - a;
  const error = a - (sum - part) + (b - part) + aLow + bLow;
  const high = sum + error;
  return [high, error - (high - sum)];
}

function halves(value: number): Pair {
  const high = value * SPLITTER - (value * SPLITTER - value);
  return [high, value - high];
}

function multiply([a, aLow]: Pair, [b, bLow]: Pair): Pair {
  const [[a1, a2], [b1, b2]] = [halves(a), halves(b)];
  const product = a * b;
  return add([product, 0], [a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2, a * bLow + aLow * b]);
}

function divide(a: Pair, b: Pair): Pair {
  const quotient = a[0] / b[0];
  return add([quotient, 0], [add(a, multiply(b, [-quotient, 0]))[0] / b[0], 0]);
}

/** In two steps, since the power of two may itself be out of range. */
const scale = (value: number, twos: number): number => value * 2 ** (twos >> 1) * 2 ** (twos - (twos >> 1));

const INVERSE_ODDS = Array.from({ length: SERIES_TERMS }, (_, index) => divide(ONE, [2 * index + 1, 0]));
const INVERSE_FACTORIALS = [ONE];
while (INVERSE_FACTORIALS.length < SERIES_TERMS) {
  INVERSE_FACTORIALS.push(divide(INVERSE_FACTORIALS.at(-1)!, [INVERSE_FACTORIALS.length, 0]));
}

const polynomial = (coefficients: Pair[], x: Pair): Pair =>
  coefficients.reduceRight((sum, coefficient) => add(multiply(sum, x), coefficient));

function logarithm(value: number, logOfBase: Pair): number {
  if (!(value > 0 && value < Infinity)) return Math.log(value);
  const twos = Math.round(Math.log2(value));
  const reduced = scale(value, -twos);
  const ratio = divide([reduced - 1, 0], add([reduced, 0], ONE));
  const halfLog = multiply(ratio, polynomial(INVERSE_ODDS, multiply(ratio, ratio)));
  return divide(add(multiply(LOG_OF_2, [twos, 0]), add(halfLog, halfLog)), logOfBase)[0];
}

/** What one of these costs, in steps. */
export const LOGARITHM_STEPS = 100;

export const log = (value: number): number => logarithm(value, ONE);
export const log2 = (value: number): number => logarithm(value, LOG_OF_2);
export const log10 = (value: number): number => logarithm(value, LOG_OF_10);

export function exp(value: number): number {
  if (!(Math.abs(value) < 708)) return Math.exp(value);
  const twos = Math.round(value / Math.LN2);
  return scale(polynomial(INVERSE_FACTORIALS, add([value, 0], multiply(LOG_OF_2, [-twos, 0])))[0], twos);
}
