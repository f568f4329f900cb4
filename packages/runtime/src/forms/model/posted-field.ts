// Posted fields, nested by their names, for `validate` and `bind`. Keys go in Maps, so none reaches a prototype.
import { type FieldPath, fieldPath } from "./field-names.ts";

/** Where a posted name leads. `Tags[]` is the same field as `Tags`. */
export function postedPath(name: string): FieldPath {
  return fieldPath(name.replace(/\[\]$/, ""));
}

export class PostedField {
  /** What was posted under this very name. */
  readonly values: unknown[] = [];
  readonly children: Map<string, PostedField> = new Map();
  /** Set for JSON, which says for itself what is a list, what is empty and what is absent. */
  readonly json: "array" | "object" | "value" | undefined;
  /** Whether a child was posted as `[0]`, and not only as `.0`. */
  isIndexed = false;
  /** Whether it was posted as `Tags[]`, which makes a list even of one value. */
  isList = false;
  readonly #byLowerCase = new Map<string, PostedField>();

  constructor(json?: PostedField["json"]) {
    this.json = json;
  }

  /** Case is ignored, but an exact match goes first. */
  child(key: string): PostedField | undefined {
    return this.children.get(key) ?? this.#byLowerCase.get(key.toLowerCase());
  }

  add(key: string, child: PostedField): PostedField {
    this.children.set(key, child);
    if (!this.#byLowerCase.has(key.toLowerCase())) this.#byLowerCase.set(key.toLowerCase(), child);
    return child;
  }

  /** Adds a value at the path, and the fields on the way to it. Gives the last. */
  put(path: FieldPath, value: unknown): PostedField {
    let field: PostedField = this;
    for (const step of path) {
      if (step === 0) field.isIndexed = true;
      field = field.children.get(`${step}`) ?? field.add(`${step}`, new PostedField());
    }
    field.values.push(value);
    return field;
  }

  /** The children 0, 1, 2 and so on up to the first gap, so that `List[999999999]` costs nothing. */
  items(): PostedField[] {
    const items: PostedField[] = [];
    for (let item = this.children.get("0"); item; item = this.children.get(`${items.length}`)) items.push(item);
    return items;
  }

  /** The one value, or an array if the name was repeated. */
  get value(): unknown {
    return this.values.length > 1 ? withoutHiddenFalse([...this.values]) : this.values[0];
  }
}

/** A ticked checkbox posts `true`, and then the hidden input beside it posts `false`. */
export function withoutHiddenFalse(value: unknown): unknown {
  return Array.isArray(value) && value.length === 2 && value[0] === "true" && value[1] === "false" ? "true" : value;
}
