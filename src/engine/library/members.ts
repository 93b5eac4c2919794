import type { ClassDefinition, Constant, Field, Method, Parameter, Property } from "../ir/definitions.ts";
import { typeKey } from "../ir/generics.ts";
import type { Expression } from "../ir/nodes.ts";
import { isValueType, primitiveOf, type Type, type TypeParameter, VOID } from "../ir/types.ts";
import { DECLARED, type Members, type Native } from "./library.ts";
import { parseSignature, type Signature, type WrittenType, type WrittenTypeParameter } from "./signatures.ts";

export type TypeResolver = (written: WrittenType, scope: readonly TypeParameter[]) => Type;
export type MemberTable = Pick<ClassDefinition, "fields" | "properties" | "methods" | "constructors">;

export const declareTypeParameters = (written: WrittenTypeParameter[]): TypeParameter[] =>
  written.map(({ name, variance }) => ({ kind: "parameter", name, variance, bounds: [] }));

/** Apart from declaring them, because a bound may mention the parameter or its class. */
export function resolveBounds(
  parameters: TypeParameter[],
  written: WrittenTypeParameter[],
  resolve: (type: WrittenType) => Type,
): void {
  parameters.forEach((parameter, index) => {
    parameter.bounds = written[index]!.bounds.map(resolve);
  });
}

function literalValue(text: string, type: Type): Constant {
  if (text === "true" || text === "false") return text === "true";
  if (text.startsWith('"')) return text.slice(1, -1);
  if (text.startsWith("'")) return text.charCodeAt(1);
  if (type.kind === "class") return type.definition.fields.find(({ name }) => text.endsWith(`.${name}`))!.constant!;
  return primitiveOf(type) === "i64" || primitiveOf(type) === "u64" ? BigInt(text) : Number(text);
}

function defaultArgument(text: string, type: Type): Expression {
  const at = { line: 1, column: 1 };
  if (text !== "default" && text !== "null") return { kind: "constant", value: literalValue(text, type), type, at };
  const isReference = !isValueType(type) && type.kind !== "parameter";
  return isReference ? { kind: "constant", value: null, type, at } : { kind: "default", type, at };
}

function methodFrom(signature: Signature, owner: ClassDefinition, resolveIn: TypeResolver, native?: Native): Method {
  const typeParameters = declareTypeParameters(signature.typeParameters);
  const scope = [...typeParameters, ...owner.typeParameters];
  const resolve = (written: WrittenType): Type => resolveIn(written, scope);
  resolveBounds(typeParameters, signature.typeParameters, resolve);
  const parameters = signature.parameters.map(({ name, type: written, modifiers, defaultValue }): Parameter => {
    const type = resolve(written);
    return {
      name,
      type,
      passing: (["ref", "out", "in"] as const).find((word) => modifiers.has(word)),
      isVariadic: modifiers.has("params"),
      defaultValue: defaultValue === undefined ? undefined : defaultArgument(defaultValue, type),
    };
  });
  const isStatic = signature.modifiers.has("static");
  const isInherited = !isStatic && signature.form !== "constructor";
  return {
    name: signature.name,
    owner,
    isStatic,
    access: signature.modifiers.has("protected") ? "protected" : "public",
    typeParameters,
    parameters,
    returnType: resolve(signature.type),
    isAbstract: !native,
    isOverride: isInherited,
    isVirtual: isInherited && !(native && owner.isSealed),
    isExtension: signature.parameters[0]?.modifiers.has("this"),
    throws: signature.throws.map(resolve),
    native,
  };
}

function addAccessor(properties: Property[], declared: Method, accessor: "get" | "set"): void {
  const { name, owner, isStatic, access, parameters, returnType: type } = declared;
  const indexKey = (list: Parameter[]): string => list.map((parameter) => typeKey(parameter.type)).join();
  let property = properties.find((known) => known.name === name && indexKey(known.parameters) === indexKey(parameters));
  if (!property) {
    property = { name, owner, isStatic, access, type, parameters };
    properties.push(property);
  }
  const method = { ...declared, name: `${accessor}_${name}` };
  if (accessor === "get") property.getter = method;
  else property.setter = { ...method, returnType: VOID, parameters: [...parameters, { name: "value", type }] };
}

function fieldFrom({ name, modifiers }: Signature, owner: ClassDefinition, type: Type, body: Members[string]): Field {
  const isStatic = modifiers.has("static") || modifiers.has("const");
  const isReadOnly = isStatic || modifiers.has("readonly") || modifiers.has("final");
  const field: Field = { name, owner, type, isStatic, isReadOnly, access: "public" };
  if (modifiers.has("protected")) field.access = "protected";
  if (typeof body === "function") field.native = body;
  else if (body !== DECLARED) field.constant = body;
  return field;
}

export function buildMembers(owner: ClassDefinition, members: Members, resolve: TypeResolver): MemberTable {
  const table: MemberTable = { fields: [], properties: [], methods: [], constructors: [] };
  for (const [text, body] of Object.entries(members)) {
    const signature = parseSignature(text);
    if (signature.form === "field") {
      table.fields.push(fieldFrom(signature, owner, resolve(signature.type, owner.typeParameters), body));
      continue;
    }
    const method = methodFrom(signature, owner, resolve, typeof body === "function" ? body : undefined);
    if (signature.accessor) addAccessor(table.properties, method, signature.accessor);
    else table[signature.form === "constructor" ? "constructors" : "methods"].push(method);
  }
  return table;
}
