import type { ClassDefinition } from "../../../ir/definitions.ts";
import type { ClassType } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import type { ArrayObject, Instance, Int, Text, Value } from "../../../run/values.ts";
import { type ClassDeclaration, DECLARED, type Members } from "../../library.ts";
import { declare, EXTENDABLE } from "../core/declare.ts";
import { DeferredMessage } from "../core/failures.ts";
import { libraryType, textOf } from "../core/objects.ts";
import { scalarToText } from "../core/scalars.ts";
import { binaryName } from "./object.ts";

const [MESSAGE, CAUSE, SUPPRESSED] = [0, 1, 2];

export function createException(vm: Runtime, type: ClassType, message: Text | null): Instance {
  const exception = vm.instantiate(type);
  exception.fields[MESSAGE] = message;
  return exception;
}

export const exceptionMessage = (exception: Instance) => exception.fields[MESSAGE] as Text | null;

function initialize(self: Instance, message: Value, cause: Value = null): void {
  self.fields[MESSAGE] = message;
  self.fields[CAUSE] = cause;
}

const messageAndCause = (name: string): Members => ({
  [`${name}(String message, Throwable cause)`]: (_, self: Instance, message: Value, cause: Value) =>
    initialize(self, message, cause),
});

/** The groups of constructors that an exception class may have. */
const CONSTRUCTORS = {
  plain: (name: string): Members => ({
    [`${name}()`]: () => null,
    [`${name}(String message)`]: (_, self: Instance, message: Value) => initialize(self, message),
  }),
  chained: (name: string): Members => ({
    ...CONSTRUCTORS.plain(name),
    ...messageAndCause(name),
    [`${name}(Throwable cause)`]: ({ vm }, self: Instance, cause: Value) =>
      initialize(self, cause && textOf(vm, cause), cause),
  }),
  indexed: (name: string): Members => ({
    ...CONSTRUCTORS.plain(name),
    [`${name}(int index)`]: ({ vm }, self: Instance, index: Int) => {
      const subject = name.startsWith("Index") ? "Index" : `${name.slice(0, name.indexOf("Index"))} index`;
      initialize(self, concat(vm, `${subject} out of range: `, scalarToText(vm, index, "i32")));
    },
  }),
  assertion: (name: string): Members => ({
    [`${name}()`]: () => null,
    [`${name}(Object detail)`]: ({ vm }, self: Instance, detail: Value) =>
      initialize(
        self,
        textOf(vm, detail),
        detail !== null && vm.isInstance(detail, libraryType(vm, "Throwable")) ? detail : null,
      ),
    ...messageAndCause(name),
  }),
  bare: (name: string): Members => ({ [`${name}()`]: () => null }),
  none: (): Members => ({}),
};

/**
 * `kinds` are the .NET exceptions that the same mistake gives in C#, the likeliest first. A class with none counts as
 * its base.
 */
type Row = [fullName: string, base: string, constructors: keyof typeof CONSTRUCTORS, ...kinds: string[]];

const OUT_OF_RANGE = ["IndexOutOfRange", "ArgumentOutOfRange", "Argument"];
const KEY_NOT_FOUND = "Collections.Generic.KeyNotFound";

const ROWS: Row[] = [
  ["java.lang.Exception", "Throwable", "chained"],
  ["java.lang.RuntimeException", "Exception", "chained", "", "System", "Application"],
  ["java.lang.ArithmeticException", "RuntimeException", "plain", "DivideByZero", "Overflow", "Arithmetic"],
  ["java.lang.ArrayStoreException", "RuntimeException", "plain", "ArrayTypeMismatch"],
  ["java.lang.ClassCastException", "RuntimeException", "plain", "InvalidCast"],
  [
    "java.lang.IllegalArgumentException",
    "RuntimeException",
    "chained",
    "Argument",
    "ArgumentOutOfRange",
    "ArgumentNull",
  ],
  ["java.lang.NumberFormatException", "IllegalArgumentException", "plain", "Format", "Overflow", "ArgumentNull"],
  ["java.lang.MatchException", "RuntimeException", "chained", "InvalidOperation"],
  ["java.lang.IllegalStateException", "RuntimeException", "chained", "InvalidOperation"],
  ["java.lang.IndexOutOfBoundsException", "RuntimeException", "indexed", ...OUT_OF_RANGE],
  ["java.lang.ArrayIndexOutOfBoundsException", "IndexOutOfBoundsException", "indexed"],
  ["java.lang.StringIndexOutOfBoundsException", "IndexOutOfBoundsException", "indexed"],
  ["java.lang.NegativeArraySizeException", "RuntimeException", "plain", "Overflow", "ArgumentOutOfRange"],
  ["java.lang.NullPointerException", "RuntimeException", "plain", "NullReference", "ArgumentNull", KEY_NOT_FOUND],
  ["java.lang.UnsupportedOperationException", "RuntimeException", "chained", "NotSupported", "NotImplemented"],
  ["java.lang.CloneNotSupportedException", "Exception", "plain", "NotSupported"],
  ["java.lang.InterruptedException", "Exception", "plain"],
  ["java.io.IOException", "Exception", "chained", "IO.IO"],
  ["java.io.UnsupportedEncodingException", "IOException", "plain"],
  ["java.lang.Error", "Throwable", "chained"],
  ["java.lang.AssertionError", "Error", "assertion"],
  ["java.lang.LinkageError", "Error", "plain"],
  ["java.lang.ExceptionInInitializerError", "LinkageError", "plain", "TypeInitialization"],
  ["java.lang.VirtualMachineError", "Error", "none"],
  ["java.lang.OutOfMemoryError", "VirtualMachineError", "plain", "OutOfMemory"],
  ["java.lang.StackOverflowError", "VirtualMachineError", "plain", "StackOverflow"],
  ["java.util.ConcurrentModificationException", "RuntimeException", "chained", "InvalidOperation"],
  ["java.util.EmptyStackException", "RuntimeException", "bare", "InvalidOperation"],
  ["java.util.NoSuchElementException", "RuntimeException", "chained", "InvalidOperation", KEY_NOT_FOUND],
  ["java.util.InputMismatchException", "NoSuchElementException", "plain", "Format", "Overflow"],
  ["java.util.regex.PatternSyntaxException", "IllegalArgumentException", "none", "Argument"],
  ["java.util.IllegalFormatException", "IllegalArgumentException", "none", "Format"],
  ...[
    "DuplicateFormatFlags",
    "FormatFlagsConversionMismatch",
    "IllegalFormatCodePoint",
    "IllegalFormatConversion",
    "IllegalFormatFlags",
    "IllegalFormatPrecision",
    "IllegalFormatWidth",
    "MissingFormatArgument",
    "MissingFormatWidth",
    "UnknownFormatConversion",
  ].map((name): Row => [`java.util.${name}Exception`, "IllegalFormatException", "none"]),
];

const KINDS = new Map(
  ROWS.map(([fullName, , , ...kinds]) => [fullName, kinds.map((kind) => `System.${kind}Exception`)]),
);
KINDS.set("java.lang.Throwable", ["System.Exception"]);
KINDS.set("java.lang.AssertionError", ["Microsoft.Pex.Framework.Exceptions.PexAssertFailedException"]);

/** The .NET exceptions that a Java one stands for, the likeliest first. */
export function dotnetKindsOf(definition: ClassDefinition): string[] {
  const kinds = definition.isLibrary ? KINDS.get(definition.fullName) : undefined;
  return kinds?.length ? kinds : dotnetKindsOf(definition.base!.definition);
}

function describe(vm: Runtime, self: Instance): Text {
  const message = vm.callVirtual(libraryType(vm, "Throwable"), self, "getLocalizedMessage") as Text | null;
  return message === null ? binaryName(self.type) : concat(vm, `${binaryName(self.type)}: `, message);
}

const suppressedBy = (self: Instance): Value[] => (self.fields[SUPPRESSED] as ArrayObject | null)?.items ?? [];

const throwableMembers = (): Members => ({
  "protected String detailMessage": DECLARED,
  "protected Throwable causedBy": DECLARED,
  "protected Throwable[] suppressedExceptions": DECLARED,
  ...CONSTRUCTORS.chained("Throwable"),
  "String getMessage()": ({ vm }, self: Instance) => {
    const message = exceptionMessage(self);
    return message instanceof DeferredMessage ? message.read(vm) : message;
  },
  "String getLocalizedMessage()": ({ vm, owner }, self: Instance) => vm.callVirtual(owner, self, "getMessage"),
  "Throwable getCause()": (_, self: Instance) => self.fields[CAUSE],
  "Throwable initCause(Throwable cause)": ({ vm }, self: Instance, cause: Value) => {
    if (self.fields[CAUSE] !== null) vm.raise("IllegalStateException", "Can't overwrite cause");
    if (cause === self) vm.raise("IllegalArgumentException", "Self-causation not permitted");
    self.fields[CAUSE] = cause;
    return self;
  },
  "void addSuppressed(Throwable exception)": ({ vm, owner }, self: Instance, exception: Value) => {
    if (exception === self) vm.raise("IllegalArgumentException", "Self-suppression not permitted");
    self.fields[SUPPRESSED] = arrayFrom(vm, owner, [...suppressedBy(self), vm.nonNull(exception)]);
  },
  "Throwable[] getSuppressed()": ({ vm, owner }, self: Instance) => arrayFrom(vm, owner, [...suppressedBy(self)]),
  "Throwable fillInStackTrace()": (_, self: Instance) => self,
  "String toString()": ({ vm }, self: Instance) => describe(vm, self),
  "void printStackTrace()": ({ vm }, self: Instance) => vm.write(concat(vm, textOf(vm, self), "\n")),
});

export const exceptionClasses: ClassDeclaration[] = [
  declare("class java.lang.Throwable implements Serializable", throwableMembers, EXTENDABLE),
  ...ROWS.map(([fullName, base, constructors]) =>
    declare(
      `class ${fullName} extends ${base}`,
      () => CONSTRUCTORS[constructors](fullName.split(".").at(-1)!),
      EXTENDABLE,
    ),
  ),
];
