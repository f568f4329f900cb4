import { fieldKey, joinNames } from "./field-names.ts";
import { type Posted, postedFields, postedObject } from "./posted.ts";
import { fieldOfIssue, type SchemaIssue, type StandardSchema } from "./standard-schema.ts";

/** What is known of one field. */
export interface ModelStateEntry {
  /** The field's name, as it was first given. */
  readonly Key: string;
  /** Each text that was posted for it. Undefined when nothing was. */
  readonly RawValue: readonly string[] | undefined;
  /** Those texts, joined by commas. */
  readonly AttemptedValue: string | undefined;
  readonly Errors: readonly { readonly ErrorMessage: string }[];
}

type Entry = { -readonly [Key in keyof ModelStateEntry]: ModelStateEntry[Key] } & {
  Errors: { ErrorMessage: string }[];
};

/** What was typed into a form, and what is wrong with it. Keys are field names and ignore case; `""` is the whole model. */
export class ModelStateDictionary implements Iterable<ModelStateEntry> {
  /** Describes the form's fields to helpers, unless the `schema` option does. `validate` sets it. */
  schema: StandardSchema | undefined;
  readonly #entries = new Map<string, Entry>();

  get IsValid(): boolean {
    return this.ErrorCount === 0;
  }

  get ErrorCount(): number {
    let count = 0;
    for (const entry of this) count += entry.Errors.length;
    return count;
  }

  /** Whether neither the field nor any below it has an error. */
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

  /** Notes what was typed, which helpers then show in place of the model's value. */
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

  /** Adds a Standard Schema's issues as errors, each under its field's name. */
  addIssues(issues: readonly SchemaIssue[] | undefined, prefix = ""): void {
    for (const issue of issues ?? []) this.AddModelError(joinNames(prefix, fieldOfIssue(issue)), issue.message);
  }

  /** Notes every text of a posted form: `URLSearchParams`, `FormData` or a parsed body. */
  setValues(posted: Posted): void {
    for (const [name, values] of postedFields(posted)) {
      const texts = values.filter((value) => value != null && typeof value !== "object").map(String);
      if (texts.length > 0) this.SetModelValue(name, texts);
    }
  }

  /** Notes what was posted and checks it. Gives the schema's output, or undefined once its issues have been added. */
  async validate<Output>(schema: StandardSchema<Output>, posted: Posted): Promise<Output | undefined> {
    this.schema = schema;
    this.setValues(posted);
    const result = await schema["~standard"].validate(postedObject(posted));
    if (!result.issues) return result.value;
    this.addIssues(result.issues);
    return undefined;
  }

  #entry(key: string): Entry {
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
}
