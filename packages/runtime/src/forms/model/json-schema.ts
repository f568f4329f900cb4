import type { StandardSchema } from "../../core/pages/form-options.ts";

/** The keywords that razorts reads. */
export interface JsonSchema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly anyOf?: readonly JsonSchema[];
  readonly oneOf?: readonly JsonSchema[];
  readonly allOf?: readonly JsonSchema[];
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly additionalProperties?: JsonSchema | boolean;
  readonly required?: readonly string[];
  readonly items?: JsonSchema | boolean;
  readonly prefixItems?: readonly JsonSchema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
  readonly default?: unknown;
  readonly title?: string;
  readonly format?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly [keyword: string]: unknown;
}

interface Convertible {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: object | undefined }): JsonSchema };
}

/** Tells each library to mark dates, which JSON Schema lacks, and to pass over any other type that it cannot convert. */
function libraryOptions(vendor: string): object | undefined {
  const date = { type: "string", format: "date-time", isDate: true };
  type ZodContext = { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object };
  switch (vendor) {
    case "zod":
      return {
        unrepresentable: "any",
        override: ({ zodSchema, jsonSchema }: ZodContext) => {
          if (zodSchema._zod.def.type === "date") Object.assign(jsonSchema, date);
        },
      };
    case "valibot":
      return {
        errorMode: "ignore",
        overrideSchema: ({ valibotSchema, jsonSchema }: { valibotSchema: { type: string }; jsonSchema: object }) =>
          valibotSchema.type === "date" ? { ...jsonSchema, ...date } : undefined,
      };
    case "arktype":
      return {
        fallback: {
          date: ({ base }: { base: object }) => ({ ...base, ...date }),
          default: ({ base }: { base: object }) => base,
        },
      };
  }
  return undefined;
}

/** What the schema accepts, with `isDate: true` on each Date. Undefined if its library gives no JSON Schema. */
export function jsonSchemaOf({ "~standard": standard }: StandardSchema): JsonSchema | undefined {
  const options = { target: "draft-2020-12", libraryOptions: libraryOptions(standard.vendor) };
  try {
    return (standard as Convertible).jsonSchema?.input(options);
  } catch {
    // A schema that its library cannot convert still validates, as one with no JSON Schema does.
    return undefined;
  }
}
