// What a schema says of a field. TypeScript's types are erased, so this is all that helpers know beyond the value.

import type { StandardSchema } from "../../core/pages/form-options.ts";
import { type FieldPath, fieldPath } from "./field-names.ts";
import { type JsonSchema, jsonSchemaOf } from "./json-schema.ts";

export interface Metadata {
  /** A JSON type, `integer`, or `date`. */
  readonly type?: string | undefined;
  /** The name that the schema was registered under. */
  readonly typeName?: string | undefined;
  /** The name of a built-in template, such as `EmailAddress`, or one of the user's own. */
  readonly dataType?: string | undefined;
  readonly uiHint?: string | undefined;
  readonly displayName?: string | undefined;
  readonly placeholder?: string | undefined;
  readonly displayFormat?: string | undefined;
  readonly nullDisplayText?: string | undefined;
  /** An editor shows it as a hidden input and nothing else. */
  readonly isHidden?: boolean;
  readonly isRequired?: boolean;
  readonly isNullable?: boolean;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly step?: number | "any" | undefined;
  readonly properties?: readonly string[] | undefined;
}

const NO_METADATA: Metadata = {};
const MOST_REFERENCES = 16;

const DATA_TYPES: Record<string, string> = {
  email: "EmailAddress",
  uri: "Url",
  date: "Date",
  time: "Time",
  password: "Password",
  binary: "Upload",
};

function target(root: JsonSchema, reference: string): JsonSchema {
  const steps = reference.split("/").slice(1);
  return steps.reduce(
    (node, step) => (node[step.replaceAll("~1", "/").replaceAll("~0", "~")] ?? {}) as JsonSchema,
    root,
  );
}

function merged(parts: readonly JsonSchema[]): JsonSchema {
  const all: JsonSchema = Object.assign({}, ...parts);
  if (!all.properties) return all;
  const properties = Object.assign({}, ...parts.map((part) => part.properties));
  return { ...all, properties, required: parts.flatMap((part) => part.required ?? []) };
}

/** What holds for every member of a union: its fields, none of them required, and a type that they share. */
function common(members: readonly JsonSchema[]): JsonSchema {
  const [first = {}] = members;
  if (members.length === 1) return first;
  const type = members.every((member) => member.type === first.type) ? first.type : undefined;
  const { properties } = merged(members);
  return { ...(type && { type }), ...(properties && { properties }) };
}

/** One plain schema, with references followed and null set aside. */
function flatten(root: JsonSchema, node: JsonSchema, depth = 0): JsonSchema {
  if (depth > MOST_REFERENCES) return {};
  const inner = (part: JsonSchema): JsonSchema => flatten(root, part, depth + 1);
  const { $ref, allOf = [], oneOf, anyOf = oneOf, type, ...own } = node;
  const members = (anyOf ?? (Array.isArray(type) ? type.map((each) => ({ type: each })) : [])).map(inner);
  const values = members.filter((member) => member.type !== "null");
  return merged([
    $ref ? { id: $ref.split("/")[2], ...inner(target(root, $ref)) } : {},
    ...allOf.map(inner),
    values.length > 0 ? common(values) : {},
    values.length < members.length ? { nullable: true } : {},
    typeof type === "string" ? { ...own, type } : own,
  ]);
}

function isOptional(node: JsonSchema): boolean {
  return node.nullable === true || "default" in node;
}

function stepInto(node: JsonSchema, step: string | number): [child: unknown, isDemanded: boolean] {
  if (node.type === "array") return [typeof step === "number" && (node.prefixItems?.[step] ?? node.items), true];
  const keys = Object.keys(node.properties ?? {});
  const wanted = String(step);
  const key = keys.includes(wanted) ? wanted : keys.find((each) => each.toLowerCase() === wanted.toLowerCase());
  if (key === undefined) return [node.additionalProperties, false];
  return [node.properties?.[key], node.required?.includes(key) ?? false];
}

function bounds(node: JsonSchema): Pick<Metadata, "min" | "max" | "step"> {
  const isInteger = node.type === "integer";
  const gap = isInteger ? 1 : 0;
  const { exclusiveMinimum: above, exclusiveMaximum: below } = node;
  // zod bounds every integer by the safe range, which is nothing to tell a browser.
  const telling = (bound: number | undefined): number | undefined =>
    bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined;
  return {
    min: telling(above === undefined ? node.minimum : above + gap),
    max: telling(below === undefined ? node.maximum : below - gap),
    step: node.multipleOf ?? (node.type === "number" ? "any" : undefined),
  };
}

function describe(node: JsonSchema, isRequired: boolean): Metadata {
  const text = (keyword: string): string | undefined => (typeof node[keyword] === "string" ? node[keyword] : undefined);
  const format = node.format ?? "";
  return {
    type: node.isDate ? "date" : text("type"),
    typeName: text("id"),
    dataType: text("dataType") ?? (Object.hasOwn(DATA_TYPES, format) ? DATA_TYPES[format] : undefined),
    uiHint: text("uiHint") ?? (node.hidden === true ? "HiddenInput" : undefined),
    displayName: node.title,
    placeholder: text("placeholder"),
    displayFormat: text("displayFormat"),
    nullDisplayText: text("nullDisplayText"),
    isHidden: node.hidden === true,
    isRequired,
    isNullable: node.nullable === true,
    minLength: node.minLength,
    maxLength: node.maxLength,
    ...bounds(node),
    properties: node.properties && Object.keys(node.properties),
  };
}

function follow(root: JsonSchema, path: FieldPath): Metadata | undefined {
  let node = flatten(root, root);
  let isRequired = true;
  for (const step of path) {
    const [child, isDemanded] = stepInto(node, step);
    if (typeof child !== "object" || child === null) return undefined;
    node = flatten(root, child as JsonSchema);
    // A field of an optional object may stay blank, but a list's item that is shown is there.
    isRequired = (typeof step === "number" || (isRequired && isDemanded)) && !isOptional(node);
  }
  return describe(node, isRequired);
}

export function metadataOf(schema: StandardSchema | undefined, name: string): Metadata {
  const root = schema && jsonSchemaOf(schema);
  if (!root) return NO_METADATA;
  const path = fieldPath(name);
  // In a list's view, `m => m.Title` and `m => item.Title` both describe one item.
  return follow(root, path) ?? follow(root, [0, ...path]) ?? follow(root, [0, ...path.slice(1)]) ?? NO_METADATA;
}
