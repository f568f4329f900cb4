import type { Page } from "../pages/page.ts";
import { toText } from "./html.ts";
import { type Encoder, reportBlocked, type Site } from "./place.ts";
import { BLOCKED_URL, isUnsafeUrl, queryValue, safeUrl } from "./url.ts";

/** A word that is no colour, length or property, so the browser drops what it stands in. */
const BLOCKED_STYLE = "invalid";

function hexEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `;
}

/** A `<style>` in SVG has its character references decoded, so nothing may look like one. */
const BREAKS_HTML = /<|&(?=#|quot|[a-z\d]*(?:;|$))/gi;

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

/** At the start of a `url(...)`. */
export const styleUrl: Encoder = (value, site, page) => styleUrlText(safeUrl(toText(value), site, page));

/** In a `url(...)` whose scheme is still open, after `prefix`. An unknown prefix may be anything. */
export function styleUrlAfter(prefix: string | undefined): Encoder {
  return (value, site, page) => {
    const text = toText(value);
    const isUnsafe = prefix === undefined ? /^[^/?#]*:/.test(text) : isUnsafeUrl(prefix + text);
    if (!isUnsafe) return styleUrlText(text);
    reportBlocked(page, site, value, "it would give the URL a scheme that can run code");
    return BLOCKED_STYLE;
  };
}

const QUOTED = String.raw`"(?:[^"\\\n\r\f]|\\[^\n\r\f])*"|'(?:[^'\\\n\r\f]|\\[^\n\r\f])*'`;
const TOKEN = String.raw`url\(\s*(?:(${QUOTED})|([^\s"'()\\{}[\]]+))\s*\)|${QUOTED}|\/\*|expression\s*\(|[()[\]{};\\"'@&]`;

function decodeEscapes(css: string): string {
  return css.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, literal?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0xfffd)) : (literal as string),
  );
}

/** The CSS with its URLs made safe, or undefined if it could leave its declaration or rule. */
function contained(css: string, allowsDeclarations: boolean, site: Site, page: Page): string | undefined {
  // A slash at the end or a star at the start could open a comment with the text beside it.
  if (/^\*|\/$/.test(css)) return undefined;
  const closers: string[] = [];
  let escapes = false;
  const judged = css.replace(new RegExp(TOKEN, "gi"), (token, quoted?: string, bare?: string) => {
    const url = quoted ? decodeEscapes(quoted.slice(1, -1)) : bare;
    if (bare?.includes("/*")) escapes = true;
    else if (url !== undefined && safeUrl(url, site, page) !== url) return `url(${BLOCKED_URL})`;
    else if (url !== undefined || /^["']./s.test(token)) return token.replace(BREAKS_HTML, hexEscape);
    else if (token === "(" || token === "[") closers.push(token === "(" ? ")" : "]");
    else if (token === ")" || token === "]") escapes ||= closers.pop() !== token;
    else escapes ||= !(token === ";" && allowsDeclarations && closers.length === 0);
    return token;
  });
  // What is left of `url(` was malformed, and a browser would end it at another place than we did.
  const hasBadUrl = /url\(/i.test(css.replace(new RegExp(TOKEN, "gi"), (token) => (token.length > 1 ? " " : token)));
  return escapes || hasBadUrl || closers.length > 0 || judged.includes("<") ? undefined : judged;
}

function styleCode(value: unknown, allowsDeclarations: boolean, site: Site, page: Page): string {
  const css = toText(value);
  if (/^[\w#%., -]*$/.test(css)) return css;
  const judged = contained(css, allowsDeclarations, site, page);
  if (judged !== undefined) return judged;
  reportBlocked(page, site, value, "it could leave its CSS declaration or rule");
  return BLOCKED_STYLE;
}

/** Part of a declaration or a selector. */
export const styleValue: Encoder = (value, site, page) => styleCode(value, false, site, page);

/** Where a declaration may start in a `style` attribute. */
export const styleDeclarations: Encoder = (value, site, page) => styleCode(value, true, site, page);
