// What the readers of zod's and Valibot's own schema objects build their JSON Schemas from.
import type { Untyped } from "../../core/base/types.ts";
import type { JsonSchema, Preprocess } from "./json-schema.ts";

export type Read = (schema: Untyped) => JsonSchema;

export const DATE: JsonSchema = { type: "string", format: "date-time", isDate: true };
export const BIGINT: JsonSchema = { type: "integer", isBigInt: true };
export const FILE: JsonSchema = { type: "string", format: "binary" };
export const UNDEFINED: JsonSchema = { isOptional: true };

const MOST_LEVELS = 16;

/** Reads each schema once. A lazy one is known before it is read, since it may hold itself. */
export function reader(
  describe: (schema: Untyped, read: Read) => JsonSchema,
  getterOf: (schema: Untyped) => (() => unknown) | undefined,
): Read {
  const known = new WeakMap<object, JsonSchema>();
  let depth = 0;
  function readLazy(schema: object, getter: () => unknown): JsonSchema {
    const allOf: JsonSchema[] = [];
    known.set(schema, { allOf });
    try {
      if (++depth <= MOST_LEVELS) allOf.push(read(getter()));
    } catch {
      // A getter that needs the value itself says nothing of its type.
    }
    depth--;
    return { allOf };
  }
  function read(schema: Untyped): JsonSchema {
    const getter = getterOf(schema);
    const described = known.get(schema) ?? (getter ? readLazy(schema, getter) : describe(schema, read));
    known.set(schema, described);
    return described;
  }
  return read;
}

/** Whether it holds for the schema, or for one that it wraps. */
function holdsWithin(schema: JsonSchema, test: (schema: JsonSchema) => boolean, depth = 0): boolean {
  const inner = [...(schema.allOf?.length === 1 ? schema.allOf : []), ...(schema.anyOf ?? [])];
  return test(schema) || (depth < MOST_LEVELS && inner.some((each) => holdsWithin(each, test, depth + 1)));
}

/** Its fields are read when they are first needed, so that a recursive schema does no harm. */
export function objectOf(read: Read, shape: () => object, others?: JsonSchema): JsonSchema {
  let fields: Record<string, JsonSchema> | undefined;
  const properties = (): Record<string, JsonSchema> => {
    fields ??= Object.fromEntries(Object.entries(shape()).map(([key, field]) => [key, read(field)]));
    return fields;
  };
  return {
    type: "object",
    get properties() {
      return properties();
    },
    get required() {
      const entries = Object.entries(properties());
      return entries.flatMap(([key, field]) =>
        holdsWithin(field, ({ isOptional }) => isOptional === true) ? [] : key,
      );
    },
    // Wrapped, since `{}` would mean that other fields are only tolerated.
    ...(others && { additionalProperties: { allOf: [others] } }),
  };
}

export function optional(inner: JsonSchema): JsonSchema {
  return { allOf: [inner], isOptional: true };
}

export function nullable(inner: JsonSchema): JsonSchema {
  return { anyOf: [inner, { type: "null" }] };
}

/** Only a list's default is ever read. Any other function is left uncalled, since it may count or look something up. */
export function withDefault(inner: JsonSchema, value: unknown): JsonSchema {
  const isRead = typeof value === "function" && holdsWithin(inner, ({ type }) => type === "array");
  return { ...optional(inner), default: isRead ? value() : value };
}

export function unionOf(members: readonly JsonSchema[]): JsonSchema {
  const anyOf = members.filter((member) => member !== UNDEFINED);
  return anyOf.length < members.length ? optional({ anyOf }) : { anyOf };
}

export function enumOf(values: Iterable<unknown>): JsonSchema {
  const all = [...values];
  const described = { enum: all.filter((value) => value !== undefined) };
  return all.includes(undefined) ? optional(described) : described;
}

export function listOf(items: JsonSchema | undefined, prefixItems?: JsonSchema[]): JsonSchema {
  return { type: "array", ...(items && { items }), ...(prefixItems && { prefixItems }) };
}

export function setOf(items: JsonSchema): JsonSchema {
  return { type: "array", items, isSet: true };
}

export function recordOf(values: JsonSchema): JsonSchema {
  return { type: "object", additionalProperties: { allOf: [values] } };
}

export function mapOf(keys: JsonSchema, values: JsonSchema): JsonSchema {
  return { ...recordOf(values), propertyNames: keys, isMap: true };
}

export function instanceOf(type: Untyped): JsonSchema {
  const is = (base: Untyped): boolean => type === base || type.prototype instanceof base;
  if (is(Uint8Array)) return { type: "string", bytes: type };
  if (is(Blob)) return FILE;
  if (type === Set) return setOf({});
  if (type === Map) return mapOf({}, {});
  return type === Date ? DATE : { className: type.name };
}

export function preprocessOf(run: Preprocess["run"], output: JsonSchema): Preprocess {
  const isNothing = (each: JsonSchema): boolean => each.isOptional === true || each.type === "null";
  return { run, takesBlanks: holdsWithin(output, isNothing) };
}

/** The keywords of several checks. Of two bounds on one side, the tighter counts. */
export function withChecks(base: JsonSchema, checks: readonly (JsonSchema | undefined)[]): JsonSchema {
  const all: Record<string, unknown> = { ...base };
  for (const [keyword, value] of checks.flatMap((check) => Object.entries(check ?? {}))) {
    const pick = /^(?:exclusive)?min/i.test(keyword) ? Math.max : /^(?:exclusive)?max/i.test(keyword) && Math.min;
    const isLimit = pick || keyword === "multipleOf";
    if (!isLimit) all[keyword] = value;
    else all[keyword] = pick ? pick(Number(value), Number(all[keyword] ?? value)) : Number(value);
  }
  return all;
}
