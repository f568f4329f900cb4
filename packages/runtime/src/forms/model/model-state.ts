import type { ModelState, ModelStateEntry, SchemaIssue, StandardSchema } from "../../core/pages/form-options.ts";
import { fieldKey, fieldName, joinNames, pathOfIssue } from "./field-names.ts";
import { type Posted, postedObject, textsOf, valuesByName } from "./posted.ts";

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
    return this.#entries.delete(fieldKey(key));
  }

  Clear(): void {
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
    for (const [name, values] of valuesByName(posted)) {
      const texts = textsOf(values);
      if (texts.length > 0) this.SetModelValue(name, texts);
    }
  }

  async validate<Output>(schema: StandardSchema<Output>, posted: Posted): Promise<Output | undefined> {
    this.schema = schema;
    this.setValues(posted);
    const result = await schema["~standard"].validate(postedObject(posted));
    if (!result.issues) return result.value;
    this.addIssues(result.issues);
    return undefined;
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
