// How far the static text of a URL has come.
import { asBrowserReads, CODE_SCHEMES, isUnsafeUrl } from "@razorts/runtime/rules";
import type { UrlPart } from "./context.ts";

export function isSchemeOpen(part: UrlPart | undefined): boolean {
  return part === "start" || part === "scheme";
}

/** The scheme, when this start is blocked whatever follows it. After a bare `data:`, an image type may still come. */
export function blockedScheme(start: string): string | undefined {
  if (!isUnsafeUrl(start)) return undefined;
  return /^(?:javascript|vbscript):|^data:(?=[^;,]*[;,])/i.exec(asBrowserReads(start))?.[0].toLowerCase();
}

function readPastScheme(part: UrlPart, text: string): UrlPart {
  if (part === "query" || /[?#]/.test(text)) return "query";
  if (part !== "computed" && part !== "parameter") return "path";
  const rest = (part === "parameter" ? "&_" : "") + text;
  if (/&[\w.[\]%$:-]*=/.test(rest)) return "query";
  return /&[\w.[\]%$:-]*$/.test(rest.slice(-200)) ? "parameter" : "computed";
}

/**
 * `start` is the static text so far, and is only read while the scheme is open. A scheme that runs code never
 * counts as passed: percent-encoding after its `?` would be undone before the code ran.
 */
export function readUrl(part: UrlPart, start: string, text: string): UrlPart {
  if (!isSchemeOpen(part)) return readPastScheme(part, text);
  const url = asBrowserReads(start + text).toLowerCase();
  if (url === "") return "start";
  const mayRunCode = isUnsafeUrl(url) || CODE_SCHEMES.some((scheme) => scheme.startsWith(url));
  return mayRunCode ? "scheme" : readPastScheme(part, text);
}

/** In `srcset` and its like, whitespace ends one URL and the next starts afresh. */
export function readUrlList(part: UrlPart, text: string): UrlPart {
  const words = text.split(/[\t\n\f\r ]/);
  const word = words.at(-1) as string;
  const continued = words.length === 1 ? part : "start";
  if (word === "") return continued;
  const reached = readPastScheme(continued, word);
  return reached !== "query" && word.endsWith(",") ? "start" : reached;
}

/** A `content` that may be a refresh has a query only once it looks like one, as in `5; url=/a?`. */
export function readRefresh(part: UrlPart, text: string): UrlPart {
  const urlAt = part === "start" ? text.search(/url *=|^\d+ *[;,]/i) : 0;
  return urlAt < 0 ? part : readPastScheme(part, text.slice(urlAt));
}
