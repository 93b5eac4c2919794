import { bind, sameType, substitute } from "../../../ir/generics.ts";
import { isValueType, type Type, type TypeParameter } from "../../../ir/types.ts";
import type { Context } from "../context.ts";
import { collectionElementOf } from "../expressions/collections.ts";
import { type Actual, type Callable, type Operand, typeOf } from "../operands.ts";
import { typeFits } from "../types/convertibility.ts";
import { ancestorsOf, signatureOf, tupleElements } from "../types/kinds.ts";

type Relation = "exact" | "lower" | "upper";

interface Variable {
  bounds: { relation: Relation; type: Type }[];
  fixed?: Type;
}

/** A lambda or method group whose result can be had only once the types of its parameters are fixed. */
interface Waiting {
  callable: Callable;
  inputs: Type[];
  output: Type;
}

/** Infers a generic method's type arguments. `types` holds the parameter type that each argument goes to. */
export function inferTypeArguments(
  ctx: Context,
  parameters: TypeParameter[],
  actuals: Actual[],
  types: Type[],
): Type[] | undefined {
  const inference = new Inference(ctx, parameters);
  for (const [i, { value, passing }] of actuals.entries()) inference.add(value, types[i]!, passing ? "exact" : "lower");
  return inference.solve();
}

class Inference {
  private readonly ctx: Context;
  private readonly variables: Map<TypeParameter, Variable>;
  private waiting: Waiting[] = [];

  constructor(ctx: Context, parameters: TypeParameter[]) {
    this.ctx = ctx;
    this.variables = new Map(parameters.map((parameter) => [parameter, { bounds: [] }]));
  }

  add(value: Operand, target: Type, relation: Relation): void {
    if (value.kind === "untyped") {
      const signature = value.callable && signatureOf(target);
      if (signature) {
        const inputs = signature.parameters.map((parameter) => parameter.type);
        for (const [i, type] of value.callable!.parameterTypes?.entries() ?? []) {
          if (inputs[i]) this.relate(type, inputs[i], "exact");
        }
        this.waiting.push({ callable: value.callable!, inputs, output: signature.returnType });
        return;
      }
      const elements = tupleElements(target);
      if (elements && elements.length === value.elements?.length) {
        for (const [i, element] of value.elements.entries()) this.add(element, elements[i]!, relation);
        return;
      }
      const item = value.items && collectionElementOf(this.ctx, target);
      if (item) for (const each of value.items!) this.add(each, item, "lower");
    }
    const type = typeOf(value);
    if (type) this.relate(type, target, relation);
  }

  solve(): Type[] | undefined {
    for (;;) {
      const ready = this.waiting.filter(({ inputs }) => inputs.every((type) => this.openIn(type).length === 0));
      this.waiting = this.waiting.filter((each) => !ready.includes(each));
      for (const each of ready) this.useResultOf(each);

      const open = [...this.variables.values()].filter((variable) => !variable.fixed);
      if (open.length === 0) return [...this.variables.values()].map((variable) => variable.fixed!);
      const bounded = open.filter((variable) => variable.bounds.length > 0);
      const awaited = this.waiting.flatMap(({ output }) => this.openIn(output));
      const needed = this.waiting.flatMap(({ inputs }) => inputs.flatMap((type) => this.openIn(type)));
      const independent = bounded.filter((variable) => !awaited.includes(variable));
      const next = independent.length > 0 ? independent : bounded.filter((variable) => needed.includes(variable));
      if (next.length === 0 || !next.every((variable) => this.fix(variable))) return undefined;
    }
  }

  private useResultOf({ callable, inputs, output }: Waiting): void {
    if (this.openIn(output).length === 0) return;
    const parameters = [...this.variables.keys()];
    const known = bind(
      parameters,
      parameters.map((parameter) => this.variables.get(parameter)!.fixed ?? parameter),
    );
    const result = callable.resultFor(inputs.map((type) => substitute(type, known)));
    if (result) this.relate(result, output, "lower");
  }

  private openIn(type: Type): Variable[] {
    if (type.kind === "array") return this.openIn(type.element);
    if (type.kind === "nullable") return this.openIn(type.inner);
    if (type.kind === "class") return type.arguments.flatMap((argument) => this.openIn(argument));
    const variable = type.kind === "parameter" ? this.variables.get(type) : undefined;
    return variable && !variable.fixed ? [variable] : [];
  }

  private relate(type: Type, target: Type, relation: Relation): void {
    if (type.kind === "null" || type.kind === "void") return;
    if (target.kind === "parameter") {
      this.variables.get(target)?.bounds.push({ relation, type });
    } else if (target.kind === "nullable") {
      if (type.kind === "nullable") this.relate(type.inner, target.inner, relation);
    } else if (target.kind === "array") {
      if (type.kind === "array")
        this.relate(type.element, target.element, isValueType(type.element) ? "exact" : relation);
    } else if (target.kind === "class" && this.openIn(target).length > 0) {
      const match = ancestorsOf(this.ctx, type).find(({ definition }) => definition === target.definition);
      for (const [i, argument] of match?.arguments.entries() ?? []) {
        const variance = isValueType(argument) ? undefined : target.definition.typeParameters[i]!.variance;
        const isKept = (variance === "out") === (relation === "lower");
        this.relate(
          argument,
          target.arguments[i]!,
          !variance || relation === "exact" ? "exact" : isKept ? "lower" : "upper",
        );
      }
    }
  }

  private fix(variable: Variable): boolean {
    const { ctx } = this;
    const allows = (candidate: Type) =>
      variable.bounds.every(({ relation, type }) => {
        if (relation === "exact") return sameType(type, candidate);
        return relation === "lower" ? typeFits(ctx, type, candidate) : typeFits(ctx, candidate, type);
      });
    const candidates = variable.bounds.map((bound) => bound.type).filter(allows);
    variable.fixed = candidates.find((type) => candidates.every((other) => typeFits(ctx, other, type)));
    return variable.fixed !== undefined;
  }
}
