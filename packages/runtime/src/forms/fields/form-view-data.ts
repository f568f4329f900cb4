import type { Page } from "../../core/pages/page.ts";
import { type Bag, type ViewData, viewData } from "../../core/pages/view-data.ts";
import { ModelStateDictionary } from "../model/model-state.ts";
import { modelStateOf, prefixOf, type TemplateInfo, templateEntry } from "./surroundings.ts";

export type FormViewData<Model> = ViewData<Model> & {
  readonly ModelState: ModelStateDictionary;
  readonly TemplateInfo: TemplateInfo;
};

function templateInfo(page: Page): TemplateInfo {
  const data = page.ViewBag as Bag;
  return {
    get HtmlFieldPrefix() {
      return prefixOf(page);
    },
    // The entry is replaced, since the caller of a partial holds the same one.
    set HtmlFieldPrefix(prefix) {
      data.TemplateInfo = { ...templateEntry(data), HtmlFieldPrefix: prefix };
    },
    get FormattedModelValue() {
      return templateEntry(data)?.FormattedModelValue ?? page.Model;
    },
  };
}

/** ViewData with `ModelState` and `TemplateInfo`. Only a view that may read those gets it. */
export function formViewData<Model>(page: Page<Model>): FormViewData<Model> {
  let empty: ModelStateDictionary | undefined;
  return new Proxy(viewData(page), {
    get(data, key) {
      if (key === "TemplateInfo")
        return Object.assign(templateInfo(page), { ancestors: templateEntry(data)?.ancestors });
      if (key !== "ModelState") return Reflect.get(data, key);
      empty ??= new ModelStateDictionary();
      return modelStateOf(page) ?? empty;
    },
  }) as FormViewData<Model>;
}
