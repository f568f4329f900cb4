// What a view needs of `Html`, `Url` and `ViewData` beyond the little that every view may have.
import { defersToPage, folderOf, placesFor, viewKey } from "@razorts/runtime/rules";
import { BUILT_INS } from "../built-ins.ts";
import type { Unit } from "../unit.ts";
import { type Identifier, parentOf } from "./code-index.ts";
import type { ViewCode } from "./view-code.ts";

/** `Html.TextBox` for the `Html` in it. Undefined when no known member is taken from the name. */
export function memberUsed(code: ViewCode, use: Identifier): string | undefined {
  const member = parentOf(use);
  return member?.type === "MemberExpression" && member.object === use ? code.builtIn(member) : undefined;
}

/** The uses of `Html` or `Url` that the small class cannot serve. */
export function fullUses(code: ViewCode, name: string): Identifier[] {
  return code.usesOf(name).filter((use) => !BUILT_INS.get(memberUsed(code, use))?.isBasic);
}

export function usesFormViewData(code: ViewCode): boolean {
  return code.usesOf("ViewData").some((use) => {
    const parent = parentOf(use);
    if (parent?.type === "MemberExpression") return /\.(?:ModelState|TemplateInfo)$/.test(memberUsed(code, use) ?? "");
    // A copy of the entries needs neither.
    return parent?.type !== "SpreadElement" && !(parent && code.factsOf(parent).isBasic);
  });
}

/** The views in each `DisplayTemplates/` and `EditorTemplates/` that this view looks in. Templates use both kinds. */
export function reachableTemplates({ name, rootName, options }: Unit): string[] {
  return ["DisplayTemplates/", "EditorTemplates/"].flatMap((kind) => {
    const views = options.folder?.withBaseName(kind) ?? [];
    const folders = placesFor(`${kind}x`, name, undefined, rootName).map((place) => viewKey(folderOf(place)));
    return defersToPage(name) ? views : views.filter((view) => folders.some((each) => viewKey(view).startsWith(each)));
  });
}
