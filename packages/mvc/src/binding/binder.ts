// Builds a schema's input by walking the schema, so that nothing it does not declare is ever read.
import type { JsonSchema } from "@razorts/runtime/forms";
import { convert, takesText } from "./convert.ts";
import type { Position, Report } from "./report.ts";
import { entrySchema, literalsOf, type Shape } from "./shape.ts";
import { childrenOf, entriesOf, Field, isBlank, itemsOf } from "./sources.ts";
import { untypedValue } from "./untyped.ts";

/** One place's field in each source that has it, in the order that they count. */
type Fields = readonly Field[];

/** Of a union of objects, the one whose literals fit and that takes most of what was posted. */
function bestObject(shape: Shape, fields: Fields): JsonSchema | undefined {
  const objects = shape.ofType("object");
  if (objects.length < 2) return objects[0];
  const scores = objects.map(({ properties = {}, required = [] }) => {
    let score = 0;
    for (const [key, property] of Object.entries(properties)) {
      const [field] = childrenOf(fields, key);
      const { members } = shape.of(property);
      const literals = members.every(literalsOf) ? members.flatMap((member) => literalsOf(member)) : undefined;
      if (!field) score -= required.includes(key) ? 1 : 0;
      else if (!literals || field.isBlank) score += 1;
      else score += literals.includes(convert(String(field.values[0]), members)) ? 1 : -1000;
    }
    return score;
  });
  return objects[scores.indexOf(Math.max(...scores))];
}

export class Binder {
  readonly #report: Report;
  /** A form leaves out unticked boxes and empty lists. In JSON, what is left out is missing. */
  readonly #fillsGaps: boolean;
  /** The objects being made from nothing, since a schema may hold itself. */
  readonly #filling = new Set<Shape>();

  constructor(report: Report, fillsGaps: boolean) {
    this.#report = report;
    this.#fillsGaps = fillsGaps;
  }

  model(shape: Shape, given: Fields): unknown {
    const { root } = this.#report;
    const object = bestObject(shape, given);
    const isObject = object && (!given[0]?.json || given[0].json === "object");
    return isObject ? this.#object(shape, object, given, root) : this.#value(shape, given, root, true);
  }

  /** Undefined leaves the place out. */
  #value(shape: Shape, fields: Fields, position: Position, isRequired: boolean): unknown {
    const [field] = fields;
    if (!field) return isRequired ? this.#absent(shape, position) : undefined;
    if (shape.isUntyped)
      return field.isBlank && !isRequired ? undefined : untypedValue([field], position, this.#report);
    this.#report.typed(position, field.values);
    const [list] = shape.ofType("array");
    const hasSimple = shape.simpleMembers.length > 0;
    const isNested = field.json
      ? field.json !== "value"
      : field.children.size > 0 && !(hasSimple && field.values.length > 0);
    if (isNested) {
      const object = bestObject(shape, fields);
      const isList = field.json ? field.json === "array" : !object || itemsOf(field).length > 0;
      if (list && isList) return this.#list(shape, list, field, position);
      // It is of the wrong kind. The schema can say so without seeing what it holds.
      if (!object || field.json === "array") return field.json === "array" ? [] : {};
      if (!field.isBlank || (isRequired && !shape.isNullable)) return this.#object(shape, object, fields, position);
      // Its blanks are noted, or the form would show the model's old values again.
      untypedValue([field], position, this.#report);
      return shape.isNullable ? null : undefined;
    }
    const [first] = field.values;
    if (field.json) return typeof first === "string" && hasSimple ? this.#text(shape, first, position) : first;
    if (typeof first !== "string" && !(first instanceof Blob)) return first;
    if (list && (!hasSimple || field.values.length > 1)) return this.#repeated(shape, list, field, position);
    // Only a string can be made of spaces.
    const isEmpty = isBlank(first) || (typeof first === "string" && !first.trim() && !shape.members.some(takesText));
    if (!isEmpty) return typeof first === "string" ? this.#text(shape, first, position) : first;
    if (shape.isNullable) return null;
    if (!isRequired) return undefined;
    return shape.members.some(takesText) ? "" : this.#report.refuse(position, shape.title);
  }

  #text(shape: Shape, text: string, position: Position): unknown {
    return convert(text, shape.simpleMembers) ?? this.#report.refuse(position, shape.title, text);
  }

  #absent(shape: Shape, position: Position): unknown {
    if (!this.#fillsGaps || this.#filling.has(shape)) return undefined;
    if (shape.isNullable) return null;
    const isAll = (type: string): boolean => shape.ofType(type).length === shape.members.length;
    if (isAll("boolean")) return false;
    if (isAll("array")) return [];
    if (!isAll("object")) return undefined;
    // The object is made all the same, so that each error lands beside its own input.
    this.#filling.add(shape);
    const object = this.#object(shape, shape.members[0] as JsonSchema, [], position);
    this.#filling.delete(shape);
    return object;
  }

  #object(shape: Shape, member: JsonSchema, fields: Fields, position: Position): object {
    const { properties = {}, required = [] } = member;
    const entries: [string, unknown][] = Object.entries(properties).map(([key, property]) => [
      key,
      this.#value(
        shape.of(property),
        childrenOf(fields, key),
        this.#report.below(position, key),
        required.includes(key),
      ),
    ]);
    const rest = entrySchema(member);
    if (rest && fields[0]) {
      const declared = new Set(Object.keys(properties).map((key) => key.toLowerCase()));
      for (const [key, field, posted] of entriesOf(fields[0])) {
        if (declared.has(key.toLowerCase())) continue;
        entries.push([
          key,
          this.#value(shape.of(rest), field ? [field] : [], this.#report.below(position, key, posted), true),
        ]);
      }
    }
    // A schema would read an absent `constructor` or `valueOf` from the prototype.
    const isKept = ([key, value]: [string, unknown]): boolean => value !== undefined || key in Object.prototype;
    return Object.fromEntries(entries.filter((entry) => entry[0] !== "__proto__" && isKept(entry)));
  }

  #list(shape: Shape, list: JsonSchema, field: Field, position: Position): unknown[] {
    const items = itemsOf(field);
    if (items.length === 0) return this.#repeated(shape, list, field, position);
    return items.map(([key, item], index) => {
      const inner = this.#report.below(position, index, [key]);
      return this.#value(shape.of(list.prefixItems?.[index] ?? list.items), [item], inner, true);
    });
  }

  /** Every item has the list's own name, so that is where its errors go. */
  #repeated(shape: Shape, list: JsonSchema, { values }: Field, position: Position): unknown[] {
    const items = (values.every(isBlank) ? [] : values).map((value, index) => {
      const item = new Field();
      item.values.push(value);
      const inner = this.#report.below(position, index, []);
      return this.#value(shape.of(list.prefixItems?.[index] ?? list.items), [item], inner, true);
    });
    this.#report.typed(position, values);
    return items;
  }
}
