// Attributes whose names are known only at render time.
import { RenderError } from "../base/errors.ts";
import { isThenable } from "../base/promises.ts";
import { HtmlString, Markup } from "../base/trust.ts";
import { attributeKind, printsBooleans, scriptLiteralKey } from "./attribute-kinds.ts";
import { escapeHtml } from "./escape-html.ts";
import { attributeText, srcdoc, toText, withoutMarkup } from "./html.ts";
import { attributeNames } from "./names.ts";
import { type Encoder, type EncodingPage, reportBlocked, type SourceLine } from "./place.ts";
import { jsonValue } from "./script.ts";
import { styleDeclarations } from "./style.ts";
import { safeAnimationValues, safeRefresh, safeUrl, safeUrlList, type UrlRule } from "./url.ts";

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

/** The encoded value, or undefined if the attribute is blocked. */
function encodeValue(
  name: string,
  value: unknown,
  element: string | undefined,
  where: SourceLine,
  page: EncodingPage,
): string | undefined {
  if (value instanceof HtmlString) return value.toString();
  const kind = attributeKind(name, element);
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
export function attributeEntry(
  name: string,
  value: unknown,
  element: string | undefined,
  where: SourceLine,
  page: EncodingPage,
): string {
  const lower = name.toLowerCase();
  const isPresence = typeof value === "boolean" && !printsBooleans(lower);
  if (value == null || (isPresence && !value)) return "";
  if (isThenable(value)) throw unawaited(`the attribute ${name}`, where);
  if (!/^[a-z_:@][\w:.@-]*$/i.test(name)) {
    reportBlocked(page, where, name, "it is not the name of an attribute");
    return "";
  }
  const html = isPresence ? name : encodeValue(lower, value, element, where, page);
  return html === undefined ? "" : ` ${name}="${html}"`;
}

/** A value that stands among a tag's attributes: plain names, an object of attributes, or a list of either. */
export function amongAttributes(element: string | undefined): Encoder {
  const names = attributeNames(element, false);
  const encode: Encoder = (value, where, page) => {
    if (value === false) return "";
    if (value instanceof HtmlString) return value.toString();
    if (isThenable(value)) throw unawaited("an item among the attributes", where);
    if (typeof value !== "object" || value === null || value instanceof Markup)
      return names(attributeText(value), where, page);
    if (Array.isArray(value) || value instanceof Set) {
      const items = Array.from(value, (item) => encode(item, where, page));
      return items.filter(Boolean).join(" ");
    }
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    const written = entries.map(([name, entry]) => attributeEntry(String(name), entry, element, where, page));
    return written.join("").slice(1);
  };
  return encode;
}
