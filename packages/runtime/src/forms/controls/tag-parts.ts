import type { Page } from "../../core/pages/page.ts";
import { joinClasses } from "../fields/attributes.ts";
import { FieldMarkup, type Piece, writeHelper, writePieces } from "../fields/field-markup.ts";
import { LooseMatch } from "./choice.ts";

export type TagContent = Piece | Piece[] | undefined;

/** What a tag helper adds to the author's tag. Generated code writes each part where it belongs. */
export class TagParts {
  declare readonly page: Page;
  declare private attributes: unknown;
  declare private readonly className: string;
  declare content: TagContent;

  constructor(page: Page, attributes: unknown, className: string, content: TagContent) {
    this.page = page;
    this.attributes = attributes;
    this.className = className;
    this.content = content;
  }

  /** Appends to the author's `class="a"`. */
  writeClass(): void {
    if (this.className === "") return;
    const { out } = this.page;
    out.raw(" ");
    out.raw(this.className);
  }

  /** For `class="@x"`, which is left out if it is null and the helper adds no class. */
  classWith(value: unknown): unknown {
    return this.className === "" ? value : joinClasses(value, this.className);
  }

  /** Attributes that depend on the author's own are given as a function. */
  writeAttributes(): void {
    if (this.attributes instanceof FieldMarkup) writeHelper(this.page.out, this.attributes);
    else this.writeOtherAttributes();
  }

  private writeOtherAttributes(): void {
    if (typeof this.attributes === "function") this.attributes = this.attributes();
    const { attributes } = this;
    if (attributes instanceof LooseMatch) this.page.out.raw(attributes.toString());
    else writeHelper(this.page.out, attributes);
  }

  /** Inside the element, or after it if it has no end tag. */
  writeContent(): void {
    const { attributes, content } = this;
    // Only now is the tag in the page's own output, if its attributes had to be merged.
    if (attributes instanceof LooseMatch) attributes.foundAtEndOf(this.page.out);
    if (content instanceof FieldMarkup) writeHelper(this.page.out, content);
    else if (content !== undefined) writePieces(this.page.out, content);
  }
}
