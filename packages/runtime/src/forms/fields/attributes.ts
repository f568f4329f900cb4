// How a caller's attributes and a helper's own become a tag.
import { isPlainObject } from "../../core/base/objects.ts";
import { HtmlString } from "../../core/base/trust.ts";
import { attributeEntries } from "../../core/encoders/attribute-objects.ts";
import { classValue } from "../../core/encoders/attribute-values.ts";
import { attributeText } from "../../core/encoders/html.ts";
import { isInertAttribute, isPlainName, isSpecialElement } from "../../core/encoders/names.ts";
import { reportBlocked, type SourceLine } from "../../core/encoders/place.ts";
import type { Page } from "../../core/pages/page.ts";
import type { Bag } from "../../core/pages/view-data.ts";
import { kindOf } from "./kind-of.ts";

/** An object, in whose keys `_` stands for `-`, or a Map, whose keys stand as they are. */
export type HtmlAttributes = object | null | undefined;

/** Where a helper was called. */
export interface Caller {
  readonly page: Page;
  readonly site: SourceLine;
}

/** What a helper itself wants on its tag. */
export interface OwnAttributes {
  /** The caller's attributes beat these. */
  readonly defaults?: Bag;
  /** These beat the caller's, unless they are undefined. */
  readonly fixed?: Bag;
  readonly firstClass?: string | undefined;
  readonly lastClass?: string | undefined;
}

export type AttributeEntry = [name: string, value: unknown];

/** Whether an argument is the attributes, as in `Label("a", { id })`, and not the text, as in `Label("a", "Name")`. */
export function isAttributes(value: unknown): value is object {
  return isPlainObject(value) || value instanceof Map || (value as object | undefined)?.constructor === Object;
}

export function attributeIn(attributes: HtmlAttributes, name: string): unknown {
  return attributes instanceof Map ? attributes.get(name) : (attributes as Bag | null | undefined)?.[name];
}

function entriesOf(attributes: HtmlAttributes): AttributeEntry[] {
  if (attributes instanceof Map) return Array.from(attributes, ([name, value]) => [String(name), value]);
  if (attributes != null && typeof attributes !== "object") {
    throw new TypeError(`A helper's attributes must be an object, but they are ${kindOf(attributes)}.`);
  }
  return Object.entries(attributes ?? {}).map(([name, value]) => [name.replaceAll("_", "-"), value]);
}

export function joinClasses(...classes: unknown[]): HtmlString | undefined {
  const present = classes.map(classValue).filter((name) => name != null && name !== "");
  const html = present
    .map((name) => (name instanceof HtmlString ? name.toString() : attributeText(name)))
    .filter(Boolean);
  return html.length > 0 ? new HtmlString(html.join(" ")) : undefined;
}

function byName([one]: AttributeEntry, [other]: AttributeEntry): number {
  return one < other ? -1 : 1;
}

/** A helper's attributes, sorted. */
export function mergeAttributes(own: OwnAttributes, given: HtmlAttributes): AttributeEntry[] {
  const all = new Map([...Object.entries(own.defaults ?? {}), ...entriesOf(given)]);
  for (const [name, value] of Object.entries(own.fixed ?? {})) if (value !== undefined) all.set(name, value);
  if (own.firstClass || own.lastClass) all.set("class", joinClasses(own.firstClass, all.get("class"), own.lastClass));
  if (all.get("id") === "") all.delete("id");
  return [...all].sort(byName);
}

/** What a tag helper adds to the attributes that the author wrote: the type first, as in ASP.NET Core. */
export function addedAttributes(own: OwnAttributes, written: HtmlAttributes): AttributeEntry[] {
  const added = mergeAttributes(own, null).filter(([name]) => !Object.hasOwn(written ?? {}, name));
  return [...added.filter(([name]) => name === "type"), ...added.filter(([name]) => name !== "type")];
}

export function printAttributes({ page, site }: Caller, element: string, entries: readonly AttributeEntry[]): string {
  return attributeEntries(entries, { element }, site, page);
}

export function startTag(caller: Caller, element: string, own: OwnAttributes, given: HtmlAttributes): string {
  return `<${element}${printAttributes(caller, element, mergeAttributes(own, given))}>`;
}

/** Whether a tag with this attribute may be remembered: its value is a primitive, and its name is never blocked. */
export function isSettled(name: string, value: unknown, element: string): boolean {
  if (typeof value === "function" || (typeof value === "object" && value !== null)) return false;
  return isInertAttribute(name.replaceAll("_", "-"), element);
}

/** The name, or `span` once it has been reported. */
export function ordinaryElement({ page, site }: Caller, name: string): string {
  if (isPlainName(name) && !isSpecialElement(name.toLowerCase())) return name;
  reportBlocked(page, site, name, "it is not the name of an ordinary element");
  return "span";
}
