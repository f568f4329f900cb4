import { syntaxProblems } from "@razorts/diagnostics";
import { execAt, newlineEnd, spacesEnd, whitespaceEnd } from "../characters.ts";
import type { Reading } from "../reading.ts";

export const VOID_ELEMENTS: ReadonlySet<string> = new Set(
  "area base br col command embed hr img input keygen link meta param source track wbr".split(" "),
);
const END_TAG_AHEAD = /\s*<\/([A-Za-z]+)\s*>/y;

/** Follows the tags of markup that starts in code, to tell when its outermost element ends. */
export class OpenElements {
  /** Where the outermost tag starts. */
  readonly start: number;
  isComplete = false;
  /** Whether the outermost element is Razor's `<text>`. */
  isTextTag = false;
  readonly #reading: Reading;
  readonly #takesWhitespace: boolean;
  readonly #open: string[] = [];
  readonly #counts = new Map<string, number>();

  constructor(reading: Reading, start: number, takesWhitespace: boolean) {
    this.#reading = reading;
    this.start = start;
    this.#takesWhitespace = takesWhitespace;
  }

  get outermost(): string | undefined {
    return this.#open[0];
  }

  /** Whether a `</text>` here would be Razor's. */
  get awaitsTextEnd(): boolean {
    return this.isTextTag && this.#counts.get("text") === 1;
  }

  openTextTag(isSelfClosing: boolean): void {
    this.isTextTag = true;
    if (isSelfClosing) this.isComplete = true;
    else this.#push("text");
  }

  startTag(key: string, isSelfClosing: boolean, end: number, isXml: boolean): void {
    if (!isSelfClosing && (isXml || !VOID_ELEMENTS.has(key) || this.#hasEndTagAt(key, end))) this.#push(key);
    this.completeIfOutermost();
  }

  /** An end tag also closes the elements left open inside its own. */
  endTag(key: string): void {
    if (this.#open.length === 0)
      this.#reading.report(syntaxProblems.strayEndTag(key), this.start, this.start + 2 + key.length);
    const count = this.#counts.get(key);
    while (count && this.#counts.get(key) === count) {
      const closed = this.#open.pop() as string;
      this.#counts.set(closed, (this.#counts.get(closed) as number) - 1);
    }
    this.completeIfOutermost();
  }

  completeIfOutermost(): void {
    this.isComplete = this.#open.length === 0;
  }

  reportUnclosed(): void {
    const name = this.outermost ?? "";
    this.#reading.reportUnclosed(syntaxProblems.unclosedElement(name), this.start, this.start + 1 + name.length);
  }

  /** The end of the whitespace that the complete markup takes after itself. */
  trailingEnd(at: number): number {
    const { text } = this.#reading;
    if (!this.#takesWhitespace) return at;
    if (this.isTextTag) {
      const next = whitespaceEnd(text, at);
      if (text[next] !== "<" && !text.startsWith("@:", next)) return at;
    }
    return newlineEnd(text, spacesEnd(text, at));
  }

  #push(key: string): void {
    this.#open.push(key);
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  #hasEndTagAt(key: string, at: number): boolean {
    return execAt(END_TAG_AHEAD, this.#reading.text, at)?.[1]?.toLowerCase() === key;
  }
}
