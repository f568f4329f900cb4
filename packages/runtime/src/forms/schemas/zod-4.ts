// Reads zod 4's own definitions. zod/mini has no JSON Schema, and the full zod's leaves out some types.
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

function stringFormat({ format, pattern, local }: Untyped): JsonSchema {
  const named: Record<string, string | undefined> = { email: "email", url: "uri", date: "date" };
  const name = format === "datetime" && !local ? "date-time" : named[format];
  return { ...(name && { format: name }), ...(pattern && { pattern: pattern.source }) };
}

function checkOf(def: Untyped): JsonSchema | undefined {
  switch (def.check) {
    case "min_length":
      return { minLength: def.minimum };
    case "max_length":
      return { maxLength: def.maximum };
    case "length_equals":
      return { minLength: def.length, maxLength: def.length };
    case "greater_than":
      return def.inclusive ? { minimum: def.value } : { exclusiveMinimum: def.value };
    case "less_than":
      return def.inclusive ? { maximum: def.value } : { exclusiveMaximum: def.value };
    case "multiple_of":
      return { multipleOf: def.value };
    case "number_format":
      return def.format.includes("int") ? { type: "integer" } : undefined;
    case "string_format":
      return stringFormat(def);
  }
  return undefined;
}

function checked(base: JsonSchema, def: Untyped): JsonSchema {
  return withChecks(base, [def, ...(def.checks ?? []).map((check: Untyped) => check._zod.def)].map(checkOf));
}

function typeOf({ def, bag, values }: Untyped, read: Read): JsonSchema {
  switch (def.type) {
    case "string":
    case "number":
    case "boolean":
    case "null":
      return checked({ type: def.type }, def);
    case "template_literal":
      return { type: "string" };
    case "bigint":
      return checked(BIGINT, def);
    case "date":
      return DATE;
    case "file":
      return FILE;
    case "undefined":
    case "void":
      return UNDEFINED;
    case "literal":
    case "enum":
      return enumOf(values);
    case "object": {
      const keepsOthers = def.catchall && def.catchall._zod.def.type !== "never";
      return objectOf(read, () => def.shape, keepsOthers ? read(def.catchall) : undefined);
    }
    case "array":
      return listOf(read(def.element));
    case "tuple":
      return listOf(def.rest && read(def.rest), def.items.map(read));
    case "set":
      return setOf(read(def.valueType));
    case "record":
      return recordOf(read(def.valueType));
    case "map":
      return mapOf(read(def.keyType), read(def.valueType));
    case "union":
      return unionOf(def.options.map(read));
    case "intersection":
      return { allOf: [read(def.left), read(def.right)] };
    case "optional":
      return optional(read(def.innerType));
    case "nullable":
      return nullable(read(def.innerType));
    case "default":
    case "prefault":
      return withDefault(read(def.innerType), () => def.defaultValue);
    case "catch":
      return { allOf: [read(def.innerType)], default: undefined };
    case "readonly":
      return read(def.innerType);
    case "nonoptional":
      // An intersection is never optional.
      return { allOf: [read(def.innerType), {}] };
    case "pipe": {
      const { transform, type } = def.in._zod.def;
      if (bag.truthy) return { type: "string", isYesOrNo: true };
      if (type !== "transform") return read(def.in);
      return { allOf: [read(def.out)], preprocess: preprocessOf(transform, read(def.out)) };
    }
    case "custom":
      return bag.Class ? instanceOf(bag.Class) : {};
  }
  return {};
}

export const readZod4: Read = /* @__PURE__ */ reader(
  (schema, read) => {
    const meta = (globalThis as Untyped).__zod_globalRegistry?.get(schema);
    const type = typeOf(schema._zod, read);
    return meta ? { ...meta, allOf: [type] } : type;
  },
  ({ _zod: { def } }) => (def.type === "lazy" ? def.getter : undefined),
);
