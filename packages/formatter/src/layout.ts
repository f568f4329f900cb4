// A template as the formatter sees it: the parser's flat tags paired into elements, and the whitespace between things.
import type { Span } from "@razorts/diagnostics";
import type { Directive, NamedBlock } from "@razorts/parser";

/** The whitespace between two things. It may be empty. */
export interface Gap {
  /** Whether any of it reaches the page. */
  prints: boolean;
  lineBreaks: number;
  /** What the page needs here to look the same. `findNeeds` sets it. */
  need: "any" | "space" | "none";
}

/** There is a gap before each item, and one after the last. */
export interface Content {
  items: Item[];
  gaps: Gap[];
}

/** Copied as it stands. `kept` is what we do not take apart, such as an HTML comment or a stray end tag. */
export interface Literal extends Span {
  kind: "word" | "kept" | "doctype" | "comment";
}

/** `@a.b(c)` or `@(a + b)` */
export interface Value extends Span {
  kind: "value";
  /** The expression, or for the implicit form each pair of brackets with what it holds. */
  snippets: Snippet[];
  explicit: boolean;
}

/** Text that stays as it is, but for the values in it: an attribute, or an `@:` line. */
export interface Phrase extends Span {
  kind: "phrase";
  values: Value[];
  /** An attribute with no code in it, spelt in the usual way. */
  normalized?: string | undefined;
}

export interface Element extends Span {
  kind: "element";
  /** As written. Razor's `<text>` has an empty name. */
  name: string;
  startTag: Span;
  /** Undefined for a tag that stays as it is. */
  attributes: Phrase[] | undefined;
  selfClosing: boolean;
  /** Undefined if it has none, or if that is not to be laid out. */
  content: Content | undefined;
  endTag: Span | undefined;
  /** The parser for the content of a script or style. */
  language?: string | undefined;
  /** Whether a browser ignores the whitespace beside its tags. `findNeeds` sets it. */
  isBlock: boolean;
}

/** `@section Name { }` and its like. */
export interface Region extends Span {
  kind: "region";
  node: NamedBlock;
  content: Content;
}

export interface DirectiveItem extends Span {
  kind: "directive";
  node: Directive;
}

/** `@{ }`, `@if` and the other statements, `@functions` and `@helper`. */
export interface CodeItem extends Span {
  kind: "code";
  form: "block" | "statement" | "functions" | "helper";
  signature?: Span | undefined;
  /** Undefined if the code could not be taken apart. */
  body: Body | undefined;
}

export type Item = Literal | Value | Phrase | Element | Region | DirectiveItem | CodeItem;

/** `write` stands for whatever may print in place, `form` for `using (Html.BeginForm())`, and `jump` for `break`. */
export type Effect = "call" | "write" | "form" | "jump" | "return";

/** TypeScript for Prettier's own printer, with a hole for each thing in it that is Razor's. */
export interface Snippet extends Span {
  kind: "snippet";
  holes: Hole[];
  effects: Set<Effect>;
}

/** Markup or a value that stands as a statement. A gap is missing where no whitespace could print. */
export interface Output extends Span {
  kind: "output";
  item: Item;
  before: Gap | undefined;
  after: Gap | undefined;
}

/** What stands between a pair of braces, or after `case x:`. */
export interface Body extends Span {
  kind: "body";
  parts: (Snippet | Output)[];
  isCase: boolean;
  isInFunction: boolean;
  /** Whether its statement was written on more than one line. */
  isMultiline: boolean;
}

/** `foreach (var x in xs)` or `using (var x = y)` */
export interface Head extends Span {
  kind: "head";
  binding: Span | undefined;
  value: Snippet;
}

/** Markup as a value, or a delegate. */
export interface MarkupHole extends Span {
  kind: "markup";
  item: Item;
}

/** `sign` is an `@` that code does not need. */
export type Hole = Body | Head | MarkupHole | (Span & { kind: "comment" | "sign" });

/** Thrown where no part of a template is safe to change. */
export class Unformattable extends Error {}

export function newGap(prints: boolean, whitespace: string): Gap {
  return { prints, lineBreaks: whitespace.split("\n").length - 1, need: prints ? "space" : "none" };
}
