import { escapeHtml } from "./escape-html.ts";
import { attributeText, toText, withoutMarkup } from "./html.ts";
import { type Encoder, type EncodingPage, reportBlocked, type SourceLine, startsSafely } from "./place.ts";
import { decodeReferences } from "./references.ts";
import { toExactText } from "./script.ts";

export const BLOCKED_URL = "about:invalid";

export const CODE_SCHEMES: readonly string[] = ["javascript:", "vbscript:", "data:"];

const RUNS_CODE = new RegExp(`^(?:${CODE_SCHEMES.join("|")})`, "i");
const RASTER_IMAGE =
  /^data: *image\/(?:a?png|p?jpe?g|gif|webp|avif|bmp|tiff|jxl|hei[cf]|x-icon|vnd\.microsoft\.icon) *[;,]/i;

/** A URL parser skips leading controls and spaces, and tabs and newlines anywhere. */
export function asBrowserReads(url: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what the URL standard strips
  return url.replace(/^[\x00-\x20]+|[\t\n\r]/g, "");
}

/** Whether the URL has neither a scheme nor a host of its own. */
export function isRelativeUrl(url: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(asBrowserReads(url));
}

export function isUnsafeUrl(url: string): boolean {
  if (startsSafely(url)) return false;
  const read = asBrowserReads(url);
  return RUNS_CODE.test(read) && !RASTER_IMAGE.test(read);
}

/** The URL, or `about:invalid` once it has been reported. */
export function safeUrl(url: string, where: SourceLine, page: EncodingPage): string {
  if (!isUnsafeUrl(url)) return url;
  reportBlocked(page, where, url, "the URL's scheme can run code");
  return BLOCKED_URL;
}

/** A rule for a whole decoded value. It gives the same string back when all is well. */
export type UrlRule = (value: string, where: SourceLine, page: EncodingPage) => string;

/** `srcset` and `ping`: a URL runs to the next whitespace. Descriptors follow it, up to a comma. */
export const safeUrlList: UrlRule = (list, where, page) => {
  let isDescriptor = false;
  return list.replace(/[^\t\n\f\r ]+/g, (word) => {
    const start = isDescriptor ? word.indexOf(",") + 1 : 0;
    const [, commas = "", url = "", end = ""] = /^(,*)(.*[^,]|)(,*)$/s.exec(word.slice(start)) ?? [];
    isDescriptor = url !== "" && end === "";
    return word.slice(0, start) + commas + safeUrl(url, where, page) + end;
  });
};

/** The `values` of an SVG animation, which may be setting a link. */
export const safeAnimationValues: UrlRule = (list, where, page) =>
  list.replace(/[^;]+/g, (url, start: number) =>
    isUnsafeUrl(list.slice(start, start + url.length + 1)) ? safeUrl(url, where, page) : url,
  );

/** `5; url=...` in a meta refresh. */
export const safeRefresh: UrlRule = (content, where, page) => {
  const delay = /^\s*[\d.]+\s*(?:[;,]\s*)?(?:url\s*=\s*)?['"]?/i.exec(content)?.[0];
  if (delay === undefined) return content;
  const url = content.slice(delay.length);
  return isUnsafeUrl(url) ? delay.replace(/['"]$/, "") + safeUrl(url, where, page) : content;
};

/** For an expression that is the attribute's whole value. */
export function wholeValue(rule: UrlRule): Encoder {
  const encoder: Encoder = (value, where, page) => escapeHtml(rule(toText(withoutMarkup(value)), where, page));
  return Object.assign(encoder, { isUrl: rule === safeUrl });
}

/** In `href="@a@b"` the scheme may span both values, so the whole attribute is checked, after it was encoded as HTML. */
export function heldValue(rule: UrlRule): Encoder {
  return (html, where, page) => {
    const decoded = decodeReferences(html as string);
    const judged = rule(decoded, where, page);
    return judged === decoded ? (html as string) : escapeHtml(judged);
  };
}

export function percentEncode(value: unknown): string {
  return encodeURIComponent(toExactText(value).replace(/\p{Cs}/gu, "\uFFFD"));
}

/** After a static `?` or `#`. An apostrophe could end the URL of a meta refresh. */
export function queryValue(value: unknown): string {
  if (Number.isSafeInteger(value)) return `${value}`;
  return value instanceof URLSearchParams ? value.toString() : percentEncode(value).replaceAll("'", "%27");
}

/** Inside one URL of a list, where whitespace would end it. */
export function listedUrlPart(value: unknown): string {
  return attributeText(value).replace(/[\t\n\f\r ]/g, encodeURIComponent);
}
