import type { Field, Method } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import type { Statement } from "../../../ir/nodes.ts";
import { assign, block, ownField, perform, read } from "../build.ts";
import { fail, type Scope, type UserClass } from "../context.ts";
import { haveSameParameters } from "../names/members.ts";
import { show } from "../types/basics.ts";
import { impliedMethod } from "./signatures.ts";

export const componentsOf = ({ definition, node }: UserClass): Field[] =>
  definition.fields.slice(0, node.components.length);

/** The constructor that takes the record's components, as the language would write it. */
function canonicalOf(declared: UserClass): Method {
  const parameters = componentsOf(declared).map(({ name, type }, i) => {
    return { name, type, isVariadic: declared.node.components[i]!.isVariadic };
  });
  return impliedMethod(declared, ".ctor", { parameters });
}

export function isCanonical(declared: UserClass, method: Method): boolean {
  return haveSameParameters(declared.definition, method, canonicalOf(declared));
}

export function declareRecordMembers(declared: UserClass): void {
  const { methods, constructors } = declared.definition;
  for (const field of componentsOf(declared)) {
    if (methods.some(({ name, parameters }) => name === field.name && parameters.length === 0)) continue;
    const at = field.at!;
    const body = block([{ kind: "return", value: ownField(field, at), at }], at);
    methods.push(impliedMethod(declared, field.name, { returnType: field.type, body, at }));
  }
  if (!constructors.some((method) => isCanonical(declared, method))) constructors.push(canonicalOf(declared));
}

export function checkAccessor(scope: Scope, { name, access, isStatic, returnType, at }: Method): void {
  const { type } = componentsOf(scope.owner).find((field) => field.name === name)!;
  if (access === "public" && !isStatic && sameType(returnType, type)) return;
  fail(scope, "invalid.accessor.method.in.record", at!, `This accessor must be 'public ${show(type)} ${name}()'.`);
}

/** What an implied or compact constructor ends with. */
export function storeComponents(declared: UserClass, method: Method): Statement[] {
  return componentsOf(declared).map((field, i) => {
    const at = field.at!;
    return perform(assign(ownField(field, at), read(method.parameters[i]!, at)));
  });
}
