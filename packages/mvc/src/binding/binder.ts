// Builds a schema's input by walking the schema, so that nothing it does not declare is ever read.
import {
  entrySchema,
  type FieldPath,
  fieldName,
  itemSchema,
  type JsonSchema,
  literalsOf,
  PostedField,
  type Preprocess,
  type SchemaNode,
} from "@razorts/runtime/forms";
import { convert, type Reading, takesText } from "./convert.ts";
import { preprocessed } from "./preprocess.ts";
import type { FieldPosition, Report } from "./report.ts";
import { childrenOf, entriesOf, holdsNoInput, isBlank, isLeftEmpty, itemsOf, namesList } from "./sources.ts";
import { untypedValue } from "./untyped.ts";

/** One field, from each source that has it: the body's first, then the route's and the query's. */
type Sources = readonly PostedField[];

/** Of a union of objects, the one whose literals fit and that takes most of what was posted. */
function bestObject(node: SchemaNode, fields: Sources, reading: Reading): JsonSchema | undefined {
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
      else score += literals.includes(convert(String(field.values[0]), alternatives, reading)) ? 1 : -1000;
    }
    return score;
  });
  return objects[scores.indexOf(Math.max(...scores))];
}

/** Text that cannot be converted, or with no text a required field that was left empty. */
type Refusal = [at: FieldPosition, title: string | undefined, text?: string];

function preprocessOf({ alternatives }: SchemaNode): Preprocess | undefined {
  return alternatives.find((each) => each.preprocess)?.preprocess;
}

/** A ticked checkbox posts its own value, whatever that is, and then its hidden false. */
function isTicked(node: SchemaNode, { values }: PostedField): boolean {
  return values.length === 2 && values[1] === "false" && !/^false$/i.test(`${values[0]}`) && node.isOnly("boolean");
}

function isLeftOut(node: SchemaNode, field: PostedField): boolean {
  // A default may have boxes ticked, and would bring them back.
  return node.hasDefault ? isLeftEmpty(field) && !namesList(field) : holdsNoInput(node, field);
}

export class Binder {
  readonly #report: Report;
  readonly #reading: Reading;
  /** The objects that `#absent` is inside, so that a recursive schema does not make it loop. */
  readonly #filling = new Set<SchemaNode>();
  /** The fields whose type is not known, each with its class if it has one. */
  readonly #untyped = new Map<string, string | undefined>();
  /** Set under a preprocess, whose function may yet make sense of the text. */
  #heldRefusals: Refusal[] | undefined;

  constructor(report: Report, reading: Reading) {
    this.#report = report;
    this.#reading = reading;
  }

  model(node: SchemaNode, given: Sources): unknown {
    const { root } = this.#report;
    const object = bestObject(node, given, this.#reading);
    const isObject = object && (!given[0]?.json || given[0].json === "object");
    if (!isObject) return this.#value(node, given, root, true);
    const typed = (): unknown => this.#object(node, object, given, root);
    const step = preprocessOf(node);
    return step ? this.#preprocessed(step, untypedValue(given, root, this.#report) ?? {}, root, typed) : typed();
  }

  /** Whether the model got text at this path, or above it, for want of a type. */
  isUntyped(path: FieldPath): boolean {
    return this.#untyped.has("") || path.some((_, index) => this.#untyped.has(fieldName(path.slice(0, index + 1))));
  }

  classAt(path: FieldPath): string | undefined {
    return this.#untyped.get(fieldName(path));
  }

  #refuse(...refusal: Refusal): undefined {
    if (this.#heldRefusals) this.#heldRefusals.push(refusal);
    else this.#report.refuse(...refusal);
  }

  /** The schema's input for one field. Undefined leaves the field out. */
  #value(node: SchemaNode, fields: Sources, at: FieldPosition, isRequired: boolean): unknown {
    const [field] = fields;
    const step = preprocessOf(node);
    const mayBeEmpty = !isRequired || node.isNullable;
    if (!step || (mayBeEmpty && !step.takesBlanks && (!field || isLeftEmpty(field)))) {
      return this.#typed(node, fields, at, isRequired);
    }
    const text = untypedValue(fields.slice(0, 1), at, this.#report);
    return this.#preprocessed(step, field && isTicked(node, field) ? field.values[0] : text, at, () =>
      this.#typed(node, fields, at, isRequired),
    );
  }

  #preprocessed(step: Preprocess, text: unknown, at: FieldPosition, bindByType: () => unknown): unknown {
    const [outer, refusals]: [Refusal[] | undefined, Refusal[]] = [this.#heldRefusals, []];
    this.#heldRefusals = refusals;
    const { input, isUnknown, leavesAlone } = preprocessed(step, text, bindByType());
    this.#heldRefusals = outer;
    for (const refusal of refusals) if (leavesAlone(refusal[0].path.slice(at.path.length))) this.#refuse(...refusal);
    if (isUnknown) this.#untyped.set(fieldName(at.path), undefined);
    return input;
  }

  #typed(node: SchemaNode, fields: Sources, at: FieldPosition, isRequired: boolean): unknown {
    const [field] = fields;
    if (!field) return isRequired ? this.#absent(node, at) : undefined;
    if (node.isUntyped) {
      const value = untypedValue([field], at, this.#report);
      if (isLeftEmpty(field) && (node.isNullable || !isRequired)) return node.isNullable ? null : undefined;
      this.#untyped.set(fieldName(at.path), node.common.className);
      return value;
    }
    this.#report.typed(at, field);
    const hasSimple = node.simpleAlternatives.length > 0;
    const isNested = field.json
      ? field.json !== "value"
      : field.children.size > 0 && !(hasSimple && field.values.length > 0);
    if (isNested) return this.#nested(node, fields, at, isRequired);
    const [list] = node.ofType("array");
    const [first] = field.values;
    if (field.json) return typeof first === "string" && hasSimple ? this.#text(node, first, at) : first;
    if (list && field.values.length === 0) return this.#repeated(node, list, field, at);
    if (typeof first !== "string" && !(first instanceof Blob)) return first;
    if (list && (!hasSimple || field.values.length > 1 || field.isList)) return this.#repeated(node, list, field, at);
    // Only a string can be made of spaces.
    const isEmpty =
      isBlank(first) || (typeof first === "string" && !first.trim() && !node.alternatives.some(takesText));
    if (isEmpty) {
      if (node.isNullable || !isRequired) return node.isNullable ? null : undefined;
      return node.alternatives.some(takesText) ? this.#text(node, "", at) : this.#refuse(at, node.title);
    }
    return typeof first === "string" ? this.#text(node, isTicked(node, field) ? "true" : first, at) : first;
  }

  #nested(node: SchemaNode, fields: Sources, at: FieldPosition, isRequired: boolean): unknown {
    const field = fields[0] as PostedField;
    const [list] = node.ofType("array");
    const object = bestObject(node, fields, this.#reading);
    const isList = field.json ? field.json === "array" : !object || itemsOf(field).length > 0;
    if (list && isList) return this.#list(node, list, field, at);
    // It is of the wrong kind. The schema can say so without seeing what it holds.
    if (!object || field.json === "array") return field.json === "array" ? [] : {};
    if ((isRequired && !node.isNullable) || !isLeftOut(node, field)) return this.#object(node, object, fields, at);
    // Its blanks are noted, or the form would show the model's old values again.
    untypedValue([field], at, this.#report);
    return node.isNullable ? null : undefined;
  }

  #text(node: SchemaNode, text: string, at: FieldPosition): unknown {
    return convert(text, node.simpleAlternatives, this.#reading) ?? this.#refuse(at, node.title, text);
  }

  #absent(node: SchemaNode, at: FieldPosition): unknown {
    if (!this.#reading.isForm || this.#filling.has(node)) return undefined;
    if (node.isNullable) return null;
    if (node.isOnly("boolean")) return false;
    if (node.isOnly("array")) return node.common.isSet ? new Set() : [];
    if (!node.isOnly("object")) return undefined;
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
    if (schema.isMap) {
      const keys = node.of(schema.propertyNames).alternatives;
      return new Map(entries.map(([key, value]) => [convert(key, keys, this.#reading) ?? key, value]));
    }
    // A schema would read an absent `constructor` or `valueOf` from the prototype.
    const isKept = ([key, value]: [string, unknown]): boolean => value !== undefined || key in Object.prototype;
    return Object.fromEntries(entries.filter((entry) => entry[0] !== "__proto__" && isKept(entry)));
  }

  #list(node: SchemaNode, list: JsonSchema, field: PostedField, at: FieldPosition): unknown {
    const posted = itemsOf(field);
    if (posted.length === 0) return this.#repeated(node, list, field, at);
    const items = posted.map(([key, item], index) => {
      const inner = this.#report.below(at, index, [key]);
      return this.#value(node.of(itemSchema(list, index)), [item], inner, true);
    });
    return list.isSet ? new Set(items) : items;
  }

  /** For `Floors=1&Floors=2`. Both items have the name `Floors`, so that is where their errors go. */
  #repeated(node: SchemaNode, list: JsonSchema, field: PostedField, at: FieldPosition): unknown {
    const items = (field.values.every(isBlank) ? [] : field.values).map((value, index) => {
      const item = new PostedField();
      item.values.push(value);
      const inner = this.#report.below(at, index, []);
      return this.#value(node.of(itemSchema(list, index)), [item], inner, true);
    });
    this.#report.typed(at, field);
    return list.isSet ? new Set(items) : items;
  }
}
