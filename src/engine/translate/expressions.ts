import type { Local, Routine } from "../ir/definitions.ts";
import type { Expression, ExpressionOf } from "../ir/nodes.ts";
import { isString, primitiveOf, type Type } from "../ir/types.ts";
import { printAssignment, printUpdate } from "./assignments.ts";
import { atLeast, binary, type Code, cast, infix, listOf, loose, member, PRECEDENCE, prefix, primary } from "./code.ts";
import { asWritten, unfolded } from "./facts.ts";
import { literal } from "./literals.ts";
import { printField, printInvocation } from "./members.ts";
import type { Printer } from "./printer.ts";
import { locating, refuse } from "./refusal.ts";
import { declareAhead, printLambdaBody, printStatement } from "./statements.ts";

export function printExpression(printer: Printer, expression: Expression): Code {
  const code = locating(
    expression.at,
    () => printer.dialect.expression(printer, expression) ?? printShared(printer, expression),
  );
  if (!["constant", "local", "this"].includes(expression.kind)) printer.canHoist = false;
  return code;
}

/** Java's raw `new ArrayList()` takes its type arguments from where it is put. */
function withTypeArguments(value: Expression, type: Type): Expression {
  const made = asWritten(value);
  if (made.kind !== "new" || made.type.arguments.length > 0 || type.kind !== "class") return value;
  const fits = made.type.definition.typeParameters.length === type.arguments.length && type.arguments.length > 0;
  return fits ? { ...made, type: { ...made.type, arguments: type.arguments } } : value;
}

/** For a variable, parameter or result of that type. */
export function printValue(printer: Printer, value: Expression, type: Type): Code {
  return printer.dialect.pass(printer, printExpression(printer, withTypeArguments(value, type)), value, type);
}

export function printLiteral(printer: Printer, { value, type }: ExpressionOf<"constant">): Code {
  return literal(value, primitiveOf(type), () => printer.type(type), printer.dialect.language);
}

/** With an implied numeric conversion spelt out, where overloads or boxing could otherwise choose another type. */
export function printExactly(printer: Printer, expression: Expression): Code {
  const written = unfolded(expression);
  if (written.kind !== "convert" || written.isExplicit) return printExpression(printer, expression);
  const [from, to] = [primitiveOf(written.operand.type), primitiveOf(written.type)];
  if (!from || !to || from === to) {
    return from ? printExactly(printer, written.operand) : printExpression(printer, expression);
  }
  if (
    expression.kind === "constant" &&
    from === "i32" &&
    written.operand.kind === "constant" &&
    !written.operand.written
  ) {
    return printLiteral(printer, expression);
  }
  return printExpression(printer, { ...written, isExplicit: true });
}

/** An expression whose value is thrown away. */
export function printEffect(printer: Printer, effect: Expression): string[] {
  return locating(effect.at, () => {
    switch (effect.kind) {
      case "assign":
        return [printAssignment(printer, effect.target, effect.value, false).text];
      case "update":
        return [printUpdate(printer, effect, false).text];
      case "sequence":
        return [...effect.effects, effect.result].flatMap((part) => printEffect(printer, part));
      case "convert":
        return printEffect(printer, effect.operand);
      case "local":
      case "constant":
        return [];
      default:
        return [printExpression(printer, effect).text];
    }
  });
}

export function printLocal(printer: Printer, local: Local): Code {
  declareAhead(printer, local);
  const name = printer.names.ofLocal(local);
  return primary(printer.cells.has(local) || local.passing ? `${name}[0]` : name);
}

/** `followsText`: it goes after `text +=`, so it need not be text itself. */
export function printConcat(printer: Printer, parts: Expression[], followsText = false): Code {
  const codes = parts.map((part) => printer.dialect.textOf(printer, printExpression(printer, part), part));
  const startsWithText = followsText || (parts.length > 1 && parts.slice(0, 2).some(({ type }) => isString(type)));
  return (startsWithText ? codes : [primary('""'), ...codes]).reduce((left, right) => binary(left, "+", right));
}

function printLambda(printer: Printer, routine: Routine): Code {
  for (const parameter of routine.parameters) printer.lambdaParameters.add(parameter);
  const names = routine.parameters.map((parameter) => printer.names.ofLocal(parameter));
  const parameters = names.length === 1 ? names[0] : `(${names.join(", ")})`;
  return loose(`${parameters} ${printer.dialect.arrow} ${printLambdaBody(printer, routine)}`);
}

function printSequence(printer: Printer, { effects, result }: ExpressionOf<"sequence">): Code {
  if (printer.canHoist) {
    for (const effect of effects) {
      printer.canHoist = true;
      const lines = printEffect(printer, effect).map((text) => `${text};`);
      printer.hoisted.push(...lines);
    }
    printer.canHoist = true;
    return printExpression(printer, result);
  }
  if (effects.some(({ type }) => type.kind === "void")) refuse("an initialiser in the middle of an expression");
  const codes = [...effects, result].map((part) => {
    const code = printExpression(printer, part);
    return part.kind === "lambda" ? cast(printer.type(part.type), code) : code;
  });
  return codes.reduceRight((value, effect) => printer.support("Then", effect, value));
}

function printLazily(printer: Printer, expression: Expression, type: Type): Code {
  printer.canHoist = false;
  return printValue(printer, expression, type);
}

function printConversion(printer: Printer, conversion: ExpressionOf<"convert">): Code {
  const operand = printExpression(printer, conversion.operand);
  return conversion.isExplicit ? cast(printer.type(conversion.type), operand) : operand;
}

export function printShared(printer: Printer, expression: Expression): Code {
  const print = (part: Expression): Code => printExpression(printer, part);
  switch (expression.kind) {
    case "constant": {
      const written = expression.written;
      const isNarrowed =
        written?.kind === "convert" && !written.isExplicit && primitiveOf(written.operand.type) === "i32";
      const showsLiteral =
        !written || (isNarrowed && ["char", "i8", "i16"].includes(primitiveOf(expression.type) ?? ""));
      return showsLiteral ? printLiteral(printer, expression) : print(written);
    }
    case "local":
      return printLocal(printer, expression.local);
    case "this":
      return primary("this");
    case "current":
      return printer.current!;
    case "field":
      return printField(printer, expression);
    case "element":
      return member(print(expression.array), expression.indices.map((index) => `[${print(index).text}]`).join(""));
    case "property":
      return printInvocation(printer, { ...expression, method: expression.property.getter! });
    case "call":
      return printInvocation(printer, expression);
    case "new":
      return printInvocation(printer, { ...expression, owner: expression.type });
    case "unary": {
      const operand = asWritten(expression.operand);
      if (expression.operator === "!" && operand.kind === "same") {
        const same = print(operand);
        if (/^[^=]* == [^=]*$/.test(same.text)) return { ...same, text: same.text.replace(" == ", " != ") };
        return prefix("!", same);
      }
      return prefix(expression.operator, print(expression.operand));
    }
    case "binary":
      return binary(print(expression.left), expression.operator, print(expression.right));
    case "same":
      return binary(print(expression.left), "==", print(expression.right));
    case "logical": {
      const { left, operator, right, type } = expression;
      return infix(print(left), operator, printLazily(printer, right, type), PRECEDENCE[operator]);
    }
    case "conditional": {
      const condition = atLeast(print(expression.condition), PRECEDENCE["||"]);
      const [first, second] = [expression.whenTrue, expression.whenFalse].map((arm) =>
        atLeast(printLazily(printer, arm, expression.type), PRECEDENCE.conditional),
      );
      return { text: `${condition} ? ${first} : ${second}`, precedence: PRECEDENCE.conditional };
    }
    case "concat":
      return printConcat(printer, expression.parts);
    case "convert":
      return printConversion(printer, expression);
    case "assign":
      return printAssignment(printer, expression.target, expression.value, true);
    case "update":
      return printUpdate(printer, expression, true);
    case "arrayLiteral": {
      const elements = expression.elements.map((element) => printValue(printer, element, expression.type.element));
      return { text: `new ${printer.type(expression.type)} {${listOf(elements)}}`, precedence: PRECEDENCE.unary };
    }
    case "newArray": {
      const lengths = expression.lengths.map((length) => `[${print(length).text}]`).join("");
      const ranks = new RegExp(`(\\[\\]){${expression.lengths.length}}(?=(\\[\\])*$)`);
      return {
        text: `new ${printer.type(expression.type).replace(ranks, () => lengths)}`,
        precedence: PRECEDENCE.unary,
      };
    }
    case "lambda":
      return printLambda(printer, expression.routine);
    case "sequence":
      return printSequence(printer, expression);
    case "compute": {
      if (!printer.canHoist) refuse("a switch expression in the middle of another expression");
      const result = printLocal(printer, expression.result);
      const body = printStatement(printer, expression.body);
      printer.hoisted.push(body);
      return result;
    }
    case "throw":
      return printer.support("Throw", print(expression.exception));
    default:
      return refuse(`this \`${expression.kind}\` expression`);
  }
}
