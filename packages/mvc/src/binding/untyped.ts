import type { PostedField } from "@razorts/runtime/forms";
import type { FieldPosition, Report } from "./report.ts";
import { entriesOf, isBlank, itemsOf } from "./sources.ts";

/** The value that the names alone describe, where no schema says what is wanted. Text stays text. */
export function untypedValue(fields: readonly PostedField[], at: FieldPosition, report: Report): unknown {
  const [field] = fields;
  if (!field) return undefined;
  const items = field.json === "object" ? [] : itemsOf(field);
  // With a gap they may be a dictionary's keys, and a list would lose those after it.
  const isWhole = items.length === field.children.size || field.child("index") !== undefined;
  if ((items.length > 0 && isWhole) || field.json === "array") {
    return items.map(([key, item], index) => untypedValue([item], report.below(at, index, [key]), report));
  }
  if (field.children.size > 0 || field.json === "object") {
    const entries = new Map<string, unknown>();
    for (const [key, child, posted] of fields.flatMap(entriesOf)) {
      if (child && !entries.has(key)) entries.set(key, untypedValue([child], report.below(at, key, posted), report));
    }
    return Object.fromEntries(entries);
  }
  const { values } = field;
  report.typed(at, field);
  if (values[0] instanceof Blob && values.every(isBlank)) return undefined;
  return field.isList ? [...values] : field.value;
}
