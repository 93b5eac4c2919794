import type { Method } from "../../../ir/definitions.ts";
import { functionalMethodOf } from "../../../ir/hierarchy.ts";
import { type ClassType, classType, type Type } from "../../../ir/types.ts";
import { erase, memberType, objectType, supertypeOf } from "./basics.ts";

/** What a lambda must look like to implement a functional interface. */
export interface Descriptor {
  /** The interface, with each wildcard replaced by its bound. */
  type: ClassType;
  method: Method;
  parameters: Type[];
  returnType: Type;
  throws: Type[];
}

export function descriptorOf(target: Type): Descriptor | undefined {
  if (target.kind !== "class" || target.definition.flavor !== "interface") return undefined;
  const { definition } = target;
  const method = functionalMethodOf(definition);
  if (!method) return undefined;
  const typeArguments = target.arguments.map((argument, i) => {
    if (argument.kind !== "wildcard") return argument;
    return argument.upper ?? argument.lower ?? erase(definition.typeParameters[i]!.bounds[0] ?? objectType());
  });
  const type = classType(definition, typeArguments);
  const owner = supertypeOf(type, method.owner)!;
  return {
    type,
    method,
    parameters: method.parameters.map((parameter) => memberType(owner, parameter.type)),
    returnType: memberType(owner, method.returnType),
    throws: (method.throws ?? []).map((thrown) => memberType(owner, thrown)),
  };
}
