import type { Parameter, Position } from "../../../ir/definitions.ts";
import { sameType, substitute } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { isValueType, type Type } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import { fail } from "../../../syntax/faults.ts";
import { block, effect, hold, sequence, use } from "../build.ts";
import type { Context } from "../context.ts";
import { type Actual, type MethodGroup, type Operand, settle, show, type Untyped } from "../operands.ts";
import { isStandard } from "../types/convertibility.ts";
import { signatureOf } from "../types/kinds.ts";
import { buildCall, findOverload, type Resolved } from "./index.ts";

const forward = (parameters: Parameter[], at: Position): Actual[] =>
  parameters.map((parameter) => ({ passing: parameter.passing, value: use(parameter, at) }));

/** A lambda of a delegate type that makes one call with its own parameters. */
function forwarding(type: Type, at: Position, callWith: (actuals: Actual[]) => Expression): Expression {
  const { parameters, returnType } = signatureOf(type)!;
  const call = callWith(forward(parameters, at));
  const body = block([returnType.kind === "void" ? effect(call) : { kind: "return", value: call, at }], at);
  return { kind: "lambda", routine: { parameters, returnType, body }, type, at };
}

const resultOf = ({ match }: Resolved) => substitute(match.method.returnType, match.substitution);

/** A method's name without a call, which may become a delegate. */
export function methodGroupOperand(ctx: Context, group: MethodGroup): Untyped {
  const { name, at } = group;
  const isSameAs = (from: Type, to: Type) => sameType(from, to) || (!isValueType(from) && isStandard(ctx, from, to));

  function find(parameters: Parameter[]): Resolved | undefined {
    const resolved = ctx.unit.speculate(() => findOverload(ctx, group, forward(parameters, at))).result;
    if (typeof resolved !== "object" || resolved.match.isExpanded) return undefined;
    const { types, method } = resolved.match;
    const own = types.slice(types.length - parameters.length);
    const isExact =
      types.length === method.parameters.length && parameters.every(({ type }, i) => isSameAs(type, own[i]!));
    return isExact ? resolved : undefined;
  }
  function fits(type: Type): boolean {
    const wanted = signatureOf(type);
    const resolved = wanted && find(wanted.parameters);
    return resolved !== undefined && isSameAs(resultOf(resolved), wanted!.returnType);
  }

  return {
    kind: "untyped",
    description: `the method '${name}' without its parentheses`,
    at,
    group,
    refusal: ["CS0119", `'${name}' is a method. To call it, add parentheses.`],
    fits,
    convert(type) {
      if (!signatureOf(type))
        fail("CS0428", `'${name}' is a method, not ${show(type)}. To call it, add parentheses.`, at);
      if (!fits(type)) fail("CS0123", `No form of '${name}' has the parameters and result of ${show(type)}.`, at);
      const effects: Expression[] = [];
      const receiver =
        group.receiver?.kind === "this" ? group.receiver : group.receiver && hold(group.receiver, effects);
      const lambda = forwarding(type, at, (actuals) => {
        const resolved = findOverload(ctx, { ...group, receiver }, actuals) as Resolved;
        return buildCall(ctx, resolved, at, group.reach === "base");
      });
      return sequence(effects, lambda);
    },
    callable: {
      resultFor(types) {
        const resolved = find(types.map((type) => ({ name: "value", type })));
        return resolved && resultOf(resolved);
      },
      signature() {
        const [only, ...others] = group.candidates;
        const resolved = only && others.length === 0 ? find(only.method.parameters) : undefined;
        return resolved && { parameterTypes: resolved.match.types, result: resultOf(resolved) };
      },
    },
  };
}

/** What `var` makes of an operand: for a lambda or a method, a Func or an Action. */
export function settleForVar(ctx: Context, operand: Operand): Expression {
  if (operand.kind !== "untyped" || !operand.callable) return settle(operand);
  const signature = operand.callable.signature();
  if (!signature) fail("CS0815", `'var' cannot tell the type of ${operand.description}. Write the type.`, operand.at);
  const { parameterTypes, result } = signature;
  const [name, types] =
    result.kind === "void" ? ["System.Action", parameterTypes] : ["System.Func", [...parameterTypes, result]];
  if (!ctx.library.findClass(name, types.length)) unsupported("a lambda with so many parameters", operand.at);
  return operand.convert(ctx.library.classType(name, ...types));
}
