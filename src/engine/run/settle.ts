import { primitiveOf } from "../ir/types.ts";
import type { Runtime } from "./runtime.ts";
import { ArrayObject, HeapObject, Instance, type Value } from "./values.ts";

function partsOf(value: Value): Value[] | undefined {
  if (value instanceof Instance) return value.fields;
  return value instanceof ArrayObject && !primitiveOf(value.type.element) ? value.items : undefined;
}

/** Turns the library objects in a result into plain data, while the run's budget still holds: they may be lazy. */
export function settle(vm: Runtime, result: Value): Value {
  if (!(result instanceof HeapObject)) return result;
  const root: Value[] = [result];
  const settled = new Map<Value, Value>();
  const holders = new Set([root]);
  for (const holder of holders) {
    vm.charge(holder.length);
    holder.forEach((value, index) => {
      if (!(value instanceof HeapObject)) return;
      const plain =
        settled.get(value) ?? (value instanceof ArrayObject ? value : (vm.library.settle(vm, value) ?? value));
      settled.set(value, plain);
      holder[index] = plain;
      const parts = partsOf(plain);
      if (parts) holders.add(parts);
    });
  }
  return root[0] as Value;
}
