// Markup that a browser passes over, but that is parsed later: a client-side template, or Outlook's conditional comment.
import type { Ahead } from "./ahead.ts";
import type { Scan } from "./scan.ts";
import { scanText } from "./tokenizer.ts";

const TEMPLATE_TYPE = /templ|tmpl|html|handlebars|mustache|jsrender|underscore|ractive|vue/i;
const CONDITION = /\[if[^\]>]{0,200}\]>/iy;
const PLACEHOLDER_START = /<%|\{\{/g;

export function isTemplateType(type: string | undefined): boolean {
  return TEMPLATE_TYPE.test(type ?? "");
}

/** Past the `[if mso]>` that starts a conditional comment, or -1. */
export function conditionEnd({ text, at }: Scan): number {
  CONDITION.lastIndex = at;
  return CONDITION.test(text) ? CONDITION.lastIndex : -1;
}

/** The library's own `<% %>` and `{{ }}` are gone before the markup is parsed. Letters of the same length stand for them. */
function withoutPlaceholders({ context }: Scan, text: string): string {
  let result = "";
  while (result.length < text.length) {
    if (!context.placeholderEnd) {
      PLACEHOLDER_START.lastIndex = result.length;
      const match = PLACEHOLDER_START.exec(text);
      result += text.slice(result.length, match?.index);
      if (!match) break;
      context.placeholderEnd = match[0] === "<%" ? "%>" : "}}";
    }
    const end = text.indexOf(context.placeholderEnd, result.length);
    if (end >= 0) context.placeholderEnd = "";
    result = result.padEnd(end < 0 ? text.length : end + 2, "x");
  }
  return result;
}

/** Follows the embedded markup up to `end`, where it is closed. Without one it goes on past this text. */
export function readEmbedded(scan: Scan, end?: number): void {
  const { context, input, embeddedStart } = scan;
  if (!context.inner) return;
  const isClosed = end !== undefined;
  const text = withoutPlaceholders(scan, scan.text.slice(embeddedStart, isClosed ? Math.max(end, 0) : undefined));
  const ahead: Ahead = isClosed ? { kind: "end" } : context.placeholderEnd ? { kind: "code" } : input.ahead;
  const dialect = { ...input.dialect, followsEmbedded: false };
  const inner = scanText(context.inner, {
    text,
    ahead,
    next: input.next,
    marksConstructs: false,
    isEmbedded: true,
    dialect,
  });
  if (isClosed) inner.release();
  scan.adopt(inner, embeddedStart);
  context.held = inner.context.held;
  context.inner = isClosed ? undefined : inner.context;
  if (isClosed) context.placeholderEnd = "";
}
