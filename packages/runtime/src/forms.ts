// Field names, posted fields and schemas, as the MVC layer shares them with the helpers. Not a public entry.
export type { SchemaIssue, SchemaResult, StandardSchema } from "./core/pages/form-options.ts";
export { TOKEN_FIELD } from "./forms/controls/open-forms.ts";
export { type FieldPath, fieldName, fieldPath, indexOrKey, pathOfIssue } from "./forms/model/field-names.ts";
export type { JsonSchema } from "./forms/model/json-schema.ts";
export { textsOf } from "./forms/model/posted.ts";
export { PostedField, postedPath } from "./forms/model/posted-field.ts";
export { entrySchema, itemSchema, literalsOf, type SchemaNode, schemaNodeOf } from "./forms/model/schema-node.ts";
