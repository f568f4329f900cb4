// The types of the `schema` and `modelState` options. The core only carries their values; `forms/` gives them meaning.

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The parts of https://standardschema.dev that razorts reads. zod, Valibot and ArkType all fit. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** What is known of one field. */
export interface ModelStateEntry {
  /** The field's name, as it was first given. */
  readonly Key: string;
  /** Each text that was posted for it. Undefined when nothing was, but empty for a list that a form left clear. */
  readonly RawValue: readonly string[] | undefined;
  /** Those texts, joined by commas. */
  readonly AttemptedValue: string | undefined;
  readonly Errors: readonly { readonly ErrorMessage: string }[];
}

/** What was typed into a form, and what is wrong with it. Keys are field names and ignore case; `""` is the whole model. */
export interface ModelState extends Iterable<ModelStateEntry> {
  /** Describes the form's fields to helpers, unless the `schema` option does. `validate` sets it. */
  schema: StandardSchema | undefined;
  readonly IsValid: boolean;
  readonly ErrorCount: number;
  /** Whether neither the field nor any below it has an error. */
  IsValidField(key: string): boolean;
  AddModelError(key: string, message: string): void;
  /** Notes what was typed, which helpers then show in place of the model's value. */
  SetModelValue(key: string, text: string | readonly string[] | null | undefined): void;
  Remove(key: string): boolean;
  Clear(): void;
  get(key: string): ModelStateEntry | undefined;
  /** Adds a Standard Schema's issues as errors, each under its field's name. */
  addIssues(issues: readonly SchemaIssue[] | undefined, prefix?: string): void;
  /** Notes every text of a posted form: `URLSearchParams`, `FormData` or a parsed body. */
  setValues(posted: object | null | undefined): void;
  /** Notes what was posted and checks it. Gives the schema's output, or undefined once its issues have been added. */
  validate<Output>(
    schema: StandardSchema<Output>,
    posted: object | null | undefined,
    options?: { timeZone?: string | undefined },
  ): Promise<Output | undefined>;
}
