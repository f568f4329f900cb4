// Reads a JSON Schema. Binding tries a node's `alternatives` in turn, and helpers show what is `common` to them.
import type { StandardSchema } from "../../core/pages/form-options.ts";
import { jsonSchemaOf } from "../schemas/describe.ts";
import { type JsonSchema, literalsOf } from "../schemas/json-schema.ts";

const MOST_REFERENCES = 16;
const ANYTHING: JsonSchema = {};

/** A schema with its references, unions and intersections spelt out. */
interface Expansion {
  readonly alternatives: readonly JsonSchema[];
  readonly common: JsonSchema;
}

/** Some libraries give a literal no type. */
function typeOfLiterals(schema: JsonSchema): string | undefined {
  const types = new Set(literalsOf(schema)?.map((value) => typeof value));
  return types.size === 1 ? ["string", "number", "boolean"].find((type) => types.has(type as never)) : undefined;
}

function isNull(schema: JsonSchema): boolean {
  return schema.type === "null" || (literalsOf(schema)?.every((value) => value === null) ?? false);
}

function merge(one: JsonSchema, other: JsonSchema): JsonSchema {
  if (!one.properties || !other.properties) return { ...one, ...other };
  const required = [...(one.required ?? []), ...(other.required ?? [])];
  return { ...one, ...other, properties: { ...one.properties, ...other.properties }, required };
}

function intersection(one: Expansion, other: Expansion): Expansion {
  const alternatives = one.alternatives.flatMap((left) => other.alternatives.map((right) => merge(left, right)));
  return { alternatives, common: merge(one.common, other.common) };
}

const eithers = new WeakMap<JsonSchema, JsonSchema[]>();

/** The same members always give the same object, or a recursive union would need new nodes at every level. */
function either(schemas: readonly JsonSchema[]): JsonSchema {
  const anyOf = [...new Set(schemas.flatMap((schema) => (schema.isEither ? (schema.anyOf ?? []) : schema)))];
  const [first = ANYTHING] = anyOf;
  if (anyOf.length < 2) return first;
  const known = eithers.get(first) ?? [];
  const isSame = ({ anyOf: members = [] }: JsonSchema): boolean =>
    members.length === anyOf.length && members.every((member) => anyOf.includes(member));
  const found = known.find(isSame) ?? { anyOf, isEither: true };
  if (!known.includes(found)) eithers.set(first, [...known, found]);
  return found;
}

/** A field or an item that several members have may be what any of them says. */
function contentsOfAny(parts: readonly JsonSchema[]): JsonSchema {
  const fields = parts.flatMap(({ properties = {} }) => Object.entries(properties));
  const named = (key: string): JsonSchema[] => fields.flatMap(([name, field]) => (name === key ? [field] : []));
  const items = parts.flatMap(({ items }) => (typeof items === "object" ? [items] : []));
  return {
    ...(fields.length > 0 && { properties: Object.fromEntries(fields.map(([key]) => [key, either(named(key))])) }),
    ...(items.length > 0 && { items: either(items) }),
  };
}

/** Its `common` has the keywords that all members share, and every member's fields, none required. */
function union(members: readonly Expansion[]): Expansion {
  const alternatives = members.flatMap((member) => member.alternatives);
  const parts = members.filter((member) => !member.alternatives.every(isNull)).map((member) => member.common);
  if (parts.length < 2) return { alternatives, common: parts[0] ?? ANYTHING };
  const [first = ANYTHING] = parts;
  const shared = Object.entries(first).filter(
    ([keyword, value]) => keyword !== "required" && parts.every((part) => part[keyword] === value),
  );
  return { alternatives, common: { ...Object.fromEntries(shared), ...contentsOfAny(parts) } };
}

function referredTo(root: JsonSchema, reference: string): JsonSchema {
  const steps = reference.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return steps.slice(1).reduce((holder, step) => (holder[step] ?? ANYTHING) as JsonSchema, root);
}

function expand(root: JsonSchema, schema: JsonSchema, depth: number): Expansion {
  if (depth > MOST_REFERENCES) return { alternatives: [ANYTHING], common: ANYTHING };
  const inner = (part: JsonSchema): Expansion => expand(root, part, depth + 1);
  const { $ref, allOf = [], oneOf, anyOf = oneOf, type = typeOfLiterals(schema), ...rest } = schema;
  const own = typeof type === "string" ? { ...rest, type } : rest;
  // `#/$defs/Address` also gives the type its name.
  const referred = $ref === undefined ? [] : [{ id: $ref.split("/")[2] }, referredTo(root, $ref)];
  const parts = [...referred, ...allOf].map(inner);
  if (anyOf) parts.push(union(anyOf.map(inner)));
  if (Array.isArray(type)) parts.push(union(type.map((each) => inner({ type: each }))));
  return [...parts, { alternatives: [own], common: own }].reduce(intersection);
}

/** What a model, or one of its properties or items, may hold. */
export class SchemaNode {
  /** Without null. For `string | number | null` there are two. */
  readonly alternatives: readonly JsonSchema[];
  readonly common: JsonSchema;
  readonly isNullable: boolean;
  readonly #root: JsonSchema;
  readonly #known: Map<JsonSchema, SchemaNode>;

  constructor(root: JsonSchema, schema: JsonSchema = root, known: Map<JsonSchema, SchemaNode> = new Map()) {
    const { alternatives, common } = expand(root, schema, 0);
    this.alternatives = alternatives.filter((each) => !isNull(each));
    this.common = common;
    this.isNullable = alternatives.some((each) => isNull(each) || each.enum?.includes(null));
    this.#root = root;
    this.#known = known;
  }

  /** The node of a property or an item. */
  of(part: JsonSchema | boolean | undefined): SchemaNode {
    const schema = typeof part === "object" ? part : ANYTHING;
    const node = this.#known.get(schema) ?? new SchemaNode(this.#root, schema, this.#known);
    this.#known.set(schema, node);
    return node;
  }

  /** The node of a field below this one, by what is common to the alternatives. An exact match of case goes first. */
  child(step: string | number): SchemaNode | undefined {
    const { common } = this;
    const key = this.declaredKey(step);
    const item = typeof step === "number" && itemSchema(common, step);
    const other = common.type === "array" ? item : common.additionalProperties;
    const part = key === undefined ? other : common.properties?.[key];
    return typeof part === "object" ? this.of(part) : undefined;
  }

  declaredKey(step: string | number): string | undefined {
    const keys = Object.keys(this.common.properties ?? {});
    const wanted = String(step);
    return keys.includes(wanted) ? wanted : keys.find((each) => each.toLowerCase() === wanted.toLowerCase());
  }

  /** Whether it can be nothing else, null aside. */
  isOnly(type: string): boolean {
    return this.alternatives.length > 0 && this.alternatives.every((each) => each.type === type);
  }

  /** Whether a default would stand in for it, and one that is not an empty list. */
  get hasDefault(): boolean {
    const { common } = this;
    return "default" in common && !(Array.isArray(common.default) && common.default.length === 0);
  }

  ofType(type: string): JsonSchema[] {
    return this.alternatives.filter((each) => each.type === type);
  }

  get simpleAlternatives(): JsonSchema[] {
    return this.alternatives.filter(({ type }) => type !== "object" && type !== "array");
  }

  /** For messages. A union such as `number | ""` often has its title on the first member. */
  get title(): string | undefined {
    return this.common.title ?? this.alternatives[0]?.title;
  }

  get isUntyped(): boolean {
    return this.alternatives.length > 0 && this.alternatives.every((each) => !each.type && !literalsOf(each));
  }
}

export function itemSchema(list: JsonSchema, index: number): JsonSchema | boolean | undefined {
  return list.prefixItems?.[index] ?? list.items;
}

/** The schema of a dictionary's values: `true` for any, and `false` for an object that only tolerates other keys. */
export function entrySchema(object: JsonSchema): JsonSchema | boolean {
  const [patterned] = Object.values((object.patternProperties ?? {}) as Record<string, JsonSchema>);
  const rest = patterned ?? object.additionalProperties;
  if (typeof rest === "object" && Object.keys(rest).length > 0) return rest;
  return !object.properties && rest !== false;
}

const roots = new WeakMap<StandardSchema, SchemaNode | undefined>();

/** Undefined if nothing can be learnt of the schema. */
export function schemaNodeOf(schema: StandardSchema): SchemaNode | undefined {
  if (!roots.has(schema)) {
    const root = jsonSchemaOf(schema);
    roots.set(schema, root && new SchemaNode(root));
  }
  return roots.get(schema);
}
