import type { ClassDefinition, Method, Parameter } from "../../../ir/definitions.ts";
import type { Type } from "../../../ir/types.ts";

export function newClass(name: string, fullName: string, flavor: ClassDefinition["flavor"]): ClassDefinition {
  const members = { fields: [], properties: [], methods: [], constructors: [] };
  return { name, fullName, flavor, typeParameters: [], interfaces: [], ...members };
}

/** A public instance method that the programmer did not write. */
export function newMethod(owner: ClassDefinition, name: string, parameters: Parameter[], returnType: Type): Method {
  return {
    name,
    owner,
    parameters,
    returnType,
    typeParameters: [],
    isStatic: false,
    access: "public",
    isSynthetic: true,
  };
}
