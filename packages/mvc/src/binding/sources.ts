// Forms, queries, JSON and route values as posted fields, and the lists and dictionaries that `bind` finds in them.
import { fieldPath, indexOrKey, LIST_FIELD, PostedField, type SchemaNode, withLineFeeds } from "@razorts/runtime/forms";
import { checkDepth, checkNameLength, type Limits } from "./limits.ts";

/** A file input with nothing chosen still posts a file, with no name. */
export function isBlank(value: unknown): boolean {
  return value == null || value === "" || (value instanceof Blob && value.size === 0 && !(value as File).name);
}

/** Whether a form left the field, and all below it, empty. */
export function isLeftEmpty(field: PostedField): boolean {
  return !field.json && field.values.every(isBlank) && [...field.children.values()].every(isLeftEmpty);
}

/** Whether no one filled anything in. An unticked checkbox posts false by itself, so that counts for nothing. */
export function holdsNoInput(node: SchemaNode | undefined, field: PostedField): boolean {
  // A boolean that may be null has three states, of which false is a choice.
  const isCheckBox = node !== undefined && !node.isNullable && (node.isOnly("boolean") || node.common.isYesOrNo);
  return (
    !field.json &&
    field.values.every((value) => isBlank(value) || (isCheckBox && value === "false")) &&
    [...field.children].every(([key, child]) => holdsNoInput(node?.child(indexOrKey(key)), child))
  );
}

/** Whether the form said that it held a list here or below. */
export function namesList(field: PostedField): boolean {
  return field.isList || [...field.children.values()].some(namesList);
}

export function fieldsOfPairs(pairs: [string, unknown][], limits: Limits): PostedField {
  const root = new PostedField();
  for (const [given, value] of pairs) {
    const isMarker = given === LIST_FIELD;
    const name = isMarker ? String(value) : given;
    checkNameLength(name.length);
    const path = fieldPath(name);
    checkDepth(path.length, limits);
    const field = isMarker ? root.reach(path) : root.put(path, withLineFeeds(value));
    field.isList ||= isMarker || name.endsWith("[]");
  }
  return root;
}

/** Route values, and those of a child action, whose objects stay whole. */
export function fieldsOfValues(entries: Iterable<[string, unknown]>): PostedField {
  const root = new PostedField();
  for (const [key, value] of entries) if (value !== undefined) root.put([key], value);
  return root;
}

export function fieldsOfJson(value: unknown, nameLength = 0): PostedField {
  checkNameLength(nameLength);
  const isNested = typeof value === "object" && value !== null;
  const field = new PostedField(Array.isArray(value) ? "array" : isNested ? "object" : "value");
  if (isNested)
    for (const [key, item] of Object.entries(value)) field.add(key, fieldsOfJson(item, nameLength + key.length));
  else field.values.push(value);
  return field;
}

export function childrenOf(fields: readonly PostedField[], key: string): PostedField[] {
  return fields.map((field) => field.child(key)).filter((child) => child !== undefined);
}

/** `L.index=b&L.index=7` gives `L[b]` and `L[7]`. With no `index`, items count from 0 up to the first gap. */
export function itemsOf(field: PostedField): [key: string, item: PostedField][] {
  const listed = field.child("index")?.values;
  if (!listed) return field.items().map((item, index) => [`${index}`, item]);
  const keys = [...new Set(listed)].filter((key) => typeof key === "string");
  return keys.filter((key) => field.children.has(key)).map((key) => [key, field.children.get(key) as PostedField]);
}

/** Keys that no request may bring into an object. A schema can still declare the last two. */
export function isUnsafeKey(key: string): boolean {
  return key === "__proto__" || key === "constructor" || key === "prototype";
}

/** From `Notes[door]=blue`, or `Notes[0].key=door` with `Notes[0].value=blue`. Each has the path that it was posted at. */
export function entriesOf(field: PostedField): [key: string, value: PostedField | undefined, posted: string[]][] {
  const pairs = field.json ? [] : itemsOf(field);
  const keyOf = (item: PostedField): unknown => item.child("key")?.values[0];
  const isPair = ([, item]: [string, PostedField]): boolean =>
    typeof keyOf(item) === "string" && [...item.children.keys()].every((key) => /^(?:key|value)$/i.test(key));
  const entries: ReturnType<typeof entriesOf> =
    pairs.length > 0 && pairs.every(isPair)
      ? pairs.map(([index, item]) => [keyOf(item) as string, item.child("value"), [index, "value"]])
      : Array.from(field.children, ([key, child]) => [key, child, [key]]);
  for (const [key] of entries) checkNameLength(key.length);
  return entries.filter(([key]) => !isUnsafeKey(key));
}
