import type { Markup } from "../base/trust.ts";
import { settledMarkup, takeMarkup } from "../writers/capture.ts";
import { isWaiting, outcomeOf } from "../writers/outcome.ts";
import type { Writer } from "../writers/writer.ts";
import { NO_STARTS, throwIfLeftOpen, writePage } from "./compose.ts";
import { type Definition, ViewLink } from "./definition.ts";
import { finderOf } from "./finder.ts";
import { Page } from "./page.ts";
import { needsEncoding } from "./sections.ts";
import type { View } from "./view.ts";
import { newBag, WITHOUT_MODEL_STATE } from "./view-data.ts";

/** A name, or an imported view. The compiler turns a literal name into a link. */
export type PartialName<Model> = string | View<Model> | ViewLink<Model>;

function findPartial(caller: Page, name: unknown): Definition {
  const { pageFolder } = caller.render;
  if (!(name instanceof ViewLink)) return finderOf(caller.view).resolve("partial", name, pageFolder);
  if (!name.target || name.pageFolder !== pageFolder) {
    name.target = finderOf(caller.view).resolve("partial", name.name, pageFolder);
    name.pageFolder = pageFolder;
  }
  return name.target;
}

export function partialPage(caller: Page, name: unknown, model: unknown, viewData: object | null | undefined): Page {
  const view = caller.render.options.host?._mvc?.findPartial?.(caller, name) ?? findPartial(caller, name);
  throwIfLeftOpen(view);
  const page = new Page(caller.render, view, model, "partial", caller);
  if (viewData !== undefined) page.bag = newBag(viewData ?? { [WITHOUT_MODEL_STATE]: true });
  return page;
}

/** For a partial that writes to an output of its own. */
function startPartial(page: Page): Writer {
  const out = page.out.branch(page, undefined);
  try {
    writePage(page, out, NO_STARTS);
  } catch (error) {
    page.isTakenBack = true;
    throw error;
  }
  if (isWaiting(out)) {
    outcomeOf(out).failure.catch(() => {
      page.isTakenBack = true;
    });
  }
  return out;
}

export function capturePage(page: Page): Markup {
  return takeMarkup(startPartial(page), page.view.isText);
}

export function capturePageAsync(page: Page): Promise<Markup> {
  const out = startPartial(page);
  const { isText } = page.view;
  return out.outcome || isWaiting(out) ? settledMarkup(out, isText) : Promise.resolve(takeMarkup(out, isText));
}

/** Writes a partial in place. One that throws leaves nothing behind, as if its markup had been returned. */
export function writePartial<Model>(
  caller: Page,
  name: PartialName<Model>,
  model: NoInfer<Model>,
  viewData?: object | null,
): void {
  const page = partialPage(caller, name, model, viewData);
  const { out } = caller.render;
  if (needsEncoding(page, caller)) {
    out.text(capturePage(page));
    return;
  }
  const parts = out.parts?.length ?? 0;
  const mark = out.mark();
  try {
    writePage(page, out, NO_STARTS);
  } catch (error) {
    out.rewind(parts, mark);
    page.isTakenBack = true;
    throw error;
  }
}
