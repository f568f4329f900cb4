import { isRecord } from "../base/objects.ts";
import { HtmlString } from "../base/trust.ts";
import { toText, withoutMarkup } from "./html.ts";
import { type Encoder, type EncodingPage, reportBlocked, type SourceLine } from "./place.ts";
import { asBrowserReads, BLOCKED_URL, CODE_SCHEMES, isUnsafeUrl, queryValue, safeUrl } from "./url.ts";

/** A word that is no colour, length or property, so the browser drops what it stands in. */
const BLOCKED_STYLE = "invalid";

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** A `<style>` in SVG is read as markup, so nothing may look like a tag, the end of CDATA or a character reference. */
const BREAKS_HTML = /[<>]|&(?=#|quot|amp|[lg]t|[a-z\d]*(?:;|$))/gi;

/** For a quoted string. */
export function styleText(value: unknown): string {
  return toText(value)
    .replace(/[\p{Cc}\\"']/gu, hexEscape)
    .replace(BREAKS_HTML, hexEscape);
}

export function styleComment(value: unknown): string {
  return styleText(value).replace(/\*(?=\/|$)|^\//g, hexEscape);
}

/** For `url(...)`, with quotes or without. */
export function styleUrlText(value: unknown): string {
  return toText(value)
    .replace(/[\p{Cc}\\"'() ]/gu, hexEscape)
    .replace(BREAKS_HTML, hexEscape);
}

/** After a static `?` or `#` in a `url(...)`. */
export function styleQuery(value: unknown): string {
  return styleUrlText(queryValue(value));
}

/** In `url(@a@b)`, `b` is checked without knowing `a`. So "script:x" is unsafe, since `a` may be "java". */
function mayFinishUnsafeUrl(rest: string): boolean {
  const end = /^[a-z]*:/i.exec(asBrowserReads(rest))?.[0].toLowerCase();
  if (end === undefined) return false;
  return CODE_SCHEMES.includes(end) ? isUnsafeUrl(rest) : CODE_SCHEMES.some((scheme) => scheme.endsWith(end));
}

/** For `url(before@(value)after)` where the scheme is not yet fixed. `before` is undefined if it holds another value. */
export function styleUrl(before: string | undefined, after: string): Encoder {
  return (value, where, page) => {
    const text = toText(value);
    const isUnsafe = before === undefined ? mayFinishUnsafeUrl(text + after) : isUnsafeUrl(before + text + after);
    if (!isUnsafe) return styleUrlText(text);
    reportBlocked(page, where, value, "the URL's scheme can run code");
    return before === "" ? BLOCKED_URL : BLOCKED_STYLE;
  };
}

function tokenPattern(): RegExp {
  // CSS knows no other whitespace: after a no-break space, a quote in `url(` starts no string.
  const space = String.raw`[\t\n\f\r ]*`;
  const quoted = ['"', "'"]
    .map((quote) => String.raw`${quote}[^${quote}\\\n\r\f]*(?:\\[^\n\r\f][^${quote}\\\n\r\f]*)*${quote}`)
    .join("|");
  const bareUrl = String.raw`[^\t\n\f\r "'()\\{}[\]*]+`;
  const wholeUrl = String.raw`url\(${space}(?:(?:(?<quotedUrl>${quoted})|(?<bareUrl>${bareUrl}))${space})?\)`;
  // A slash at the end or a star at the start could open a comment with the text beside it.
  const forbidden = String.raw`url\(|expression\s*\(|\/\*|^\*|\/$|--!?>|\]\]>|<(?![ =])|[{}\\"'@&]`;
  return new RegExp(String.raw`(?<url>${wholeUrl})|(?<string>${quoted})|${forbidden}|[()[\];]`, "gi");
}

const TOKEN = /* @__PURE__ */ tokenPattern();
const CLOSERS: Partial<Record<string, string>> = { "(": ")", "[": "]" };

function decodeEscapes(css: string): string {
  return css.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, literal?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0xfffd)) : (literal as string),
  );
}

/** Text beside the value may have spelt an unquoted `url(`, which ends at the first `)`, even one in quotes. */
function sealString(quoted: string): string {
  return quoted.replace(/\\[^)]|\\?\)/g, (found) => (found.endsWith(")") ? hexEscape(")") : found));
}

function safeUrlToken(match: RegExpMatchArray, where: SourceLine, page: EncodingPage): string {
  const { quotedUrl, bareUrl = "" } = match.groups ?? {};
  const url = quotedUrl ? decodeEscapes(quotedUrl.slice(1, -1)) : bareUrl;
  if (safeUrl(url, where, page) !== url) return `url(${BLOCKED_URL})`;
  return quotedUrl ? `url(${sealString(quotedUrl)})` : match[0];
}

/** The CSS with its URLs made safe, or undefined if it could leave its declaration or rule. */
function contained(
  css: string,
  allowsDeclarations: boolean,
  where: SourceLine,
  page: EncodingPage,
): string | undefined {
  const closers: string[] = [];
  let judged = "";
  let copied = 0;
  for (const match of css.matchAll(TOKEN)) {
    const [token] = match;
    const closer = CLOSERS[token];
    if (match.groups?.url || match.groups?.string) {
      const safe = match.groups.url ? safeUrlToken(match, where, page) : sealString(token);
      judged += css.slice(copied, match.index) + safe.replace(BREAKS_HTML, hexEscape);
      copied = match.index + token.length;
    } else if (closer) closers.push(closer);
    else if (token === closers.at(-1)) closers.pop();
    else if (token !== ";" || !allowsDeclarations || closers.length > 0) return undefined;
  }
  return closers.length === 0 ? judged + css.slice(copied) : undefined;
}

function styleCode(value: unknown, allowsDeclarations: boolean, where: SourceLine, page: EncodingPage): string {
  const css = toText(value);
  if (/^[\w#%., -]*$/.test(css)) return css;
  const judged = contained(css, allowsDeclarations, where, page);
  if (judged !== undefined) return judged;
  reportBlocked(page, where, value, "it could leave its CSS declaration or rule");
  return BLOCKED_STYLE;
}

/** Part of a declaration or a selector. */
export const styleValue: Encoder = (value, where, page) => styleCode(value, false, where, page);

/** After `@import`, where a string is a URL. */
export const styleImport: Encoder = (value, where, page) => {
  const css = styleValue(value, where, page);
  const url = decodeEscapes(/^\s*["'](.*)/s.exec(css)?.[1] ?? "");
  return safeUrl(url, where, page) === url ? css : `"${BLOCKED_URL}"`;
};

/** After `\201C`, a hex digit would be read as part of the escape, and a space as its end. */
export function afterHexEscape(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^(?=[\da-f\s]|$)/i, " ");
}

/** `marginTop` is `margin-top`, and `WebkitMask` is `-webkit-mask`. A custom property keeps its case. */
function propertyName(key: string): string {
  return key.startsWith("--") ? key : key.replace(/^ms(?=[A-Z])|[A-Z]/g, (start) => `-${start.toLowerCase()}`);
}

function declarationsOf(properties: Record<string, unknown>, where: SourceLine, page: EncodingPage): string {
  const declarations: string[] = [];
  for (const [key, value] of Object.entries(properties)) {
    if (value == null || value === false || value === "") continue;
    if (!/^[a-z_-][\w-]*$/i.test(key)) reportBlocked(page, where, key, "it is not the name of a CSS property");
    else {
      const css = value instanceof HtmlString ? value.toString() : styleValue(withoutMarkup(value), where, page);
      declarations.push(`${propertyName(key)}: ${css};`);
    }
  }
  return declarations.join(" ");
}

function isListOfStyles(items: unknown[]): boolean {
  return items.every((item) => !item || isRecord(item));
}

/** Where a declaration may start in a `style` attribute. */
export const styleDeclarations: Encoder = (value, where, page) => {
  const properties =
    Array.isArray(value) && isListOfStyles(value) ? Object.assign({}, ...value.filter(Boolean)) : value;
  return isRecord(properties) ? declarationsOf(properties, where, page) : styleCode(value, true, where, page);
};
