// A view's field prefix and ModelState. The prefix is an entry of ViewData, so it travels with it into partials.
import { RenderError } from "../../core/base/errors.ts";
import type { Untyped } from "../../core/base/types.ts";
import type { Page } from "../../core/pages/page.ts";
import { type Bag, WITHOUT_MODEL_STATE } from "../../core/pages/view-data.ts";
import type { ModelStateDictionary } from "../model/model-state.ts";

export interface TemplateInfo {
  /** What comes before the name of every field in this view. */
  HtmlFieldPrefix: string;
  /** In a template: the model, after its format. */
  readonly FormattedModelValue: Untyped;
}

export interface TemplateEntry extends Partial<TemplateInfo> {
  /** The values of this template and those around it, so that an object which holds itself is not rendered forever. */
  readonly ancestors?: readonly unknown[];
}

export function templateEntry(data: Bag): TemplateEntry | undefined {
  return data.TemplateInfo as TemplateEntry | undefined;
}

export function prefixOf(page: Page): string {
  const prefix = templateEntry(page.ViewBag as Bag)?.HtmlFieldPrefix;
  return typeof prefix === "string" ? prefix : "";
}

export function modelStateOf(page: Page): ModelStateDictionary | undefined {
  const { modelState } = page.render.options;
  if (modelState == null || WITHOUT_MODEL_STATE in (page.ViewBag as Bag)) return undefined;
  if (typeof modelState.get === "function") return modelState;
  throw new RenderError('The modelState option must be a ModelStateDictionary, from "razorts/runtime".');
}
