// Every source of values as one kind of tree. It is made of Maps, so no key can reach a prototype.
import { fieldPath } from "@razorts/runtime/forms";
import { checkDepth, checkNameLength, type Limits } from "./limits.ts";

export class Field {
  /** What was posted under this very name. */
  readonly values: unknown[] = [];
  readonly children: Map<string, Field> = new Map();
  /** Set for JSON, which says for itself what is a list, what is empty and what is absent. */
  readonly json: "array" | "object" | "value" | undefined;
  readonly #byFoldedKey = new Map<string, Field>();

  constructor(json?: Field["json"]) {
    this.json = json;
  }

  /** An exact match of case goes first. */
  child(key: string): Field | undefined {
    return this.children.get(key) ?? this.#byFoldedKey.get(key.toLowerCase());
  }

  add(key: string, child: Field): Field {
    this.children.set(key, child);
    if (!this.#byFoldedKey.has(key.toLowerCase())) this.#byFoldedKey.set(key.toLowerCase(), child);
    return child;
  }

  /** Whether a form left all of it empty. */
  get isBlank(): boolean {
    return !this.json && this.values.every(isBlank) && [...this.children.values()].every((child) => child.isBlank);
  }
}

/** A file input with nothing chosen still posts a file, with no name. */
export function isBlank(value: unknown): boolean {
  return value == null || value === "" || (value instanceof Blob && value.size === 0 && !(value as File).name);
}

/** From names such as `Lines[0].Qty`, `notes[door]` and `tags[]`. */
export function fieldsOfPairs(pairs: Iterable<[string, unknown]>, limits: Limits): Field {
  const root = new Field();
  for (const [name, value] of pairs) {
    checkNameLength(name.length);
    const path = fieldPath(name.replace(/\[\]$/, "")).map(String);
    checkDepth(path.length, limits);
    let field = root;
    for (const key of path) field = field.children.get(key) ?? field.add(key, new Field());
    field.values.push(value);
  }
  return root;
}

/** Route values, and those of a child action, whose objects stay whole. */
export function fieldsOfValues(entries: Iterable<[string, unknown]>): Field {
  const root = new Field();
  for (const [key, value] of entries) if (value !== undefined) root.add(key, new Field()).values.push(value);
  return root;
}

export function fieldsOfJson(value: unknown, nameLength = 0): Field {
  checkNameLength(nameLength);
  const isNested = typeof value === "object" && value !== null;
  const field = new Field(Array.isArray(value) ? "array" : isNested ? "object" : "value");
  if (isNested)
    for (const [key, item] of Object.entries(value)) field.add(key, fieldsOfJson(item, nameLength + key.length));
  else field.values.push(value);
  return field;
}

export function childrenOf(fields: readonly Field[], key: string): Field[] {
  return fields.map((field) => field.child(key)).filter((child) => child !== undefined);
}

/** Items in the order of `index` if that was posted. Otherwise they count from 0 and stop at the first gap. */
export function itemsOf(field: Field): [key: string, item: Field][] {
  const items: [string, Field][] = [];
  const listed = field.child("index")?.values;
  for (const key of new Set(listed)) {
    const item = typeof key === "string" && field.children.get(key);
    if (item) items.push([key, item]);
  }
  if (listed) return items;
  for (let item = field.children.get("0"); item; item = field.children.get(`${items.length}`)) {
    items.push([`${items.length}`, item]);
  }
  return items;
}

/** Keys that no request may bring into an object. A schema can still declare the last two. */
export function isUnsafeKey(key: string): boolean {
  return key === "__proto__" || key === "constructor" || key === "prototype";
}

/** From `Notes[door]=blue`, or `Notes[0].key=door` with `Notes[0].value=blue`. Each has the path that it was posted at. */
export function entriesOf(field: Field): [key: string, value: Field | undefined, posted: string[]][] {
  const pairs = field.json ? [] : itemsOf(field);
  const keyOf = (item: Field): unknown => item.child("key")?.values[0];
  const entries: ReturnType<typeof entriesOf> =
    pairs.length > 0 && pairs.every(([, item]) => typeof keyOf(item) === "string")
      ? pairs.map(([index, item]) => [keyOf(item) as string, item.child("value"), [index, "value"]])
      : Array.from(field.children, ([key, child]) => [key, child, [key]]);
  for (const [key] of entries) checkNameLength(key.length);
  return entries.filter(([key]) => !isUnsafeKey(key));
}
