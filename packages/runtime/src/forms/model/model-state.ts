import type { ModelState, ModelStateEntry, SchemaIssue, StandardSchema } from "../../core/pages/form-options.ts";
import { checkTimeZone } from "./date-text.ts";
import { forgetEmptyLists, noteEmptyLists } from "./empty-lists.ts";
import { fieldKey, fieldName, joinNames, pathOfIssue } from "./field-names.ts";
import { type Posted, postedObject, textsOf, valuesByName } from "./posted.ts";
import { schemaInput } from "./schema-input.ts";
import { schemaNodeOf } from "./schema-node.ts";

type MutableEntry = { -readonly [Key in keyof ModelStateEntry]: ModelStateEntry[Key] } & {
  Errors: { ErrorMessage: string }[];
};

// An interface and a constant, since a class's private members would set its type apart from the `modelState` option's.
export interface ModelStateDictionary extends ModelState {}

export const ModelStateDictionary: new () => ModelStateDictionary = class ModelStateDictionary {
  schema: StandardSchema | undefined;
  readonly #entries = new Map<string, MutableEntry>();

  get IsValid(): boolean {
    return this.ErrorCount === 0;
  }

  get ErrorCount(): number {
    let count = 0;
    for (const entry of this) count += entry.Errors.length;
    return count;
  }

  IsValidField(key: string): boolean {
    const wanted = fieldKey(key);
    for (const [name, { Errors }] of this.#entries) {
      if (Errors.length > 0 && (wanted === "" || name === wanted || name.startsWith(`${wanted}.`))) return false;
    }
    return true;
  }

  AddModelError(key: string, message: string): void {
    this.#entry(key).Errors.push({ ErrorMessage: String(message ?? "") });
  }

  SetModelValue(key: string, text: string | readonly string[] | null | undefined): void {
    const entry = this.#entry(key);
    entry.RawValue = text == null ? undefined : Array.isArray(text) ? text.map(String) : [String(text)];
    entry.AttemptedValue = entry.RawValue?.join(",");
  }

  Remove(key: string): boolean {
    forgetEmptyLists(this, key);
    return this.#entries.delete(fieldKey(key));
  }

  Clear(): void {
    forgetEmptyLists(this);
    this.#entries.clear();
  }

  get(key: string): ModelStateEntry | undefined {
    return this.#entries.size === 0 ? undefined : this.#entries.get(fieldKey(key));
  }

  [Symbol.iterator](): Iterator<ModelStateEntry> {
    return this.#entries.values();
  }

  addIssues(issues: readonly SchemaIssue[] | undefined, prefix = ""): void {
    for (const issue of issues ?? [])
      this.AddModelError(joinNames(prefix, fieldName(pathOfIssue(issue))), issue.message);
  }

  setValues(posted: Posted): void {
    if (this.#note(posted)) noteEmptyLists(this, undefined, [], true);
  }

  async validate<Output>(
    schema: StandardSchema<Output>,
    posted: Posted,
    options?: { timeZone?: string | undefined },
  ): Promise<Output | undefined> {
    checkTimeZone(options?.timeZone);
    this.schema = schema;
    const hasFields = this.#note(posted);
    const node = schemaNodeOf(schema);
    const result = await schema["~standard"].validate(schemaInput(node, postedObject(posted, node), options?.timeZone));
    this.addIssues(result.issues);
    if (hasFields || result.issues) noteEmptyLists(this, node, [], Boolean(result.issues));
    return result.issues ? undefined : result.value;
  }

  /** False if nothing at all was posted. */
  #note(posted: Posted): boolean {
    const fields = valuesByName(posted);
    for (const [name, values] of fields) {
      const texts = textsOf(values);
      if (texts.length > 0 || values.length === 0) this.SetModelValue(name, texts);
    }
    return fields.size > 0;
  }

  #entry(key: string): MutableEntry {
    if (typeof key !== "string") {
      throw new TypeError(`A ModelState key must be a field's name, or "" for the model, but it is ${typeof key}.`);
    }
    let entry = this.#entries.get(fieldKey(key));
    if (!entry) {
      entry = { Key: key, RawValue: undefined, AttemptedValue: undefined, Errors: [] };
      this.#entries.set(fieldKey(key), entry);
    }
    return entry;
  }
};
