// What a schema says of a field. TypeScript's types are erased, so this is all that helpers know beyond the value.
import type { StandardSchema } from "../../core/pages/form-options.ts";
import { type JsonSchema, literalsOf } from "../schemas/json-schema.ts";
import { type FieldPath, fieldPath } from "./field-names.ts";
import { type SchemaNode, schemaNodeOf } from "./schema-node.ts";

export interface Metadata {
  /** A JSON type, `integer`, `date`, or `mixed` for a union of several. */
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
  /** Whether it must be filled in: it cannot be missing, null or the empty string. */
  readonly isRequired?: boolean;
  /** Whether a Date here stands for a day, and not for a moment. */
  readonly isDay?: boolean;
  /** For a list: whether it binds as empty when nothing at all is posted for it. */
  readonly isEmptyByItself?: boolean;
  readonly hasDefault?: boolean;
  /** Whether the schema has a function of its own for the posted text. */
  readonly parsesText?: boolean;
  readonly isNullable?: boolean;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly min?: number | undefined;
  readonly max?: number | undefined;
  readonly step?: number | "any" | undefined;
  /** The only values that it, or an item of it, may have. */
  readonly literals?: readonly unknown[];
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

/** A browser counts steps from `min`, so that must be a value which the schema allows. */
function firstStep(step: number, least = Number.NEGATIVE_INFINITY, above = Number.NEGATIVE_INFINITY): number {
  // Rounded, since 0.07 / 0.01 is a little over 7.
  const exact = (number: number): number => (Number.isInteger(number) ? number : Number(number.toPrecision(15)));
  return exact(Math.max(Math.ceil(exact(least / step)), Math.floor(exact(above / step)) + 1) * step);
}

function bounds(schema: JsonSchema): Pick<Metadata, "min" | "max" | "step"> {
  const { type, multipleOf } = schema;
  if (type !== "number" && type !== "integer") return {};
  // zod bounds every integer by the safe range, which is nothing to tell a browser.
  const telling = (bound: number | undefined): number | undefined =>
    typeof bound === "number" && Math.abs(bound) < Number.MAX_SAFE_INTEGER ? bound + 0 : undefined;
  const step = multipleOf ?? (type === "integer" ? 1 : undefined);
  const lowest = (least: number | undefined, above: number | undefined): number =>
    step ? firstStep(step, least, above) : Math.max(least ?? -Infinity, above ?? -Infinity);
  const negated = (bound: number | undefined): number | undefined => (bound === undefined ? bound : -bound);
  return {
    min: telling(lowest(telling(schema.minimum), telling(schema.exclusiveMinimum))),
    max: telling(-lowest(negated(telling(schema.maximum)), negated(telling(schema.exclusiveMaximum)))),
    step: multipleOf ?? (type === "number" ? "any" : undefined),
  };
}

/** A plain string takes `""` too, but forms count on its `required`. */
function namesEmptyText(schema: JsonSchema): boolean {
  return literalsOf(schema)?.includes("") ?? false;
}

function typeOf({ common, alternatives, isUntyped }: SchemaNode): string | undefined {
  if (common.isDate) return "date";
  if (typeof common.type === "string") return common.type;
  return !isUntyped && (alternatives.length > 1 || common.enum) ? "mixed" : undefined;
}

function describe(node: SchemaNode, isPresent: boolean, isEmptyByItself: boolean): Metadata {
  const { common: schema, isNullable, hasDefault } = node;
  const text = (key: string): string | undefined => (typeof schema[key] === "string" ? schema[key] : undefined);
  const format = schema.format ?? "";
  const dataType = text("dataType") ?? (Object.hasOwn(DATA_TYPES, format) ? DATA_TYPES[format] : undefined);
  return {
    type: typeOf(node),
    typeName: text("id"),
    dataType,
    uiHint: text("uiHint") ?? (schema.hidden === true ? "HiddenInput" : undefined),
    displayName: schema.title,
    placeholder: text("placeholder"),
    displayFormat: text("displayFormat"),
    nullDisplayText: text("nullDisplayText"),
    isHidden: schema.hidden === true,
    isRequired: isPresent && !node.alternatives.some(namesEmptyText),
    isDay: [dataType, text("uiHint")].some((name) => /^(?:date|month|week)$/i.test(name ?? "")),
    isEmptyByItself,
    hasDefault,
    parsesText: schema.preprocess !== undefined,
    isNullable,
    minLength: schema.minLength,
    maxLength: schema.maxLength,
    ...bounds(schema),
    literals: (node.isOnly("array") ? node.of(schema.items) : node).alternatives.flatMap(
      (each) => literalsOf(each) ?? [],
    ),
    properties: schema.properties && Object.keys(schema.properties),
  };
}

function metadataAt(root: SchemaNode, path: FieldPath): Metadata | undefined {
  let node = root;
  let isPresent = true;
  let isAlwaysBound = true;
  for (const step of path) {
    const { type, required = [] } = node.common;
    const key = node.declaredKey(step);
    const isDemanded = key !== undefined && required.includes(key);
    const child = node.child(step);
    if (!child) return undefined;
    node = child;
    const isOptional = node.isNullable || "default" in node.common;
    // `Depot.Town` is required only if `Depot` is too. `Lines[0]` starts afresh, since an item that is shown exists.
    isPresent = (type === "array" || (isPresent && isDemanded)) && !isOptional;
    isAlwaysBound &&= key !== undefined && (isOptional ? !node.isNullable && !node.hasDefault : isDemanded);
  }
  return describe(node, isPresent, isAlwaysBound);
}

export function metadataOf(schema: StandardSchema | undefined, name: string): Metadata {
  const root = schema && schemaNodeOf(schema);
  if (!root) return NO_METADATA;
  const path = fieldPath(name);
  // In a list's view, `m => m.Title` and `m => item.Title` both describe one item.
  const found = metadataAt(root, path) ?? metadataAt(root, [0, ...path]) ?? metadataAt(root, [0, ...path.slice(1)]);
  return found ?? NO_METADATA;
}
