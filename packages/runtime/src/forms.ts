// Field names, posted fields and schemas, as the MVC layer shares them with the helpers. Not a public entry.
export type { SchemaIssue, SchemaResult, StandardSchema } from "./core/pages/form-options.ts";
export { TOKEN_FIELD } from "./forms/controls/open-forms.ts";
export { checkTimeZone, toDate, toIsoText } from "./forms/model/date-text.ts";
export { noteEmptyLists } from "./forms/model/empty-lists.ts";
export { type FieldPath, fieldName, fieldPath, indexOrKey, pathOfIssue } from "./forms/model/field-names.ts";
export { textsOf } from "./forms/model/posted.ts";
export { LIST_FIELD, PostedField, withLineFeeds } from "./forms/model/posted-field.ts";
export { entrySchema, itemSchema, type SchemaNode, schemaNodeOf } from "./forms/model/schema-node.ts";
export { type JsonSchema, literalsOf, type Preprocess } from "./forms/schemas/json-schema.ts";
