import type { Span } from "@razorts/diagnostics";
import type { Expression, Name } from "@razorts/parser";
import type { Block, Conditional, Output } from "../draft/outputs.ts";
import type { Unit } from "../unit.ts";

interface PendingText {
  text: string;
  source: Span;
}

export interface ValueOptions {
  conditional?: Conditional;
  space?: string;
}

/** How each block opens and closes in the draft. The emitter replaces both. */
const BLOCK_SHAPES: Record<Block["kind"], [before: string, parameters: string, tail: string]> = {
  view: ["", "", "}"],
  section: ["", "", "};"],
  push: ["", "", "};"],
  pushOnce: ["", "", "};"],
  helper: [" { return ", "", "}; }"],
  delegate: ["(", "item", "})"],
  content: ["(", "", "})"],
  markup: ["(", "", "})"],
};

/**
 * Writes the draft. It joins neighbouring text into one run, and keeps the code readable. Placeholders are
 * `debugger` and `throw` statements, which a parser accepts only where a statement may stand.
 */
export class Builder {
  readonly unit: Unit;
  /** The variables of the `select` elements around what is being lowered. */
  readonly selects: string[] = [];
  /** Set between the tags of a `select` or `datalist` that has no tag helper. */
  isInPlainList = false;
  /** Expressions that a tag helper has already evaluated, each with the variable that holds it. */
  readonly standIns: Map<Expression, string> = new Map();
  /** How many attribute values that are code stand around what is being lowered. */
  openValues = 0;
  openSummaries = 0;
  openComponents = 0;
  /** In a component: the name after `...` in its props. */
  restName: string | undefined;
  /** Whether the view is a component with type parameters. */
  isGeneric = false;
  /** Code for the type of the input being lowered, if that may be a date or time. */
  inputType: string | undefined;
  /** Where the `<?xml` of an XML view stands. No parser takes whitespace before it. */
  declarationStart = -1;
  #text: PendingText | undefined;
  #previous: Output | undefined;
  #depth = 0;
  /** True after a whole statement of ours, when more code needs a line of its own. */
  #lineIsFull = false;

  constructor(unit: Unit) {
    this.unit = unit;
  }

  get #indent(): string {
    return "  ".repeat(Math.min(this.#depth, 16));
  }

  indented(build: () => void): void {
    this.#flushText();
    this.#depth++;
    build();
    this.#flushText();
    this.#depth--;
  }

  text(written: string, source: Span): void {
    const text = source.start < this.declarationStart ? written.trimStart() : written;
    if (!text) return;
    this.#text ??= { text: "", source: { start: source.start, end: source.end } };
    this.#text.text += text;
    this.#text.source.end = source.end;
  }

  #register(output: Output): void {
    this.unit.outputs.set(output.range.start, output);
    if (this.#previous) this.#previous.next = output;
    this.#previous = output;
    this.#lineIsFull = true;
  }

  #flushText(): void {
    if (!this.#text) return;
    const { text, source } = this.#text;
    const indent = this.#indent;
    this.#text = undefined;
    this.unit.draft.add(`\n${indent}`);
    const range = this.unit.draft.add("debugger;", source);
    this.#register({
      kind: "static",
      text,
      source,
      range,
      indent,
      next: undefined,
      inFunction: false,
      steps: undefined,
    });
  }

  value(source: Span, buildCode: () => void, { conditional, space = "" }: ValueOptions = {}): void {
    this.#flushText();
    const { draft } = this.unit;
    const previous = this.#previous;
    const indent = this.#indent;
    draft.add(`\n${indent}`);
    const head = draft.add("throw(", source);
    this.#previous = undefined;
    this.#lineIsFull = false;
    buildCode();
    this.#flushText();
    const code = { start: head.end, end: draft.length };
    const range = { start: head.start, end: draft.add(");", { start: source.end - 1, end: source.end }).end };
    this.unit.separable.push({ start: code.start, end: code.end, filler: "0" });
    this.#previous = previous;
    this.#register({
      kind: "value",
      source,
      range,
      code,
      indent,
      conditional,
      space,
      inputType: this.inputType,
      next: undefined,
      inFunction: false,
      landing: undefined,
      writesItself: false,
    });
  }

  #startCode(): void {
    this.#flushText();
    if (this.#lineIsFull) this.unit.draft.add(`\n${this.#indent}`);
    this.#previous = undefined;
    this.#lineIsFull = false;
  }

  /** Ends our own statement, or the author's, so that what follows starts a new line. */
  endLine(): void {
    this.#flushText();
    this.#lineIsFull = true;
  }

  get startsLine(): boolean {
    return this.#lineIsFull || this.#text !== undefined;
  }

  carry(span: Span): void {
    this.#startCode();
    this.unit.draft.carry(span);
  }

  code(text: string, onBehalfOf?: Span): Span {
    this.#startCode();
    return this.unit.draft.add(text, onBehalfOf);
  }

  /** A whole line of generated code. */
  line(text: string, onBehalfOf?: Span): Span {
    this.endLine();
    const range = this.code(text, onBehalfOf);
    this.endLine();
    return range;
  }

  block(kind: Block["kind"], name: Name | undefined, source: Span, buildBody: () => void): Block {
    const [before, parameters, tail] = BLOCK_SHAPES[kind];
    const head = this.code(`${before}async (${parameters}) => {`, name ?? { start: source.start, end: source.start });
    this.endLine();
    this.indented(buildBody);
    if (this.#previous) this.#previous.next = "end";
    const end = { start: Math.max(source.end - 1, source.start), end: source.end };
    const block: Block = { kind, name, source, head, tail: this.code(tail, end), isAsync: true };
    this.unit.blocks.set(head.start + before.length, block);
    return block;
  }
}
