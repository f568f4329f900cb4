// Takes code apart into TypeScript for Prettier, and the markup between and inside it.
import type { Span } from "@razorts/diagnostics";
import type { Code, CodeNode, Expression, Functions, Helper } from "@razorts/parser";
import { opensExactText } from "../html.ts";
import { type Body, type CodeItem, type Hole, type Item, type Output, type Snippet, Unformattable } from "../layout.ts";
import { readRegion } from "./markup.ts";
import { readMarkupStatement, readMarkupValue } from "./outputs.ts";
import { type Reader, slice, trimmed, within } from "./reader.ts";
import { type Container, type EffectAt, type Structure, structureOf } from "./structure.ts";

type Piece = Exclude<Hole, Body> | Output | EffectAt;
type Event = Piece | Container;

/** What stands in for a piece while oxc reads the code. None is longer than the shortest piece of its kind. */
const BLANKS = { output: ";", markup: "_", head: "for(;;)", comment: "", sign: "", effect: "" };

const FORM = /^(?:Html|Ajax)\.Begin(?:Route)?Form\(/;

function piecesOf(reader: Reader, nodes: readonly CodeNode[]): Piece[] {
  return nodes.flatMap((node): Piece | Piece[] => {
    const { start, end } = node;
    const output = (item: Item): Output => ({ kind: "output", start, end, item, before: undefined, after: undefined });
    switch (node.kind) {
      case "typescript":
        if (/Raw\(|HtmlString\(/.test(slice(reader, node)) && opensExactText(slice(reader, node)))
          throw new Unformattable();
        return [];
      case "syntax":
        return slice(reader, node) === "@" ? { kind: "sign", start, end } : [];
      case "comment":
        return { kind: "comment", start, end };
      case "expression":
        return output(readValue(reader, node));
      case "markup":
        return readMarkupStatement(reader, node);
      case "delegate":
      case "markupValue":
        return { kind: "markup", start, end, item: readMarkupValue(reader, node) };
      case "forEachHead":
        return { kind: "head", start, end, binding: node.binding, value: readHeadValue(reader, node, node.iterable) };
      case "using": {
        const value = readHeadValue(reader, node, node.resource);
        const headEnd = reader.text.lastIndexOf(")", node.body.start) + 1;
        return [
          { kind: "effect", effect: FORM.test(slice(reader, value)) ? "form" : "write", start, end: start },
          { kind: "head", start, end: headEnd, binding: node.binding, value },
          ...piecesOf(reader, within(node.children, { start: headEnd, end })),
        ];
      }
      default:
        return output(readRegion(reader, node));
    }
  });
}

function readHeadValue(reader: Reader, { children }: { children: CodeNode[] }, span: Span): Snippet {
  const snippet = readExpression(reader, children, span);
  if (!snippet) throw new Unformattable();
  return snippet;
}

function blank(reader: Reader, span: Span, pieces: readonly Piece[]): string {
  let code = "";
  let at = span.start;
  for (const { kind, start, end } of pieces) {
    code += reader.text.slice(at, start) + BLANKS[kind].padEnd(end - start, kind === "comment" ? "\n" : " ");
    at = end;
  }
  return code + reader.text.slice(at, span.end);
}

/** The pieces and effects in order, with the containers that we lay out ourselves: those that hold an output. */
function eventsOf(reader: Reader, pieces: Piece[], structure: Structure, hasClauses: boolean): Event[] {
  const rank = ({ kind }: Event) => (kind === "body" ? 0 : kind === "effect" ? 1 : 2);
  const events = [...pieces, ...structure.containers, ...structure.effects];
  events.sort((a, b) => a.start - b.start || rank(a) - rank(b));
  const open: Container[] = [];
  const holders = new Set<Event | undefined>();
  for (const event of events) {
    while ((open.at(-1)?.end ?? Infinity) <= event.start) open.pop();
    if (event.kind === "output") {
      holders.add(open.at(-1));
      reader.hasWriters ||= open.at(-1)?.isInFunction ?? false;
    }
    if (event.kind !== "body") continue;
    open.push(event);
    if (hasClauses && event.isClause && slice(reader, event).trim()) holders.add(event);
  }
  return events.filter((event) => event.kind !== "body" || holders.has(event)).reverse();
}

/** Takes the events within the span off the end of the list. */
function takeParts(reader: Reader, events: Event[], span: Span): Body["parts"] {
  const parts: Body["parts"] = [];
  const startSnippet = (start: number): Snippet => ({ kind: "snippet", start, end: 0, holes: [], effects: new Set() });
  let snippet = startSnippet(span.start);
  const endSnippet = (end: number): void => {
    Object.assign(snippet, trimmed(reader, { start: snippet.start, end }));
    if (/[^\s;]/.test(slice(reader, snippet))) parts.push(snippet);
  };
  while ((events.at(-1)?.start ?? Infinity) < span.end) {
    const event = events.pop() as Event;
    if (event.kind === "effect") snippet.effects.add(event.effect);
    else if (event.kind === "body") {
      const inner = takeParts(reader, events, event);
      snippet.holes.push({ ...event, end: event.isCase ? trimmed(reader, event).end : event.end, parts: inner });
    } else if (event.kind !== "output") snippet.holes.push(event);
    else {
      endSnippet(event.start);
      parts.push(event);
      snippet = startSnippet(event.end);
    }
  }
  endSnippet(span.end);
  return parts;
}

function readExpression(reader: Reader, nodes: readonly CodeNode[], span: Span): Snippet | undefined {
  const pieces = piecesOf(reader, within(nodes, span));
  if (pieces.length === 0) return { kind: "snippet", ...trimmed(reader, span), holes: [], effects: new Set() };
  const structure = structureOf(`(${blank(reader, span, pieces)}\n)`, span.start - 1, reader.text);
  const [snippet, more] = structure ? takeParts(reader, eventsOf(reader, pieces, structure, false), span) : [];
  return snippet?.kind === "snippet" && !more ? snippet : undefined;
}

/** Only the brackets of an implicit expression are formatted, since a space anywhere else would end it. */
function readBrackets(reader: Reader, node: Expression): Snippet[] | undefined {
  const span = { start: node.start + 1, end: node.end };
  if (!/[([]/.test(slice(reader, span))) return [];
  const pieces = piecesOf(reader, within(node.children, span));
  const structure = structureOf(blank(reader, span, pieces), span.start, reader.text);
  if (!structure) return undefined;
  const events = eventsOf(reader, pieces, { ...structure, effects: [] }, false);
  return structure.brackets.map((pair) => takeParts(reader, events, pair)[0] as Snippet);
}

export function readValue(reader: Reader, node: Expression): Item {
  const { start, end, explicit } = node;
  if (reader.foreignSigns.has(start)) return { kind: "kept", start, end };
  const inner = explicit && readExpression(reader, node.children, { start: start + 2, end: end - 1 });
  const snippets = explicit ? inner && [inner] : readBrackets(reader, node);
  return snippets ? { kind: "value", start, end, explicit, snippets } : { kind: "kept", start, end };
}

export function readCode(reader: Reader, node: Code | Functions | Helper): CodeItem {
  const { start, end } = node;
  const form = node.kind !== "code" ? node.kind : reader.text[start + 1] === "{" ? "block" : "statement";
  const inner = { start: node.children[0]?.end ?? end, end: form === "statement" ? end : end - 1 };
  const span = node.kind === "helper" ? node.body : inner;
  const pieces = piecesOf(reader, within(node.children, span));
  const structure = structureOf(blank(reader, span, pieces), span.start, reader.text);
  const body: Body | undefined = structure && {
    kind: "body",
    ...span,
    parts: takeParts(reader, eventsOf(reader, pieces, structure, form === "statement"), span),
    isCase: false,
    isInFunction: form === "helper" || form === "functions",
    isMultiline: slice(reader, node).includes("\n"),
  };
  const signature = node.kind === "helper" ? node.signature : undefined;
  const item: CodeItem = { kind: "code", start, end, form, signature, body };
  reader.codeItems.push(item);
  return item;
}
