import { ChunkReader } from "../core/async/stream.ts";
import { guardPromisesOf, nextTurn } from "../core/base/promises.ts";
import { findPage, type NamedRenderOptions, withLayoutFound } from "../core/define-views.ts";
import { DEFINITION, type DefinedList, Definition, type ViewTable } from "../core/pages/definition.ts";
import { isHtmlLayout } from "../core/pages/layouts.ts";
import { placesFor } from "../core/pages/lookup.ts";
import type { RenderOptions } from "../core/pages/options.ts";
import type { Page } from "../core/pages/page.ts";
import { begin, newPage } from "../core/start.ts";
import { newByteWriter } from "../core/writers/bytes.ts";
import { isWaiting } from "../core/writers/outcome.ts";
import { type Answer, asError, HTML, StreamedPage, TEXT, WholePage, XML_TYPES } from "./answers.ts";
import { Lifetime, type WatchClient } from "./lifetime.ts";
import { PageBytes } from "./page-bytes.ts";
import { requestOptions } from "./request-options.ts";

/** What a request brings to a render. */
export interface RequestDetails {
  defaults: NamedRenderOptions | undefined;
  /** They become ViewData. */
  locals: object | undefined;
  watchClient: WatchClient;
}

/** An image that is put into an HTML layout makes an HTML page. */
function typeOf({ view, render }: Page): string {
  const { xml } = view.facts;
  if (!xml) return view.isText ? TEXT : HTML;
  return render.layout && isHtmlLayout(render.layout) ? HTML : XML_TYPES[xml];
}

async function firstAnswer(type: string, reader: ChunkReader, lifetime: Lifetime): Promise<Answer> {
  try {
    await reader.ready();
    let parts = reader.whole();
    if (!parts) {
      // Promises that need no I/O settle first, so their failure still gets a status, and their page a length.
      await nextTurn();
      parts = reader.whole();
    }
    if (!parts) return new StreamedPage(type, reader, lifetime);
    lifetime.end();
    return new WholePage(type, new PageBytes(parts));
  } catch (error) {
    lifetime.abort();
    if (lifetime.clientLeft) return undefined;
    throw asError(error);
  }
}

/** The generated list of views, or the module that holds it, which is what `require` gives. */
export type ViewList = DefinedList | { readonly default: DefinedList };

/** The views of a folder, as a server renders them. */
export class ServedViews {
  protected readonly table: ViewTable;

  /** `caller` is the function that was given the views, for the error. */
  constructor(views: ViewList, caller = "razor") {
    const given = views as Partial<DefinedList & { default: DefinedList }> | undefined;
    const table = given?.[DEFINITION] ?? given?.default?.[DEFINITION];
    if (!table || "body" in table) {
      throw new TypeError(`${caller} needs the list of views: import views from "./generated/index.js".`);
    }
    this.table = table;
  }

  /** The views folder's own name. */
  get folderName(): string {
    return this.table.root;
  }

  has(name: string): boolean {
    const table = this.table;
    return (table.get(name) ?? table.first(placesFor(name, "", undefined, table.root))) !== undefined;
  }

  /** Gives the page at once, unless the view waits or fails. Then it gives a promise, and so it never throws. */
  render(
    details: RequestDetails,
    name: string | Definition,
    model: unknown,
    given?: NamedRenderOptions,
  ): WholePage | Promise<Answer> {
    const signal = given?.signal ?? details.defaults?.signal;
    const lifetime = new Lifetime(details.watchClient, signal);
    const options = requestOptions(lifetime, details.defaults, details.locals, given);
    let page: Page;
    try {
      const view = name instanceof Definition ? name : findPage(this.table, name);
      options.layout = withLayoutFound(this.table, view, options)?.layout;
      const layout = (options as RenderOptions).layout?.[DEFINITION];
      // The application's default layout, like that of `_ViewStart`, is not meant for a feed.
      if (view.facts.xml && given?.layout === undefined && layout && isHtmlLayout(layout)) options.layout = undefined;
      page = newPage(view, model, options as RenderOptions, true);
    } catch (error) {
      guardPromisesOf(model);
      return Promise.reject(error);
    }
    const out = newByteWriter(page);
    const reader = new ChunkReader(out);
    begin(page, out, signal);
    const type = typeOf(page);
    if (out.outcome || isWaiting(out)) return firstAnswer(type, reader, lifetime);
    lifetime.end();
    return new WholePage(type, new PageBytes(out));
  }
}
