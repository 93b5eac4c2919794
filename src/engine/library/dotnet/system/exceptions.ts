import type { ClassDefinition } from "../../../ir/definitions.ts";
import { derivesFrom } from "../../../ir/hierarchy.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat, lengthOf } from "../../../run/text.ts";
import type { Instance, Text, Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { declare, forEach } from "../core/declare.ts";
import { badArgument, INNER, MESSAGE, outOfRange, PARAMETER, required } from "../core/errors.ts";
import { defaultOrder, signOf } from "../core/ordering.ts";
import { formatObject } from "../core/text-of.ts";
import { runtimeName } from "../core/type-names.ts";

/** Each exception's base class and the message that it has when given none. */
const EXCEPTIONS: Record<string, [base: string, message: string]> = {
  "System.SystemException": ["Exception", "System error."],
  "System.ApplicationException": ["Exception", "Error in the application."],
  "System.ArgumentException": ["SystemException", "Value does not fall within the expected range."],
  "System.ArgumentNullException": ["ArgumentException", "Value cannot be null."],
  "System.ArgumentOutOfRangeException": [
    "ArgumentException",
    "Specified argument was out of the range of valid values.",
  ],
  "System.ArithmeticException": ["SystemException", "Overflow or underflow in the arithmetic operation."],
  "System.ArrayTypeMismatchException": [
    "SystemException",
    "Attempted to access an element as a type incompatible with the array.",
  ],
  "System.DivideByZeroException": ["ArithmeticException", "Attempted to divide by zero."],
  "System.FormatException": ["SystemException", "One of the identified items was in an invalid format."],
  "System.IndexOutOfRangeException": ["SystemException", "Index was outside the bounds of the array."],
  "System.InvalidCastException": ["SystemException", "Specified cast is not valid."],
  "System.InvalidOperationException": [
    "SystemException",
    "Operation is not valid due to the current state of the object.",
  ],
  "System.NotImplementedException": ["SystemException", "The method or operation is not implemented."],
  "System.NotSupportedException": ["SystemException", "Specified method is not supported."],
  "System.NullReferenceException": ["SystemException", "Object reference not set to an instance of an object."],
  "System.OutOfMemoryException": ["SystemException", "Insufficient memory to continue the execution of the program."],
  "System.OverflowException": ["ArithmeticException", "Arithmetic operation resulted in an overflow."],
  "System.RankException": [
    "SystemException",
    "Attempted to operate on an array with the incorrect number of dimensions.",
  ],
  "System.StackOverflowException": ["SystemException", "Operation caused a stack overflow."],
  "System.TimeoutException": ["SystemException", "The operation has timed out."],
  "System.TypeInitializationException": ["SystemException", "Type constructor threw an exception."],
  "System.Collections.Generic.KeyNotFoundException": [
    "SystemException",
    "The given key was not present in the dictionary.",
  ],
  "System.Runtime.CompilerServices.SwitchExpressionException": [
    "InvalidOperationException",
    "Non-exhaustive switch expression failed to match its input.",
  ],
  "System.Diagnostics.Contracts.ContractException": ["Exception", "A contract failed."],
  "Microsoft.Pex.Framework.Exceptions.PexAssertFailedException": ["Exception", "An assertion failed."],
};

/** The library class that an exception is, or derives from. */
export function libraryBaseOf(definition: ClassDefinition): ClassDefinition {
  return definition.isLibrary ? definition : libraryBaseOf(definition.base!.definition);
}

export function messageOf(exception: Instance): Text | null {
  const given = exception.fields[MESSAGE] as Text | null;
  return given ?? EXCEPTIONS[libraryBaseOf(exception.type.definition).fullName]?.[1] ?? null;
}

function fullMessage(vm: Runtime, exception: Instance): Text {
  const message = messageOf(exception) ?? `Exception of type '${runtimeName(vm, exception.type)}' was thrown.`;
  const isAboutArgument = derivesFrom(exception.type.definition, vm.library.classType("ArgumentException").definition);
  const parameter = isAboutArgument ? (exception.fields[PARAMETER] as Text | null) : null;
  return parameter ? concat(vm, message, "\nParameter name: ", parameter) : message;
}

/** A constructor that puts its arguments in those slots. */
const storing =
  (...slots: number[]) =>
  (_: Call, self: Instance, ...operands: Value[]) => {
    slots.forEach((slot, index) => {
      self.fields[slot] = operands[index] ?? null;
    });
  };

function constructorsOf(name: string): Members {
  const withInner = { [`${name}(string message, Exception innerException)`]: storing(MESSAGE, INNER) };
  if (name === "ArgumentNullException" || name === "ArgumentOutOfRangeException") {
    return { ...withInner, [`${name}(; string paramName; string message)`]: storing(PARAMETER, MESSAGE) };
  }
  return { ...withInner, [`${name}(; string message)`]: storing(MESSAGE) };
}

const OWN_MEMBERS: Record<string, Members> = {
  ArgumentException: {
    "protected string m_paramName": DECLARED,
    "ArgumentException(string message, string paramName; Exception innerException)": storing(MESSAGE, PARAMETER, INNER),
    "static void ThrowIfNullOrEmpty(string argument)": ({ vm }, text: Text | null) => {
      if (vm.decide(vm.ops.i32.equal(lengthOf(required(vm, text, "argument")), 0)))
        badArgument(vm, "The value cannot be an empty string.");
    },
    "virtual string ParamName { get }": (_, self: Instance) => self.fields[PARAMETER],
  },
  ArgumentNullException: {
    "static void ThrowIfNull(object argument; string paramName)": ({ vm }, value: Value) =>
      required(vm, value, "argument"),
  },
  ArgumentOutOfRangeException: {
    ...forEach(
      Object.entries({ Negative: [-1, -1], Zero: [0, 0], NegativeOrZero: [-1, 0] }),
      ([name, [low, high]]) => ({
        [`static void ThrowIf${name}<T>(T value)`]: (call, value: Value) => {
          const [{ vm }, type] = [call, call.typeArgument("T")];
          const sign = signOf(vm, defaultOrder(vm, type)(value, vm.defaultOf(type)));
          if (sign >= low! && sign <= high!) outOfRange(vm, "value");
        },
      }),
    ),
    "ArgumentOutOfRangeException(string paramName, object actualValue, string message)": (
      call,
      self: Instance,
      parameter: Value,
      _: Value,
      message: Value,
    ) => storing(PARAMETER, MESSAGE)(call, self, parameter, message),
  },
};

function innermost(vm: Runtime, exception: Instance): Instance {
  let deepest = exception;
  for (; deepest.fields[INNER]; deepest = deepest.fields[INNER] as Instance) vm.charge(1);
  return deepest;
}

export const exceptionClasses = [
  declare(
    "class System.Exception",
    () => ({
      "protected string m_message": DECLARED,
      "protected Exception m_innerException": DECLARED,
      ...constructorsOf("Exception"),
      "virtual string Message { get }": ({ vm }, self: Instance) => fullMessage(vm, self),
      "Exception InnerException { get }": (_, self: Instance) => self.fields[INNER],
      "virtual Exception GetBaseException()": ({ vm }, self: Instance) => innermost(vm, self),
      "virtual string ToString()": ({ vm }, self: Instance) => {
        const message = (vm.callVirtual(vm.library.classType("Exception"), self, "get_Message") as Text | null) ?? "";
        const inner = self.fields[INNER]
          ? concat(
              vm,
              " ---> ",
              formatObject(vm, self.fields[INNER] as Value),
              "\n   --- End of inner exception stack trace ---",
            )
          : "";
        return concat(vm, runtimeName(vm, self.type), message === "" ? "" : ": ", message, inner);
      },
    }),
    { isExtendable: true },
  ),
  ...Object.entries(EXCEPTIONS).map(([fullName, [base]]) => {
    const name = fullName.slice(fullName.lastIndexOf(".") + 1);
    return declare(`class ${fullName} : ${base}`, () => ({ ...constructorsOf(name), ...OWN_MEMBERS[name] }), {
      isExtendable: true,
    });
  }),
];
