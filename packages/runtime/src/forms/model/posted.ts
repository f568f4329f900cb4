// What a form posted, as frameworks hand it over: pairs, an object with field names as keys, or a nested object.
import { isPlainObject } from "../../core/base/objects.ts";
import { fieldName, fieldPath, joinNames } from "./field-names.ts";
import { LIST_FIELD, PostedField, withLineFeeds, withoutHiddenFalse } from "./posted-field.ts";
import type { SchemaNode } from "./schema-node.ts";

/** `URLSearchParams`, `FormData`, or a parsed body. */
export type Posted = object | null | undefined;

const MOST_LEVELS = 32;

function isNested(value: unknown): value is object {
  const isObject = (item: unknown): boolean => typeof item === "object" && item !== null && !(item instanceof Blob);
  return Array.isArray(value) ? value.some(isObject) : isObject(value) && !(value instanceof Date);
}

function tidied(value: unknown, depth = 0): unknown {
  if (depth > MOST_LEVELS) return value;
  if (Array.isArray(value)) return value.map((item) => tidied(item, depth + 1));
  if (!isPlainObject(value)) return withLineFeeds(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, tidied(item, depth + 1)]));
}

/** Each list that `LIST_FIELD` names comes as `Tags[]` with no values. */
function pairsOf(posted: Posted): [string, unknown][] {
  if (!posted) return [];
  const isIterable = Symbol.iterator in posted && !Array.isArray(posted);
  const pairs = isIterable ? [...(posted as Iterable<[string, unknown]>)] : Object.entries(posted);
  return pairs.flatMap(([name, value]): [string, unknown][] =>
    name === LIST_FIELD
      ? textsOf([value].flat()).map((list) => [list.replace(/(?:\[\])?$/, "[]"), []])
      : [[name, tidied(value)]],
  );
}

/** The values that a form can show again, which leaves out files. */
export function textsOf(values: readonly unknown[]): string[] {
  return values.filter((value) => value != null && typeof value !== "object").map(String);
}

/** Every value of each field, by its full name: `{ Lines: [{ Qty: 2 }] }` has the field `Lines[0].Qty`. */
export function valuesByName(posted: Posted): Map<string, unknown[]> {
  const fields = new Map<string, unknown[]>();
  const add = (name: string, value: unknown, depth: number): void => {
    if (!isNested(value)) {
      const values = fields.get(name) ?? [];
      for (const item of Array.isArray(value) ? value : [value]) values.push(item);
      fields.set(name, values);
    } else if (depth < MOST_LEVELS) {
      for (const [key, item] of Object.entries(value)) {
        add(joinNames(name, fieldName([Array.isArray(value) ? Number(key) : key])), item, depth + 1);
      }
    }
  };
  for (const [name, value] of pairsOf(posted)) add(name.replace(/\[\]$/, ""), value, 0);
  return fields;
}

function toValue(field: PostedField, node: SchemaNode | undefined): unknown {
  if (field.isIndexed) return field.items().map((item, index) => toValue(item, node?.child(index)));
  const entries = Array.from(field.children, ([key, child]) => [key, toValue(child, node?.child(key))]);
  if (field.values.length > 0 && entries.length === 0) {
    const values = field.values.flat();
    return field.isList || (values.length > 1 && node?.isOnly("array")) ? values : withoutHiddenFalse(field.value);
  }
  // A parsed body may have both `Depot: { Town }` and `"Depot.Zip"`.
  return { ...Object.fromEntries(entries), ...field.values.find(isNested) };
}

/** What `validate` checks: `a.b=1&c[0]=2` gives `{ a: { b: "1" }, c: ["2"] }`. Values stay as they were posted. */
export function postedObject(posted: Posted, node: SchemaNode | undefined): unknown {
  if (Array.isArray(posted)) return posted;
  const root = new PostedField();
  for (const [name, value] of pairsOf(posted)) {
    const path = fieldPath(name);
    const isSafe = path.length <= MOST_LEVELS && !path.includes("__proto__");
    if (isSafe && path.length > 0) root.put(path, value).isList ||= name.endsWith("[]");
  }
  return toValue(root, node);
}
