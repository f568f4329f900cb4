// Putting a page inside its layouts. Only a view that chooses a layout, or is one, brings this into a bundle.
import { RenderError } from "../base/errors.ts";
import { toMarkup } from "../writers/capture.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import { NO_STARTS, throwIfLeftOpen, writePage } from "./compose.ts";
import type { Definition } from "./definition.ts";
import { finderOf } from "./finder.ts";
import { Page } from "./page.ts";
import { checkAllRendered, needsEncoding } from "./sections.ts";

export interface Layouts {
  /** Where a layout or partial writes: to a writer of its own if it may get a layout, and otherwise to `out`. */
  bodyWriter(page: Page, out: Writer): Writer;
  /** Called when the view's own code has ended. Puts its output into its layout, or else into `out`. */
  wrap(page: Page, body: Writer, out: Writer): void;
}

function innermost(page: Page): Page {
  let wrapped = page;
  while (wrapped.inner) wrapped = wrapped.inner.page;
  return wrapped;
}

/** A text layout around an HTML partial would carry unencoded values into the partial's caller. */
function isEmbeddedText(page: Page): boolean {
  if (!page.view.isText || !page.inner) return false;
  const wrapped = innermost(page);
  return wrapped.role === "partial" && needsEncoding(page, wrapped);
}

function bodyWriter(page: Page, out: Writer): Writer {
  if (!page.view.setsLayout && !isEmbeddedText(page)) return out;
  // A fork keeps its pooled buffer until the render ends, which is too costly for a partial in every row.
  return innermost(page).parent ? new StringWriter(page, out.root) : out.fork(page);
}

function checkLayouts(outermost: Page): void {
  if (outermost.inner) {
    checkLayouts(outermost.inner.page);
    checkAllRendered(outermost, outermost.inner);
  }
}

/** Sections run late and may render other sections, so the check waits for the outermost layout and for them. */
function finishLayouts(outermost: Page, out: Writer): void {
  const asyncSections = outermost.inner?.asyncSections;
  if (!asyncSections?.length) checkLayouts(outermost);
  else {
    outermost.render.reserve(out, outermost, async () => {
      for (const section of asyncSections) await section.running;
      checkLayouts(outermost);
    });
  }
}

function throwIfCycle(page: Page, layout: Definition): void {
  for (let step: Page | undefined = page; step; step = step.inner?.page) {
    if (step.view === layout && step.role === "layout") {
      throw new RenderError(
        `The layout ${layout.name} ends up inside itself. Check what each layout assigns to Layout.`,
      );
    }
  }
}

export function isHtmlLayout({ facts }: Definition): boolean {
  return !facts.xml && !facts.wrapsXml && !facts.isText;
}

/** The layout that `_ViewStart` gives to every page is not meant for a feed or an image. */
function layoutOf({ render, view, layout, layoutChooser }: Page): Definition | undefined {
  if (!layout || !layoutChooser) return undefined;
  const found = finderOf(layoutChooser).resolve("layout", layout, render.pageFolder);
  return layoutChooser !== view && view.facts.xml && isHtmlLayout(found) ? undefined : found;
}

function wrap(page: Page, body: Writer, out: Writer): void {
  const { render } = page;
  const view = layoutOf(page);
  if (view) {
    if (!page.parent) render.layout = view;
    if (!innermost(page).parent) render.outermost = view;
    throwIfLeftOpen(page.view);
    throwIfCycle(page, view);
    const outer = new Page(render, view, page.Model, "layout", page);
    outer.inner = { page, body, bodyWasRendered: false, asyncSections: page.inner?.asyncSections ?? [] };
    outer.layouts = layouts;
    writePage(outer, out, NO_STARTS);
    return;
  }
  if (isEmbeddedText(page)) out.text(toMarkup(body, true));
  else if (body !== out) out.append(body);
  finishLayouts(page, out);
}

export const layouts: Layouts = { bodyWriter, wrap };
