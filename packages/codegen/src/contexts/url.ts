import { asBrowserReads, isUnsafeUrl } from "@razorts/runtime/rules";
import type { UrlPart } from "./context.ts";

/** How far a URL has come with this start. An unsafe scheme never counts as passed. */
export function urlPartOf(start: string): UrlPart {
  const url = asBrowserReads(start);
  if (url === "") return "start";
  if (/^[a-z][a-z\d+.-]*$/i.test(url) || isUnsafeUrl(url)) return "scheme";
  return /[?#]/.test(url) ? "query" : "path";
}

/** `start` is the static text so far, and is only read while the scheme is open. */
export function readUrl(part: UrlPart, start: string, text: string): UrlPart {
  if (part === "query" || /[?#]/.test(text)) return "query";
  return part === "path" ? part : urlPartOf(start + text);
}

/** In `srcset` and its like, whitespace ends one URL and the next starts afresh. */
export function readUrlList(part: UrlPart, text: string): UrlPart {
  const word = text.slice(text.search(/\S*$/));
  const continued = word.length === text.length ? part : "start";
  if (continued === "query" || /[?#]/.test(word)) return "query";
  return word === "" ? continued : word.endsWith(",") ? "start" : "path";
}
