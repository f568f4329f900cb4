// The order of a render: `_ViewStart` files, the view, then its layouts from the inside out.
import { toMarkup } from "../async/capture.ts";
import { RenderError } from "../errors.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import { runAsync } from "./blocks.ts";
import type { Definition } from "./definition.ts";
import type { FragmentSearch } from "./fragments.ts";
import { Page } from "./page.ts";
import { checkAllRendered, needsEncoding } from "./sections.ts";

export const NO_STARTS: readonly Definition[] = [];

export function throwIfLeftOpen(view: Definition): void {
  if (view.endsInside === undefined) return;
  throw new RenderError(
    `${view.name} ends inside ${view.endsInside}, so it cannot be placed in another view. Close it before the end of the file.`,
  );
}

function runView(page: Page, out: Writer): unknown {
  const { fragment } = page.render;
  if (fragment) for (const name of page.view.facts.fragments ?? []) fragment.known.add(name);
  return page.run(page.view.body, out);
}

/** A `_ViewStart` has its own names for views, but the page's data, layout and sections. */
function startPage(page: Page, start: Definition): Page {
  throwIfLeftOpen(start);
  const starter = new Page(page.render, start, page.Model, "view", page);
  copyChoices(page, starter);
  return starter;
}

function copyChoices(from: Page, to: Page): void {
  to.layout = from.layout;
  to.layoutChooser = from.layoutChooser;
  to.sections = from.sections;
}

function applyLayoutOption(page: Page): void {
  const { layout } = page.render.options;
  if (!page.parent && layout !== undefined) page.Layout = layout;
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

function writeFragment(page: Page, search: FragmentSearch, scrap: Writer, out: Writer): void {
  const finish = (place: Writer): void => {
    search.throwIfUnknown();
    place.append(search.content);
  };
  // No layout will ask for the sections, yet the fragment may be in one.
  for (const { owner, body, isAsync } of search.wasRendered ? [] : (page.sections?.values() ?? [])) {
    if (isAsync) runAsync(owner, body, scrap);
    else owner.run(body, scrap);
  }
  if (!search.mayStillRender) finish(out);
  else {
    page.render.reserve(out, page, async (place) => {
      await search.allCodeEnded();
      finish(place);
    });
  }
}

/** Called when a view's own code has ended: puts its output into its layout, or else into `out`. */
function wrap(page: Page, body: Writer, out: Writer): void {
  const { render, layout, layoutChooser } = page;
  if (render.fragment && !page.parent) writeFragment(page, render.fragment, body, out);
  else if (layout && layoutChooser) {
    const view = layoutChooser.resolve("layout", layout, render.pageFolder);
    throwIfLeftOpen(page.view);
    throwIfCycle(page, view);
    const outer = new Page(render, view, page.Model, "layout", page);
    outer.inner = { page, body, bodyWasRendered: false, asyncSections: page.inner?.asyncSections ?? [] };
    writePage(outer, out, NO_STARTS);
  } else {
    if (body !== out) place(page, body, out);
    if (page.inner) finishLayouts(page, out);
  }
}

function place(page: Page, body: Writer, out: Writer): void {
  if (isEmbeddedText(page)) out.text(toMarkup(body, true));
  else out.append(body);
}

/** A text layout around an HTML partial would carry unencoded values into the partial's caller. */
function isEmbeddedText(page: Page): boolean {
  if (!page.view.isText || !page.inner) return false;
  let wrapped = page;
  while (wrapped.inner) wrapped = wrapped.inner.page;
  return wrapped.role === "partial" && needsEncoding(page, wrapped);
}

/** A view that may yet get a layout writes aside; any other writes straight to its place. */
function bodyWriter(page: Page, out: Writer, starts: readonly Definition[]): Writer {
  const { render, view } = page;
  if (page.parent) return view.setsLayout || isEmbeddedText(page) ? writerAside(page, out) : out;
  const isFinal =
    !view.setsLayout && !view.isAsync && starts.length === 0 && !render.options.layout && !render.fragment;
  return isFinal ? out : out.fork(page);
}

/** Byte buffers are kept until the render ends, which would not do for a partial in every row. */
function writerAside(page: Page, out: Writer): Writer {
  let wrapped = page;
  while (wrapped.inner) wrapped = wrapped.inner.page;
  return wrapped.parent ? new StringWriter(page, out.root) : out.fork(page);
}

async function writeAsyncPage(page: Page, out: Writer, starts: readonly Definition[]): Promise<void> {
  // The caller goes on and may change its ViewData, so a partial's copy is made now.
  void page.ViewBag;
  const body = bodyWriter(page, out, starts);
  for (const start of starts) {
    const starter = startPage(page, start);
    await runView(starter, body);
    copyChoices(starter, page);
  }
  applyLayoutOption(page);
  await runView(page, body);
  wrap(page, body, out);
}

/** Writes a view, inside whatever layouts it chooses. */
export function writePage(page: Page, out: Writer, starts: readonly Definition[]): void {
  if (page.view.isAsync || (starts.length > 0 && starts.some((start) => start.isAsync))) {
    page.render.startCode(out, page, (place) => writeAsyncPage(page, place, starts));
    return;
  }
  const body = bodyWriter(page, out, starts);
  for (const start of starts) {
    const starter = startPage(page, start);
    runView(starter, body);
    copyChoices(starter, page);
  }
  applyLayoutOption(page);
  runView(page, body);
  if (body !== out || page.inner) wrap(page, body, out);
}
