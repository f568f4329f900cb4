// Field names, posted fields and schemas, as the MVC layer shares them with the helpers. Not a public entry.
export { TOKEN_FIELD } from "./forms/controls/open-forms.ts";
export { type FieldPath, fieldName, fieldPath } from "./forms/model/field-names.ts";
export { type JsonSchema, jsonSchemaOf } from "./forms/model/json-schema.ts";
export { fieldOfIssue, type SchemaIssue, type StandardSchema } from "./forms/model/standard-schema.ts";
