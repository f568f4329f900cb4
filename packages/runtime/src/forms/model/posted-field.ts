// Posted fields, nested by their names, for `validate` and `bind`. Keys go in Maps, so none reaches a prototype.
import type { FieldPath } from "./field-names.ts";

/** A browser posts nothing for a list with no choice. A hidden field of this name says which list the form held. */
export const LIST_FIELD = "__List";

/** A browser posts each line break as CRLF, though it shows and counts it as one character. */
export function withLineFeeds<Value>(value: Value): Value {
  return typeof value === "string" ? (value.replaceAll("\r\n", "\n") as Value) : value;
}

export class PostedField {
  /** What was posted under this very name. */
  readonly values: unknown[] = [];
  readonly children: Map<string, PostedField> = new Map();
  /** Set for JSON, which says for itself what is a list, what is empty and what is absent. */
  readonly json: "array" | "object" | "value" | undefined;
  /** Whether a child was posted as `[0]`, and not only as `.0`. */
  isIndexed = false;
  /** Whether it was posted as `Tags[]` or named by `LIST_FIELD`, which make a list even of one value or none. */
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

  /** The field at the path. It is added if need be, as are those on the way to it. */
  reach(path: FieldPath): PostedField {
    let field: PostedField = this;
    for (const step of path) {
      if (step === 0) field.isIndexed = true;
      field = field.children.get(`${step}`) ?? field.add(`${step}`, new PostedField());
    }
    return field;
  }

  put(path: FieldPath, value: unknown): PostedField {
    const field = this.reach(path);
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

/** A ticked checkbox posts `true` or `on`, and then the hidden input beside it posts `false`. */
export function withoutHiddenFalse(value: unknown): unknown {
  const isPair = Array.isArray(value) && value.length === 2 && value[1] === "false";
  return isPair && (value[0] === "true" || value[0] === "on") ? value[0] : value;
}
