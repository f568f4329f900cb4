import { escapeHtml } from "../encoders/escape-html.ts";
import type { StaticRun } from "./static-run.ts";
import { type Mark, Writer, type WritingPage } from "./writer.ts";

export class StringWriter extends Writer {
  html = "";

  markup(run: StaticRun): void {
    this.html += run.text;
  }

  raw(html: string): void {
    this.html += html;
  }

  escape(text: string, after?: StaticRun): void {
    this.html += escapeHtml(text);
    if (after !== undefined) this.html += after.text;
  }

  protected number(value: number, after?: StaticRun): void {
    this.html += `${value}`;
    if (after !== undefined) this.html += after.text;
  }

  peek(since: Mark = ""): string {
    return since ? this.html.slice((since as string).length) : this.html;
  }

  clear(): void {
    this.html = "";
  }

  /** The string itself: going back to it costs nothing, where slicing would flatten the whole page. */
  mark(): Mark {
    return this.html;
  }

  truncate(mark: Mark): void {
    this.html = mark as string;
  }

  branch(page: WritingPage, root: Writer | undefined): Writer {
    return new StringWriter(page, root);
  }
}
