import type { Problem } from "@razorts/diagnostics";
import type { Output } from "../draft/outputs.ts";
import type { Ahead } from "./ahead.ts";
import { type Context, copyContext } from "./context.ts";
import type { Dialect } from "./dialect.ts";
import type { Rule, Step } from "./landing.ts";

/** Something to do at an offset of the text, in place of `removes` characters. */
interface Cut {
  at: number;
  removes: number;
  step: Step | string;
}

export interface ScanInput {
  text: string;
  ahead: Ahead;
  /** The output after this text, for the rare look further ahead. */
  next: Output | "end" | undefined;
  /** Whether to note where tags begin and end, which only a view with `try` needs. */
  marksConstructs: boolean;
  /** Set for the markup of a client-side template or a conditional comment. */
  isEmbedded?: true;
  dialect: Dialect;
}

/** One pass over one run of static text, from one context. */
export class Scan {
  readonly context: Context;
  readonly text: string;
  readonly input: ScanInput;
  at = 0;
  /** Where the name or value being read began, or -1 if that was in earlier text. */
  tokenStart = -1;
  /** Where the `<` of the tag being read is, or -1 if that was in earlier text. */
  tagStart = -1;
  /** Where the embedded markup in this text starts. */
  embeddedStart = 0;
  problem: Problem | undefined;
  readonly #cuts: Cut[] = [];
  readonly #startsHeld: boolean;

  constructor(context: Context, input: ScanInput) {
    this.context = copyContext(context);
    this.text = input.text;
    this.input = input;
    this.#startsHeld = context.held !== undefined;
  }

  get character(): string {
    return this.text[this.at] as string;
  }

  /** Moves to the pattern's next match, or to the end, and gives what was passed. The pattern is global, and takes one character. */
  readUntil(pattern: RegExp): string {
    const from = this.at;
    pattern.lastIndex = from;
    this.at = pattern.test(this.text) ? pattern.lastIndex - 1 : this.text.length;
    return this.text.slice(from, this.at);
  }

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  cut(at: number, step: Step | string, removes = 0): void {
    this.#cuts.push({ at, step, removes });
  }

  /** Takes over what a scan of the text from `offset` on has found. */
  adopt(part: Scan, offset: number): void {
    for (const { at, step, removes } of part.#cuts) this.cut(at + offset, step, removes);
    this.problem ??= part.problem;
  }

  hold(at: number, judge: Rule): void {
    this.cut(at, { kind: "hold" });
    this.context.held = judge;
  }

  release(judge: Rule | undefined = this.context.held): void {
    if (this.context.held && judge) this.cut(this.at, { kind: "release", judge });
    this.context.held = undefined;
  }

  /** The text, cut into what the view does to write it. */
  steps(): Step[] {
    if (this.#cuts.length === 0) return this.text ? [{ kind: "text", text: this.text, isHeld: this.#startsHeld }] : [];
    const steps: Step[] = [];
    let isHeld = this.#startsHeld;
    let copied = 0;
    const addText = (text: string): void => {
      const last = steps.at(-1);
      if (last?.kind === "text") last.text += text;
      else if (text) steps.push({ kind: "text", text, isHeld });
    };
    // At one offset, the order of the cuts stands, but what removes text comes last.
    for (const { at, step, removes } of this.#cuts.sort((a, b) => a.at - b.at || a.removes - b.removes)) {
      addText(this.text.slice(copied, at));
      copied = at + removes;
      if (typeof step === "string") addText(step);
      else {
        if (step.kind === "hold" || step.kind === "release") isHeld = step.kind === "hold";
        steps.push(step.kind === "basePath" ? { ...step, isHeld } : step);
      }
    }
    addText(this.text.slice(copied));
    return steps;
  }
}
