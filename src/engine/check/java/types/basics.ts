import type { ClassDefinition } from "../../../ir/definitions.ts";
import { selfType, substitute, substitutionOf } from "../../../ir/generics.ts";
import { supertypesOf } from "../../../ir/hierarchy.ts";
import { typeName } from "../../../ir/names.ts";
import type { PrimitiveType, Type } from "../../../ir/types.ts";
import { arrayOf, type ClassType, classType, isString, PRIMITIVES, type PrimitiveName } from "../../../ir/types.ts";
import { javaLibrary } from "../../../library/java/index.ts";
import { capture } from "./capture.ts";
import { spend } from "./work.ts";

export const { bool: BOOLEAN, i32: INT } = PRIMITIVES;

export const objectType = (): ClassType => javaLibrary().object;
export const stringType = (): ClassType => javaLibrary().string;
/** A class of java.lang. */
export const langType = (name: string, ...typeArguments: Type[]): ClassType =>
  classType(javaLibrary().findClass(`java.lang.${name}`)!, typeArguments);

export const show = (type: Type): string => typeName(type, "Java");
export const showAll = (types: Type[]): string => types.map(show).join(", ");

export const isObject = (type: Type): boolean => type.kind === "class" && type.definition === objectType().definition;
export const isReference = ({ kind }: Type): boolean => kind !== "primitive" && kind !== "void";
export const isInterface = (type: Type): boolean => type.kind === "class" && type.definition.flavor === "interface";
export const isRaw = (type: ClassType): boolean => type.arguments.length < type.definition.typeParameters.length;

export function isEnum({ base }: ClassDefinition): boolean {
  return base?.definition.fullName === "java.lang.Enum";
}

export function erase(type: Type): Type {
  if (type.kind === "class") return type.arguments.length === 0 ? type : classType(type.definition);
  if (type.kind === "array") return arrayOf(erase(type.element));
  if (type.kind === "parameter") return erase(type.bounds[0] ?? objectType());
  return type.kind === "wildcard" ? erase(type.upper ?? objectType()) : type;
}

/** Whether the type, or one written within it, passes the test. */
export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  spend();
  if (test(type)) return true;
  if (type.kind === "class") return type.arguments.some((argument) => mentions(argument, test));
  if (type.kind === "array") return mentions(type.element, test);
  const bound = type.kind === "wildcard" ? (type.upper ?? type.lower) : undefined;
  return bound !== undefined && mentions(bound, test);
}

/** Whether a value of this type can be recognised at run time. */
export function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return type.kind !== "parameter";
  return type.arguments.every((argument) => argument.kind === "wildcard" && !argument.upper && !argument.lower);
}

/** The classes whose members a value of this type has. */
export function classesOf(type: Type): ClassType[] {
  if (type.kind === "class") return [type];
  return type.kind === "parameter" && type.bounds.length > 0 ? type.bounds.flatMap(classesOf) : [objectType()];
}

const ancestries = new WeakMap<ClassDefinition, Map<ClassDefinition, ClassType>>();

/** The class, its bases, its interfaces, then Object, each as the class sees it. Its header must be resolved. */
export function ancestryOf(definition: ClassDefinition): ReadonlyMap<ClassDefinition, ClassType> {
  let ancestry = ancestries.get(definition);
  if (!ancestry) {
    ancestry = new Map([...supertypesOf(selfType(definition)), objectType()].map((type) => [type.definition, type]));
    ancestries.set(definition, ancestry);
  }
  return ancestry;
}

/** How `type` derives from the class. Every supertype of a raw type is raw. */
export function supertypeOf(type: Type, definition: ClassDefinition): ClassType | undefined {
  if (definition === objectType().definition) return objectType();
  for (const candidate of type.kind === "class" ? [type] : classesOf(type).map(capture)) {
    if (candidate.definition === definition) return candidate;
    const declared = ancestryOf(candidate.definition).get(definition);
    if (declared) return memberType(candidate, declared) as ClassType;
  }
  return undefined;
}

/** A type from the declaration of an instance member, as seen through `owner`. */
export function memberType(owner: ClassType, declared: Type): Type {
  if (isRaw(owner)) return erase(declared);
  return owner.arguments.length === 0 ? declared : substitute(declared, substitutionOf(owner));
}

export const boxOf = (type: Type): Type =>
  type.kind === "primitive" ? javaLibrary().classOfPrimitive(type.name) : type;

/** The primitive itself, or the one that unboxing gives. */
export function unboxed(type: Type): PrimitiveType | undefined {
  if (type.kind === "primitive") return type;
  if (type.kind === "parameter") return type.bounds.map(unboxed).find(Boolean);
  const name = type.kind === "class" && javaLibrary().primitiveOfClass(type.definition);
  return name ? PRIMITIVES[name] : undefined;
}

const WIDENING: PrimitiveName[] = ["i8", "i16", "i32", "i64", "f32", "f64"];
const rankOf = ({ name }: PrimitiveType) => WIDENING.indexOf(name === "char" ? "i16" : name);

export function widens(from: PrimitiveType, to: PrimitiveType): boolean {
  return from === to || (from !== BOOLEAN && to.name !== "char" && rankOf(from) < rankOf(to));
}

/** The type in which arithmetic on these operands is done, or undefined if one is no number. */
export function promote(...operands: Type[]): PrimitiveType | undefined {
  let widest = INT;
  for (const operand of operands) {
    const primitive = unboxed(operand);
    if (!primitive || primitive === BOOLEAN) return undefined;
    if (rankOf(primitive) > rankOf(widest)) widest = primitive;
  }
  return widest;
}

/** Whether a final variable of this type is a constant when its value is one. */
export const mayBeConstant = (type: Type): boolean => type.kind === "primitive" || isString(type);
