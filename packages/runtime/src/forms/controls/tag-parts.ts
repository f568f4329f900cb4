import type { Page } from "../../core/pages/page.ts";
import { joinClasses } from "../fields/attributes.ts";
import { FieldMarkup, type Piece, writeHelper, writePieces } from "../fields/field-markup.ts";

export type TagContent = Piece | Piece[] | undefined;

/** What a tag helper adds to the author's tag. Generated code writes each part where it belongs. */
export class TagParts {
  declare readonly page: Page;
  declare private readonly attributes: unknown;
  declare private readonly className: string;
  declare private readonly content: TagContent;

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

  writeAttributes(): void {
    writeHelper(this.page.out, this.attributes);
  }

  /** Inside the element, or after it if it has no end tag. */
  writeContent(): void {
    const { content } = this;
    if (content instanceof FieldMarkup) writeHelper(this.page.out, content);
    else if (content !== undefined) writePieces(this.page.out, content);
  }
}
