// Attributes whose names are known only at render time.
import { RenderError } from "../base/errors.ts";
import { isThenable } from "../base/promises.ts";
import { HtmlString, Markup } from "../base/trust.ts";
import { attributeKind, plainXmlKind, scriptLiteralKey, textForTrue } from "./attribute-kinds.ts";
import { classValue, dataValue, datetimeValue, inputValue, srcsetValue } from "./attribute-values.ts";
import { escapeHtml } from "./escape-html.ts";
import { attributeText, srcdoc, toText, withoutMarkup } from "./html.ts";
import { mergeAttributes } from "./merge-attributes.ts";
import { attributeNames } from "./names.ts";
import { type Encoder, type EncodingPage, reportBlocked, type SourceLine } from "./place.ts";
import { jsonValue } from "./script.ts";
import { styleDeclarations } from "./style.ts";
import { safeAnimationValues, safeRefresh, safeUrl, safeUrlList, type UrlRule } from "./url.ts";
import { type Props, WRITTEN, writtenAttribute } from "./written-attributes.ts";

/** The whole value of `hx-vals` and its like: JSON text as it stands, or an object as JSON. */
export const htmxJson: Encoder = (value, where, page) => {
  if (typeof value !== "string") return jsonValue(value, where);
  if (!/^\s*(?:js|javascript):/i.test(value)) return value;
  reportBlocked(page, where, value, "htmx would run it as code");
  return "{}";
};

/** Whether the code is a literal in this view, or in one that led here and may have passed it down in an object. */
function isWrittenInTemplate(name: string, code: unknown, page: EncodingPage): boolean {
  if (typeof code !== "string") return false;
  const key = scriptLiteralKey(name, code);
  for (let step: EncodingPage | undefined = page; step; step = step.parent) {
    if (step.view.facts.scripts?.includes(key)) return true;
  }
  return false;
}

const URL_RULES: Partial<Record<string, UrlRule>> = {
  url: safeUrl,
  urlList: safeUrlList,
  animationValues: safeAnimationValues,
  refresh: safeRefresh,
};

/** What the template says of the tag that the attributes are for. */
export interface TagFacts {
  /** Undefined if it could be any. */
  readonly element: string | undefined;
  /** An input's `type`, or a meta's `http-equiv`: empty if the tag surely has none, and undefined if it is unknown. */
  readonly type?: unknown;
  readonly dialect?: "xml" | "plainXml" | undefined;
  /** The names met so far whose strings need no more than `escapeHtml`. */
  readonly plainNames?: Set<string>;
}

const MOST_PLAIN_NAMES = 64;
const NAME = /^[a-z_:@][\w:.@-]*$/i;

function isPlainName(name: string, { element, plainNames }: TagFacts): boolean {
  if (!plainNames) return false;
  if (plainNames.has(name)) return true;
  const lower = name.toLowerCase();
  if (!NAME.test(name) || attributeKind(lower, element) !== "plain" || /^(?:http-equiv|type)$/.test(lower))
    return false;
  if (plainNames.size < MOST_PLAIN_NAMES && name.length < 100) plainNames.add(name);
  return true;
}

function meaningOf(
  name: string,
  value: unknown,
  { element, type, dialect }: TagFacts,
  where: SourceLine,
  page: EncodingPage,
): unknown {
  if (name === "class") return classValue(value);
  if (name.startsWith("data-") && attributeKind(name, element) === "plain") return dataValue(value, where);
  if (name === "srcset" || name === "imagesrcset") return srcsetValue(value);
  if (value instanceof Date && element === "input" && /^(?:value|min|max)$/.test(name))
    return inputValue(value, type, page);
  return dialect || name === "datetime" ? datetimeValue(value) : value;
}

/** The encoded value, or undefined if the attribute is blocked. */
function encodeValue(
  name: string,
  given: unknown,
  tag: TagFacts,
  where: SourceLine,
  page: EncodingPage,
): string | undefined {
  const { element, type, dialect } = tag;
  const value = meaningOf(name, given, tag, where, page);
  if (value instanceof HtmlString) return value.toString();
  const named = attributeKind(name, element);
  const isPlainContent = named === "refresh" && typeof type === "string" && !/refresh/i.test(type);
  const kind = dialect === "plainXml" || isPlainContent ? plainXmlKind(named) : named;
  const plain = withoutMarkup(value);
  const urlRule = URL_RULES[kind];
  if (urlRule) return escapeHtml(urlRule(toText(plain), where, page));
  if (kind === "style") return escapeHtml(styleDeclarations(plain, where, page));
  if (kind === "htmxJson") return escapeHtml(htmxJson(plain, where, page));
  if (kind === "srcdoc") return srcdoc(value);
  const changesOthers =
    name === "http-equiv" ? /refresh/i.test(toText(plain)) : name === "type" && element === "script";
  const isCode = kind === "script" || kind === "framework" || changesOthers;
  if (!isCode || value === "" || isWrittenInTemplate(name, value, page)) return attributeText(value);
  reportBlocked(page, where, value, `${name} takes only a string literal written in the template, or Html.Raw`);
  return undefined;
}

function unawaited(what: string, { view, line }: SourceLine): RenderError {
  return new RenderError(`${view}, line ${line}: ${what} is a promise. Await it first.`);
}

/** One entry as ` name="value"`, by the rule for its name. Null and false give nothing, as in a tag. */
function attributeEntry(name: string, value: unknown, tag: TagFacts, where: SourceLine, page: EncodingPage): string {
  if (typeof value === "string" && isPlainName(name, tag)) return ` ${name}="${escapeHtml(value)}"`;
  const lower = name.toLowerCase();
  const printsWords = tag.dialect === "plainXml" || (tag.dialect && lower !== "class" && lower !== "style");
  const whenTrue = typeof value === "boolean" && !printsWords ? textForTrue(name) : undefined;
  if (value == null || (whenTrue && !value)) return "";
  if (isThenable(value)) throw unawaited(`the attribute ${name}`, where);
  if (!NAME.test(name)) {
    reportBlocked(page, where, name, "it is not the name of an attribute");
    return "";
  }
  const html = whenTrue ?? encodeValue(lower, value, tag, where, page);
  return html === undefined ? "" : ` ${name}="${html}"`;
}

type Entry = readonly [name: unknown, value: unknown];

/** The tag's own word for its type comes first, unless it has none. */
function withType(tag: TagFacts, entries: readonly Entry[]): TagFacts {
  const isMeta = tag.element === "meta";
  if (isMeta ? tag.type !== "" : tag.element !== "input" || tag.type) return tag;
  const wanted = isMeta ? "http-equiv" : "type";
  const [, type] = entries.find(([name, value]) => value != null && String(name).toLowerCase() === wanted) ?? [];
  return type === undefined ? tag : { ...tag, type };
}

/** Each entry after a space. `props` is the object that they come from, which may be a component's rest. */
export function attributeEntries(
  entries: readonly Entry[],
  given: TagFacts,
  where: SourceLine,
  page: EncodingPage,
  props?: Props,
): string {
  const tag = withType(given, entries);
  let html = "";
  for (const [key, value] of entries) {
    const name = String(key);
    const written =
      props?.[WRITTEN] &&
      writtenAttribute(props, name, tag.element, (as, piece) => attributeEntry(as, piece, tag, where, page));
    // A component that names no `children` has them among its rest.
    if (name !== "children" || !(value instanceof Markup))
      html += written ?? attributeEntry(name, value, tag, where, page);
  }
  return html;
}

/** A value that stands among a tag's attributes: plain names, an object of attributes, or a list of either. */
export function amongAttributes(element: string | undefined, type?: string, dialect?: TagFacts["dialect"]): Encoder {
  const names = attributeNames(element, false);
  const alone: TagFacts = { element, type, dialect, plainNames: new Set() };
  // Another item of the list may be the one that says `http-equiv`.
  const inList: TagFacts = element === "meta" ? { element, dialect } : alone;
  const encode = (value: unknown, tag: TagFacts, where: SourceLine, page: EncodingPage): string => {
    if (value === false) return "";
    if (value instanceof HtmlString) return value.toString();
    if (isThenable(value)) throw unawaited("an item among the attributes", where);
    if (typeof value !== "object" || value === null || value instanceof Markup)
      return names(attributeText(value), where, page);
    if (Array.isArray(value) || value instanceof Set) {
      const items = Array.from(value, (item) => encode(item, inList, where, page));
      return mergeAttributes(items.filter(Boolean).join(" "), 0, dialect !== undefined);
    }
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return attributeEntries(entries, tag, where, page, value as Props).slice(1);
  };
  return (value, where, page) => encode(value, alone, where, page);
}
