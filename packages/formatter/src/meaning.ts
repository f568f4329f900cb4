// The last check: a template and its formatted text are read in the same way, and compared.
import type { Body, Content, DirectiveItem, Element, Gap, Item, Phrase, Snippet, Value } from "./layout.ts";
import { withPlaceholders } from "./placeholders.ts";
import { slice } from "./read/reader.ts";
import { parseStatements } from "./read/structure.ts";
import type { Template } from "./read/template.ts";

/** An item, and those around it. */
export interface Place {
  item: Item;
  outer: Place | undefined;
}

/** Code is parsed only if its text has changed. */
type Fact = { place: Place | undefined } & ({ text: string } | { code: string } | { gap: Gap | undefined });

// biome-ignore lint/suspicious/noExplicitAny: any node of oxc's tree, or any field of one
type Json = any;

/** Leaves out what Prettier is free to change: positions, spellings, empty statements, and needless parentheses. */
function essence(key: string, node: Json): Json {
  if (key === "start" || key === "end" || key === "directive") return undefined;
  if (typeof node === "bigint") return `${node}n`;
  if (Array.isArray(node)) return node.filter((each) => each?.type !== "EmptyStatement");
  if (key === "key" && node) return `${node.name ?? node.value ?? JSON.stringify({ node }, essence)}`;
  if (node?.type === "Literal") return node.regex ? [node.regex.pattern, [...node.regex.flags].sort()] : [node.value];
  if (node?.type === "LogicalExpression") return [node.operator, ...operandsOf(node, node.operator)];
  return /^TS(?:Union|Intersection)Type$/.test(node?.type) && node.types.length === 1
    ? essence("", node.types[0])
    : node;
}

function operandsOf(node: Json, operator: string): Json[] {
  if (node.type !== "LogicalExpression" || node.operator !== operator) return [node];
  return [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)];
}

function isSameCode(one: string, other: string): boolean {
  if (one === other) return true;
  const [a, b] = [one, other].map((code) => JSON.stringify(parseStatements(code), essence));
  return a !== undefined && a === b;
}

class Facts {
  readonly list: Fact[] = [];
  readonly #template: Template;
  #place: Place | undefined;

  constructor(template: Template) {
    this.#template = template;
    this.#content(template.content);
    this.#text("the end");
  }

  #text(text: string): void {
    this.list.push({ place: this.#place, text });
  }

  #source(start: number, end: number): void {
    this.#text(this.#template.text.slice(start, end));
  }

  #code(code: string): void {
    this.list.push({ place: this.#place, code });
  }

  #gap(gap: Gap | undefined): void {
    this.list.push({ place: this.#place, gap });
  }

  #content({ items, gaps }: Content): void {
    for (const [index, gap] of gaps.entries()) {
      this.#gap(gap);
      if (items[index]) this.#item(items[index]);
    }
  }

  #item(item: Item): void {
    const outer = this.#place;
    if (item.kind !== "word") this.#place = { item, outer };
    this.#text(item.kind);
    if (item.kind === "element") this.#element(item);
    else if (item.kind === "value") this.#value(item);
    else if (item.kind === "phrase") this.#phrase(item);
    else if (item.kind === "directive") this.#directive(item);
    else if (item.kind === "region") {
      const { kind, name, parameters } = item.node;
      this.#text(`${kind} ${name.value}`);
      if (parameters) this.#code(`function _(${slice(this.#template, parameters)}\n) {}`);
      this.#content(item.content);
    } else if (item.kind === "code" && item.body) {
      if (item.signature) this.#code(`function ${slice(this.#template, item.signature)} {}`);
      this.#text(item.form);
      this.#body(item.body);
    } else this.#source(item.start, item.end);
    this.#text("end");
    this.#place = outer;
  }

  #element({ name, startTag, attributes, selfClosing, content, endTag, language }: Element): void {
    this.#text(`${name} ${selfClosing} ${language} ${endTag !== undefined}`);
    if (!attributes) this.#source(startTag.start, startTag.end);
    for (const attribute of attributes ?? []) this.#phrase(attribute);
    if (content) this.#content(content);
    else if (endTag && !language) this.#source(startTag.end, endTag.start);
  }

  #phrase({ start, end, values, normalized }: Phrase): void {
    let at = start;
    for (const value of values) {
      this.#source(at, value.start);
      this.#value(value);
      at = value.end;
    }
    this.#text(normalized ?? this.#template.text.slice(at, end));
  }

  #value({ start, end, snippets, explicit }: Value): void {
    if (explicit) return void this.#snippet(snippets[0] as Snippet, "(", "\n)");
    let at = start;
    for (const snippet of snippets) {
      this.#source(at, snippet.start);
      this.#snippet(snippet, "_");
      at = snippet.end;
    }
    this.#source(at, end);
  }

  #directive({ node }: DirectiveItem): void {
    const written = (span: { start: number; end: number }) => slice(this.#template, span);
    this.#text(`${node.kind} ${"name" in node ? node.name.value : ""}`);
    if (node.kind === "props") this.#code(`function _${written(node.typeParameters)}(${written(node.parameter)}) {}`);
    else if (node.kind !== "import") this.#code(`type _ = ${written(node.type)}`);
    else this.#text(written(node.declaration).replace(/[\s,"']/g, ""));
  }

  #body({ parts }: Body): void {
    for (const part of parts) {
      if (part.kind === "snippet") this.#snippet(part);
      else {
        this.#gap(part.before);
        this.#item(part.item);
        this.#gap(part.after);
      }
    }
    this.#text("}");
  }

  #snippet(snippet: Snippet, before = "", after = ""): void {
    this.#code(before + withPlaceholders(this.#template.text, snippet, false) + after);
    for (const hole of snippet.holes) {
      if (hole.kind === "body") this.#body(hole);
      else if (hole.kind === "comment") this.#source(hole.start, hole.end);
      else if (hole.kind === "markup") {
        this.#source(hole.start, hole.item.start);
        this.#item(hole.item);
      } else if (hole.kind === "head") {
        if (hole.binding) this.#code(`let ${slice(this.#template, hole.binding)} = 0`);
        this.#snippet(hole.value, "(", "\n)");
      }
    }
  }
}

function agrees(fact: Fact, other: Fact | undefined): boolean {
  if (!other) return false;
  if ("text" in fact) return "text" in other && fact.text === other.text;
  if ("code" in fact) return "code" in other && isSameCode(fact.code, other.code);
  return "gap" in other && (fact.gap?.need === "any" || Boolean(fact.gap?.prints) === Boolean(other.gap?.prints));
}

/** The places in `original` where `formatted` means something else. Only the first is sure, unless all are gaps. */
export function findChanges(original: Template, formatted: Template): (Place | undefined)[] {
  const others = new Facts(formatted).list;
  const changes: (Place | undefined)[] = [];
  for (const [index, fact] of new Facts(original).list.entries()) {
    const other = others[index];
    if (agrees(fact, other)) continue;
    changes.push(fact.place);
    if (!("gap" in fact && other && "gap" in other)) break;
  }
  return changes;
}
