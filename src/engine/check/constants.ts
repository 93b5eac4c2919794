import type { Constant } from "../ir/definitions.ts";
import type { Expression, ExpressionOf } from "../ir/nodes.ts";
import { isFloatName, isString, primitiveOf } from "../ir/types.ts";
import { childrenOf } from "../ir/walk.ts";
import { convertNumber } from "../run/operators/conversions.ts";
import type { OperatorHost } from "../run/operators/host.ts";
import { binaryFunction, createOperations, unaryFunction } from "../run/operators/index.ts";
import { type Concrete, peek } from "../run/values.ts";
import type { Language } from "../verdict.ts";

type FoldingFault = "overflow" | "divideByZero";

// Constants built from constants can double in length at each step.
const MAX_FOLDED_TEXT = 65_535;

class CannotFold extends Error {}

function calculator(language: Language) {
  const host: OperatorHost = {
    language,
    terms: undefined,
    check: peek,
    pin: peek,
    fault(fault) {
      throw new CannotFold(fault);
    },
  };
  return { host, ops: createOperations(host) };
}

const CALCULATORS = { CSharp: calculator("CSharp"), Java: calculator("Java") };

const constantOf = (expression: Expression): Constant => (expression as ExpressionOf<"constant">).value;

/** Floats are left to the library, which knows how to write them. */
function constantText(part: Expression, language: Language): string | undefined {
  const value = constantOf(part);
  if (typeof value === "string") return value;
  const name = primitiveOf(part.type);
  if (language === "CSharp" || !name || isFloatName(name)) return undefined;
  return name === "char" ? String.fromCharCode(Number(value)) : String(value);
}

function evaluate(expression: Expression, language: Language): Constant | undefined {
  const { host, ops } = CALCULATORS[language];
  const operands = childrenOf(expression) as Expression[];
  const [a, b] = operands.map(constantOf) as [Concrete, Concrete];
  const name = primitiveOf(operands[0]!.type);
  switch (expression.kind) {
    case "unary":
      return name && peek(unaryFunction(ops, expression.operator, name, expression.checked)(a));
    case "binary":
      return name && peek(binaryFunction(ops, expression.operator, name, expression.checked)(a, b));
    case "logical":
      return expression.operator === "&&" ? a && b : a || b;
    case "conditional":
      return constantOf(a ? expression.whenTrue : expression.whenFalse);
    case "same":
      return operands.every(({ type }) => isString(type) || type.kind === "null") ? a === b : undefined;
    case "convert": {
      const to = primitiveOf(expression.type);
      if (name && to) return peek(convertNumber(host, a, name, to, expression.checked ?? false));
      return isString(expression.type) && isString(expression.operand.type) ? a : undefined;
    }
    case "concat": {
      const texts = operands.map((part) => constantText(part, language));
      const text = texts.includes(undefined) ? undefined : texts.join("");
      return text !== undefined && text.length <= MAX_FOLDED_TEXT ? text : undefined;
    }
    default:
      return undefined;
  }
}

/** Folds one operator whose operands are constants, with the machine's own arithmetic. Anything else comes back as is. */
export function fold(expression: Expression, language: Language): Expression | FoldingFault {
  const operands = childrenOf(expression);
  if (operands.length === 0 || operands.some((operand) => operand.kind !== "constant")) return expression;
  try {
    const value = evaluate(expression, language);
    if (value === undefined) return expression;
    return { kind: "constant", value, written: expression, type: expression.type, at: expression.at };
  } catch (error) {
    if (error instanceof CannotFold) return error.message as FoldingFault;
    throw error;
  }
}
