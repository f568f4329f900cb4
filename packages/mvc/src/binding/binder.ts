// Builds a schema's input by walking the schema, so that nothing it does not declare is ever read.
import {
  entrySchema,
  itemSchema,
  type JsonSchema,
  literalsOf,
  PostedField,
  type SchemaNode,
} from "@razorts/runtime/forms";
import { convert, takesText } from "./convert.ts";
import type { FieldPosition, Report } from "./report.ts";
import { childrenOf, entriesOf, isBlank, isLeftEmpty, itemsOf } from "./sources.ts";
import { untypedValue } from "./untyped.ts";

/** One field, from each source that has it: the body's first, then the route's and the query's. */
type Sources = readonly PostedField[];

/** Of a union of objects, the one whose literals fit and that takes most of what was posted. */
function bestObject(node: SchemaNode, fields: Sources): JsonSchema | undefined {
  const objects = node.ofType("object");
  if (objects.length < 2) return objects[0];
  const scores = objects.map(({ properties = {}, required = [] }) => {
    let score = 0;
    for (const [key, property] of Object.entries(properties)) {
      const [field] = childrenOf(fields, key);
      const { alternatives } = node.of(property);
      const literals = alternatives.every(literalsOf) ? alternatives.flatMap(literalsOf) : undefined;
      if (!field) score -= required.includes(key) ? 1 : 0;
      else if (!literals || isLeftEmpty(field)) score += 1;
      else score += literals.includes(convert(String(field.values[0]), alternatives)) ? 1 : -1000;
    }
    return score;
  });
  return objects[scores.indexOf(Math.max(...scores))];
}

export class Binder {
  readonly #report: Report;
  /** A form leaves out unticked boxes and empty lists. In JSON, what is left out is missing. */
  readonly #fillsGaps: boolean;
  /** The objects that `#absent` is inside, so that a recursive schema does not make it loop. */
  readonly #filling = new Set<SchemaNode>();

  constructor(report: Report, fillsGaps: boolean) {
    this.#report = report;
    this.#fillsGaps = fillsGaps;
  }

  model(node: SchemaNode, given: Sources): unknown {
    const { root } = this.#report;
    const object = bestObject(node, given);
    const isObject = object && (!given[0]?.json || given[0].json === "object");
    return isObject ? this.#object(node, object, given, root) : this.#value(node, given, root, true);
  }

  /** The schema's input for one field. Undefined leaves the field out. */
  #value(node: SchemaNode, fields: Sources, at: FieldPosition, isRequired: boolean): unknown {
    const [field] = fields;
    if (!field) return isRequired ? this.#absent(node, at) : undefined;
    if (node.isUntyped) return isLeftEmpty(field) && !isRequired ? undefined : untypedValue([field], at, this.#report);
    this.#report.typed(at, field.values);
    const [list] = node.ofType("array");
    const hasSimple = node.simpleAlternatives.length > 0;
    const isNested = field.json
      ? field.json !== "value"
      : field.children.size > 0 && !(hasSimple && field.values.length > 0);
    if (isNested) {
      const object = bestObject(node, fields);
      const isList = field.json ? field.json === "array" : !object || itemsOf(field).length > 0;
      if (list && isList) return this.#list(node, list, field, at);
      // It is of the wrong kind. The schema can say so without seeing what it holds.
      if (!object || field.json === "array") return field.json === "array" ? [] : {};
      if (!isLeftEmpty(field) || (isRequired && !node.isNullable)) return this.#object(node, object, fields, at);
      // Its blanks are noted, or the form would show the model's old values again.
      untypedValue([field], at, this.#report);
      return node.isNullable ? null : undefined;
    }
    const [first] = field.values;
    if (field.json) return typeof first === "string" && hasSimple ? this.#text(node, first, at) : first;
    if (typeof first !== "string" && !(first instanceof Blob)) return first;
    if (list && (!hasSimple || field.values.length > 1)) return this.#repeated(node, list, field, at);
    // Only a string can be made of spaces.
    const isEmpty =
      isBlank(first) || (typeof first === "string" && !first.trim() && !node.alternatives.some(takesText));
    if (!isEmpty) return typeof first === "string" ? this.#text(node, first, at) : first;
    if (node.isNullable) return null;
    if (!isRequired) return undefined;
    return node.alternatives.some(takesText) ? "" : this.#report.refuse(at, node.title);
  }

  #text(node: SchemaNode, text: string, at: FieldPosition): unknown {
    return convert(text, node.simpleAlternatives) ?? this.#report.refuse(at, node.title, text);
  }

  #absent(node: SchemaNode, at: FieldPosition): unknown {
    if (!this.#fillsGaps || this.#filling.has(node)) return undefined;
    if (node.isNullable) return null;
    const isAll = (type: string): boolean => node.ofType(type).length === node.alternatives.length;
    if (isAll("boolean")) return false;
    if (isAll("array")) return [];
    if (!isAll("object")) return undefined;
    // The object is made all the same, so that each error lands beside its own input.
    this.#filling.add(node);
    const object = this.#object(node, node.alternatives[0] as JsonSchema, [], at);
    this.#filling.delete(node);
    return object;
  }

  #object(node: SchemaNode, schema: JsonSchema, fields: Sources, at: FieldPosition): object {
    const { properties = {}, required = [] } = schema;
    const entries: [string, unknown][] = Object.entries(properties).map(([key, property]) => [
      key,
      this.#value(node.of(property), childrenOf(fields, key), this.#report.below(at, key), required.includes(key)),
    ]);
    const rest = entrySchema(schema);
    if (rest && fields[0]) {
      const declared = new Set(Object.keys(properties).map((key) => key.toLowerCase()));
      for (const [key, field, posted] of entriesOf(fields[0])) {
        if (declared.has(key.toLowerCase())) continue;
        const inner = this.#report.below(at, key, posted);
        entries.push([key, this.#value(node.of(rest), field ? [field] : [], inner, true)]);
      }
    }
    // A schema would read an absent `constructor` or `valueOf` from the prototype.
    const isKept = ([key, value]: [string, unknown]): boolean => value !== undefined || key in Object.prototype;
    return Object.fromEntries(entries.filter((entry) => entry[0] !== "__proto__" && isKept(entry)));
  }

  #list(node: SchemaNode, list: JsonSchema, field: PostedField, at: FieldPosition): unknown[] {
    const items = itemsOf(field);
    if (items.length === 0) return this.#repeated(node, list, field, at);
    return items.map(([key, item], index) => {
      const inner = this.#report.below(at, index, [key]);
      return this.#value(node.of(itemSchema(list, index)), [item], inner, true);
    });
  }

  /** For `Floors=1&Floors=2`. Both items have the name `Floors`, so that is where their errors go. */
  #repeated(node: SchemaNode, list: JsonSchema, { values }: PostedField, at: FieldPosition): unknown[] {
    const items = (values.every(isBlank) ? [] : values).map((value, index) => {
      const item = new PostedField();
      item.values.push(value);
      const inner = this.#report.below(at, index, []);
      return this.#value(node.of(itemSchema(list, index)), [item], inner, true);
    });
    this.#report.typed(at, values);
    return items;
  }
}
