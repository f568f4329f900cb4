// A JSON Schema, cut down to what binding needs.
import type { JsonSchema } from "@razorts/runtime/forms";

const MOST_REFERENCES = 16;

function follow(root: JsonSchema, reference: string): JsonSchema {
  let node = root;
  for (const step of reference.split("/").slice(1)) {
    node = (node[step.replaceAll("~1", "/").replaceAll("~0", "~")] ?? {}) as JsonSchema;
  }
  return node;
}

function both(one: JsonSchema, other: JsonSchema): JsonSchema {
  if (!one.properties || !other.properties) return { ...one, ...other };
  const required = [...(one.required ?? []), ...(other.required ?? [])];
  return { ...one, ...other, properties: { ...one.properties, ...other.properties }, required };
}

/** Every plain schema that the node allows, with references, unions and intersections spelt out. */
function expand(root: JsonSchema, node: JsonSchema, depth: number): JsonSchema[] {
  if (depth > MOST_REFERENCES) return [{}];
  const inner = (part: JsonSchema): JsonSchema[] => expand(root, part, depth + 1);
  const { $ref, allOf = [], oneOf, anyOf = oneOf, ...own } = node;
  const factors = [
    ...($ref === undefined ? [] : [inner(follow(root, $ref))]),
    ...allOf.map(inner),
    ...(anyOf ? [anyOf.flatMap(inner)] : []),
    Array.isArray(own.type) ? own.type.map((type) => ({ ...own, type })) : [own],
  ];
  return factors.reduce((all, factor) => all.flatMap((one) => factor.map((other) => both(one, other))));
}

export function literalsOf(member: JsonSchema): readonly unknown[] | undefined {
  return "const" in member ? [member.const] : member.enum;
}

function isNull(member: JsonSchema): boolean {
  return member.type === "null" || (literalsOf(member)?.every((value) => value === null) ?? false);
}

const ANYTHING: JsonSchema = {};

/** What one place in the model may hold. */
export class Shape {
  /** The alternatives, without null. */
  readonly members: readonly JsonSchema[];
  readonly isNullable: boolean;
  readonly title: string | undefined;
  readonly #root: JsonSchema;
  readonly #known: Map<JsonSchema, Shape>;

  constructor(root: JsonSchema, node: JsonSchema = root, known: Map<JsonSchema, Shape> = new Map()) {
    const all = expand(root, node, 0);
    this.members = all.filter((member) => !isNull(member));
    this.isNullable = all.some((member) => isNull(member) || member.enum?.includes(null));
    this.title = all[0]?.title;
    this.#root = root;
    this.#known = known;
  }

  /** The shape of a property or an item. */
  of(part: JsonSchema | boolean | undefined): Shape {
    const node = typeof part === "object" ? part : ANYTHING;
    const shape = this.#known.get(node) ?? new Shape(this.#root, node, this.#known);
    this.#known.set(node, shape);
    return shape;
  }

  ofType(type: string): JsonSchema[] {
    return this.members.filter((member) => member.type === type);
  }

  get simpleMembers(): JsonSchema[] {
    return this.members.filter(({ type }) => type !== "object" && type !== "array");
  }

  get isUntyped(): boolean {
    return this.members.length > 0 && this.members.every((member) => !member.type && !literalsOf(member));
  }
}

/** The schema of a dictionary's values. An object that merely tolerates other keys has none. */
export function entrySchema(member: JsonSchema): JsonSchema | undefined {
  const [patterned] = Object.values((member.patternProperties ?? {}) as Record<string, JsonSchema>);
  const rest = patterned ?? member.additionalProperties;
  if (typeof rest === "object" && Object.keys(rest).length > 0) return rest;
  return member.properties || rest === false ? undefined : ANYTHING;
}
