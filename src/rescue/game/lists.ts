import { z } from "zod";

// Zod reports every bad item of a list, and a large body of them would take more memory than a Worker has.

/** Checks the length before the items. */
export function listOf<Item extends z.ZodType>(item: Item, max: number) {
  const refuseLong = (value: unknown, context: z.RefinementCtx) => {
    if (Array.isArray(value) && value.length > max)
      context.addIssue(`Too many: ${value.length}, and the limit is ${max}`);
    return value;
  };
  return z.preprocess(refuseLong, z.array(item).max(max));
}

/** The list up to its first item that is not a whole number, which is enough to refuse it. */
export function untilFirstFault(list: unknown[]): unknown[] {
  const fault = list.findIndex((item) => !Number.isSafeInteger(item));
  return fault < 0 ? list : list.slice(0, fault + 1);
}
