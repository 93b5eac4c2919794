// The parts of OpenAPI 3.1 that our document uses.

export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  enum?: unknown[];
  const?: unknown;
  default?: unknown;
  example?: unknown;
  minimum?: number;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
  items?: Schema | boolean;
  prefixItems?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
}

export type Content = Record<string, { schema: Schema }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required?: boolean;
  description?: string;
  schema: Schema;
}

export interface Operation {
  method: string;
  path: string;
  summary: string;
  description?: string;
  tags: string[];
  security?: Record<string, unknown>[];
  parameters?: Parameter[];
  requestBody?: { content: Content };
  responses: Record<string, { description: string; content?: Content }>;
}

export interface OpenApi {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema>; securitySchemes: Record<string, { description: string }> };
}

export function operationsOf({ paths }: OpenApi): Operation[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
  );
}

function resolve(api: OpenApi, schema: Schema): Schema {
  const target = schema.$ref ? api.components.schemas[schema.$ref.split("/").at(-1)!] : undefined;
  const parts = (target ?? schema).allOf?.map((part) => resolve(api, part));
  if (!parts) return { ...target, ...schema };
  return {
    ...Object.assign({}, ...parts),
    properties: Object.assign({}, ...parts.map((part) => part.properties)),
    required: parts.flatMap((part) => part.required ?? []),
  };
}

const COMMENT_LINE = /\S.{0,46}(?=\s|$)|\S+/g;

/** A schema in TypeScript's notation, with descriptions as comments. */
export function typeText(api: OpenApi, given: Schema, indent = ""): string {
  const schema = resolve(api, given);
  const inner = (part: Schema) => typeText(api, part, indent);
  const values = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (values) return values.map((value) => JSON.stringify(value)).join(" | ");
  const choices = schema.anyOf ?? schema.oneOf;
  if (choices) return choices.map(inner).join(" | ");
  if (Array.isArray(schema.type))
    return schema.type.map((type) => inner({ ...schema, $ref: undefined, type })).join(" | ");
  if (schema.type === "array") {
    if (schema.prefixItems) return `[${schema.prefixItems.map(inner).join(", ")}]`;
    return `Array<${typeof schema.items === "object" ? inner(schema.items) : "any"}>`;
  }
  if (schema.type !== "object") return schema.type ?? "any";
  const fields = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => [
    ...(field.description?.match(COMMENT_LINE) ?? []).map((line) => `// ${line}`),
    `${name}${schema.required?.includes(name) ? "" : "?"}: ${typeText(api, field, `${indent}  `)}`,
  ]);
  if (fields.length > 0) return `{\n${fields.map((line) => `${indent}  ${line}\n`).join("")}${indent}}`;
  return `{ [key]: ${typeof schema.additionalProperties === "object" ? inner(schema.additionalProperties) : "any"} }`;
}

/** The smallest value that has a schema's shape, as a start for a request. */
export function sampleOf(api: OpenApi, given: Schema): unknown {
  const schema = resolve(api, given);
  const stated = schema.example ?? schema.default ?? schema.const ?? schema.enum?.[0];
  if (stated !== undefined) return stated;
  const choice = (schema.anyOf ?? schema.oneOf)?.[0];
  if (choice) return sampleOf(api, choice);
  switch ([schema.type].flat()[0]) {
    case "object":
      return Object.fromEntries(
        (schema.required ?? []).map((name) => [name, sampleOf(api, schema.properties?.[name] ?? {})]),
      );
    case "array":
      return (schema.prefixItems ?? (typeof schema.items === "object" ? [schema.items] : [])).map((item) =>
        sampleOf(api, item),
      );
    case "integer":
    case "number":
      return Math.max(schema.minimum ?? 1, 1);
    case "boolean":
      return false;
    default:
      return "";
  }
}
