// What a form posted, as frameworks hand it over: pairs, an object with field names as keys, or a nested object.
import { fieldName, joinNames } from "./field-names.ts";
import { PostedField, postedPath, withoutHiddenFalse } from "./posted-field.ts";

/** `URLSearchParams`, `FormData`, or a parsed body. */
export type Posted = object | null | undefined;

const MOST_LEVELS = 32;

function isNested(value: unknown): value is object {
  const isObject = (item: unknown): boolean => typeof item === "object" && item !== null && !(item instanceof Blob);
  return Array.isArray(value) ? value.some(isObject) : isObject(value) && !(value instanceof Date);
}

function pairsOf(posted: Posted): Iterable<[string, unknown]> {
  if (!posted) return [];
  return Symbol.iterator in posted && !Array.isArray(posted) ? (posted as Iterable<never>) : Object.entries(posted);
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
  for (const [name, value] of pairsOf(posted)) add(name, value, 0);
  return fields;
}

function toValue(field: PostedField): unknown {
  if (field.isIndexed) return field.items().map(toValue);
  const entries = Array.from(field.children, ([key, child]) => [key, toValue(child)]);
  if (field.values.length > 0 && entries.length === 0) return field.isList ? field.values.flat() : field.value;
  // A parsed body may have both `Depot: { Town }` and `"Depot.Zip"`.
  return { ...Object.fromEntries(entries), ...field.values.find(isNested) };
}

/** What `validate` checks: `a.b=1&c[0]=2` gives `{ a: { b: "1" }, c: ["2"] }`. Values stay as they were posted. */
export function postedObject(posted: Posted): unknown {
  if (Array.isArray(posted)) return posted;
  const root = new PostedField();
  for (const [name, value] of pairsOf(posted)) {
    const path = postedPath(name);
    const isSafe = path.length <= MOST_LEVELS && !path.includes("__proto__");
    if (isSafe && path.length > 0) root.put(path, withoutHiddenFalse(value)).isList ||= name.endsWith("[]");
  }
  return toValue(root);
}
