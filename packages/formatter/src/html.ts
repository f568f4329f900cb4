// What a browser does with the whitespace in and around each element.
import type { Element } from "./layout.ts";

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const BLOCKS = names(`address article aside blockquote center dd details div dl dt fieldset figcaption figure footer
  form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table ul`);
const TABLE_PARTS = names("caption col colgroup tbody td tfoot th thead tr");
const HEAD_PARTS = names("base link meta noscript script style template title");
const OPTION_LISTS = names("datalist optgroup select");

export const VOID_ELEMENTS: ReadonlySet<string> = names(
  "area base br col command embed hr img input keygen link meta param source track wbr",
);

/** Their content is not markup, or shows its whitespace. */
const EXACT_NAMES = "pre|textarea|script|style|title|listing|xmp|plaintext|iframe|noembed|noframes";
const EXACT_NAME = new RegExp(`^(?:${EXACT_NAMES}|mj-style|mj-raw)$|^@`, "i");
const EXACT_STYLE =
  /white-space(?:-collapse)?\s*:\s*(?:pre|break-spaces|@)|whitespace-(?:pre|break-spaces)|xml:space|\scontenteditable/i;
const EXACT_TAG = new RegExp(`<(/?)(?:${EXACT_NAMES})(?![\\w-])`, "gi");

/** In a style or in a class of Tailwind's or Bootstrap's. `hidden` counts, since the neighbours then meet. */
const OTHER_DISPLAY =
  /display\s*:\s*(?:inline|none|contents|@)|[\s"':-]inline(?![a-z])|[\s"':](?:hidden|contents|d-none|popover)(?![\w-])/i;

/** For each element whose end tag is optional, the start tags that end it. */
const ENDED_BY: Record<string, ReadonlySet<string>> = {
  li: names("li"),
  dt: names("dt dd"),
  dd: names("dt dd"),
  option: names("option optgroup"),
  optgroup: names("optgroup"),
  td: names("td th tr tbody tfoot"),
  th: names("td th tr tbody tfoot"),
  tr: names("tr tbody tfoot"),
  thead: names("tbody tfoot"),
  tbody: names("tbody tfoot"),
  p: new Set([...BLOCKS, ...TABLE_PARTS]),
};

export function endedBy(name: string): ReadonlySet<string> | undefined {
  return Object.hasOwn(ENDED_BY, name) ? ENDED_BY[name] : undefined;
}

/** A name that code makes could be any, so it counts too. */
export function keepsWhitespace(name: string, startTag: string): boolean {
  return EXACT_NAME.test(name) || EXACT_STYLE.test(startTag);
}

/** Whether markup that the parser took for text, as on an `@:` line, opens an element that keeps its whitespace. */
export function opensExactText(text: string): boolean {
  const tags = [...text.matchAll(EXACT_TAG)];
  return tags.at(-1)?.[1] === "" || (EXACT_STYLE.test(text) && /<[a-z][^<]*$/i.test(text));
}

export function mayBeComponent(name: string): boolean {
  return /^[A-Z]/.test(name);
}

/** The names of the elements around, outermost first. A browser drops some tags that are out of place, as a `<td>` is. */
export function isBlock({ name }: Element, startTag: string, around: readonly string[], isDocument: boolean): boolean {
  const parent = around.at(-1) ?? "";
  if (OTHER_DISPLAY.test(startTag) || around.includes("svg") || around.includes("math")) return false;
  if (name === "option" || name === "optgroup") return OPTION_LISTS.has(parent);
  if (around.includes("select") || (name === "form" && around.includes("form"))) return false;
  if (name === "html") return isDocument && around.length === 0;
  if (name === "head" || name === "body") return isDocument && around.every((outer) => outer === "html");
  if (HEAD_PARTS.has(name)) return isDocument && parent === "head";
  return TABLE_PARTS.has(name) ? around.includes("table") : BLOCKS.has(name);
}

/** Prettier's parser for a script or style with these attributes. A client-side template has none. */
export function languageOf(name: string, startTag: string): string | undefined {
  if (/\slang\s*=|\s@|\sintegrity\s*=/i.test(startTag)) return undefined;
  const type = /\stype\s*=\s*["']?\s*([^"'\s>]*)/i.exec(startTag)?.[1]?.toLowerCase() ?? "";
  if (name === "style") return type === "" || type === "text/css" ? "css" : undefined;
  if (name !== "script") return undefined;
  if (/^(?:|module|(?:text|application)\/javascript)$/.test(type)) return "babel";
  return /^(?:importmap|speculationrules|application\/(?:[\w.-]+\+)?json)$/.test(type) ? "json" : undefined;
}

/** As a component for Markdown does: `toHtml(String(children))`. */
const READS_CHILDREN = /\w(?<!\bif)\(\s*children\b|\bchildren[?!]?\.\w|\$\{children\b/;

/** Whether a component's template has a place where the whitespace of its content would show. */
export function showsWhitespace(template: string): boolean {
  return /<(?:pre|textarea)[\s>]/.test(template) || EXACT_STYLE.test(template) || READS_CHILDREN.test(template);
}
