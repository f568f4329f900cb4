import { Markup } from "../base/trust.ts";
import { escapeHtml } from "../encoders/escape-html.ts";
import { findPlayer, type Player } from "./player.ts";
import { ESCAPED, INTEGER, RUN, type Tape } from "./tape.ts";

/** Reads a tape backwards, since only its end tells where its strings are. */
export function textSince({ entries, count, pieces, joined }: Tape, first: number): string {
  const player = findPlayer() as Player;
  let html = "";
  let piece = pieces.length;
  let text = joined;
  let end = text.length;
  for (let index = count - 1; index >= first; index--) {
    const entry = entries[index] as number;
    const kind = entry & 3;
    if (kind === RUN) html = player.runAt(entry) + html;
    else if (kind === INTEGER) html = (entry >>> 2) + html;
    else {
      while (end === 0) {
        text = pieces[--piece] as string;
        end = text.length;
      }
      const written = text.slice(end - (entry >>> 2), end);
      end -= written.length;
      html = (kind === ESCAPED ? escapeHtml(written) : written) + html;
    }
  }
  return html;
}

/** Markup that is still a tape. Written to another tape, it never has to become text. */
export class Recording extends Markup {
  readonly #tape: Tape;
  #text: string | undefined;

  constructor(tape: Tape) {
    super("");
    this.#tape = tape;
  }

  static tapeOf(recording: Recording): Tape {
    return recording.#tape;
  }

  override toString(): string {
    this.#text ??= textSince(this.#tape, 0);
    return this.#text;
  }
}

/** Output that will not change. */
export type Finished = string | Recording;

/** About as long as its text, though no text is made. */
export function roughLength(part: Finished): number {
  if (typeof part === "string") return part.length;
  const { entries, count } = Recording.tapeOf(part);
  let length = 0;
  for (let index = 0; index < count; index++) {
    const entry = entries[index] as number;
    const kind = entry & 3;
    length += kind === RUN ? (findPlayer() as Player).runAt(entry).length : kind === INTEGER ? 1 : entry >>> 2;
  }
  return length;
}
