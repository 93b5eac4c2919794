import * as fc from "fast-check";

export const VARIABLES = ["x", "y", "z"];
const BINARY = ["add", "sub", "mul", "udiv", "sdiv", "urem", "srem", "and", "or", "xor", "shl", "lshr", "ashr"];
const COMPARISONS = ["eq", "ult", "ule", "slt", "sle"];

export const values = (width) =>
  fc
    .oneof(
      fc.bigInt(-4n, 9n),
      fc.bigInt(0n, 2n ** BigInt(width) - 1n),
      fc.tuple(fc.nat(width - 1), fc.bigInt(-1n, 1n)).map(([bit, offset]) => 2n ** BigInt(bit) + offset),
    )
    .map((value) => BigInt.asUintN(width, value));

/** Expression trees as `[operation, ...operands]`, which `build` turns into anyone's terms. */
export function expressions(width) {
  const variable = fc.constantFrom(...VARIABLES).map((name) => ["variable", name]);
  const constant = values(width).map((value) => ["constant", value]);
  const tuple = (names, ...operands) => fc.tuple(fc.constantFrom(...names), ...operands);
  const number = fc.memo((depth) =>
    depth <= 1
      ? fc.oneof(variable, constant)
      : fc.oneof(
          variable,
          { weight: 3, arbitrary: tuple(["add", "sub", "mul"], number(), number()) },
          { weight: 2, arbitrary: tuple(BINARY, number(), number()) },
          { weight: 3, arbitrary: tuple(BINARY, number(), constant) },
          tuple(["not", "neg"], number()),
          tuple(["ite"], condition(), number(), number()),
          tuple(["ite"], condition(), constant, constant),
          { weight: 3, arbitrary: tuple(["zeroField", "signField"], number(), fc.nat(width - 1), fc.nat(width - 1)) },
          tuple(["rotate"], number(), fc.integer({ min: 1, max: width - 1 })),
        ),
  );
  const condition = fc.memo((depth) =>
    fc.oneof(
      tuple(COMPARISONS, number(depth), number(depth)),
      tuple(COMPARISONS, number(depth), constant),
      tuple(COMPARISONS, constant, number(depth)),
      ...(depth <= 1 ? [] : [tuple(["and", "or", "xor", "eq"], condition(), condition())]),
    ),
  );
  const bound = fc.oneof(tuple(COMPARISONS, variable, constant), tuple(COMPARISONS, constant, variable));
  return { number: number(4), condition: condition(3), bound };
}

export function build(terms, width, [operation, ...operands]) {
  const [a, b, c] = operands.map((operand) => (Array.isArray(operand) ? build(terms, width, operand) : operand));
  if (operation === "variable") return terms.variable(a, width);
  if (operation === "constant") return terms.constant(width, a);
  if (operation === "rotate") return terms.concat(terms.extract(a, b - 1, 0), terms.extract(a, width - 1, b));
  if (!operation.endsWith("Field")) return terms[operation](a, b, c);
  const field = terms.extract(a, Math.max(b, c), b < c ? 0 : c);
  return operation === "zeroField" ? terms.zeroExtend(field, width) : terms.signExtend(field, width);
}

/** Writes SMT-LIB text through the methods of `Terms`, with no simplification. */
export function smtWriter() {
  const call = (name, width, ...args) => ({ width, text: `(${name} ${args.map((arg) => arg.text).join(" ")})` });
  const bit = (name) => (a, b) => ({ width: 1, text: `(ite (${name} ${a.text} ${b.text}) #b1 #b0)` });
  return {
    ...Object.fromEntries(BINARY.map((name) => [name, (a, b) => call(`bv${name}`, a.width, a, b)])),
    ...Object.fromEntries(COMPARISONS.map((name) => [name, bit(name === "eq" ? "=" : `bv${name}`)])),
    variable: (name, width) => ({ width, text: name }),
    constant: (width, value) => ({ width, text: `(_ bv${value} ${width})` }),
    not: (a) => call("bvnot", a.width, a),
    neg: (a) => call("bvneg", a.width, a),
    ite: (condition, a, b) => call(`ite (= #b1 ${condition.text})`, a.width, a, b),
    extract: (a, high, low) => call(`(_ extract ${high} ${low})`, high - low + 1, a),
    concat: (a, b) => call("concat", a.width + b.width, a, b),
    zeroExtend: (a, width) => call(`(_ zero_extend ${width - a.width})`, width, a),
    signExtend: (a, width) => call(`(_ sign_extend ${width - a.width})`, width, a),
  };
}
