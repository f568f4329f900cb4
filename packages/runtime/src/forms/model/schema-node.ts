// Reads a JSON Schema. Binding tries a node's `alternatives` in turn, and helpers show what is `common` to them.
import type { StandardSchema } from "../../core/pages/form-options.ts";
import { type JsonSchema, jsonSchemaOf } from "./json-schema.ts";

const MOST_REFERENCES = 16;
const ANYTHING: JsonSchema = {};

/** A schema with its references, unions and intersections spelt out. */
interface Expansion {
  readonly alternatives: readonly JsonSchema[];
  readonly common: JsonSchema;
}

export function literalsOf(schema: JsonSchema): readonly unknown[] | undefined {
  return "const" in schema ? [schema.const] : schema.enum;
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

/** Its `common` has the type and title if all members share them, and every member's fields, none required. */
function union(members: readonly Expansion[]): Expansion {
  const alternatives = members.flatMap((member) => member.alternatives);
  const parts = members.filter((member) => !member.alternatives.every(isNull)).map((member) => member.common);
  if (parts.length < 2) return { alternatives, common: parts[0] ?? ANYTHING };
  const all = parts.reduce(merge);
  const shared = ["type", "title"].filter((keyword) => parts.every((part) => part[keyword] === all[keyword]));
  const kept = Object.entries(all).filter(([keyword]) => keyword === "properties" || shared.includes(keyword));
  return { alternatives, common: Object.fromEntries(kept) };
}

function referredTo(root: JsonSchema, reference: string): JsonSchema {
  const steps = reference.split("/").map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return steps.slice(1).reduce((holder, step) => (holder[step] ?? ANYTHING) as JsonSchema, root);
}

function expand(root: JsonSchema, schema: JsonSchema, depth: number): Expansion {
  if (depth > MOST_REFERENCES) return { alternatives: [ANYTHING], common: ANYTHING };
  const inner = (part: JsonSchema): Expansion => expand(root, part, depth + 1);
  const { $ref, allOf = [], oneOf, anyOf = oneOf, type, ...rest } = schema;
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

/** Undefined if the schema's library gives no JSON Schema for it. */
export function schemaNodeOf(schema: StandardSchema): SchemaNode | undefined {
  if (!roots.has(schema)) {
    const root = jsonSchemaOf(schema);
    roots.set(schema, root && new SchemaNode(root));
  }
  return roots.get(schema);
}
