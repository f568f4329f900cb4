// `validate` leaves it to the schema to convert text. This adds only what the schema could not work out for itself.
import { isPlainObject } from "../../core/base/objects.ts";
import { toDate, toIsoText } from "./date-text.ts";
import type { SchemaNode } from "./schema-node.ts";

const MOST_LEVELS = 32;

/** A time gets its zone, and the one choice of a list is a list. */
export function schemaInput(
  node: SchemaNode | undefined,
  value: unknown,
  timeZone: string | undefined,
  depth = 0,
): unknown {
  if (!node || node.common.preprocess || depth > MOST_LEVELS) return value;
  const inner = (step: string | number, item: unknown): unknown =>
    schemaInput(node.child(step), item, timeZone, depth + 1);
  const isText = typeof value === "string" && value !== "";
  if (Array.isArray(value) || (isText && node.isOnly("array"))) {
    const items = (isText ? [value] : (value as unknown[])).map((item, index) => inner(index, item));
    return node.common.isSet ? new Set(items) : items;
  }
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(key, item)]));
  if (!isText || !node.isOnly("string")) return value;
  return node.common.isDate
    ? (toDate(value, timeZone)?.toISOString() ?? value)
    : toIsoText(value, node.common, timeZone);
}
