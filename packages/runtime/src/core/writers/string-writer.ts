import { escapeHtml } from "../encoders/escape-html.ts";
import { StaticRun } from "./static-run.ts";
import { type Mark, Writer, type WritingPage } from "./writer.ts";

/** Ends the chain of ever longer runs that a loop of mere markup would make. */
const LONGEST_JOINED = 256;

export class StringWriter extends Writer {
  #html = "";
  /** The last markup. It is held back so that the next can join it, since a string of fewer pieces is faster to send. */
  #run: StaticRun | undefined;

  markup(run: StaticRun): void {
    const last = this.#run;
    if (last === undefined) this.#run = run;
    else if (last.next === run) this.#run = last.withNext;
    else if (last.next || last.text.length + run.text.length > LONGEST_JOINED) this.raw("", run);
    else {
      // Unlike `+`, `join` gives one piece.
      this.#run = last.withNext = new StaticRun([last.text, run.text].join(""));
      last.next = run;
    }
  }

  raw(html: string, after?: StaticRun): void {
    const run = this.#run;
    this.#html = (run === undefined ? this.#html : this.#html + run.text) + html;
    this.#run = after;
  }

  escape(text: string, after?: StaticRun): void {
    this.raw(escapeHtml(text), after);
  }

  protected number(value: number, after?: StaticRun): void {
    this.raw(`${value}`, after);
  }

  peek(since: Mark = ""): string {
    const html = this.mark();
    return since ? html.slice((since as string).length) : html;
  }

  clear(): void {
    this.truncate("");
  }

  /** The string itself: going back to it costs nothing, where slicing would flatten the whole page. */
  mark(): string {
    this.raw("");
    return this.#html;
  }

  truncate(mark: Mark): void {
    this.#html = mark as string;
    this.#run = undefined;
  }

  branch(page: WritingPage, root: Writer | undefined): Writer {
    return new StringWriter(page, root);
  }
}
