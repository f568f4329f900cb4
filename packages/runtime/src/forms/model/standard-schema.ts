// The parts of https://standardschema.dev that razorts reads. zod, Valibot and ArkType all fit.
import { fieldName } from "./field-names.ts";

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
  };
}

/** The name of the field that an issue is about: empty for the whole model. */
export function fieldOfIssue({ path = [] }: SchemaIssue): string {
  // Array.from, because ArkType's path is a subclass that `map` would construct.
  const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
  return fieldName(keys.map((key) => (typeof key === "number" ? key : String(key))));
}
