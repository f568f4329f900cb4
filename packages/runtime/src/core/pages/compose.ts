// The order of a render: `_ViewStart` files, the view, then its layouts from the inside out.
import { RenderError } from "../base/errors.ts";
import type { Writer } from "../writers/writer.ts";
import { runAsync } from "./blocks.ts";
import { DEFINITION, type Definition } from "./definition.ts";
import type { FragmentSearch } from "./fragments.ts";
import { Page } from "./page.ts";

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

/** A `_ViewStart` looks up view names from its own folder, but shares the page's ViewData, layout and sections. */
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
  to.layouts ??= from.layouts;
}

function applyLayoutOption(page: Page): void {
  const { layout } = page.render.options;
  if (page.parent || layout === undefined || page.view.facts.component) return;
  page.Layout = layout;
  page.layouts ??= layout?.[DEFINITION]?.layouts;
  if (layout && !page.layouts) {
    throw new RenderError(
      "The layout option needs an imported view that calls RenderBody(). Only views.render takes a name.",
    );
  }
}

function writeFragment(page: Page, search: FragmentSearch, scrap: Writer, out: Writer): void {
  const writeContent = (slot: Writer): void => {
    search.throwIfUnknown();
    slot.append(search.content);
  };
  // No layout will ask for the sections, yet the fragment may be in one.
  for (const { owner, body, isAsync } of search.wasRendered ? [] : (page.sections?.values() ?? [])) {
    if (isAsync) runAsync(owner, body, scrap);
    else owner.run(body, scrap);
  }
  if (!search.mayStillRender) writeContent(out);
  else {
    page.render.reserve(out, page, async (slot) => {
      await search.allCodeEnded();
      writeContent(slot);
    });
  }
}

/** Called when a view's own code has ended. */
function finish(page: Page, body: Writer, out: Writer): void {
  const { fragment } = page.render;
  if (fragment && !page.parent) writeFragment(page, fragment, body, out);
  else if (page.layouts) page.layouts.wrap(page, body, out);
  else if (body !== out) out.append(body);
}

/** A view that may get a layout writes to a writer of its own, which `RenderBody` appends. Others write to `out`. */
function bodyWriter(page: Page, out: Writer, starts: readonly Definition[]): Writer {
  const { render, view } = page;
  if (page.parent) return page.layouts ? page.layouts.bodyWriter(page, out) : out;
  const isFinal =
    !view.setsLayout && !view.isAsync && starts.length === 0 && !render.options.layout && !render.fragment;
  return isFinal ? out : out.fork(page);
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
  finish(page, body, out);
}

/** Writes a view, inside whatever layouts it chooses. */
export function writePage(page: Page, out: Writer, starts: readonly Definition[]): void {
  if (page.view.isAsync || (starts.length > 0 && starts.some((start) => start.isAsync))) {
    page.render.startCode(out, page, (slot) => writeAsyncPage(page, slot, starts));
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
  if (body !== out || page.inner) finish(page, body, out);
}
