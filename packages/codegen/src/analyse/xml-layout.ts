import { LAYOUT_CALLS } from "../built-ins.ts";
import type { ViewCode } from "./view-code.ts";

const FIRST_TAG = /<(\?xml\s|[a-z][\w:.-]*)/i;
const HTML_PAGE = /<(?:!doctype\s+html|html|body)[\s>]/i;
const HTML_ELEMENT =
  /^(?:head|title|meta|link|base|script|style|template|div|span|p|a|b|i|h[1-6]|main|header|footer|nav|aside|section|article|form|table|center|ul|ol|pre|br|hr|img|\w+-[\w-]+)$/i;

/** Whether a layout that is not named as an XML view is one all the same, such as the frame that several feeds share. */
export function wrapsXml({ unit: { kind, outputs }, free }: ViewCode): boolean {
  if (kind !== "html" || !LAYOUT_CALLS.some((call) => free.has(call))) return false;
  const text = [...outputs.values()].map((output) => (output.kind === "static" ? output.text : "")).join(" ");
  const first = FIRST_TAG.exec(text)?.[1];
  return first !== undefined && !HTML_PAGE.test(text) && !HTML_ELEMENT.test(first);
}
