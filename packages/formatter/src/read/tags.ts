import type { Span } from "@razorts/diagnostics";
import type { Attribute, EndTag, MarkupNode, StartTag } from "@razorts/parser";
import type { Element, Phrase, Value } from "../layout.ts";
import { readValue } from "./code.ts";
import { type Reader, slice } from "./reader.ts";

/** As written, with any code in it. */
export function nameOf(reader: Reader, tag: StartTag | EndTag): string {
  return tag.name ?? /^<\/?([^\s/>]*)/.exec(slice(reader, tag))?.[1] ?? "";
}

/** The values among these nodes that can be formatted on their line. */
export function valuesIn(reader: Reader, nodes: readonly MarkupNode[]): Value[] {
  return nodes.flatMap((node) => {
    if (node.kind !== "expression" || /[\n<]/.test(slice(reader, node))) return [];
    const value = readValue(reader, node);
    return value.kind === "value" ? value : [];
  });
}

/** A value that holds code keeps its quotes, since raw output may hold the other kind. */
function normalize(reader: Reader, { name, value, children }: Attribute): string | undefined {
  if (!value || children.some(({ kind }) => kind !== "text")) return undefined;
  const written = slice(reader, value);
  if (!written.includes('"')) return `${name.value}="${written}"`;
  return reader.text[value.start - 1] === "'" ? `${name.value}='${written}'` : undefined;
}

/** Cuts a tag at the whitespace between its attributes. Undefined where that whitespace may be more than it seems. */
function readAttributes(reader: Reader, tag: StartTag, inside: Span): Phrase[] | undefined {
  const phrases: Phrase[] = [];
  const add = (start: number, end: number, values: Value[] = [], normalized?: string): void => {
    const last = phrases.at(-1);
    if (last?.end === start) Object.assign(last, { end, values: [...last.values, ...values], normalized: undefined });
    else phrases.push({ kind: "phrase", start, end, values, normalized });
  };
  let openQuote = "";
  for (const child of tag.children) {
    if (child.kind === "attribute") {
      // To a browser, the slash of `<a href=b/>` is part of the value.
      const isUnquoted = child.value && !child.quote;
      if (isUnquoted && (reader.text[child.end] === "/" || child.value?.start === child.end)) return undefined;
      const start = child.start + slice(reader, child).search(/[^ \t\n\f]/);
      add(start, child.end, valuesIn(reader, child.children), normalize(reader, child));
    } else if (child.kind === "expression") add(child.start, child.end, valuesIn(reader, [child]));
    else if (child.kind !== "text") return undefined;
    else {
      // What follows a name that code makes is plain text to the parser: `@name="a b"`.
      for (let at = Math.max(child.start, inside.start); at < Math.min(child.end, inside.end); at++) {
        const character = reader.text[at] as string;
        if (openQuote || !/[ \t\n]/.test(character)) add(at, at + 1);
        if (character === openQuote) openQuote = "";
        else if (!openQuote && /["']/.test(character)) openQuote = character;
      }
    }
  }
  const isOdd = (phrase: Phrase) => /^[=/"']|[=/]$/.test(slice(reader, phrase)) && !phrase.normalized;
  return openQuote || phrases.some(isOdd) ? undefined : phrases;
}

/** An element with no content as yet. */
export function readStartTag(reader: Reader, tag: StartTag): Element {
  const { start, end, selfClosing } = tag;
  const name = nameOf(reader, tag);
  const inside = { start: start + 1 + name.length, end: end - (selfClosing ? 2 : 1) };
  const isPlain = tag.name !== undefined && /^[ \t\n]|^$/.test(slice(reader, inside));
  for (const child of tag.children) {
    const parts = child.kind === "attribute" ? child.children : [child];
    for (const part of parts) if ("children" in part && !/^[A-Z]/.test(name)) reader.exactCode.push(part);
  }
  return {
    kind: "element",
    start,
    end,
    name,
    startTag: { start, end },
    attributes: isPlain ? readAttributes(reader, tag, inside) : undefined,
    selfClosing,
    content: undefined,
    endTag: undefined,
    isBlock: false,
  };
}
