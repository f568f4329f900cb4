import type { Position, Report } from "./report.ts";
import { entriesOf, type Field, isBlank, itemsOf } from "./sources.ts";

/** The value that the names alone describe, where no schema says what is wanted. Text stays text. */
export function untypedValue(fields: readonly Field[], position: Position, report: Report): unknown {
  const [field] = fields;
  if (!field) return undefined;
  const items = field.json === "object" ? [] : itemsOf(field);
  if (items.length > 0 || field.json === "array") {
    return items.map(([key, item], index) => untypedValue([item], report.below(position, index, [key]), report));
  }
  if (field.children.size > 0 || field.json === "object") {
    const entries = new Map<string, unknown>();
    for (const [key, child, posted] of fields.flatMap(entriesOf)) {
      if (child && !entries.has(key))
        entries.set(key, untypedValue([child], report.below(position, key, posted), report));
    }
    return Object.fromEntries(entries);
  }
  const { values } = field;
  report.typed(position, values);
  if (values[0] instanceof Blob && values.every(isBlank)) return undefined;
  // A ticked checkbox posts its value and then its hidden twin's.
  const isTicked = values.length === 2 && values[0] === "true" && values[1] === "false";
  return values.length > 1 && !isTicked ? [...values] : values[0];
}
