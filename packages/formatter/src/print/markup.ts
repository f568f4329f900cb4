import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Content, Element, Gap, Item, Phrase, Region } from "../layout.ts";
import { isIgnoreComment } from "../placeholders.ts";
import { slice } from "../read/reader.ts";
import { printCode, printValue } from "./code.ts";
import { printDirective, printParameters } from "./declarations.ts";
import { printBetween, printEdge, printFileEdges } from "./gaps.ts";
import { asWritten, indented, inTurn, type Printer, toText, verbatim } from "./printer.ts";

const { dedent, fill, group, hardline, indent, line, softline } = builders;

export function printTemplate(printer: Printer): Promise<Doc> {
  const [start, end] = printFileEdges(printer);
  return printItems(printer, printer.content).then((items) => [start, items, end]);
}

export async function printItem(printer: Printer, item: Item): Promise<Doc> {
  if (printer.frozen.has(item)) return asWritten(printer, item);
  switch (item.kind) {
    case "element":
      return printElement(printer, item);
    case "region":
      return printRegion(printer, item);
    case "phrase":
      return printPhrase(printer, item);
    case "value":
      return (await printValue(printer, item)) ?? asWritten(printer, item);
    case "code":
      return (await printCode(printer, item)) ?? asWritten(printer, item);
    case "directive":
      return (await printDirective(printer, item)) ?? asWritten(printer, item);
    default:
      return asWritten(printer, item);
  }
}

/**
 * Each stretch between two fixed line breaks is filled by itself. `outer` is given if the first item starts on the
 * line of its parent's tag, where it needs no second indent.
 */
async function printItems(printer: Printer, { items, gaps }: Content, outer?: Printer): Promise<Doc> {
  const lines: Doc[] = [];
  let filled: Doc[] = [];
  let joined: Doc[] = [];
  let isIgnored = false;
  let tagLine = outer;
  for (const [index, item] of items.entries()) {
    const gap = gaps[index] as Gap;
    const left = items[index - 1];
    const separator = left ? printBetween(printer, gap, left, item) : "";
    if (typeof separator === "string") joined.push(separator);
    else {
      filled.push(joined);
      joined = [];
      if (separator === line) filled.push(line);
      else {
        lines.push(fill(filled), separator);
        filled = [];
      }
    }
    if (separator !== "" && separator !== " ") tagLine = undefined;
    const doc = isIgnored ? asWritten(printer, item) : await printItem(tagLine ?? printer, item);
    joined.push(tagLine ? dedent(doc) : doc);
    isIgnored = (item.kind === "comment" || item.kind === "kept") && isIgnoreComment(slice(printer, item));
  }
  return [...lines, fill([...filled, joined])];
}

/** What stands between two tags or two braces. */
async function printInside(printer: Printer, content: Content, loose?: Doc): Promise<Doc> {
  if (content.items.length === 0) return content.gaps[0]?.prints ? printEdge(printer, content, "start", line) : "";
  const start = printEdge(indented(printer), content, "start", loose);
  const end = printEdge(printer, content, "end", loose);
  return [indent([start, await printItems(indented(printer), content, start === "" ? printer : undefined)]), end];
}

async function printRegion(printer: Printer, { node, content }: Region): Promise<Doc> {
  const parameters = node.parameters && (await printParameters(printer, `(${slice(printer, node.parameters)})`, false));
  return group([
    `@${node.kind} ${node.name.value}`,
    parameters ?? "",
    " {",
    await printInside(printer, content, line),
    "}",
  ]);
}

/** Its values stay on their line, and keep their quotes, which the author chose to go with the attribute's. */
async function printPhrase(printer: Printer, { start, end, values, normalized }: Phrase): Promise<Doc> {
  let text = "";
  let at = start;
  for (const value of values) {
    const written = slice(printer, value);
    const singleQuote = /["']/.exec(written)?.[0] === "'";
    const toDoc: Printer["toDoc"] = (code, options) => printer.toDoc(code, { ...options, singleQuote });
    const doc = await printValue(
      printer.text[start] === "@" && printer.text[start + 1] === ":" ? printer : { ...printer, toDoc },
      value,
    );
    const formatted = doc && toText(printer, doc, Infinity);
    text += printer.text.slice(at, value.start) + (formatted && !formatted.includes("\n") ? formatted : written);
    at = value.end;
  }
  return verbatim(normalized ?? text + printer.text.slice(at, end));
}

async function printStartTag(printer: Printer, { name, startTag, attributes, selfClosing }: Element): Promise<Doc> {
  if (!attributes) return asWritten(printer, startTag);
  const printed = await inTurn(attributes, (attribute) => printPhrase(printer, attribute));
  const end = selfClosing ? " />" : ">";
  if (printed.length <= 1) return [`<${name}`, printed.map((doc) => [" ", doc]), end];
  const separator = printer.singleAttributePerLine ? hardline : line;
  const lastLine = printer.bracketSameLine ? end : selfClosing ? [line, "/>"] : [softline, ">"];
  return group([`<${name}`, indent(printed.map((doc) => [separator, doc])), lastLine]);
}

/** The content of an element that is not laid out as markup. */
async function printExactContent(printer: Printer, code: string, language: string | undefined): Promise<Doc> {
  const isFormatted = language && printer.formatsScripts && code.trim() !== "" && !/<!--|-->|<!\[CDATA/.test(code);
  const doc = isFormatted ? await printer.toDoc(code, { parser: language }) : undefined;
  if (!doc) return verbatim(code);
  const edge = /\n|\/\//.test(code) ? hardline : softline;
  return group([indent([edge, doc]), edge]);
}

/** `<p>@Model.note</p>` is not opened up, since such a value is often shown with `white-space: pre-line`. */
function holdsOneValue({ items, gaps }: Content): boolean {
  const [only, more] = items;
  return only?.kind === "value" && only.snippets.length === 0 && !more && gaps.every(({ prints }) => !prints);
}

async function printElement(printer: Printer, element: Element): Promise<Doc> {
  const { content, startTag, endTag, isBlock, language } = element;
  const start = await printStartTag(printer, element);
  const end = endTag ? verbatim(slice(printer, endTag).replace(/^(<\/[^\s@]+)[ \t\n]+>$/, "$1>")) : "";
  if (!content) {
    const code = endTag ? printer.text.slice(startTag.end, endTag.start) : "";
    return [start, await printExactContent(printer, code, language), end];
  }
  if (!endTag) {
    const edge = printEdge(indented(printer), content, "start", "");
    return group([start, indent([edge, await printItems(indented(printer), content)])]);
  }
  const loose = holdsOneValue(content) ? "" : isBlock ? softline : undefined;
  return group([start, await printInside(printer, content, loose), end]);
}
