// What a schema says of a field. TypeScript's types are erased, so this is all that helpers know beyond the value.
import type { StandardSchema } from "../../core/pages/form-options.ts";
import { type FieldPath, fieldPath } from "./field-names.ts";
import type { JsonSchema } from "./json-schema.ts";
import { itemSchema, type SchemaNode, schemaNodeOf } from "./schema-node.ts";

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

const DATA_TYPES: Record<string, string> = {
  email: "EmailAddress",
  uri: "Url",
  date: "Date",
  time: "Time",
  password: "Password",
  binary: "Upload",
};

function stepInto(schema: JsonSchema, step: string | number): [child: unknown, isDemanded: boolean] {
  if (schema.type === "array") return [typeof step === "number" && itemSchema(schema, step), true];
  const keys = Object.keys(schema.properties ?? {});
  const wanted = String(step);
  const key = keys.includes(wanted) ? wanted : keys.find((each) => each.toLowerCase() === wanted.toLowerCase());
  if (key === undefined) return [schema.additionalProperties, false];
  return [schema.properties?.[key], schema.required?.includes(key) ?? false];
}

function bounds(schema: JsonSchema): Pick<Metadata, "min" | "max" | "step"> {
  const isInteger = schema.type === "integer";
  const gap = isInteger ? 1 : 0;
  const { exclusiveMinimum: above, exclusiveMaximum: below } = schema;
  // zod bounds every integer by the safe range, which is nothing to tell a browser.
  const telling = (bound: number | undefined): number | undefined =>
    bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound : undefined;
  return {
    min: telling(above === undefined ? schema.minimum : above + gap),
    max: telling(below === undefined ? schema.maximum : below - gap),
    step: schema.multipleOf ?? (schema.type === "number" ? "any" : undefined),
  };
}

function describe({ common: schema, isNullable }: SchemaNode, isRequired: boolean): Metadata {
  const text = (key: string): string | undefined => (typeof schema[key] === "string" ? schema[key] : undefined);
  const format = schema.format ?? "";
  return {
    type: schema.isDate ? "date" : text("type"),
    typeName: text("id"),
    dataType: text("dataType") ?? (Object.hasOwn(DATA_TYPES, format) ? DATA_TYPES[format] : undefined),
    uiHint: text("uiHint") ?? (schema.hidden === true ? "HiddenInput" : undefined),
    displayName: schema.title,
    placeholder: text("placeholder"),
    displayFormat: text("displayFormat"),
    nullDisplayText: text("nullDisplayText"),
    isHidden: schema.hidden === true,
    isRequired,
    isNullable,
    minLength: schema.minLength,
    maxLength: schema.maxLength,
    ...bounds(schema),
    properties: schema.properties && Object.keys(schema.properties),
  };
}

function metadataAt(root: SchemaNode, path: FieldPath): Metadata | undefined {
  let node = root;
  let isRequired = true;
  for (const step of path) {
    const [child, isDemanded] = stepInto(node.common, step);
    if (typeof child !== "object" || child === null) return undefined;
    node = node.of(child as JsonSchema);
    const isOptional = node.isNullable || "default" in node.common;
    // `Depot.Town` is required only if `Depot` is too. `Lines[0]` starts afresh, since an item that is shown exists.
    isRequired = (typeof step === "number" || (isRequired && isDemanded)) && !isOptional;
  }
  return describe(node, isRequired);
}

export function metadataOf(schema: StandardSchema | undefined, name: string): Metadata {
  const root = schema && schemaNodeOf(schema);
  if (!root) return NO_METADATA;
  const path = fieldPath(name);
  // In a list's view, `m => m.Title` and `m => item.Title` both describe one item.
  const found = metadataAt(root, path) ?? metadataAt(root, [0, ...path]) ?? metadataAt(root, [0, ...path.slice(1)]);
  return found ?? NO_METADATA;
}
