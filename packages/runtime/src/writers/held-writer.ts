import { collect } from "../async/collect.ts";
import type { Place } from "../encoders/place.ts";
import { HtmlString } from "../trust.ts";
import { StringWriter } from "./string-writer.ts";
import type { Writer } from "./writer.ts";

/** Collects a URL or a name that is made of several pieces, since only the whole shows what it means. */
export class HeldWriter extends StringWriter {
  #sawRaw = false;
  #sawValue = false;
  #schemeIsRaw = false;

  /** False when the author vouched for all that could matter. */
  get needsJudging(): boolean {
    return this.#sawValue && !this.#schemeIsRaw;
  }

  /** Generated code passes each value through this on its way in. */
  note<T>(value: T): T {
    if (value instanceof HtmlString) this.#sawRaw = true;
    else if (!this.#sawValue) {
      this.#sawValue = true;
      this.#schemeIsRaw = this.#sawRaw && /^\s*[a-z][a-z\d+.-]*:\S*$/i.test(this.html);
    }
    return value;
  }
}

export function hold(out: Writer): void {
  out.held = new HeldWriter(out.page, undefined);
}

/** Writes what was held, as the place's encoder judges it. That encoder takes and gives HTML. */
export function release(out: Writer, judge: Place): void {
  const { held, page } = out;
  const verdict = (html: unknown): string => (held.needsJudging ? judge.encoder(html, judge, page) : `${html}`);
  if (held.parts) out.defer(collect(held), (late, html) => late.raw(verdict(html)));
  else out.raw(verdict(held.html));
}
