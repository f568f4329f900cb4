// One field in one render: its name, its value and what ModelState has to say. Every helper starts here.
import { attributeText } from "../encoders/html.ts";
import { RenderError } from "../errors.ts";
import type { Page } from "../pages/page.ts";
import { HtmlString, Markup } from "../trust.ts";
import type { Writer } from "../writers/writer.ts";
import {
  type Attributes,
  addedAttributes,
  attributeIn,
  isAttributes,
  isSettled,
  mergeAttributes,
  type OwnAttributes,
  printAttributes,
} from "./attributes.ts";
import type { CallSite, FieldFacts, Shape } from "./call-site.ts";
import { joinNames } from "./field-names.ts";
import { type Lambda, lambdaName, lambdaValue } from "./lambda.ts";
import type { ModelStateEntry } from "./model-state.ts";
import { modelStateOf, prefixOf } from "./surroundings.ts";

/** Stands for the `value` attribute's text in a shape. */
export const VALUE: unique symbol = /* @__PURE__ */ Symbol();

/** Markup that is a shape and a value, which a writer can take without joining them first. */
export class FieldMarkup extends Markup {
  readonly shape: Shape;
  /** Text, or an HtmlString. */
  readonly value: unknown;

  constructor(shape: Shape, value: unknown) {
    super("");
    this.shape = shape;
    this.value = value;
  }

  override toString(): string {
    const { shape, value } = this;
    return shape.head.text + (value instanceof HtmlString ? value.toString() : attributeText(value)) + shape.tail.text;
  }
}

/** Writes a helper's result into HTML text. */
export function writeHelper(out: Writer, result: unknown): void {
  if (!(result instanceof FieldMarkup && result.shape.isKept)) {
    out.text(result);
    return;
  }
  const { shape, value } = result;
  out.markup(shape.head);
  if (value !== "") out.attributeText(value);
  if (shape.tail.text !== "") out.markup(shape.tail);
}

/** A tag and what follows it. The value goes in the attribute that is `VALUE`, or else between `open` and `close`. */
export interface TagPlan extends OwnAttributes {
  readonly element: string;
  /** From the end of the attributes. */
  readonly open: string;
  readonly close?: string;
}

export class Field {
  readonly page: Page;
  readonly site: CallSite;
  readonly facts: FieldFacts;
  readonly value: unknown;
  /** For a tag helper: the author has written the tag, and the attributes that are given say what is in it. */
  isInTag = false;

  constructor(page: Page, site: CallSite, fullName: string, value: unknown) {
    const { schema, modelState } = page.render.options;
    this.page = page;
    this.site = site;
    this.facts = site.factsOf(fullName, schema ?? modelState?.schema);
    this.value = value;
  }

  get entry(): ModelStateEntry | undefined {
    return modelStateOf(this.page)?.get(this.facts.name);
  }

  /** The same field with another value. */
  withValue(value: unknown): Field {
    const field = new Field(this.page, this.site, this.facts.name, value);
    field.isInTag = this.isInTag;
    return field;
  }

  recall(kind: string, state: number, attributes: Attributes): Shape | undefined {
    return this.facts.recall(kind, state, attributes);
  }

  /** Prints the tag, or for a tag helper only the attributes that it adds, and remembers it where that is safe. */
  shape(kind: string, state: number, attributes: Attributes, plan: TagPlan): Shape {
    const { element } = plan;
    const entries = this.isInTag ? addedAttributes(plan, attributes) : mergeAttributes(plan, attributes);
    const hole = entries.findIndex(([, value]) => value === VALUE);
    const [start, open, close] = this.isInTag ? ["", "", ""] : [`<${element}`, plan.open, plan.close ?? ""];
    const first = start + printAttributes(this, element, hole < 0 ? entries : entries.slice(0, hole));
    const head = hole < 0 ? first + open : `${first} value="`;
    const tail = hole < 0 ? close : `"${printAttributes(this, element, entries.slice(hole + 1))}${open}${close}`;
    return this.facts.remember(kind, state, this.#knownBy(attributes, element), head, tail);
  }

  #knownBy(attributes: Attributes, element: string): unknown[] | undefined {
    if (attributes != null && (!isAttributes(attributes) || attributes instanceof Map)) return undefined;
    const entries = Object.entries(attributes ?? {});
    return entries.every(([name, value]) => isSettled(name, value, element)) ? entries.flat() : undefined;
  }

  /** What inputs, textareas and selects share. */
  control(attributes: Attributes, hasErrors: boolean, defaults: object, fixed?: object): OwnAttributes {
    const { name, id } = this.facts;
    if (name === "" && !attributeIn(attributes, "name")) {
      throw new RenderError(
        `${this.site.view}, line ${this.site.line}: this field has no name. Name a property, or give it a name attribute.`,
      );
    }
    return {
      defaults: { id, ...defaults },
      fixed: { name: name || undefined, ...fixed },
      firstClass: hasErrors ? ERROR_CLASS : undefined,
    };
  }
}

export const ERROR_CLASS = "input-validation-error";

export function hasErrors(entry: ModelStateEntry | undefined): boolean {
  return entry !== undefined && entry.Errors.length > 0;
}

export function fullName(prefix: string, name: string): string {
  if (typeof name !== "string") {
    const hint = typeof name === "function" ? " For a lambda, use the helper whose name ends in For." : "";
    throw new RenderError(`A field's name must be a string, but it is ${name === null ? "null" : typeof name}.${hint}`);
  }
  const joined = joinNames(prefix, name);
  return joined.startsWith(".") || joined.endsWith(".") ? joined.replace(/^\.+|(?<!\.)\.+$/g, "") : joined;
}

export function fieldNamed(page: Page, site: CallSite, name: string, value?: unknown): Field {
  return new Field(page, site, fullName(prefixOf(page), name), value);
}

export function fieldFor(page: Page, site: CallSite, lambda: Lambda<never>): Field {
  const value = lambdaValue(lambda, page.Model);
  return new Field(page, site, joinNames(prefixOf(page), lambdaName()), value);
}
