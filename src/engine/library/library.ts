import type { ClassDefinition, Constant } from "../ir/definitions.ts";
import type { ClassType, PrimitiveName, Type } from "../ir/types.ts";
import type { Cursor, Fault, Runtime } from "../run/runtime.ts";
import type { Instance, Text, Value } from "../run/values.ts";
import type { Language } from "../verdict.ts";

/** One use of a library member. In C# its types are fully known; Java's may still hold type parameters. */
export interface Call {
  vm: Runtime;
  owner: ClassType;
  /** For a constructor, the type being made. */
  returnType: Type;
  parameterTypes: Type[];
  /** A type argument of the member or its class, by its parameter's name. */
  typeArgument(name: string): Type;
}

/**
 * A member's behaviour. It gets the receiver (never null) unless it is static, then the arguments, and annotates them
 * as its signature promises. `ref` and `out` arguments are References. A constructor returns the new value, except in
 * an extendable class, where it gets the new Instance as its receiver and fills it in.
 */
export type Native = (call: Call, ...operands: never[]) => unknown;

/** Marks a method with no body, or an instance field. */
export const DECLARED = Symbol("declared");

/**
 * Keyed by signature, in the style of the language:
 *
 *     "List(int capacity)"                         "static decimal operator +(decimal a, decimal b)"
 *     "void Add(T item)"                           "static implicit operator decimal(int value)"
 *     "int Count { get }"                          "static bool TryParse(string s, out int result)"
 *     "T this[int index] { set }"                  "static T First<T>(this IEnumerable<T> source)"
 *     "const int MaxValue": 2147483647             "string[] Split(params char[] separator)"
 *     "static string Empty": () => ""              "string Trim(int? count = null, bool left = true)"
 *     "T1 Item1": DECLARED                         "static <T extends Comparable<? super T>> T max(T... items)"
 *
 * A library type is named by its simple name, or by its full name where two share one. An interface's member that has
 * behaviour is a default method.
 */
export type Members = Record<string, Native | Constant | typeof DECLARED>;

export interface ClassDeclaration
  extends Pick<ClassDefinition, "isExtendable" | "isFlags" | "unsupportedMembers" | "forbiddenMembers" | "zero"> {
  /**
   *     "sealed class System.String : IEnumerable<char>"      "interface System.IComparable<in T>"
   *     "struct System.Int32 : IComparable<int>"              "enum System.MidpointRounding"
   *     "delegate System.Func<in T, out R>"                   "interface java.util.Map.Entry<K, V>"
   *     "final class java.lang.String extends Object implements CharSequence"
   */
  header: string;
  /** Called on first use, which keeps start-up short. */
  members: () => Members;
}

/** What the machine and the explorer need each language's library to do. */
export interface Behaviour {
  /** The exception class and message for a fault. */
  faults: Record<Fault, [exceptionClass: string, message: string | null]>;
  /** Makes an exception as its constructor would. */
  createException(vm: Runtime, type: ClassType, message: Text | null): Instance;
  exceptionMessage(exception: Instance): Text | null;
  /** The full .NET name under which a duel compares exceptions; a program's own class counts as its library base. */
  exceptionKind(definition: ClassDefinition): string;
  /** Other .NET exceptions that the same mistake may give, which a duel across languages also accepts. */
  otherExceptionKinds?(definition: ClassDefinition): readonly string[];
  /** A value of that static type as `+` would write it into a string. */
  textOf(vm: Runtime, value: Value, type: Type): Text;
  /** For `foreach` over anything but an array or string. Items are boxed if `itemType` is a reference type. */
  iterate(vm: Runtime, collection: Value, itemType: Type): Cursor;
  /** The IEnumerable or IEnumerator that a C# iterator returns. */
  sequenceOf?(vm: Runtime, type: ClassType, start: () => Cursor): Value;
  /**
   * One level of a library object as plain data, for comparing and printing a result: a collection as an ArrayObject
   * (a map as one of pairs), a builder or big number as its text. Undefined for anything else.
   */
  settle(vm: Runtime, value: Value): Value | undefined;
}

export interface LibraryDeclaration {
  language: Language;
  classes: ClassDeclaration[];
  /** Full names of types, namespaces or packages that reach outside the sandbox. A declared class is never one. */
  forbidden: readonly string[];
  /** Full names of types, namespaces or packages that really exist and that we lack. */
  unsupported: readonly string[];
  behaviour: Behaviour;
}

export interface Library extends Behaviour {
  language: Language;
  object: ClassType;
  string: ClassType;
  /** C# tells classes apart by their number of type parameters; without `arity`, any will do. */
  findClass(fullName: string, arity?: number): ClassDefinition | undefined;
  /** A type as a signature would write it, such as `List<int>`. Throws if there is none. */
  type(written: string): Type;
  /** A class by its simple or full name. Throws if there is none. */
  classType(name: string, ...typeArguments: Type[]): ClassType;
  /** Forbidden and unsupported ones count too. */
  hasNamespace(name: string): boolean;
  classesIn(namespace: string): ClassDefinition[];
  /** For a full name that `findClass` does not know. */
  statusOf(fullName: string): "forbidden" | "unsupported" | undefined;
  /** System.Int32 or java.lang.Integer, and so on. */
  classOfPrimitive(name: PrimitiveName): ClassType;
  /** The reverse. */
  primitiveOfClass(definition: ClassDefinition): PrimitiveName | undefined;
  /**
   * The class that holds a type's members: a primitive's class, System.Nullable<T>, or for an array the hidden
   * System.Vector<T> (rank 1), System.Array or java.lang.Object. Object for anything else that is no class.
   */
  classOf(type: Type): ClassType;
}
