// A field's markup stays in pieces until it is needed whole, so that a writer can copy the fixed ones ready encoded.
import { HtmlString, Markup } from "../../core/base/trust.ts";
import { attributeText } from "../../core/encoders/html.ts";
import { StaticRun } from "../../core/writers/static-run.ts";
import type { Writer } from "../../core/writers/writer.ts";

/** Fixed markup, text to encode, or trusted text. */
export type Piece = StaticRun | string | number | HtmlString | Markup;

/** A field's markup before and after its value: `<input name="Town" value="` and `" />`. */
export interface Skeleton {
  readonly head: StaticRun;
  readonly tail: StaticRun;
  /** An input's type, once the caller's attributes have had their say. */
  readonly type: string;
  /** The markup with an empty value. Only a remembered skeleton has it, and only then are its runs written as bytes. */
  blank: FieldMarkup | undefined;
}

function pieceHtml(piece: Piece | Piece[]): string {
  if (typeof piece !== "object") return attributeText(piece);
  if (piece instanceof StaticRun) return piece.text;
  if (piece instanceof HtmlString) return piece.toString();
  return Array.isArray(piece) ? piece.map(pieceHtml).join("") : attributeText(piece);
}

export class FieldMarkup extends Markup {
  declare readonly skeleton: Skeleton;
  declare readonly value: Piece | Piece[];

  constructor(skeleton: Skeleton, value: Piece | Piece[]) {
    super("");
    this.skeleton = skeleton;
    this.value = value;
  }

  override toString(): string {
    return this.skeleton.head.text + pieceHtml(this.value) + this.skeleton.tail.text;
  }
}

export function filled(skeleton: Skeleton, value: Piece | Piece[]): FieldMarkup {
  return (value === "" && skeleton.blank) || new FieldMarkup(skeleton, value);
}

export function writePieces(out: Writer, value: Piece | Piece[]): void {
  if (typeof value === "string") out.escape(value);
  else if (!Array.isArray(value)) out.attributeText(value);
  else {
    for (const piece of value) {
      if (piece instanceof StaticRun) out.markup(piece);
      else out.attributeText(piece);
    }
  }
}

/** Markup that must know where it is written. Anywhere but in HTML text it is plain markup. */
export abstract class PlacedMarkup extends Markup {
  abstract writeTo(out: Writer): void;
}

export const NO_MARKUP: Markup = /* @__PURE__ */ new Markup("");

/** Writes a helper's result into HTML text. */
export function writeHelper(out: Writer, result: unknown): void {
  if (result === NO_MARKUP) return;
  if (!(result instanceof FieldMarkup) || result.skeleton.blank === undefined) {
    if (result instanceof PlacedMarkup) result.writeTo(out);
    else out.text(result);
    return;
  }
  const { skeleton, value } = result;
  out.markup(skeleton.head);
  if (value !== "") writePieces(out, value);
  if (skeleton.tail.text !== "") out.markup(skeleton.tail);
}

class Pair extends PlacedMarkup {
  readonly #parts: Markup[];

  constructor(first: Markup, second: Markup) {
    super(`${first}${second}`);
    this.#parts = [first, second];
  }

  writeTo(out: Writer): void {
    for (const part of this.#parts) writeHelper(out, part);
  }
}

export function followedBy(first: Markup, second: Markup | undefined): Markup {
  return second ? new Pair(first, second) : first;
}
