import { createViewFolder, type ViewFolder } from "@razorts/codegen";
import type { ProjectViews, Template } from "./read-views.ts";

/** `textOf` is for views that were listed without being read. */
export function folderOfViews(views: ProjectViews, textOf = (template: Template): string => template.text): ViewFolder {
  return createViewFolder(views.moduleNames, (name) => {
    const template = views.byName.get(name.toLowerCase());
    return template ? textOf(template) : "";
  });
}
