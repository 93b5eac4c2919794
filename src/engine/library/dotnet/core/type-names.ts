import type { ClassDefinition } from "../../../ir/definitions.ts";
import type { Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";

const withArity = (name: string, { typeParameters }: ClassDefinition) =>
  typeParameters.length > 0 ? `${name}\`${typeParameters.length}` : name;

function qualifiedName(definition: ClassDefinition): string {
  const name = definition.outer ? `${qualifiedName(definition.outer)}+${definition.name}` : definition.fullName;
  return withArity(name, definition);
}

/** What Type.Name gives. */
export function simpleName(vm: Runtime, type: Type): string {
  if (type.kind === "array") return `${simpleName(vm, type.element)}[${",".repeat(type.rank - 1)}]`;
  const { definition } = vm.library.classOf(type);
  return withArity(definition.name, definition);
}

/** What Type.ToString gives. */
export function runtimeName(vm: Runtime, type: Type): string {
  vm.charge(1);
  if (type.kind === "array") return `${runtimeName(vm, type.element)}[${",".repeat(type.rank - 1)}]`;
  const named = vm.library.classOf(type);
  const typeArguments = named.arguments.map((argument) => runtimeName(vm, argument));
  return qualifiedName(named.definition) + (typeArguments.length > 0 ? `[${typeArguments.join(",")}]` : "");
}
