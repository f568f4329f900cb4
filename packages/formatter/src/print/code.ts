// Code goes through Prettier's own printer. Only the bodies that hold markup are laid out here.
import type { Doc } from "prettier";
import { builders, utils } from "prettier/doc";
import type { Body, CodeItem, Head, Hole, Output, Snippet, Value } from "../layout.ts";
import { isIgnoreComment, withPlaceholders } from "../placeholders.ts";
import { slice } from "../read/reader.ts";
import { formatPart, printParameters } from "./declarations.ts";
import { BARE_LINE, BLANK_LINE, isBlockLike } from "./gaps.ts";
import { fillHoles, flattenAll } from "./holes.ts";
import { printItem } from "./markup.ts";
import { asWritten, indented, inTurn, type Printer, verbatim } from "./printer.ts";

const { group, hardline, indent, line, softline } = builders;

type Part = Body["parts"][number];

/** Its own brackets can break, so those of `@( )` need not. */
const BRACKETED = /^(?:\{.*\}|\[.*\]|`.*`)$/s;

async function printHead(printer: Printer, head: Head): Promise<Doc> {
  const { binding, value } = head;
  const { text } = printer;
  const opening = /^(\w+)\s*\(\s*(\w*)\s*$/.exec(text.slice(head.start, (binding ?? value).start));
  const joiner = binding ? text.slice(binding.end, value.start).trim() : "";
  const name = binding && slice(printer, binding);
  const isSimple = !name || /^[\w$]+$/.test(name);
  const pattern = isSimple ? name : await formatPart(printer, `let ${name} = 0`, /^let (.*) = 0;?$/, false);
  const doc = await printExpression(printer, value);
  const isPlain = /^(?:in|of|=|)$/.test(joiner) && /^\s*\)$/.test(text.slice(value.end, head.end));
  if (!opening || !doc || !isPlain || (name && !pattern)) return asWritten(printer, head);
  return [`${opening[1]} (`, [opening[2], pattern, joiner].map((word) => (word ? `${word} ` : "")), doc, ")"];
}

async function printHole(printer: Printer, hole: Hole): Promise<Doc> {
  if (hole.kind === "body") return printBody(printer, hole);
  if (hole.kind === "head") return printHead(printer, hole);
  if (hole.kind !== "markup") return asWritten(printer, hole);
  return [printer.text.slice(hole.start, hole.item.start), await printItem(printer, hole.item)];
}

function endsInIgnore(printer: Printer, part: Part | undefined): boolean {
  const last = part?.kind === "snippet" ? part.holes.at(-1) : undefined;
  if (last && last.end === part?.end) return isIgnoreComment(slice(printer, last));
  return part?.kind === "snippet" && /\/\/ *prettier-ignore$/.test(slice(printer, part));
}

/** Prettier's parser for a lone expression knows no JSX, so one that holds markup is read as a statement. */
async function formatExpression(printer: Printer, code: string, hasMarkup: boolean): Promise<Doc | undefined> {
  if (!hasMarkup) return printer.toDoc(code, { parser: "__ts_expression" });
  const doc = await printer.toDoc(`(${code}\n)`, { parser: "typescript" });
  return doc && flattenAll(doc).map((part) => (typeof part === "string" ? part.replace(/^;|;$/g, "") : part));
}

/** `before` is given for an expression. */
async function printSnippet(printer: Printer, snippet: Snippet, before?: string): Promise<Doc | undefined> {
  const { holes } = snippet;
  const code = withPlaceholders(printer.text, snippet, true);
  const hasMarkup = holes.some(({ kind }) => kind === "markup");
  const doc = await (before === undefined
    ? printer.toDoc(code, { parser: "typescript" })
    : formatExpression(printer, before + code, hasMarkup));
  if (holes.length === 0 || (doc === undefined && before !== undefined)) return doc;
  const fillings = await inTurn(holes, (hole) => printHole(printer, hole));
  if (doc !== undefined) return fillHoles(doc, holes, fillings);
  // With no printer for a statement, its markup can still be laid out.
  const written = (index: number) =>
    asWritten(printer, { start: holes[index - 1]?.end ?? snippet.start, end: holes[index]?.start ?? snippet.end });
  return [...fillings.map((filling, index) => [written(index), filling]), written(holes.length)];
}

async function printExpression(printer: Printer, snippet: Snippet): Promise<Doc | undefined> {
  const written = slice(printer, snippet);
  if (/^[\w$]+(?:\.[\w$]+)*$/.test(written)) return written;
  // A last comment would take in the bracket after it.
  return /(?:^|\s)\/\/[^\n]*$/.test(written) ? undefined : printSnippet(printer, snippet, "");
}

/** `(a, b)` or `[a]`, formatted as it is after a name. */
async function printBrackets(printer: Printer, snippet: Snippet): Promise<Doc> {
  const name = "razorts_";
  const doc = slice(printer, snippet) === "()" ? undefined : await printSnippet(printer, snippet, name);
  if (doc === undefined) return asWritten(printer, snippet);
  return utils.mapDoc(doc, (part) =>
    typeof part === "string" && part.startsWith(name) ? part.slice(name.length) : part,
  );
}

export async function printValue(
  printer: Printer,
  { start, end, snippets, explicit }: Value,
): Promise<Doc | undefined> {
  if (explicit) {
    const snippet = snippets[0] as Snippet;
    const doc = await printExpression(printer, snippet);
    if (doc === undefined) return undefined;
    const hugs = BRACKETED.test(slice(printer, snippet)) || !utils.canBreak(doc);
    return group(hugs ? ["@(", doc, ")"] : ["@(", indent([softline, doc]), softline, ")"]);
  }
  const docs: Doc[] = [];
  let at = start;
  for (const snippet of snippets) {
    docs.push(printer.text.slice(at, snippet.start), await printBrackets(printer, snippet));
    at = snippet.end;
  }
  return [...docs, verbatim(printer.text.slice(at, end))];
}

/** The whitespace on either side of an element in code prints, so it is kept or left out as the page needs. */
function printSeparator(printer: Printer, body: Body, left: Part | undefined, right: Part | undefined): Doc {
  const written = printer.text.slice(left?.end ?? body.start, right?.start ?? body.end);
  const lineBreaks = written.split("\n").length - 1;
  const [before, after] = [left, right].map((part) => (part?.kind === "output" ? part : undefined));
  const mustTouch = before?.after?.need === "none";
  // A semicolon that touches the element keeps the whitespace after it from printing.
  const semicolon = mustTouch && printer.text[before.end] === ";" ? ";" : "";
  if (mustTouch && !semicolon) return "";
  if (!right && body.isCase) return semicolon;
  if (after?.before?.need === "none") return [semicolon, lineBreaks > 0 || left?.kind === "snippet" ? BARE_LINE : ""];
  if (right?.kind === "snippet" && lineBreaks === 0 && /^(?:\/[/*]|@\*)/.test(slice(printer, right)))
    return [semicolon, " "];
  const endsLine = before?.item.kind === "phrase" || (left?.kind === "snippet" && slice(printer, left).includes("//"));
  if (!left || !right) return [semicolon, endsLine ? hardline : line];
  if (lineBreaks > 1) return [semicolon, BLANK_LINE];
  const isApart = lineBreaks > 0 || !before || !after || [before, after].some(({ item }) => isBlockLike(printer, item));
  return [semicolon, isApart ? hardline : written && line];
}

async function printOutput(printer: Printer, { start, item }: Output, isIgnored: boolean): Promise<Doc> {
  return [printer.text.slice(start, item.start), isIgnored ? asWritten(printer, item) : await printItem(printer, item)];
}

/** Without its braces. */
async function printBody(outer: Printer, body: Body): Promise<Doc> {
  const { parts } = body;
  if (parts.length === 0) return "";
  const printer = indented(outer);
  const docs = await inTurn(parts, async (part, index) => [
    printSeparator(printer, body, parts[index - 1], part),
    part.kind === "output"
      ? await printOutput(printer, part, endsInIgnore(printer, parts[index - 1]))
      : ((await printSnippet(printer, part)) ?? asWritten(printer, part)),
  ]);
  const end = printSeparator(printer, body, parts.at(-1), undefined);
  return group([indent(docs), end], { shouldBreak: body.isMultiline });
}

export async function printCode(printer: Printer, { form, signature, body }: CodeItem): Promise<Doc | undefined> {
  if (!body) return undefined;
  if (form === "statement") {
    const [statement, more] = body.parts;
    const doc = statement?.kind === "snippet" && !more ? await printSnippet(printer, statement) : undefined;
    return doc && ["@", doc];
  }
  if (signature && printer.text.slice(signature.end, body.start).trim() !== "{") return undefined;
  const head = signature && ["@helper ", await printParameters(printer, slice(printer, signature), true), " "];
  return [head ?? (form === "block" ? "@" : "@functions "), "{", await printBody(printer, body), "}"];
}
