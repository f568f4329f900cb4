// Reads Valibot's own schema objects, which have no JSON Schema until they are wrapped.
import type { Untyped } from "../../core/base/types.ts";
import type { JsonSchema } from "./json-schema.ts";
import {
  BIGINT,
  DATE,
  enumOf,
  FILE,
  instanceOf,
  listOf,
  mapOf,
  nullable,
  objectOf,
  optional,
  type Read,
  reader,
  recordOf,
  setOf,
  UNDEFINED,
  unionOf,
  withChecks,
  withDefault,
} from "./parts.ts";

/** The transformations after which a pipe's checks still describe what was typed. */
const KEEPS_MEANING = /^(?:trim|trim_start|trim_end|to_lower_case|to_upper_case|normalize|brand|flavor|readonly)$/;

/** `isoDateTime` and `isoTimestamp` have one format in JSON Schema, and only their patterns tell them apart. */
export function patternOf({ requirement }: Untyped): JsonSchema {
  return requirement instanceof RegExp ? { pattern: requirement.source } : {};
}

function checkOf(action: Untyped): JsonSchema {
  const { type, requirement: value, metadata } = action;
  const checks: Record<string, JsonSchema> = {
    non_empty: { minLength: 1 },
    min_length: { minLength: value },
    max_length: { maxLength: value },
    length: { minLength: value, maxLength: value },
    email: { format: "email" },
    url: { format: "uri" },
    iso_date: { format: "date" },
    iso_time: { format: "time" },
    iso_timestamp: { format: "date-time" },
    integer: { type: "integer" },
    safe_integer: { type: "integer" },
    min_value: { minimum: value },
    max_value: { maximum: value },
    gt_value: { exclusiveMinimum: value },
    lt_value: { exclusiveMaximum: value },
    multiple_of: { multipleOf: value },
    metadata,
  };
  return { ...patternOf(action), ...checks[type] };
}

function flatPipe(schema: Untyped): Untyped[] {
  return schema.pipe ? schema.pipe.flatMap(flatPipe) : [schema];
}

function wrapper(schema: Untyped, inner: JsonSchema): JsonSchema {
  return schema.default === undefined ? optional(inner) : withDefault(inner, schema.default);
}

function typeOf(schema: Untyped, read: Read): JsonSchema {
  switch (schema.type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
      return { type: schema.type };
    case "bigint":
      return BIGINT;
    case "date":
      return DATE;
    case "file":
    case "blob":
      return FILE;
    case "instance":
      return instanceOf(schema.class);
    case "undefined":
    case "void":
      return UNDEFINED;
    case "literal":
      return enumOf([schema.literal]);
    case "enum":
    case "picklist":
      return enumOf(schema.options);
    case "object":
    case "strict_object":
      return objectOf(read, () => schema.entries);
    case "loose_object":
    case "object_with_rest":
      return objectOf(read, () => schema.entries, schema.rest ? read(schema.rest) : {});
    case "array":
      return listOf(read(schema.item));
    case "tuple":
    case "strict_tuple":
    case "loose_tuple":
    case "tuple_with_rest":
      return listOf(schema.rest && read(schema.rest), schema.items.map(read));
    case "set":
      return setOf(read(schema.value));
    case "record":
      return recordOf(read(schema.value));
    case "map":
      return mapOf(read(schema.key), read(schema.value));
    case "union":
    case "variant":
      return unionOf(schema.options.map(read));
    case "intersect":
      return { allOf: schema.options.map(read) };
    case "optional":
    case "exact_optional":
      return wrapper(schema, read(schema.wrapped));
    case "nullish":
      return wrapper(schema, nullable(read(schema.wrapped)));
    case "nullable":
      return nullable(read(schema.wrapped));
    case "undefinedable":
      return read(schema.wrapped);
    case "non_optional":
    case "non_nullable":
    case "non_nullish":
      return read(schema.wrapped.wrapped ?? schema.wrapped);
  }
  return {};
}

function describe(schema: Untyped, read: Read): JsonSchema {
  if (!schema.pipe) return typeOf(schema, read);
  const [first, ...actions] = flatPipe(schema);
  const end = actions.findIndex(
    ({ kind, type }) => kind === "schema" || (kind === "transformation" && !KEEPS_MEANING.test(type)),
  );
  const takesChecks = /^(?:string|number|bigint)$/.test(first.type);
  const kept = actions.filter(({ kind }, index) => kind === "metadata" || (takesChecks && (end < 0 || index < end)));
  return { ...withChecks({}, kept.map(checkOf)), allOf: [read(first)] };
}

export const readValibot: Read = /* @__PURE__ */ reader(describe, (schema) =>
  schema.type === "lazy" && !schema.pipe && !schema.async ? schema.getter : undefined,
);
