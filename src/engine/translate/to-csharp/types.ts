import type { ClassDefinition, Program } from "../../ir/definitions.ts";
import { typeName } from "../../ir/names.ts";
import { type ClassType, PRIMITIVES, type PrimitiveName, type Type } from "../../ir/types.ts";
import { contains, rootsOf } from "../../ir/walk.ts";
import { asWritten, isNull } from "../facts.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";
import { sharing } from "../templates.ts";

/** `$A` and `$B` are the type's arguments. An Optional is a sequence of at most one item. */
const CLASSES = sharing({
  Object: "object",
  "String CharSequence": "string",
  "StringBuilder StringBuffer": "StringBuilder",
  BigInteger: "BigInteger",
  Random: "Java.Random",
  Pattern: "Regex",
  Matcher: "Java.Matcher",
  StringTokenizer: "Queue<string>",
  "List ArrayList LinkedList Vector Stack Queue Deque ArrayDeque": "List<$A>",
  Collection: "ICollection<$A>",
  "Iterable Stream Optional": "IEnumerable<$A>",
  "IntStream OptionalInt": "IEnumerable<int>",
  "LongStream OptionalLong": "IEnumerable<long>",
  "DoubleStream OptionalDouble": "IEnumerable<double>",
  Set: "ISet<$A>",
  HashSet: "HashSet<$A>",
  "TreeSet SortedSet NavigableSet": "SortedSet<$A>",
  Map: "IDictionary<$A, $B>",
  "HashMap LinkedHashMap Hashtable": "Dictionary<$A, $B>",
  "TreeMap SortedMap NavigableMap": "SortedDictionary<$A, $B>",
  Entry: "KeyValuePair<$A, $B>",
  Comparable: "IComparable<$A>",
  Comparator: "IComparer<$A>",
  Runnable: "Action",
  Supplier: "Func<$A>",
  Consumer: "Action<$A>",
  BiConsumer: "Action<$A, $B>",
  Function: "Func<$A, $B>",
  BiFunction: "Func<$A, $B, $C>",
  UnaryOperator: "Func<$A, $A>",
  BinaryOperator: "Func<$A, $A, $A>",
  Predicate: "Func<$A, bool>",
  BiPredicate: "Func<$A, $B, bool>",
  IntSupplier: "Func<int>",
  IntPredicate: "Func<int, bool>",
  IntFunction: "Func<int, $A>",
  ToIntFunction: "Func<$A, int>",
  IntUnaryOperator: "Func<int, int>",
  IntBinaryOperator: "Func<int, int, int>",
});

/** The first is thrown; a `catch` names them all. */
export const EXCEPTIONS = sharing({
  "Throwable Exception RuntimeException Error": ["Exception"],
  ArithmeticException: ["ArithmeticException"],
  ClassCastException: ["InvalidCastException"],
  IllegalArgumentException: ["ArgumentException", "FormatException"],
  NumberFormatException: ["FormatException"],
  "IllegalStateException NoSuchElementException EmptyStackException": ["InvalidOperationException"],
  "IndexOutOfBoundsException ArrayIndexOutOfBoundsException StringIndexOutOfBoundsException": [
    "IndexOutOfRangeException",
    "ArgumentOutOfRangeException",
  ],
  NegativeArraySizeException: ["OverflowException"],
  NullPointerException: ["NullReferenceException", "ArgumentNullException"],
  UnsupportedOperationException: ["NotSupportedException"],
});

/** The primitive that a type is, or is the box of. */
export function unboxed({ library }: Program, type: Type): PrimitiveName | undefined {
  if (type.kind === "primitive") return type.name;
  return type.kind === "class" ? library.primitiveOfClass(type.definition) : undefined;
}

/** Boxes become plain values, which read better, unless the program works with null ones. */
export function usesNullBoxes(program: Program): boolean {
  const isBox = (type: Type): boolean => type.kind === "class" && unboxed(program, type) !== undefined;
  return rootsOf(program).some((root) =>
    contains(root, (node) => {
      if (node.kind === "same")
        return (
          [node.left, node.right].some(isNull) && [node.left, node.right].some((side) => isBox(asWritten(side).type))
        );
      if (node.kind === "declare") return isBox(node.local.type) && !!node.value && isNull(node.value);
      if (node.kind === "newArray") return isBox(node.type.element);
      return (
        (node.kind === "assign" && isBox(node.type) && isNull(node.value)) ||
        ("type" in node && isBox(node.type) && isNull(node))
      );
    }),
  );
}

export const isEnum = (definition: ClassDefinition): boolean =>
  definition.base?.definition.fullName === "java.lang.Enum";

function classText(printer: Printer, type: ClassType): string {
  const { definition } = type;
  const argument = (index: number): string => (type.arguments[index] ? printer.type(type.arguments[index]) : "object");
  if (!definition.isLibrary) {
    const list = definition.typeParameters.map((_, index) => argument(index)).join(", ");
    return printer.names.ofClass(definition, printer.owner) + (list && `<${list}>`);
  }
  const template =
    CLASSES.get(definition.name) ?? EXCEPTIONS.get(definition.name)?.[0] ?? refuse(`the type ${definition.name}`);
  return template.replace(/\$([ABC])/g, (_, letter: string) => argument("ABC".indexOf(letter)));
}

export function csharpType(printer: Printer, type: Type, hasNullBoxes: boolean): string {
  switch (type.kind) {
    case "array":
      return `${printer.type(type.element)}[]`;
    case "wildcard":
      return printer.type(type.upper ?? type.lower ?? printer.program.library.object);
    case "class": {
      const primitive = unboxed(printer.program, type);
      if (!primitive) return classText(printer, type);
      return printer.type(PRIMITIVES[primitive]) + (hasNullBoxes ? "?" : "");
    }
    case "null":
      return "object";
    default:
      return typeName(type, "CSharp");
  }
}
