import type { Page } from "../pages/page.ts";
import { joinClasses } from "./attributes.ts";
import { writeHelper } from "./field.ts";

/** What a tag helper adds to the author's tag. Generated code writes each part where it belongs. */
export class TagParts {
  readonly page: Page;
  readonly #attributes: unknown;
  readonly #className: string;
  readonly #content: unknown;

  constructor(page: Page, attributes: unknown, className: string, content: unknown) {
    this.page = page;
    this.#attributes = attributes;
    this.#className = className;
    this.#content = content;
  }

  /** At the end of the author's `class`. */
  writeClass(): void {
    if (this.#className === "") return;
    const { out } = this.page;
    out.raw(" ");
    out.raw(this.#className);
  }

  /** For a `class` that is one expression, and so may be left out. */
  classWith(value: unknown): unknown {
    return this.#className === "" ? value : joinClasses(value, this.#className);
  }

  writeAttributes(): void {
    writeHelper(this.page.out, this.#attributes);
  }

  /** Inside the element, or after it if it has no end tag. */
  writeContent(): void {
    if (this.#content !== undefined) writeHelper(this.page.out, this.#content);
  }
}
