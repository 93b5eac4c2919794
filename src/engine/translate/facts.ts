import type { Local, Program } from "../ir/definitions.ts";
import type { Expression } from "../ir/nodes.ts";
import { INTEGERS, isIntegerName, isValueType, primitiveOf } from "../ir/types.ts";
import { contains, type Node, rootsOf, walk } from "../ir/walk.ts";

/** The expression as it was written, before constants were folded. */
export const unfolded = (expression: Expression): Expression =>
  expression.kind === "constant" && expression.written ? expression.written : expression;

/** Without the conversions that the compiler put in. */
export function asWritten(expression: Expression): Expression {
  const written = unfolded(expression);
  return written.kind === "convert" && !written.isExplicit ? asWritten(written.operand) : written;
}

const EFFECTS = new Set<Node["kind"]>(["assign", "update", "invoke", "new", "newArray", "sequence", "compute"]);
const QUERIES = /^(charAt|length|size|get|indexOf|abs|IndexOf|Abs)$/;

/** Whether evaluating it twice is the same as evaluating it once. */
export const isRepeatable = (expression: Expression): boolean =>
  !contains(expression, (node) =>
    node.kind === "call" ? !(node.method.owner.isLibrary && QUERIES.test(node.method.name)) : EFFECTS.has(node.kind),
  );

export const isNull = (expression: Expression): boolean => {
  const written = asWritten(expression);
  return written.kind === "constant" && written.value === null;
};

function couldBe(expression: Expression, value: bigint): boolean {
  if (expression.kind === "constant") return BigInt(expression.value as number | bigint) === value;
  const written = asWritten(expression);
  const name = written.kind === "call" ? written.method.name : written.kind === "property" ? written.property.name : "";
  if (written.kind === "length" || /^(length|size|Length|Count)$/.test(name)) return false;
  const primitive = primitiveOf(written.type);
  return !primitive || !isIntegerName(primitive) || value >= INTEGERS[primitive].min;
}

/** The lowest value divided by -1: Java wraps it and .NET throws. */
export function divisionMayOverflow(dividend: Expression, divisor: Expression): boolean {
  const name = primitiveOf(dividend.type);
  return (name === "i32" || name === "i64") && couldBe(divisor, -1n) && couldBe(dividend, INTEGERS[name].min);
}

/** Tells which expressions are never null, so that a translation guards only the rest. */
export class Nullness {
  private readonly nonNullLocals = new Set<Local>();

  constructor(program: Program) {
    const writes: [Local, Expression | undefined][] = [];
    for (const root of rootsOf(program)) {
      walk(root, (node) => {
        if (node.kind === "declare") this.nonNullLocals.add(node.local);
        if (node.kind === "declare" && node.value) writes.push([node.local, node.value]);
        if (node.kind !== "assign" && node.kind !== "update" && node.kind !== "reference") return;
        if (node.target.kind === "local") writes.push([node.target.local, "value" in node ? node.value : undefined]);
      });
    }
    for (let known = -1; known !== this.nonNullLocals.size; ) {
      known = this.nonNullLocals.size;
      for (const [local, value] of writes) if (!value || !this.isNeverNull(value)) this.nonNullLocals.delete(local);
    }
  }

  isNeverNull(expression: Expression): boolean {
    if (expression.type.kind !== "nullable" && isValueType(expression.type)) return true;
    switch (expression.kind) {
      case "constant":
        return expression.value !== null;
      case "local":
        return this.nonNullLocals.has(expression.local);
      case "conditional":
        return this.isNeverNull(expression.whenTrue) && this.isNeverNull(expression.whenFalse);
      case "convert":
        return this.isNeverNull(expression.operand);
      case "call":
        return !!expression.method.owner.isLibrary && expression.method.returnType.kind !== "parameter";
      default:
        return ["concat", "new", "newArray", "arrayLiteral", "lambda", "this"].includes(expression.kind);
    }
  }
}
