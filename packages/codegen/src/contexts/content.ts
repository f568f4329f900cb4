// Feeds the text of an attribute or element to the language inside it.
import { asBrowserReads, decodeReferences } from "@razorts/runtime/rules";
import { type Context, isTypeAttribute } from "./context.ts";
import { readScript } from "./script.ts";
import { readStyle } from "./style.ts";
import { readRefresh, readUrl, readUrlList } from "./url.ts";

/** Long enough for any scheme or type that we look for. */
const KEPT_VALUE = 80;

function readValue(context: Context, text: string): void {
  const { kind, url, value } = context;
  if (kind === "url") context.url = readUrl(url, value, text);
  else if (kind === "urlList") context.url = readUrlList(url, text);
  else if (kind === "refresh") context.url = readRefresh(url, text);
  const matters = context.url === "scheme" || isTypeAttribute(context);
  context.value = matters ? asBrowserReads(value + text).slice(0, KEPT_VALUE) : "";
}

/** Takes text that is already decoded, or that the browser does not decode. */
export function readContent(context: Context, text: string): void {
  if (context.state === "value") readValue(context, text);
  if (context.script) context.script = readScript(context.script, text);
  if (context.style) context.style = readStyle(context.style, text);
}

/** Takes text in which the browser decodes character references. An unfinished one waits for more. */
export function readEncodedContent(context: Context, html: string, isComplete: boolean): void {
  const text = context.reference + html;
  const unfinished = isComplete ? "" : (/&#?\w*$/.exec(text.slice(-40))?.[0] ?? "");
  context.reference = unfinished;
  readContent(context, decodeReferences(text.slice(0, text.length - unfinished.length)));
}
