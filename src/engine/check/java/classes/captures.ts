import type { Field } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { assign, errorAt, ownField, perform, read, temporary } from "../build.ts";
import type { Captured, Checker, ConstructorUse, Scope, UserClass } from "../context.ts";
import { hasInstanceOf, instanceOf, readVariable } from "../names/variables.ts";
import { supertypeOf } from "../types/basics.ts";
import { spend } from "../types/work.ts";

// An inner class keeps in a field each thing that it uses from around it. Its constructors take them last.

export function captureField(holder: UserClass, captured: Captured): Field {
  let field = holder.captures.get(captured);
  if (!field) {
    const isVariable = captured.kind === "variable";
    field = {
      name: isVariable ? `val$${captured.name}` : "this$0",
      owner: holder.definition,
      type: isVariable ? captured.local.type : selfType(captured.definition),
      isStatic: false,
      isSynthetic: true,
      access: "package",
    };
    holder.captures.set(captured, field);
    holder.definition.fields.push(field);
  }
  return field;
}

function valueFor({ target, scope, outer, at }: ConstructorUse, captured: Captured): Expression {
  if (captured.kind === "variable") return readVariable(scope, captured, at);
  if (outer) return outer;

  for (let level: Scope | undefined = scope; level; level = level.owner.enclosing) {
    const { owner } = level;
    const fits = target.isLocal ? owner === captured : supertypeOf(selfType(owner.definition), captured.definition);
    if (fits && hasInstanceOf(scope, owner)) return instanceOf(scope, owner, at);
  }
  return errorAt(at);
}

/** Passing a capture may make the passing class capture it too, so this goes on until nothing is added. */
export function passCaptures({ constructorUses }: Checker): void {
  for (let isGrowing = true; isGrowing; ) {
    isGrowing = false;
    for (const use of constructorUses) {
      for (const captured of [...use.target.captures.keys()].slice(use.passed)) {
        spend();
        use.arguments.push(valueFor(use, captured));
        use.passed++;
        isGrowing = true;
      }
    }
  }
}

/** Adds the parameters and arguments that the source leaves unwritten. Nothing may be resolved after this. */
export function completeConstructors(checker: Checker): void {
  for (const { definition, captures } of checker.classes.values()) {
    for (const method of definition.constructors) {
      const { at } = method.body!;
      const fields = [...captures.values()];
      const parameters = fields.map(({ name, type }) => temporary(name, type));
      method.parameters = [...method.parameters, ...(checker.enumParameters.get(method) ?? []), ...parameters];
      method.body!.statements.unshift(
        ...fields.map((field, i) => perform(assign(ownField(field, at), read(parameters[i]!, at)))),
      );
    }
  }
}
