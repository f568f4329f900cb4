// What a form posted, as frameworks hand it over: pairs, an object with field names as keys, or a nested object.
import { fieldName, fieldPath, joinNames } from "./field-names.ts";

/** `URLSearchParams`, `FormData`, or a parsed body. */
export type Posted = object | null | undefined;

const MOST_LEVELS = 32;

function isNested(value: unknown): value is object {
  if (Array.isArray(value)) return value.some((item) => typeof item === "object" && item !== null && !isFile(item));
  return typeof value === "object" && value !== null && !isFile(value) && !(value instanceof Date);
}

function isFile(value: unknown): boolean {
  return value instanceof Blob;
}

function isPairs(posted: object): posted is Iterable<[string, unknown]> {
  return Symbol.iterator in posted && !Array.isArray(posted);
}

/** Every value of each field, by the field's name. */
export function postedFields(posted: Posted): Map<string, unknown[]> {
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
  if (posted) for (const [name, value] of isPairs(posted) ? posted : Object.entries(posted)) add(name, value, 0);
  return fields;
}

type Branch = Map<string | number, unknown>;

/** A list counts from 0 and stops at its first gap, so a huge index costs nothing. */
function toValue(node: unknown): unknown {
  if (!(node instanceof Map)) return node;
  if (!node.has(0)) return Object.fromEntries([...node].map(([key, value]) => [key, toValue(value)]));
  const items: unknown[] = [];
  while (node.has(items.length)) items.push(toValue(node.get(items.length)));
  return items;
}

/** A ticked checkbox posts its value and then its hidden twin's. */
function withoutTwin(value: unknown): unknown {
  return Array.isArray(value) && value.length === 2 && value[0] === "true" && value[1] === "false" ? "true" : value;
}

function topEntries(posted: object): Iterable<[string, unknown]> {
  if (!isPairs(posted)) return Object.entries(posted);
  return [...postedFields(posted)].map(([name, values]) => [name, values.length === 1 ? values[0] : values]);
}

/** The object that the fields' names describe. Values stay as they were posted. */
export function postedObject(posted: Posted): unknown {
  if (Array.isArray(posted)) return posted;
  const root: Branch = new Map();
  for (const [name, value] of topEntries(posted ?? {})) {
    const path = fieldPath(name);
    if (path.length > MOST_LEVELS || path.includes("__proto__")) continue;
    const last = path.pop() ?? "";
    let branch = root;
    for (const step of path) {
      if (!(branch.get(step) instanceof Map)) branch.set(step, new Map());
      branch = branch.get(step) as Branch;
    }
    branch.set(last, withoutTwin(value));
  }
  return toValue(root);
}
