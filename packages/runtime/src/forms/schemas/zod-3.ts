// Reads zod 3's own definitions, since it has no JSON Schema.
import type { Untyped } from "../../core/base/types.ts";
import type { JsonSchema } from "./json-schema.ts";
import {
  BIGINT,
  DATE,
  enumOf,
  listOf,
  mapOf,
  nullable,
  objectOf,
  optional,
  preprocessOf,
  type Read,
  reader,
  recordOf,
  setOf,
  UNDEFINED,
  unionOf,
  withChecks,
  withDefault,
} from "./parts.ts";

function stringCheck({ kind, value, local }: Untyped): JsonSchema | undefined {
  const checks: Record<string, JsonSchema> = {
    min: { minLength: value },
    max: { maxLength: value },
    length: { minLength: value, maxLength: value },
    email: { format: "email" },
    url: { format: "uri" },
    date: { format: "date" },
    datetime: local ? {} : { format: "date-time" },
  };
  return checks[kind];
}

function numberCheck({ kind, value, inclusive }: Untyped): JsonSchema | undefined {
  const checks: Record<string, JsonSchema> = {
    min: inclusive ? { minimum: value } : { exclusiveMinimum: value },
    max: inclusive ? { maximum: value } : { exclusiveMaximum: value },
    multipleOf: { multipleOf: value },
    int: { type: "integer" },
  };
  return checks[kind];
}

/** A numeric enum also maps each number back to its name. */
function membersOf(values: Record<string, string | number>): unknown[] {
  return Object.values(values).filter((value) => typeof values[value] !== "number" || typeof value === "number");
}

function describe(schema: Untyped, read: Read): JsonSchema {
  const def = schema._def;
  switch (def.typeName) {
    case "ZodString":
      return withChecks(
        { type: "string", accepts: (text) => schema.safeParse(text).success },
        def.checks.map(stringCheck),
      );
    case "ZodNumber":
      return withChecks({ type: "number" }, def.checks.map(numberCheck));
    case "ZodBigInt":
      return withChecks(BIGINT, def.checks.map(numberCheck));
    case "ZodBoolean":
      return { type: "boolean" };
    case "ZodDate":
      return DATE;
    case "ZodNull":
      return { type: "null" };
    case "ZodUndefined":
    case "ZodVoid":
      return UNDEFINED;
    case "ZodLiteral":
      return enumOf([def.value]);
    case "ZodEnum":
      return enumOf(def.values);
    case "ZodNativeEnum":
      return enumOf(membersOf(def.values));
    case "ZodObject": {
      const keepsOthers = def.unknownKeys === "passthrough" || def.catchall._def.typeName !== "ZodNever";
      return objectOf(read, def.shape, keepsOthers ? read(def.catchall) : undefined);
    }
    case "ZodArray":
      return listOf(read(def.type));
    case "ZodTuple":
      return listOf(def.rest && read(def.rest), def.items.map(read));
    case "ZodSet":
      return setOf(read(def.valueType));
    case "ZodRecord":
      return recordOf(read(def.valueType));
    case "ZodMap":
      return mapOf(read(def.keyType), read(def.valueType));
    case "ZodUnion":
    case "ZodDiscriminatedUnion":
      return unionOf(def.options.map(read));
    case "ZodIntersection":
      return { allOf: [read(def.left), read(def.right)] };
    case "ZodOptional":
      return optional(read(def.innerType));
    case "ZodNullable":
      return nullable(read(def.innerType));
    case "ZodDefault":
      return withDefault(read(def.innerType), def.defaultValue);
    case "ZodCatch":
      return { allOf: [read(def.innerType)], default: undefined };
    case "ZodReadonly":
      return read(def.innerType);
    case "ZodBranded":
      return read(def.type);
    case "ZodPipeline":
      return read(def.in);
    case "ZodEffects": {
      const inner = read(def.schema);
      const { type, transform } = def.effect;
      return type === "preprocess" ? { allOf: [inner], preprocess: preprocessOf(transform, inner) } : inner;
    }
  }
  return {};
}

export const readZod3: Read = /* @__PURE__ */ reader(describe, ({ _def }) => _def.getter);
