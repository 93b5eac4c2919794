import { fold } from "../../check/constants.ts";
import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { INTEGERS, isFloatName, isIntegerName, isString, PRIMITIVES, primitiveOf, type Type } from "../../ir/types.ts";
import { childrenOf } from "../../ir/walk.ts";
import { BINARY_PRECEDENCE, type Code, call, cast, infix, loose, member, PRECEDENCE, primary } from "../code.ts";
import { printExactly, printExpression, printLiteral, printShared } from "../expressions.ts";
import { asWritten, divisionMayOverflow, isNull } from "../facts.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";
import { isEnum, unboxed } from "./types.ts";

export function javaText(printer: Printer, code: Code, part: Expression, hasNullBoxes: boolean): Code {
  const { type } = asWritten(part);
  const primitive = type.kind === "class" && hasNullBoxes ? undefined : unboxed(printer.program, type);
  if (primitive && isIntegerName(primitive)) return code;
  if (!isString(type)) return printer.support("Text", code);
  return printer.nullness.isNeverNull(part) ? code : loose(infix(code, "??", primary('"null"'), PRECEDENCE["||"]).text);
}

const isConstantZero = (value: Expression): boolean => value.kind === "constant" && Number(value.value) === 0;

/** The support function for an operation that C#'s own operator would do differently. */
export function functionFor({ operator, left, right }: ExpressionOf<"binary">): string | undefined {
  if (operator === ">>>") return "ShiftRightUnsigned";
  const name = primitiveOf(left.type);
  if ((operator !== "/" && operator !== "%") || !name || isFloatName(name)) return undefined;
  if (!divisionMayOverflow(left, right) && !isConstantZero(right)) return undefined;
  return operator === "/" ? "Divide" : "Remainder";
}

/** C# refuses a constant expression that overflows. */
function overflows(expression: Expression): boolean {
  const written = expression.kind === "constant" ? expression.written : undefined;
  if (!written) return false;
  const isCheckable = written.kind === "binary" || written.kind === "unary" || written.kind === "convert";
  if (isCheckable && typeof fold({ ...written, checked: true }, "CSharp") === "string") return true;
  return (childrenOf(written) as Expression[]).some(overflows);
}

function printConversion(
  printer: Printer,
  conversion: ExpressionOf<"convert">,
  hasNullBoxes: boolean,
): Code | undefined {
  const { operand, type } = conversion;
  const [from, to] = [unboxed(printer.program, operand.type), unboxed(printer.program, type)];
  if (from && from === to) {
    const isUnboxing = operand.type.kind === "class" && type.kind === "primitive";
    const code = printExactly(printer, operand);
    return isUnboxing && hasNullBoxes ? printer.support("Unbox", code) : code;
  }
  if (from && to && isIntegerName(to)) {
    if (isFloatName(from)) {
      const whole = printer.support(to === "i64" ? "ToLong" : "ToInt", printExpression(printer, operand));
      return INTEGERS[to].bits < 32 ? cast(printer.type(type), whole) : whole;
    }
    const narrows =
      isIntegerName(from) && (INTEGERS[to].min > INTEGERS[from].min || INTEGERS[to].max < INTEGERS[from].max);
    if (narrows) return cast(printer.type(type), printExpression(printer, operand));
  }
  if (from && !to) return printExactly(printer, operand);
  // C# does not erase its generics, so the casts that erasure needs have no part here.
  const isErasureCast = !conversion.isExplicit && operand.type.kind !== "primitive";
  return isErasureCast && to && !from
    ? cast(printer.type(PRIMITIVES[to]), printExpression(printer, operand))
    : undefined;
}

function printSame(printer: Printer, { left, right }: ExpressionOf<"same">): Code | undefined {
  const boxes = [left, right].map((side) => unboxed(printer.program, asWritten(side).type));
  if (!boxes.every((name) => name && name !== "bool") || [left, right].some(isNull)) return undefined;
  return printer.support("SameBox", printExpression(printer, left), printExpression(printer, right));
}

function printNewArray(printer: Printer, { lengths, type }: ExpressionOf<"newArray">): Code | undefined {
  if (lengths.length === 1) return undefined;
  if (lengths.length > 3) refuse("making an array of more than three dimensions at once");
  const element = lengths.reduce<Type>((within) => (within.kind === "array" ? within.element : within), type);
  return printer.support(
    `NewArray<${printer.type(element)}>`,
    ...lengths.map((length) => printExpression(printer, length)),
  );
}

function printLambda(printer: Printer, lambda: ExpressionOf<"lambda">): Code | undefined {
  const { type } = lambda;
  if (type.kind !== "class" || !type.definition.isLibrary) return refuse("a lambda of the program's own interface");
  if (type.definition.name !== "Comparator") return undefined;
  return call(`${printer.type(type).slice(1)}.Create`, printShared(printer, lambda));
}

function printEnumCall(printer: Printer, { method, owner }: ExpressionOf<"call">): Code | undefined {
  if (!method.isSynthetic || !isEnum(method.owner)) return undefined;
  if (method.name !== "values") return refuse(`an enum's ${method.name}`);
  const constants = method.owner.fields.filter((field) => !field.isSynthetic);
  const type = printer.type(owner);
  return primary(`new[] {${constants.map((field) => `${type}.${printer.names.of(field)}`).join(", ")}}`);
}

const TAKES_PATTERN = /^(compile|matches|split|replaceAll|replaceFirst)$/;
/** Quoting, classes that .NET lacks or spells otherwise, possessive quantifiers, and classes within classes. */
const JAVA_ONLY_SYNTAX = /\\[QhHRvVX]|\\[pP]\{\w{3,}|[?*+}]\+|\[[^\]]*(\[|&&)/;

function hasJavaOnlyPattern({ method, arguments: [pattern] }: ExpressionOf<"call">): boolean {
  if (!method.owner.isLibrary || !TAKES_PATTERN.test(method.name) || pattern?.kind !== "constant") return false;
  const withoutEscapedSigns = String(pattern.value).replace(/\\\W/g, "_");
  return JAVA_ONLY_SYNTAX.test(withoutEscapedSigns.replace(/\[[^[\]&\\]*\]/g, "_"));
}

export function csharpExpression(printer: Printer, expression: Expression, hasNullBoxes: boolean): Code | undefined {
  const print = (part: Expression): Code => printExpression(printer, part);
  switch (expression.kind) {
    case "constant":
      return overflows(expression) ? printLiteral(printer, expression) : undefined;
    case "binary": {
      const name = functionFor(expression);
      return name ? printer.support(name, printExactly(printer, expression.left), print(expression.right)) : undefined;
    }
    case "conditional": {
      // C# needs one arm to have the type of the whole.
      const { whenTrue, whenFalse, type } = expression;
      const [first, second] = [whenTrue, whenFalse].map((arm) => printer.type(asWritten(arm).type));
      const whole = printer.type(type);
      if (first === whole || second === whole || (type.kind === "primitive" && first !== second)) return undefined;
      return printShared(printer, {
        ...expression,
        whenTrue: { kind: "convert", operand: whenTrue, type, at: expression.at, isExplicit: true },
      });
    }
    case "convert":
      return printConversion(printer, expression, hasNullBoxes);
    case "same":
      return printSame(printer, expression);
    case "is":
      return infix(
        print(expression.operand),
        "is",
        primary(printer.type(expression.subject).replace(/\?$/, "")),
        BINARY_PRECEDENCE["<"],
      );
    case "length":
      return member(print(expression.array), ".Length");
    case "newArray":
      return printNewArray(printer, expression);
    case "lambda":
      return printLambda(printer, expression);
    case "call":
      if (hasJavaOnlyPattern(expression)) refuse("this regular expression's syntax");
      if (expression.method.name === "clone" && expression.receiver?.type.kind === "array") {
        return cast(printer.type(expression.receiver.type), member(print(expression.receiver), ".Clone()"));
      }
      return printEnumCall(printer, expression);
    default:
      return undefined;
  }
}
