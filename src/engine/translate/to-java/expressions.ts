import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import {
  type ArrayType,
  INTEGERS,
  isFloatName,
  isIntegerName,
  isString,
  primitiveOf,
  type Type,
} from "../../ir/types.ts";
import {
  BINARY_PRECEDENCE,
  binary,
  type Code,
  call,
  cast,
  infix,
  listOf,
  member,
  PRECEDENCE,
  primary,
} from "../code.ts";
import { printExactly, printExpression, printLiteral } from "../expressions.ts";
import { asWritten, divisionMayOverflow, isNull } from "../facts.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";
import { zeroOf } from "../statements.ts";
import { boxedType, invokerOf } from "./types.ts";

const LIBRARY_CONSTANTS = new Map([
  ["MidpointRounding", ["RoundingMode.HALF_EVEN", "RoundingMode.HALF_UP"]],
  ["StringSplitOptions", ["false", "true"]],
]);
const CHECKED = new Map([
  ["+", "Math.addExact"],
  ["-", "Math.subtractExact"],
  ["*", "Math.multiplyExact"],
]);

const isEnum = (type: Type): boolean => type.kind === "class" && type.definition.flavor === "enum";

export function dotnetText(printer: Printer, code: Code, part: Expression): Code {
  const { type } = asWritten(part);
  const primitive = primitiveOf(type);
  const isAlike = primitive ? isIntegerName(primitive) : isString(type) && printer.nullness.isNeverNull(part);
  return isAlike ? code : printer.support("text", code);
}

/** Arrays and strings are sequences in C#, but no Iterables in Java. */
export function asParameter(printer: Printer, code: Code, value: Expression, type: Type): Code {
  const given = asWritten(value).type;
  const isSequence = type.kind === "class" && /^I(Enumerable|List|ReadOnlyList|Collection)$/.test(type.definition.name);
  return isSequence && (given.kind === "array" || isString(given)) ? printer.support("items", code) : code;
}

/** The function for an operation that Java's own operator would do differently. */
export function functionFor({ operator, left, right, checked }: ExpressionOf<"binary">): string | undefined {
  const name = primitiveOf(left.type);
  if (!name || !isIntegerName(name)) return undefined;
  if (operator !== "/" && operator !== "%") return checked ? CHECKED.get(operator) : undefined;
  return divisionMayOverflow(left, right) ? `Net.${operator === "/" ? "divide" : "remainder"}` : undefined;
}

/** Whether Java holds the value in a box, where `==` would compare identities. */
function mayBeBoxed(printer: Printer, expression: Expression): boolean {
  const written = asWritten(expression);
  switch (written.kind) {
    case "local":
      return printer.lambdaParameters.has(written.local);
    case "call":
      return written.method.returnType.kind === "parameter";
    case "property":
      return written.property.type.kind === "parameter";
    case "field":
      return written.field.type.kind === "parameter";
    case "conditional":
      return mayBeBoxed(printer, written.whenTrue) && mayBeBoxed(printer, written.whenFalse);
    default:
      return written.kind === "invoke" || written.type.kind === "nullable";
  }
}

function printUnboxed(printer: Printer, expression: Expression): Code {
  const code = printExpression(printer, expression);
  return mayBeBoxed(printer, expression) ? cast(printer.type(expression.type), code) : code;
}

function printBinary(printer: Printer, operation: ExpressionOf<"binary">): Code | undefined {
  const { operator, left, right } = operation;
  const isEquality = operator === "==" || operator === "!=";
  if (isEnum(left.type) && !isEquality) return refuse("arithmetic on an enum");
  const name = functionFor(operation);
  if (name) return call(name, printExactly(printer, left), printExactly(printer, right));
  if (!isEquality || !mayBeBoxed(printer, right) || isEnum(left.type)) return undefined;
  return binary(printUnboxed(printer, left), operator, printExpression(printer, right));
}

function printConversion(printer: Printer, conversion: ExpressionOf<"convert">): Code | undefined {
  const { operand, type, checked, isExplicit } = conversion;
  const [from, to] = [primitiveOf(operand.type), primitiveOf(type)];
  if (operand.type.kind === "nullable" && to) {
    return member(call("Optional.ofNullable", printExpression(printer, operand)), ".get()");
  }
  if (from && isEnum(operand.type) && to) return member(printExpression(printer, operand), ".ordinal()");
  if (from && isEnum(type)) return primary(`${printer.type(type)}.values()[${printExpression(printer, operand).text}]`);
  if (!from || !to) return from ? printExactly(printer, operand) : undefined;
  printer.type(type);
  if (!isIntegerName(to)) return undefined;
  const narrows = isFloatName(from) || (isIntegerName(from) && INTEGERS[from].max > INTEGERS[to].max);
  if (checked && narrows) {
    return from === "i64" && to === "i32"
      ? call("Math.toIntExact", printExpression(printer, operand))
      : refuse("this checked cast");
  }
  if (!isFloatName(from))
    return narrows || isExplicit ? cast(printer.type(type), printUnboxed(printer, operand)) : undefined;
  const whole = printer.support(to === "i64" ? "toLong" : "toInt", printExpression(printer, operand));
  return INTEGERS[to].bits < 32 ? cast(printer.type(type), whole) : whole;
}

function printConstant(printer: Printer, constant: ExpressionOf<"constant">): Code | undefined {
  const { type, value, written } = constant;
  if (type.kind !== "class" || !isEnum(type))
    return written?.kind === "convert" && written.checked ? printFolded(printer, constant, written) : undefined;
  const { definition } = type;
  const field = definition.fields.find((candidate) => candidate.constant === value);
  const text = definition.isLibrary
    ? LIBRARY_CONSTANTS.get(definition.name)?.[Number(value)]
    : field && `${printer.type(type)}.${printer.names.of(field)}`;
  return primary(text ?? refuse(`this value of ${definition.name}`));
}

/** A constant's cast is known to fit, so it needs no check. */
function printFolded(printer: Printer, constant: ExpressionOf<"constant">, written: ExpressionOf<"convert">): Code {
  const isPlain = written.operand.kind === "constant" && !written.operand.written && written.isExplicit;
  return isPlain
    ? printLiteral(printer, constant)
    : printExpression(printer, { ...constant, written: { ...written, checked: false } });
}

function printRectangle(printer: Printer, { type, elements, lengths = [] }: ExpressionOf<"arrayLiteral">): Code {
  let rows = elements.map((element) => printExpression(printer, element));
  for (const length of lengths.toReversed()) {
    const grouped = Map.groupBy(rows, (_, index) => Math.floor(index / length));
    rows = [...grouped.values()].map((row) => primary(`{${listOf(row)}}`));
  }
  return { text: `new ${printer.type(type)} ${rows[0]?.text ?? "{}"}`, precedence: PRECEDENCE.unary };
}

function printSame(printer: Printer, { left, right }: ExpressionOf<"same">): Code | undefined {
  if (!isString(left.type) || isNull(left) || isNull(right)) return undefined;
  const [first, second] = [printExpression(printer, left), printExpression(printer, right)];
  if (printer.nullness.isNeverNull(left)) return member(first, `.equals(${second.text})`);
  return right.kind === "constant" ? member(second, `.equals(${first.text})`) : call("Objects.equals", first, second);
}

/** .NET orders strings by culture, and Java by character codes. */
function ordersStrings(use: ExpressionOf<"call" | "new">): boolean {
  const { name, owner } = use.method;
  if (!owner.isLibrary || !/^(Sort|OrderBy|Max$|Min$|BinarySearch)/.test(name === ".ctor" ? owner.name : name))
    return false;
  const ordered = use.kind === "new" ? use.type.arguments[0] : (use.typeArguments.at(-1) ?? use.owner.arguments[0]);
  return ordered !== undefined && isString(ordered);
}

export function javaExpression(printer: Printer, expression: Expression): Code | undefined {
  const print = (part: Expression): Code => printExpression(printer, part);
  switch (expression.kind) {
    case "constant":
      return printConstant(printer, expression);
    case "field": {
      const value = expression.field.constant;
      return value !== undefined && isEnum(expression.type)
        ? printConstant(printer, { ...expression, kind: "constant", value })
        : undefined;
    }
    case "default":
      return expression.type.kind === "parameter"
        ? refuse(expression.isConstructed ? "new T()" : "default(T)")
        : primary(zeroOf(printer, expression.type));
    case "binary":
      return printBinary(printer, expression);
    case "unary":
      return expression.checked && expression.operator === "-" && expression.operand.kind !== "constant"
        ? call("Math.negateExact", print(expression.operand))
        : undefined;
    case "convert":
      return printConversion(printer, expression);
    case "same":
      return printSame(printer, expression);
    case "is":
      return infix(
        print(expression.operand),
        "instanceof",
        primary(boxedType(printer, expression.subject)),
        BINARY_PRECEDENCE["<"],
      );
    case "length":
      return (expression.array.type as ArrayType).rank > 1
        ? refuse("the Length of a rectangular array")
        : member(print(expression.array), ".length");
    case "arrayLiteral":
      return expression.type.rank > 1 ? printRectangle(printer, expression) : undefined;
    case "reference":
      return expression.target.kind === "local"
        ? primary(print(expression.target).text.replace(/\[0\]$/, ""))
        : refuse(`\`${expression.passing}\` of anything but a local variable`);
    case "call":
    case "new":
      return ordersStrings(expression) ? refuse("ordering strings by culture") : undefined;
    case "invoke": {
      const callee = print(expression.callee);
      const operands = expression.arguments.map((operand) => printExactly(printer, operand));
      return member(callee, `.${invokerOf(expression.callee.type)}(${listOf(operands)})`);
    }
    default:
      return undefined;
  }
}
