// The names that a value's template may have, and the user's views of those names.
import { HtmlString, Markup } from "../../core/base/trust.ts";
import type { Definition } from "../../core/pages/definition.ts";
import { finderOf } from "../../core/pages/finder.ts";
import type { Page } from "../../core/pages/page.ts";
import { isList } from "../controls/select-list.ts";
import type { Field } from "../fields/field.ts";
import type { TemplateFolder } from "./request.ts";

/** Whether the value has properties or items to show, rather than being one thing. */
export function isComplex({ value, facts }: Field): boolean {
  if (value == null) return facts.metadata.type === "object" || facts.metadata.type === "array";
  return typeof value === "object" && ![Date, Uint8Array, HtmlString, Markup].some((type) => value instanceof type);
}

function simpleNames({ value, facts }: Field, folder: TemplateFolder): string[] {
  const { type } = facts.metadata;
  if (type === "mixed" && folder === "EditorTemplates") return ["String"];
  if (typeof value === "boolean" || type === "boolean") return ["Boolean", "String"];
  if (value instanceof Date || type === "date") return ["DateTime", "String"];
  if (typeof value === "bigint") return ["Int64", "Number", "String"];
  if (type === "integer" || (type !== "number" && Number.isInteger(value))) return ["Int32", "Number", "String"];
  return type === "number" || typeof value === "number" ? ["Number", "String"] : ["String"];
}

function complexNames({ value, facts }: Field): string[] {
  const names: string[] = [];
  let prototype = value == null ? null : Object.getPrototypeOf(value);
  for (; prototype && prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype)) {
    if (typeof prototype.constructor === "function") names.push(prototype.constructor.name);
  }
  return isList(value) || facts.metadata.type === "array" ? [...names, "Collection", "Object"] : [...names, "Object"];
}

/** In the order to try them. The last is always a built-in. */
export function candidateNames(field: Field, folder: TemplateFolder, template: string | null | undefined): string[] {
  const { uiHint, dataType, typeName } = field.facts.metadata;
  const byType = isComplex(field) ? complexNames(field) : simpleNames(field, folder);
  return [template, uiHint, dataType, typeName, ...byType].filter((name): name is string => Boolean(name));
}

function viewNamed(view: Definition, name: string, pageFolder: string): Definition | undefined {
  return view.facts.reaches && !name.includes("..") ? finderOf(view).lookUp(name, pageFolder) : undefined;
}

/** Inside a template, the search starts from the view that called it, and then from the template's own folder. */
export function findTemplate(page: Page, folder: TemplateFolder, name: string): Definition | undefined {
  let caller = page;
  while (caller.parent && /(?:^|\/)(?:Display|Editor)Templates\//i.test(caller.view.name)) caller = caller.parent;
  const path = `${folder}/${name}`;
  const { pageFolder } = page.render;
  const view =
    viewNamed(caller.view, path, pageFolder) ?? (caller === page ? undefined : viewNamed(page.view, path, pageFolder));
  // 4 and 4.5 are both numbers, so the user's `Number` template beats the built-in one for integers.
  return view ?? (name === "Int32" || name === "Int64" ? findTemplate(page, folder, "Number") : undefined);
}
