// Markup that starts in code.
import type { Span } from "@razorts/diagnostics";
import type { Delegate, MarkupNode, MarkupStatement, MarkupValue } from "@razorts/parser";
import { opensExactText } from "../html.ts";
import { type Element, type Item, newGap, type Output, Unformattable } from "../layout.ts";
import { readContent } from "./markup.ts";
import { type Reader, slice, trimmed, within } from "./reader.ts";
import { valuesIn } from "./tags.ts";

const TEXT_TAG = /^<text\s*\/?>/;
/** What follows a line that ends inside a tag or a comment is not the markup that it seems. */
const UNFINISHED = /<[a-z][^\s>]*(?:[^>"']|"[^"]*"|'[^']*')*(?:"[^"]*|'[^']*)?$|<!--(?!.*-->)/is;
const TAG_OR_LINE = /\s*(?:<|@:)/y;

function readTextTag(reader: Reader, nodes: readonly MarkupNode[], span: Span, tag: string): Element {
  const startTag = { start: span.start, end: span.start + tag.length };
  const selfClosing = tag.endsWith("/>");
  const endTag = selfClosing ? undefined : { start: reader.text.lastIndexOf("<", span.end - 1), end: span.end };
  const inner = endTag && { start: startTag.end, end: endTag.start };
  const content = inner && readContent(reader, within(nodes, inner), inner);
  const attributes = undefined;
  return { kind: "element", ...span, name: "", startTag, attributes, selfClosing, content, endTag, isBlock: false };
}

/** An `@` before the tag is not part of the item. */
function readMarkup(reader: Reader, nodes: readonly MarkupNode[], whole: Span): Item {
  const span = { start: whole.start + (reader.text[whole.start] === "@" ? 1 : 0), end: whole.end };
  const tag = TEXT_TAG.exec(slice(reader, span))?.[0];
  if (tag) return readTextTag(reader, nodes, span, tag);
  const [item, more] = readContent(reader, within(nodes, span), span).items;
  return item && !more ? item : { kind: "kept", ...span };
}

export function readMarkupValue(reader: Reader, node: Delegate | MarkupValue): Item {
  return readMarkup(reader, node.children, node);
}

function readLine(reader: Reader, node: MarkupStatement, span: Span): Item {
  const written = node.children.map((child) => (child.kind === "text" ? slice(reader, child) : "x")).join("");
  if (opensExactText(written) || UNFINISHED.test(written)) throw new Unformattable();
  return { kind: "phrase", ...span, values: valuesIn(reader, node.children) };
}

export function readMarkupStatement(reader: Reader, node: MarkupStatement): Output {
  const span = trimmed(reader, node);
  const lead = reader.text.slice(node.start, span.start);
  const trail = reader.text.slice(span.end, node.end);
  // Razor takes a no-break space for an indent, and a browser shows it.
  if (/[^ \t\n]/.test(lead + trail)) throw new Unformattable();
  const isLine = reader.text.startsWith("@:", span.start);
  const item = isLine ? readLine(reader, node, span) : readMarkup(reader, node.children, span);
  const isText = item.kind === "element" && item.name === "";
  TAG_OR_LINE.lastIndex = span.end;
  return {
    kind: "output",
    ...span,
    item,
    before: isText || item.start > span.start ? undefined : newGap(lead !== "", lead),
    after: isText && !TAG_OR_LINE.test(reader.text) ? undefined : newGap(trail !== "", trail),
  };
}
