// Field names, posted fields and schemas, as the MVC layer shares them with the helpers. Not a public entry.

export type { SchemaIssue, SchemaResult, StandardSchema } from "./core/pages/form-options.ts";
export { TOKEN_FIELD } from "./forms/controls/open-forms.ts";
export { type FieldPath, fieldName, fieldPath, pathOfIssue } from "./forms/model/field-names.ts";
export { type JsonSchema, jsonSchemaOf } from "./forms/model/json-schema.ts";
