import { HtmlString } from "../base/trust.ts";
import type { Place, SourceLine } from "../encoders/place.ts";
import { isUnsafeUrl } from "../encoders/url.ts";
import { collect } from "./cursor.ts";
import { StringWriter } from "./string-writer.ts";
import type { Writer } from "./writer.ts";

interface NotedValue {
  value: unknown;
  line: number;
}

function isPartOf(blocked: string, { value }: NotedValue): boolean {
  return typeof value === "string" && value !== "" && (blocked.startsWith(value) || value.includes(blocked));
}

/** Collects the pieces of `href="@a@b"` or `<h@(level)>`, which can only be checked once they are all there. */
export class HeldWriter extends StringWriter {
  /** The values that did not come from `Html.Raw`. */
  readonly #noted: NotedValue[] = [];
  #sawRaw = false;
  /** Set for `href="@Html.Raw("javascript:")@x"`, where the author chose the scheme before any other value came. */
  #schemeIsRaw = false;

  /** Generated code passes each value through this on its way in. */
  note<T>(value: T, line: number): T {
    if (value instanceof HtmlString) this.#sawRaw = true;
    else {
      if (this.#sawRaw && this.#noted.length === 0) this.#schemeIsRaw = isUnsafeUrl(this.peek());
      this.#noted.push({ value, line });
    }
    return value;
  }

  /** What to write for the collected HTML: itself, or the encoder's replacement if it is blocked. */
  verdict(html: string, judge: Place): string {
    if (this.#noted.length === 0 || this.#schemeIsRaw) return html;
    return judge.encoder(html, this.#lineFinder(judge), this.page);
  }

  #lineFinder({ view, line }: SourceLine): SourceLine {
    const noted = this.#noted;
    // A list's URLs are reported in order, so each search goes on from the last.
    let found = 0;
    const lineOf = (blocked: unknown): number => {
      let index = found;
      while (index < noted.length && !isPartOf(String(blocked), noted[index] as NotedValue)) index++;
      if (index < noted.length) found = index;
      return (noted[found] as NotedValue).line;
    };
    return { view, line, lineOf };
  }
}

export function hold(out: Writer): void {
  out.held = new HeldWriter(out.page, undefined);
}

/** Checks what was collected since `hold` with the place's encoder, and writes the result. */
export function release(out: Writer, judge: Place): void {
  const { held } = out;
  if (held.parts) out.defer(collect(held), (late, html) => late.raw(held.verdict(html as string, judge)));
  else out.raw(held.verdict(held.peek(), judge));
}
