/**
 * The syntax tree. A parent's children cover its span in order with no gap, so the leaves spell the
 * source. Whitespace is already assigned: what Razor prints is `text`, and what it drops is `syntax`.
 * A named field, such as a section's `name`, points into the span and repeats what a child covers.
 */

import type { Span } from "@razorts/diagnostics";

export interface Name extends Span {
  value: string;
}

/** Printed as it stands. `@@` is a `syntax` and then a `text`. */
export interface Text extends Span {
  kind: "text";
}

/** Never printed: Razor's punctuation and keywords, `<text>`, a byte-order mark, dropped whitespace. */
export interface Syntax extends Span {
  kind: "syntax";
}

/** `@* ... *@` */
export interface Comment extends Span {
  kind: "comment";
}

/** The author's TypeScript, carried into the module as it stands. It may hold unbalanced brackets. */
export interface TypeScript extends Span {
  kind: "typescript";
}

interface Parent<Child> extends Span {
  children: (Child | Syntax | Comment)[];
}

/** `@a.b`, `@await a.b` or `@(a + b)`. The `@` and the explicit form's parentheses are `syntax`. */
export interface Expression extends Parent<CodeNode> {
  kind: "expression";
  explicit: boolean;
}

/**
 * `@{ ... }`, whose outer braces are `syntax`, or a statement such as `@if (a) { } else { }`, where all
 * but the `@` is TypeScript with markup between.
 */
export interface Code extends Parent<CodeNode> {
  kind: "code";
}

/** Markup that stands as a statement in code: an element, `<text>` or `@:`, with the whitespace it takes. */
export interface MarkupStatement extends Parent<MarkupNode> {
  kind: "markup";
}

/** `@<b>@item</b>` where code expects an expression. */
export interface Delegate extends Parent<MarkupNode> {
  kind: "delegate";
}

/** `<b>a</b>` where code expects an expression. */
export interface MarkupValue extends Parent<MarkupNode> {
  kind: "markupValue";
}

/** `foreach (var x in xs)`, without the body. Only the binding and the iterable are code. */
export interface ForEachHead extends Parent<CodeNode> {
  kind: "forEachHead";
  binding: Span;
  iterable: Span;
}

/** `using (resource) { }` or `using (var name = resource) { }`. The body's braces are `syntax`. */
export interface Using extends Parent<CodeNode> {
  kind: "using";
  binding: Span | undefined;
  resource: Span;
  body: Span;
}

/** From `<` to `>`. Tags are flat: an element's content and end tag are the start tag's siblings. */
export interface StartTag extends Parent<MarkupNode | Attribute> {
  kind: "startTag";
  /** As written; undefined when an expression makes any of it. */
  name: string | undefined;
  selfClosing: boolean;
}

export interface EndTag extends Parent<MarkupNode> {
  kind: "endTag";
  name: string | undefined;
}

/** An attribute with a static name, from the whitespace before it to the end of its value. */
export interface Attribute extends Parent<MarkupNode> {
  kind: "attribute";
  name: Name;
  /** Inside the quotes, if there is an `=`. No child crosses either end of it. */
  value: Span | undefined;
  quote: '"' | "'" | "";
}

/** The keywords that take a name and a block of markup. */
export const NAMED_BLOCKS = ["section", "fragment", "slot", "push", "pushOnce"] as const;

/** `@section Name { }` and its like. The content is the children that are not `syntax`. */
export interface NamedBlock extends Parent<MarkupNode> {
  kind: (typeof NAMED_BLOCKS)[number];
  name: Name;
  /** Inside the parentheses of `@slot row(item) { }`. */
  parameters?: Span | undefined;
}

/** `@functions { }` */
export interface Functions extends Parent<CodeNode> {
  kind: "functions";
}

/** `@helper Name(args) { }`. The body is code, and its braces are `syntax`. */
export interface Helper extends Parent<CodeNode> {
  kind: "helper";
  name: Name;
  /** From the name to the `)` after the parameters, type parameters included. */
  signature: Span;
  body: Span;
}

/** `@model Type`, without a final semicolon. */
export interface ModelDirective extends Parent<TypeScript> {
  kind: "model";
  type: Span;
}

/** `@import ... from "..."`. The declaration runs from `import` to its end, without a final semicolon. */
export interface ImportDirective extends Parent<TypeScript> {
  kind: "import";
  declaration: Span;
  /** The word `component`, in an import that makes tags. */
  modifier: Span | undefined;
}

/** `@inject Type name` */
export interface InjectDirective extends Parent<TypeScript> {
  kind: "inject";
  type: Span;
  name: Name;
}

/** `@global Type name` */
export interface GlobalDirective extends Omit<InjectDirective, "kind"> {
  kind: "global";
}

/** `@props<T> { a, b }: Type` */
export interface PropsDirective extends Parent<TypeScript> {
  kind: "props";
  /** With their angle brackets. Empty if there are none. */
  typeParameters: Span;
  parameter: Span;
}

export type Directive = ModelDirective | PropsDirective | ImportDirective | InjectDirective | GlobalDirective;

export type MarkupNode =
  Text | Syntax | Comment | Expression | Code | StartTag | EndTag | NamedBlock | Functions | Helper | Directive;

/** An `expression` here is `@x` standing as a statement, which writes its value. */
export type CodeNode =
  | TypeScript
  | Syntax
  | Comment
  | MarkupStatement
  | Expression
  | Delegate
  | MarkupValue
  | ForEachHead
  | Using
  | NamedBlock;

/** An `@` that may not be what it was read as. Only the names in scope can tell, and the parser does not know them. */
export type DoubtfulSign = { start: number } & (
  | { kind: "address" | "lone" | "event" }
  | {
      /** In a place where other tools write `@name`, such as a class or a comment. */
      kind: "foreign";
      isText: boolean;
      /** `path` is `@a.b`, and `call` has brackets. With `markup`, what stands around it depends on what it is. */
      shape: "path" | "call" | "markup";
    }
);

export interface SyntaxTree extends Parent<MarkupNode> {
  kind: "template";
  doubtfulSigns: DoubtfulSign[];
}

export type Node = SyntaxTree | MarkupNode | CodeNode | Attribute;

/** What a node has besides its span and children, which the tree builder adds. */
export type OwnFields<N> = N extends unknown ? Omit<N, keyof Span | "children"> : never;
