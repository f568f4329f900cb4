// What a view needs of `Html`, `Url` and `ViewData` beyond the little that every view may have.
import { defersToPage, folderOf, placesFor, viewKey } from "@razorts/runtime/rules";
import type { Unit } from "../unit.ts";
import { type Identifier, parentOf } from "./code-index.ts";
import type { ViewCode } from "./view-code.ts";

const FIELD =
  "TextBox|TextArea|Password|Hidden|CheckBox|RadioButton|(?:Enum)?DropDownList|ListBox|Label|ValidationMessage";

/** The members of the runtime's small classes. */
const BASIC = /^(?:Html\.(?:Raw|Encode|(?:Render)?Partial(?:Async)?)|Url\.(?:Content|Encode))$/;
const OTHER =
  /^Html\.(?:(?:DisplayName|Id|Name|Value)(?:For|ForModel)?|ValidationSummary|GetEnumSelectList|(?:Action|Route)Link|Begin(?:Route)?Form|EndForm|AntiForgeryToken|HttpMethodOverride|(?:Render)?Action(?:Async)?|tag)$/;

export const GIVES_FIELD_MARKUP: RegExp = new RegExp(`^Html\\.(?:${FIELD})(?:For|ForModel)?$`);
export const RENDERS_TEMPLATE: RegExp = /^Html\.(?:Display|Editor)(?:For|ForModel)?$/;

/** Whether `Html.Name` is razorts's own, as opposed to a helper of the user's. */
export function isBuiltInHelper(name: string): boolean {
  return [BASIC, OTHER, GIVES_FIELD_MARKUP, RENDERS_TEMPLATE].some((pattern) => pattern.test(name));
}

/** `Html.TextBox` for the `Html` in it. Undefined when no known member is taken from the name. */
export function memberUsed(code: ViewCode, use: Identifier): string | undefined {
  const member = parentOf(use);
  return member?.type === "MemberExpression" && member.object === use ? code.builtIn(member) : undefined;
}

/** The uses of `Html` or `Url` that the small class cannot serve. */
export function fullUses(code: ViewCode, name: string): Identifier[] {
  return code.usesOf(name).filter((use) => !BASIC.test(memberUsed(code, use) ?? ""));
}

export function usesFormViewData(code: ViewCode): boolean {
  return code.usesOf("ViewData").some((use) => {
    const parent = parentOf(use);
    if (parent?.type === "MemberExpression") return /\.(?:ModelState|TemplateInfo)$/.test(memberUsed(code, use) ?? "");
    // A copy of the entries needs neither.
    return parent?.type !== "SpreadElement" && !(parent && BASIC.test(code.called(parent) ?? ""));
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
