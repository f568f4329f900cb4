// A field's name, such as `Lines[1].Qty`, and the path that it stands for.
import type { SchemaIssue } from "../../core/pages/form-options.ts";

export type FieldPath = readonly (string | number)[];

/** What the text between brackets stands for: `1` is an index, but `door` and `01` are keys. */
export function indexOrKey(text: string): string | number {
  return /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : text;
}

/** `Tags[]` is the same field as `Tags`. */
export function fieldPath(name: string): FieldPath {
  const steps = name.replace(/\[\]$/, "").matchAll(/\[([^[\]]*)\]|[^.[]+/g);
  return Array.from(steps, ([whole, bracketed]) => (bracketed === undefined ? whole : indexOrKey(bracketed)));
}

export function fieldName(path: FieldPath): string {
  let name = "";
  for (const step of path) {
    name = joinNames(name, typeof step === "number" || /[.[]/.test(step) ? `[${step}]` : step);
  }
  return name;
}

export function joinNames(prefix: string, name: string): string {
  if (prefix === "" || name === "") return prefix + name;
  return name.startsWith("[") ? prefix + name : `${prefix}.${name}`;
}

/** Equal for names of one field. Case is ignored, and `Notes[door]` is `Notes.door`, as a schema would report it. */
export function fieldKey(name: string): string {
  return (name.includes("[") ? fieldPath(name).join(".") : name).toLowerCase();
}

export function fieldId(name: string): string {
  return name.replace(/^[^a-z]/i, "z").replace(/[^\w:-]/g, "_");
}

/** Where in the model a schema's issue is: empty for the whole model. */
export function pathOfIssue({ path = [] }: SchemaIssue): FieldPath {
  // Array.from, because ArkType's path is a subclass that `map` would construct.
  const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
  // Valibot gives the items of a Set the key null. They have the Set's own name.
  return keys.filter((key) => key !== null).map((key) => (typeof key === "number" ? key : String(key)));
}
