import { RenderError } from "../base/errors.ts";
import { percentEncode } from "../encoders/url.ts";
import type { Page } from "../pages/page.ts";

/** A view's `Url`. All its results are plain strings. */
export class Url {
  protected readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** Turns a leading `~` into the `basePath` option. Other paths stay as they are. */
  Content(path: string): string {
    if (!path) throw new RenderError("Url.Content needs a path.");
    return /^~(?:[/?#]|$)/.test(path) ? `${this.page.render.basePath}/${path.replace(/^~[/\\]*/, "")}` : path;
  }

  /** The text, percent-encoded for a query or a path segment. */
  Encode(value: unknown): string {
    return percentEncode(value);
  }
}
