import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Text, Value } from "../../../run/values.ts";
import { declare } from "../core/declare.ts";
import { required } from "../core/errors.ts";
import { LibraryObject } from "../core/objects.ts";
import { textOf } from "../core/text-of.ts";

class LazyObject extends LibraryObject {
  factory: Value = null;
  value: Value | undefined;

  override toText(vm: Runtime): Text {
    return this.value === undefined
      ? "Value is not created."
      : textOf(vm, vm.nonNull(this.value), this.type.arguments[0]!);
  }
}

export const lazyClass = declare(
  "class System.Lazy<T>",
  () => ({
    "Lazy(Func<T> valueFactory)": ({ vm, returnType }, factory: Value) =>
      Object.assign(new LazyObject(vm, returnType as ClassType), { factory: required(vm, factory, "valueFactory") }),
    "bool IsValueCreated { get }": (_, self: LazyObject) => self.value !== undefined,
    "T Value { get }": ({ vm }, self: LazyObject) => {
      if (self.value === undefined) self.value = vm.invoke(self.factory);
      return self.value;
    },
  }),
  { unsupportedMembers: [".ctor"] },
);
