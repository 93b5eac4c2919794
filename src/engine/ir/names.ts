import type { Language } from "../verdict.ts";
import type { ClassType, PrimitiveName, Type } from "./types.ts";

const SHARED_KEYWORDS: [string, PrimitiveName][] = [
  ["char", "char"],
  ["short", "i16"],
  ["int", "i32"],
  ["long", "i64"],
  ["float", "f32"],
  ["double", "f64"],
];

export const KEYWORDS: Record<Language, ReadonlyMap<string, PrimitiveName>> = {
  CSharp: new Map([
    ...SHARED_KEYWORDS,
    ["bool", "bool"],
    ["sbyte", "i8"],
    ["byte", "u8"],
    ["ushort", "u16"],
    ["uint", "u32"],
    ["ulong", "u64"],
  ]),
  Java: new Map([...SHARED_KEYWORDS, ["boolean", "bool"], ["byte", "i8"]]),
};

/** The simple name of each primitive's class. */
export const PRIMITIVE_CLASSES: Record<Language, Partial<Record<PrimitiveName, string>>> = {
  CSharp: {
    bool: "Boolean",
    char: "Char",
    i8: "SByte",
    u8: "Byte",
    i16: "Int16",
    u16: "UInt16",
    i32: "Int32",
    u32: "UInt32",
    i64: "Int64",
    u64: "UInt64",
    f32: "Single",
    f64: "Double",
  },
  Java: {
    bool: "Boolean",
    char: "Character",
    i8: "Byte",
    i16: "Short",
    i32: "Integer",
    i64: "Long",
    f32: "Float",
    f64: "Double",
  },
};

/** The classes that C# has a keyword for, by that keyword. */
export const CLASS_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ["string", "System.String"],
  ["object", "System.Object"],
  ["decimal", "System.Decimal"],
]);

function keyOf<V>(map: ReadonlyMap<string, V>, wanted: V): string | undefined {
  for (const [key, value] of map) if (value === wanted) return key;
  return undefined;
}

function className({ definition, arguments: typeArguments }: ClassType, language: Language): string {
  const keyword = definition.isLibrary ? keyOf(CLASS_KEYWORDS, definition.fullName) : undefined;
  if (keyword) return keyword;
  if (typeArguments.length === 0) return definition.name;
  const list = typeArguments.map((argument) => typeName(argument, language)).join(", ");
  return definition.fullName === "System.ValueTuple" ? `(${list})` : `${definition.name}<${list}>`;
}

/** The type as source would write it. */
export function typeName(type: Type, language: Language): string {
  switch (type.kind) {
    case "primitive":
      return keyOf(KEYWORDS[language], type.name) ?? keyOf(KEYWORDS.CSharp, type.name)!;
    case "array": {
      let ranks = "";
      let element: Type = type;
      for (; element.kind === "array"; element = element.element) ranks += `[${",".repeat(element.rank - 1)}]`;
      return typeName(element, language) + ranks;
    }
    case "nullable":
      return `${typeName(type.inner, language)}?`;
    case "class":
      return className(type, language);
    case "parameter":
      return type.name;
    case "wildcard":
      if (type.lower) return `? super ${typeName(type.lower, language)}`;
      return type.upper ? `? extends ${typeName(type.upper, language)}` : "?";
    case "error":
      return "?";
    default:
      return type.kind;
  }
}
