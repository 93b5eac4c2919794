import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { INTEGERS } from "../../../src/engine/ir/types.ts";
import { ARITHMETIC } from "../../../src/engine/run/operators/arithmetic.ts";
import { convertNumber } from "../../../src/engine/run/operators/conversions.ts";
import { bitsOfFloat } from "../../../src/engine/run/operators/floats.ts";
import { binaryFunction, createOperations, unaryFunction } from "../../../src/engine/run/operators/index.ts";
import { peek, Symbolic } from "../../../src/engine/run/values.ts";
import { Evaluator } from "../../../src/engine/solver/evaluate.ts";
import { Terms } from "../../../src/engine/solver/terms.ts";

const SETTINGS = { seed: 20141, numRuns: 60 };
const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

const widthOf = (name) => ({ bool: 1, f32: 32, f64: 64 })[name] ?? INTEGERS[name].bits;
const isFloat = (name) => name === "f32" || name === "f64";
const bitsOf = (name, value) =>
  isFloat(name) ? bitsOfFloat(name, value) : BigInt.asUintN(widthOf(name), BigInt(value));

function valuesOf(name) {
  if (name === "bool") return fc.boolean();
  if (isFloat(name)) return fc.oneof(name === "f32" ? fc.float() : fc.double(), fc.constantFrom(0, -0, 1, Number.NaN));
  const { min, max } = INTEGERS[name];
  const edges = fc.constantFrom(min, max, 0n, 1n, -1n, 2n, 31n, 32n, 64n);
  return fc.oneof(edges, fc.bigInt({ min, max })).map(ARITHMETIC[name].from);
}

/** Applies an operation, giving its result or its fault, and the conditions that it relied on. */
function attempt(language, terms, apply, operands) {
  const path = [];
  const host = {
    language,
    terms,
    check(condition) {
      if (condition instanceof Symbolic) path.push(condition.concrete ? condition.term : terms.not(condition.term));
      return peek(condition);
    },
    pin: peek,
    fault(fault) {
      throw new RangeError(fault);
    },
  };
  try {
    return { path, result: apply(host, ...operands) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { path, fault: error.message };
  }
}

/** The term made on one input must give the concrete result for any other input that takes the same path. */
function expectTwins(operandNames, resultName, apply) {
  const inputs = fc.tuple(...operandNames.map(valuesOf));
  const property = fc.property(fc.constantFrom("CSharp", "Java"), inputs, inputs, (language, traced, other) => {
    const terms = new Terms();
    const variables = operandNames.map((name, index) => terms.variable(`x${index}`, widthOf(name)));
    const operands = traced.map((value, index) => new Symbolic(value, variables[index], isFloat(operandNames[index])));
    const symbolic = attempt(language, terms, apply, operands);
    for (const input of [traced, other]) {
      const concrete = attempt(language, undefined, apply, input);
      const model = new Evaluator(
        new Map(variables.map((variable, i) => [variable, bitsOf(operandNames[i], input[i])])),
      );
      expect(model.allHold(symbolic.path)).toBe(concrete.fault === symbolic.fault);
      if (concrete.fault || symbolic.fault) continue;
      const { result } = symbolic;
      const bits = result instanceof Symbolic ? model.value(result.term) : bitsOf(resultName, result);
      if (!Number.isNaN(concrete.result)) expect(bits).toBe(bitsOf(resultName, concrete.result));
      if (input === traced) expect(peek(result)).toBe(concrete.result);
    }
  });
  fc.assert(property, SETTINGS);
}

const binary = (operator, name, checked) => (host, a, b) =>
  binaryFunction(createOperations(host), operator, name, checked)(a, b);
const unary = (operator, name, checked) => (host, a) =>
  unaryFunction(createOperations(host), operator, name, checked)(a);

describe.each(Object.keys(INTEGERS))("each symbolic operation on %s agrees with its concrete twin", (name) => {
  test("arithmetic", () => {
    for (const operator of ["+", "-", "*", "/", "%", "&", "|", "^"])
      expectTwins([name, name], name, binary(operator, name));
    for (const operator of ["-", "~"]) expectTwins([name], name, unary(operator, name));
  });

  test("checked arithmetic", () => {
    for (const operator of ["+", "-", "*"]) expectTwins([name, name], name, binary(operator, name, true));
    expectTwins([name], name, unary("-", name, true));
  });

  test("shifts", () => {
    for (const operator of ["<<", ">>", ">>>"]) expectTwins([name, "i32"], name, binary(operator, name));
  });

  test("comparisons", () => {
    for (const operator of COMPARISONS) expectTwins([name, name], "bool", binary(operator, name));
  });

  test("casts", () => {
    for (const to of Object.keys(INTEGERS)) {
      for (const checked of [false, true])
        expectTwins([name], to, (host, a) => convertNumber(host, a, name, to, checked));
    }
  });

  test("selection", () => {
    expectTwins(["bool", name, name], name, (host, condition, a, b) =>
      createOperations(host)[name].select(condition, a, b),
    );
  });
});

test.each(["f32", "f64"])("symbolic comparison and negation of %s agree with their concrete twins", (name) => {
  for (const operator of COMPARISONS) expectTwins([name, name], "bool", binary(operator, name));
  expectTwins([name], name, unary("-", name));
});

test("symbolic logic agrees with its concrete twin", () => {
  for (const operator of ["&", "|", "^", "==", "!="]) expectTwins(["bool", "bool"], "bool", binary(operator, "bool"));
  expectTwins(["bool"], "bool", unary("!", "bool"));
});
