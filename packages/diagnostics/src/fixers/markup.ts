// Fixes that edit tags, or that mark text in code as markup.
import { type Fixer, insertion, lineAround, matchAt, newlineOf, removal, remove, write } from "../quick-fix.ts";
import type { Span } from "../source-file.ts";

const TAG_ALONE = /<[^<>]*>[ \t]*(?:[\r\n]|$)/y;
const ELEMENT_ENDS_LINE = /(?:<([\w.:-]+)[\s>].*<\/\1>|<[^<>\r\n]*\/>)(?=[ \t]*(?:[\r\n]|$))/y;

const asTextLine = (start: number) => ({ title: "Start the line with `@:`", edits: [insertion(start, "@:")] });

export const printTagAlone: Fixer = (text, { start }) =>
  matchAt(TAG_ALONE, text, start) ? asTextLine(start) : undefined;

/** Text that has a line, or the inside of a line's braces, to itself and to other things that print. */
export const markAsText: Fixer = (text, span) => {
  const line = lineAround(text, span.start);
  const [, opener, lead = ""] = /(^|\{)[ \t]*((?:[@<][^{};]*)?)$/.exec(text.slice(line.start, span.start)) ?? [];
  const [, rest = "", closer] = /^([^{}]*?)[ \t]*(\}|$)/.exec(text.slice(span.start, line.end)) ?? [];
  if (opener === undefined || closer === undefined) return undefined;
  const start = span.start - lead.length;
  if (!opener && !closer) return asTextLine(start);
  const edits = [insertion(start, "<text>"), insertion(span.start + rest.length, "</text>")];
  return { title: "Put it in `<text>`", edits };
};

export const removeLineMark: Fixer = (text, { start }) => {
  const mark = text.lastIndexOf("@:", start);
  return mark < 0 ? undefined : remove(text, { start: mark, end: mark + 2 });
};

/** `body` is where the markup starts. */
export function braceElement(body: number): Fixer {
  return (text) => {
    const element = matchAt(ELEMENT_ENDS_LINE, text, body)?.[0];
    if (!element) return undefined;
    return { title: "Put the body in braces", edits: [insertion(body, "{ "), insertion(body + element.length, " }")] };
  };
}

/** The end tag of the start tag whose name this is. */
function endTagOf(text: string, { start, end }: Span): Span | undefined {
  const name = text.slice(start, end).replaceAll(".", "\\.");
  const tags = new RegExp(String.raw`<(/?)${name}(?=[\s/>])(?:"[^"]*"|'[^']*'|[^>"'])*?(/?)>`, "g");
  tags.lastIndex = start - 1;
  let depth = 0;
  for (const { 0: tag, 1: isEnd, 2: isWhole, index } of text.matchAll(tags)) {
    if (!isWhole) depth += isEnd ? -1 : 1;
    if (depth <= 0) return isEnd ? { start: index, end: index + tag.length } : undefined;
  }
  return undefined;
}

/** The problem's place is the start tag's name. */
export function renameElement(name: string): Fixer {
  return (text, span) => {
    const endTag = endTagOf(text, span);
    const endName = endTag && { start: endTag.start + 2, end: endTag.start + 2 + span.end - span.start };
    const edits = [span, endName ?? []].flat().map(({ start, end }) => ({ start, end, text: name }));
    return { title: `Write \`<${name}>\``, edits };
  };
}

/** The problem's place is the `<` and the name of `startTag`. */
export function unwrapElement(startTag: Span): Fixer {
  return (text, { start, end }) => {
    const endTag = endTagOf(text, { start: start + 1, end });
    return endTag && { title: "Remove the two tags", edits: [removal(text, startTag), removal(text, endTag)] };
  };
}

export function selfClose(startTag: Span): Fixer {
  return (text) => {
    const tail = /\s*>$/.exec(text.slice(startTag.start, startTag.end))?.[0];
    if (!tail) return undefined;
    return {
      title: "End the tag with `/>`",
      edits: [{ start: startTag.end - tail.length, end: startTag.end, text: " />" }],
    };
  };
}

export function addSection(name: string): Fixer {
  return (text) => {
    const lines = [...(/[^\r\n]$/.test(text) ? [""] : []), `@section ${name} {`, "}", ""];
    return { title: `Add \`@section ${name}\``, edits: [insertion(text.length, lines.join(newlineOf(text)))] };
  };
}

/** Rewrites the text in quotes of the attribute whose name is the problem's place. */
export function changeValue(change: (value: string) => string | undefined): Fixer {
  return (text, { start, end }) => {
    const match = matchAt(/(\s*=\s*(["']))([^"'@]*)\2/y, text, end);
    const value = match ? change(match[3] as string) : undefined;
    if (!match || value === undefined) return undefined;
    return write({ start, end: end + match[0].length }, text.slice(start, end) + match[1] + value + match[2]);
  };
}
