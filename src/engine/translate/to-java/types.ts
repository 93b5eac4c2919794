import { PRIMITIVE_CLASSES, typeName } from "../../ir/names.ts";
import type { ClassType, Type } from "../../ir/types.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";
import { sharing } from "../templates.ts";

/** `$A`, `$B` and `$C` are the type's arguments; a suffix gives their number. */
const CLASSES = sharing({
  Object: "Object",
  String: "String",
  StringBuilder: "StringBuilder",
  BigInteger: "BigInteger",
  MidpointRounding: "RoundingMode",
  StringSplitOptions: "boolean",
  "List IList IReadOnlyList": "List<$A>",
  ArrayList: "List<Object>",
  ICollection: "Collection<$A>",
  "IEnumerable IOrderedEnumerable": "Iterable<$A>",
  "Stack Queue": "ArrayDeque<$A>",
  "HashSet ISet": "Set<$A>",
  SortedSet: "TreeSet<$A>",
  "Dictionary IDictionary": "Map<$A, $B>",
  SortedDictionary: "TreeMap<$A, $B>",
  KeyValuePair: "Map.Entry<$A, $B>",
  IComparable: "Comparable<$A>",
  "IComparer Comparison": "Comparator<$A>",
  MatchCollection: "List<String>",
  Action0: "Runnable",
  Action1: "Consumer<$A>",
  Action2: "BiConsumer<$A, $B>",
  Func1: "Supplier<$A>",
  Func2: "Function<$A, $B>",
  Func3: "BiFunction<$A, $B, $C>",
  Predicate: "Predicate<$A>",
  "Exception SystemException ApplicationException": "RuntimeException",
  "ArithmeticException DivideByZeroException OverflowException": "ArithmeticException",
  "ArgumentException ArgumentOutOfRangeException": "IllegalArgumentException",
  "NullReferenceException ArgumentNullException": "NullPointerException",
  IndexOutOfRangeException: "IndexOutOfBoundsException",
  InvalidOperationException: "IllegalStateException",
  InvalidCastException: "ClassCastException",
  FormatException: "NumberFormatException",
  KeyNotFoundException: "NoSuchElementException",
  "NotSupportedException NotImplementedException": "UnsupportedOperationException",
});

export function boxedType(printer: Printer, type: Type): string {
  if (type.kind !== "primitive") return printer.type(type);
  return PRIMITIVE_CLASSES.Java[type.name] ?? refuse(`the unsigned type ${typeName(type, "CSharp")}`);
}

function classText(printer: Printer, type: ClassType): string {
  const { definition } = type;
  const typeArguments = type.arguments.map((argument) => boxedType(printer, argument));
  if (!definition.isLibrary) {
    if (definition.structural) refuse(definition.structural === "record" ? "a record" : "an anonymous type");
    return (
      printer.names.ofClass(definition, printer.owner) +
      (typeArguments.length > 0 ? `<${typeArguments.join(", ")}>` : "")
    );
  }
  const template = CLASSES.get(`${definition.name}${typeArguments.length}`) ?? CLASSES.get(definition.name);
  if (!template) return refuse(`the type ${typeName(type, "CSharp")}`);
  return template.replace(/\$([ABC])/g, (_, letter: string) => typeArguments["ABC".indexOf(letter)] ?? "Object");
}

export function javaType(printer: Printer, type: Type): string {
  switch (type.kind) {
    case "array":
      return printer.type(type.element) + "[]".repeat(type.rank);
    case "nullable":
      return boxedType(printer, type.inner);
    case "class":
      return classText(printer, type);
    case "null":
      return "Object";
    case "primitive":
      return boxedType(printer, type) && typeName(type, "Java");
    default:
      return typeName(type, "Java");
  }
}

/** The method of the Java interface that stands for a delegate. */
export function invokerOf(type: Type): string {
  const name = type.kind === "class" && type.definition.isLibrary ? type.definition.name : "";
  const arity = type.kind === "class" ? type.arguments.length : 0;
  if (name === "Func") return arity === 1 ? "get" : "apply";
  if (name === "Action") return arity === 0 ? "run" : "accept";
  return name === "Predicate" ? "test" : name === "Comparison" ? "compare" : "Invoke";
}
