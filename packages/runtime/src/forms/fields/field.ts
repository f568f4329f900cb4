// One field in one render: its name, its value and what ModelState has to say. Every helper starts here.
import { RenderError } from "../../core/base/errors.ts";
import type { ModelStateEntry } from "../../core/pages/form-options.ts";
import type { Page } from "../../core/pages/page.ts";
import { joinNames } from "../model/field-names.ts";
import {
  addedAttributes,
  attributeIn,
  type HtmlAttributes,
  isAttributes,
  isSettled,
  mergeAttributes,
  type OwnAttributes,
  printAttributes,
} from "./attributes.ts";
import { BoundField } from "./bound-field.ts";
import type { CallSite, FieldFacts } from "./call-site.ts";
import type { Skeleton } from "./field-markup.ts";
import { type Lambda, lambdaName, lambdaValue } from "./lambda.ts";
import { modelStateOf, prefixOf } from "./surroundings.ts";

/** Marks the attribute whose text is left out of a skeleton, to be filled in by each render. */
export const VALUE: unique symbol = /* @__PURE__ */ Symbol();

/** A tag and what follows it. The value goes in the attribute that is `VALUE`, or else between `open` and `close`. */
export interface TagPlan extends OwnAttributes {
  readonly element: string;
  /** What follows the attributes, such as `>` or ` />`. */
  readonly open: string;
  readonly close?: string;
  readonly type?: string;
}

/** `declare` keeps the compiler from emitting initialisers, which would run for every field of every form. */
export class Field {
  declare readonly page: Page;
  declare readonly site: CallSite;
  declare readonly facts: FieldFacts;
  declare readonly value: unknown;
  /** Set for `<input asp-for>`: the author wrote the tag, so only the attributes that it lacks are printed. */
  declare isInTag: boolean;
  /** Null until it has been looked up. */
  declare private found: ModelStateEntry | undefined | null;

  constructor(page: Page, site: CallSite, fullName: string, value: unknown) {
    const { schema, modelState } = page.render.options;
    this.page = page;
    this.site = site;
    this.facts = site.factsOf(fullName, schema ?? modelState?.schema);
    this.value = value;
    this.isInTag = false;
    this.found = modelState ? null : undefined;
  }

  get entry(): ModelStateEntry | undefined {
    if (this.found === null) this.found = modelStateOf(this.page)?.get(this.facts.key);
    return this.found;
  }

  get timeZone(): string | undefined {
    return this.page.render.options.timeZone;
  }

  /** The same field with another value. */
  withValue(value: unknown): Field {
    const field = new Field(this.page, this.site, this.facts.name, value);
    field.isInTag = this.isInTag;
    return field;
  }

  /** Prints the tag, or for a tag helper only the attributes that it adds, and remembers it where that is safe. */
  skeleton(kind: string, state: number, attributes: HtmlAttributes, plan: TagPlan): Skeleton {
    const { element } = plan;
    const entries = this.isInTag ? addedAttributes(plan, attributes) : mergeAttributes(plan, attributes);
    const hole = entries.findIndex(([, value]) => value === VALUE);
    const [start, open, close] = this.isInTag ? ["", "", ""] : [`<${element}`, plan.open, plan.close ?? ""];
    const first = start + printAttributes(this, element, hole < 0 ? entries : entries.slice(0, hole));
    const head = hole < 0 ? first + open : `${first} value="`;
    const tail = hole < 0 ? close : `"${printAttributes(this, element, entries.slice(hole + 1))}${open}${close}`;
    return this.facts.remember(kind, state, this.#knownBy(attributes, element), head, tail, plan.type);
  }

  #knownBy(attributes: HtmlAttributes, element: string): unknown[] | undefined {
    if (attributes != null && (!isAttributes(attributes) || attributes instanceof Map)) return undefined;
    const entries = Object.entries(attributes ?? {});
    return entries.every(([name, value]) => isSettled(name, value, element)) ? entries.flat() : undefined;
  }

  /** What inputs, textareas and selects share. */
  control(attributes: HtmlAttributes, hasErrors: boolean, defaults: object, fixed?: object): OwnAttributes {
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
  if (value instanceof BoundField) return new Field(page, site, value.name, value.value);
  return new Field(page, site, joinNames(prefixOf(page), lambdaName()), value);
}
