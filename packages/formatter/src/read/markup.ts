// Cuts markup into items, with the gap before each.
import type { Span } from "@razorts/diagnostics";
import { type EndTag, isDirective, type MarkupNode, type NamedBlock, type StartTag } from "@razorts/parser";
import { keepsWhitespace, languageOf, mayBeComponent, VOID_ELEMENTS } from "../html.ts";
import { type Content, type Element, type Gap, type Item, newGap, type Region, Unformattable } from "../layout.ts";
import { readCode, readValue } from "./code.ts";
import { type Entry, nest } from "./nest.ts";
import { type Reader, slice, trimmed } from "./reader.ts";
import { nameOf, readStartTag } from "./tags.ts";

/** The start of a comment or the like, or else a word. A client's `{{ "a  b" }}` is one word. */
const WORD = /<(?:![-[A-Za-z]|\?)|(?:\{\{[^<]{0,300}?\}\}|(?!<(?:![-[A-Za-z]|\?))[^ \t\n])+/g;
const DECLARATION = /^<(?:![-[A-Za-z]|\?)$/;

export function readRegion(reader: Reader, node: NamedBlock): Region {
  const inner = node.children.slice(1, -1);
  const span = { start: node.children[0]?.end ?? node.end, end: node.end - 1 };
  return { kind: "region", start: node.start, end: node.end, node, content: readContent(reader, inner, span) };
}

export function readItem(reader: Reader, node: Exclude<MarkupNode, StartTag | EndTag>): Item {
  const { start, end } = node;
  if (isDirective(node)) return { kind: "directive", ...trimmed(reader, node), node };
  switch (node.kind) {
    case "text":
    case "syntax":
      return { kind: "word", start, end };
    case "comment":
      return { kind: "comment", start, end };
    case "expression":
      return readValue(reader, node);
    case "code":
    case "functions":
    case "helper":
      return readCode(reader, node);
    default:
      return readRegion(reader, node);
  }
}

class Cutter {
  readonly entries: Entry[] = [];
  readonly #reader: Reader;
  readonly #nodes: readonly MarkupNode[];
  /** The end of the last item. */
  #at: number;
  #index = 0;
  #prints = false;

  constructor(reader: Reader, nodes: readonly MarkupNode[], start: number) {
    this.#reader = reader;
    this.#nodes = nodes;
    this.#at = start;
  }

  /** Gives the last gap. */
  cut(end: number): Gap {
    for (; this.#index < this.#nodes.length; this.#index++) {
      const node = this.#nodes[this.#index] as MarkupNode;
      if (node.kind === "text") this.#text();
      else if (node.kind === "startTag") this.#startTag(node);
      else if (node.kind === "endTag")
        this.#add({ kind: "kept", start: node.start, end: node.end }, nameOf(this.#reader, node));
      else if (node.kind !== "syntax" || slice(this.#reader, node).trim()) this.#add(readItem(this.#reader, node));
    }
    return this.#gapTo(end);
  }

  #gapTo(end: number): Gap {
    return newGap(this.#prints, this.#reader.text.slice(this.#at, end));
  }

  #add(item: Item, closes?: string): void {
    this.entries.push({ gap: this.#gapTo(item.start), item, closes });
    this.#at = item.end;
    this.#prints = false;
  }

  #text(): void {
    const { text } = this.#reader;
    let node = this.#nodes[this.#index] as MarkupNode;
    for (let at = node.start; at < node.end; at = this.#at) {
      WORD.lastIndex = 0;
      const match = WORD.exec(text.slice(at, node.end));
      this.#prints ||= match?.index !== 0;
      if (!match) return;
      const start = at + match.index;
      if (DECLARATION.test(match[0])) this.#declaration(start);
      else this.#add({ kind: "word", start, end: start + match[0].length });
      node = this.#nodes[this.#index] as MarkupNode;
    }
  }

  /** A comment, a doctype or the like. It is text to the parser, and may have code in it. */
  #declaration(start: number): void {
    const { text } = this.#reader;
    const opens = (opening: string, closing: string) =>
      text.startsWith(opening, start) && text.includes(closing, start);
    const others = opens("<![CDATA[", "]]>") ? "]]>" : opens("<?", "?>") ? "?>" : ">";
    const terminator = text.startsWith("<!--", start) ? "-->" : others;
    for (; this.#index < this.#nodes.length; this.#index++) {
      const node = this.#nodes[this.#index] as MarkupNode;
      const from = Math.max(node.start, start);
      const found = node.kind === "text" ? text.slice(from, node.end).indexOf(terminator) : -1;
      if (found < 0) continue;
      const end = from + found + terminator.length;
      // A browser ends the others at their first `>`, and reads the rest as markup.
      if (terminator !== "-->" && /<[a-z]/i.test(text.slice(start, end)) && !/>.*<\//s.test(text.slice(start, end)))
        break;
      this.#add({ kind: /^<!doctype/i.test(text.slice(start, start + 9)) ? "doctype" : "kept", start, end });
      return;
    }
    throw new Unformattable();
  }

  #startTag(tag: StartTag): void {
    const reader = this.#reader;
    const written = slice(reader, tag);
    if (!written.endsWith(">")) throw new Unformattable();
    const element = readStartTag(reader, tag);
    const { name } = element;
    const isComponent = mayBeComponent(name) && reader.isPreformatted(name);
    if (isComponent || keepsWhitespace(name, written)) this.#takeExactContent(element);
    this.#add(element);
  }

  #takeExactContent(element: Element): void {
    const reader = this.#reader;
    const key = element.name.toLowerCase();
    // HTML ignores the slash of `<pre />`.
    if (element.selfClosing && !/^(?:pre|textarea|script|iframe|listing|xmp|plaintext)$/.test(element.name)) return;
    if (VOID_ELEMENTS.has(element.name)) return;
    const first = this.#index + 1;
    for (let index = first, depth = 1; index < this.#nodes.length && key !== "plaintext"; index++) {
      const node = this.#nodes[index] as MarkupNode;
      if ((node.kind !== "startTag" && node.kind !== "endTag") || nameOf(reader, node).toLowerCase() !== key) continue;
      depth += node.kind === "endTag" ? -1 : node.selfClosing ? 0 : 1;
      if (depth > 0) continue;
      const inner = this.#nodes.slice(first, index);
      for (const child of inner) if (child.kind !== "text") reader.exactCode.push(child);
      const isPlain = inner.every(({ kind }) => kind === "text");
      element.language = isPlain ? languageOf(element.name, slice(reader, element.startTag)) : undefined;
      element.endTag = { start: node.start, end: node.end };
      element.end = node.end;
      this.#index = index;
      return;
    }
    throw new Unformattable();
  }
}

export function readContent(reader: Reader, nodes: readonly MarkupNode[], span: Span): Content {
  const cutter = new Cutter(reader, nodes, span.start);
  const last = cutter.cut(span.end);
  return nest(cutter.entries, last);
}
