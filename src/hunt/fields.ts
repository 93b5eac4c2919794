import { LANGUAGES } from "../engine/verdict.ts";
import { z } from "../platform/router.ts";
import { DEFAULT_UNIVERSE_ID } from "./ids.ts";

const lowerCase = (text: string) => text.toLowerCase();

export const idField = z
  .string()
  .regex(/^[A-Za-z0-9]{16,100}$/, "Not a well-formed id")
  .transform(lowerCase);

export const universeIdField = z
  .string()
  .regex(new RegExp(`^([A-Za-z0-9]{16,100}|${DEFAULT_UNIVERSE_ID})$`), "Not a well-formed universe id")
  .transform(lowerCase);

export const languageField = z.enum(LANGUAGES);

export const epochField = z.int().describe("Epoch seconds");

export const flagField = z.stringbool().openapi({ type: "boolean" });

export const idReply = z.object({ id: z.string() }).openapi("Id");

export function countField(fallback: number, most: number) {
  return z.coerce.number().int().min(1).max(most).default(fallback);
}

/** An optional field that a client may also send as null. */
export function maybe<Schema extends z.ZodType>(schema: Schema) {
  return schema.nullish().transform((value) => value ?? undefined);
}

/** The original service ignored the case of parameter names, and clients send unset parameters empty. */
export function queryOf<Shape extends z.ZodRawShape>(shape: Shape) {
  const tidy = (query: unknown) =>
    Object.fromEntries(
      Object.entries(query ?? {}).flatMap(([name, value]) => (value === "" ? [] : [[lowerCase(name), value]])),
    );
  return z.preprocess(tidy, z.object(shape));
}
