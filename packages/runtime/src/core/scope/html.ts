import { ignoreRejection } from "../base/promises.ts";
import { HtmlString, type Markup } from "../base/trust.ts";
import { escapeHtml } from "../encoders/escape-html.ts";
import { toText } from "../encoders/html.ts";
import type { Page } from "../pages/page.ts";
import { capturePage, capturePageAsync, type PartialName, partialPage, writePartial } from "../pages/partials.ts";

type PartialArguments = [name: PartialName<never>, model?: unknown, viewData?: object | null | undefined];

/** What every view's `Html` can do. */
export class Html<Model> {
  protected readonly page: Page<Model>;

  constructor(page: Page<Model>) {
    this.page = page;
  }

  /** Marks text as trusted: it is written with no encoding, wherever it lands. */
  Raw(html: unknown): HtmlString {
    return new HtmlString(html);
  }

  /** The text with `& < > " '` encoded. */
  Encode(value: unknown): string {
    return escapeHtml(toText(value));
  }

  /** Renders a partial view and gives its markup. Only an omitted model inherits this view's. */
  Partial(name: PartialName<Model>): Markup;
  Partial<Given>(name: PartialName<Given>, model: NoInfer<Given>, viewData?: object | null): Markup;
  Partial(...args: PartialArguments): Markup {
    return capturePage(partialPage(this.page, args[0], this.#modelOf(args), args[2]));
  }

  /** Writes a partial view in place. */
  RenderPartial(name: PartialName<Model>): void;
  RenderPartial<Given>(name: PartialName<Given>, model: NoInfer<Given>, viewData?: object | null): void;
  RenderPartial(...args: PartialArguments): void {
    writePartial(this.page, args[0], this.#modelOf(args) as never, args[2]);
  }

  /** Gives a partial view's markup once all that it waits for has settled. */
  PartialAsync(name: PartialName<Model>): Promise<Markup>;
  PartialAsync<Given>(name: PartialName<Given>, model: NoInfer<Given>, viewData?: object | null): Promise<Markup>;
  PartialAsync(...args: PartialArguments): Promise<Markup> {
    return this.#startPartial(args);
  }

  /** Writes a partial view in place. Await it to catch its failure, which otherwise fails the render. */
  RenderPartialAsync(name: PartialName<Model>): PromiseLike<void>;
  RenderPartialAsync<Given>(
    name: PartialName<Given>,
    model: NoInfer<Given>,
    viewData?: object | null,
  ): PromiseLike<void>;
  RenderPartialAsync(...args: PartialArguments): PromiseLike<void> {
    const { page } = this;
    let isAwaited = false;
    const markup = this.#startPartial(args);
    // The extra `then` waits a turn, so that `isAwaited` is set even if the partial failed at once.
    const shown = markup.then((settled) => settled).catch((error) => (isAwaited ? null : Promise.reject(error)));
    if (page.view.isText) page.out.plain(shown);
    else page.out.text(shown);
    return {
      // biome-ignore lint/suspicious/noThenProperty: only a thenable can tell that it was awaited
      then(onWritten, onFailed) {
        isAwaited = true;
        return markup.then(() => {}).then(onWritten, onFailed);
      },
    };
  }

  #modelOf(args: PartialArguments): unknown {
    return args.length > 1 ? args[1] : this.page.Model;
  }

  #startPartial(args: PartialArguments): Promise<Markup> {
    try {
      return capturePageAsync(partialPage(this.page, args[0], this.#modelOf(args), args[2]));
    } catch (error) {
      return ignoreRejection(Promise.reject(error));
    }
  }
}
