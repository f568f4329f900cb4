// A stack's place is kept by a marker in the text, since only text survives being captured as a value.
import { RenderError } from "../base/errors.ts";
import { type Finished, Recording } from "../writers/recording.ts";

export interface Marker {
  kind: "stack" | "push";
  index: number;
  start: number;
  end: number;
}

const AFTER_ID = /([sp])(\d+)x/y;
/** Every encoder changes this or the `<` before the marker, so markup is never filled in where only text is safe. */
const STACK_END = "]]>";

/** The markers of one render. They never reach its output, so no value can learn how to spell one. */
export class Markers {
  readonly #id = `razorts${Math.floor(Math.random() * 2 ** 30)}r${Math.floor(Math.random() * 2 ** 30)}`;

  ofStack(index: number): string {
    return `<${this.#id}s${index}x${STACK_END}`;
  }

  /** Letters and digits, which every encoder leaves alone. */
  ofPush(index: number): string {
    return `${this.#id}p${index}x`;
  }

  occurIn(part: Finished): boolean {
    if (typeof part === "string") return part.includes(this.#id);
    const { pieces, joined } = Recording.tapeOf(part);
    return [...pieces, joined].some((piece) => piece.includes(this.#id));
  }

  next(text: string, from: number): Marker | undefined {
    const start = text.indexOf(this.#id, from);
    if (start < 0) return undefined;
    AFTER_ID.lastIndex = start + this.#id.length;
    const [, kind, index] = AFTER_ID.exec(text) ?? [];
    const end = AFTER_ID.lastIndex;
    if (kind === "p") return { kind: "push", index: Number(index), start, end };
    if (kind && text[start - 1] === "<" && text.startsWith(STACK_END, end))
      return { kind: "stack", index: Number(index), start: start - 1, end: end + STACK_END.length };
    throw new RenderError(
      "The markup of RenderStack was turned into text, as in an attribute, a script, or a text view inside HTML. " +
        "It is filled in last, so write it as it is, among elements.",
    );
  }
}
