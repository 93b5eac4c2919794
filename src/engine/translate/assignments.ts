import type { Expression, ExpressionOf, Place } from "../ir/nodes.ts";
import { isString, VOID } from "../ir/types.ts";
import { childrenOf } from "../ir/walk.ts";
import { type Code, loose, member, prefix } from "./code.ts";
import { printConcat, printExpression, printValue } from "./expressions.ts";
import { asWritten, isRepeatable } from "./facts.ts";
import { printInvocation } from "./members.ts";
import type { Printer } from "./printer.ts";
import { refuse } from "./refusal.ts";

export function printAssignment(printer: Printer, target: Place, value: Expression, isUsed: boolean): Code {
  if (target.kind !== "property") {
    const place = printExpression(printer, target);
    return loose(`${place.text} = ${printValue(printer, value, target.type).text}`);
  }
  if (isUsed) refuse("the value of an assignment to a property");
  return printInvocation(printer, {
    ...target,
    method: target.property.setter!,
    arguments: [...target.arguments, value],
    type: VOID,
  });
}

/** Without the conversions that a compound assignment implies. */
const withoutConversions = (value: Expression): Expression =>
  value.kind === "convert" ? withoutConversions(value.operand) : value;

function shortForm(printer: Printer, { target, value, yields }: ExpressionOf<"update">, place: Code, isUsed: boolean) {
  const operation = withoutConversions(value);
  if (operation.kind === "concat") {
    const [first, ...rest] = operation.parts;
    const isUnchanged = first?.kind === "current" && printer.dialect.textOf(printer, place, target) === place;
    if (!isUnchanged || !isString(target.type)) return undefined;
    return loose(`${place.text} += ${printConcat(printer, rest, rest.length === 1).text}`);
  }
  if (operation.kind !== "binary" || withoutConversions(operation.left).kind !== "current") return undefined;
  const { operator, right } = operation;
  const isStep = (operator === "+" || operator === "-") && right.kind === "constant" && Number(right.value) === 1;
  if (isStep && !operation.checked) {
    return yields === "new" && isUsed ? prefix(operator.repeat(2), place) : member(place, operator.repeat(2));
  }
  if (!printer.dialect.allowsCompound(printer, operation, target.type)) return undefined;
  return loose(`${place.text} ${operator}= ${printExpression(printer, asWritten(right)).text}`);
}

export function printUpdate(printer: Printer, update: ExpressionOf<"update">, isUsed: boolean): Code {
  const { target, value } = update;
  const outer = printer.current;
  const place = printExpression(printer, target);
  printer.current = place;
  let code = target.kind === "property" ? undefined : shortForm(printer, update, place, isUsed);
  if (!code) {
    const isSafe = (childrenOf(target) as Expression[]).every(isRepeatable) && !(isUsed && update.yields === "old");
    if (!isSafe) refuse("this compound assignment, whose target would be evaluated twice");
    code = printAssignment(printer, target, value, isUsed);
  }
  printer.current = outer;
  return code;
}
