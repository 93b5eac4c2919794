import type { Library, Native } from "../library/library.ts";
import type { Value } from "../run/values.ts";
import type { Block, Expression, Statement } from "./nodes.ts";
import type { ClassType, IntegerName, Type, TypeParameter } from "./types.ts";

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Integers of 64 bits are bigints; every other number, a char and a C# enum are numbers. */
export type Constant = number | bigint | boolean | string | null;

export type Access = "public" | "protected" | "package" | "private";

/** Compared by identity. It lives in the innermost block that holds every mention of it. */
export interface Local {
  name: string;
  type: Type;
  /** Set on a parameter or ref local that receives a `reference` expression; reads and writes go through it. */
  passing?: "ref" | "out" | "in";
  /** Made by a front end, not written by the programmer. */
  isTemporary?: boolean;
}

export interface Parameter extends Local {
  /** `params` or `...`: the type is the array, which the front end builds at each call. */
  isVariadic?: boolean;
  /** The front end passes it where the call leaves it out. */
  defaultValue?: Expression;
}

/** What methods, lambdas and local functions share. */
export interface Routine {
  parameters: Parameter[];
  returnType: Type;
  body?: Block;
  /** Holds `yield`. */
  isIterator?: boolean;
}

interface Member {
  name: string;
  owner: ClassDefinition;
  isStatic: boolean;
  access: Access;
  at?: Position;
}

/**
 * Constructors are named `.ctor` and return void; accessors are `get_X` and `set_X`, with `Item` for an indexer;
 * operators are `operator +` (unary or binary by their parameters), `operator implicit` and `operator explicit`.
 */
export interface Method extends Member, Routine {
  typeParameters: TypeParameter[];
  isAbstract?: boolean;
  /** May stand in for a base class's method: C#'s `override`, and every instance method of Java or a library. */
  isOverride?: boolean;
  /** Calls to it dispatch on the receiver. */
  isVirtual?: boolean;
  isExtension?: boolean;
  /** The interface method that a C# explicit implementation stands for. */
  implements?: Method;
  /** Made by a front end, not written by the programmer. */
  isSynthetic?: boolean;
  /** Java's checked exceptions. */
  throws?: Type[];
  native?: Native;
}

export interface Field extends Member {
  type: Type;
  isReadOnly?: boolean;
  isSynthetic?: boolean;
  constant?: Constant;
  /** Makes the value of a library's static field, once in each run. */
  native?: Native;
}

export interface Property extends Member {
  type: Type;
  /** An indexer's; the setter takes these and then the value. */
  parameters: Parameter[];
  getter?: Method;
  setter?: Method;
}

export interface ClassDefinition {
  name: string;
  /** With its namespace or package and outer classes, joined by dots. */
  fullName: string;
  /** A Java enum is a `class` that extends java.lang.Enum. A delegate has one abstract method, `Invoke`. */
  flavor: "class" | "struct" | "interface" | "enum" | "delegate";
  typeParameters: TypeParameter[];
  /** Absent only on Object and on interfaces. */
  base?: ClassType;
  interfaces: ClassType[];
  fields: Field[];
  properties: Property[];
  /** Without constructors and accessors. */
  methods: Method[];
  constructors: Method[];
  outer?: ClassDefinition;
  isStatic?: boolean;
  isAbstract?: boolean;
  isSealed?: boolean;
  /** Of a C# enum, whose members are constant fields. */
  underlying?: IntegerName;
  isFlags?: boolean;
  /** Equality, hash code and text follow the instance fields; the library's Object supplies them. */
  structural?: "anonymous" | "record";
  /** Field initialisers and initialiser blocks, in order. The static ones run on first use in each run. */
  staticInitializers?: Statement[];
  instanceInitializers?: Statement[];
  at?: Position;

  isLibrary?: boolean;
  /** A library type that a program may derive from or implement. Deriving from another is valid but unsupported. */
  isExtendable?: boolean;
  /** Members that the real library has and ours lacks. */
  unsupportedMembers?: readonly string[];
  /** Members that reach outside the sandbox. */
  forbiddenMembers?: readonly string[];
  /** The default of a library struct that is not made of fields. */
  zero?: (type: ClassType) => Value;
}

export interface Program {
  library: Library;
  /** Every class of the program's own, nested, local and anonymous ones too. */
  classes: ClassDefinition[];
}
