// What the MVC layer shares with the helpers: routes and field names. Not a public entry.
export { type FieldPath, fieldKey, fieldName, fieldPath, joinNames } from "./forms/field-names.ts";
export { type JsonSchema, jsonSchemaOf } from "./forms/json-schema.ts";
export { TOKEN_FIELD } from "./forms/open-forms.ts";
export { fieldOfIssue, type SchemaIssue, type StandardSchema } from "./forms/standard-schema.ts";
export {
  actionValues,
  DEFAULT_ROUTES,
  isLocalUrl,
  type Route,
  type RouteConstraint,
  type RouteMatch,
  RouteTable,
} from "./links/route-table.ts";
