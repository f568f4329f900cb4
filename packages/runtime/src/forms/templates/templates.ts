// `DisplayFor` and `EditorFor`: finds a value's template and runs it. Objects and lists come back here for each part.
import type { Markup } from "../../core/base/trust.ts";
import { toText } from "../../core/encoders/html.ts";
import { throwIfLeftOpen } from "../../core/pages/compose.ts";
import type { Definition } from "../../core/pages/definition.ts";
import { Page } from "../../core/pages/page.ts";
import { capturePage } from "../../core/pages/partials.ts";
import { type Bag, newBag } from "../../core/pages/view-data.ts";
import { toMarkup } from "../../core/writers/capture.ts";
import { StringWriter } from "../../core/writers/string-writer.ts";
import { label, validationMessage } from "../controls/messages.ts";
import { isList } from "../controls/select-list.ts";
import { Field, fullName } from "../fields/field.ts";
import { writeHelper } from "../fields/field-markup.ts";
import { prefixOf, type TemplateEntry, templateEntry } from "../fields/surroundings.ts";
import { joinNames } from "../model/field-names.ts";
import { candidateNames, findTemplate, isComplex } from "./find-template.ts";
import type { TemplateFolder, TemplateRequest } from "./request.ts";
import { displayValue, simpleDisplay, simpleEditor } from "./simple-templates.ts";

/** What detects a cycle: an object itself, or else the field's name, since two fields may both hold 5. */
function identityOf({ value, facts }: Field): unknown {
  return typeof value === "object" && value !== null ? value : facts.name;
}

function partOf(request: TemplateRequest, name: string, value: unknown): TemplateRequest {
  const { field } = request;
  const part = new Field(field.page, field.site, joinNames(field.facts.name, name), value === "" ? null : value);
  return { ...request, field: part, ancestors: [...request.ancestors, identityOf(field)] };
}

function writeCollection(request: TemplateRequest): void {
  const { value } = request.field;
  if (!isList(value)) return;
  const items = value instanceof Map ? value : [...value].entries();
  for (const [key, item] of items) writeTemplate(partOf(request, `[${key}]`, item));
}

function propertiesOf(request: TemplateRequest): TemplateRequest[] {
  const { value, facts } = request.field;
  const names = facts.metadata.properties ?? Object.keys(value ?? {});
  return names
    .map((name) => partOf(request, name, (value as Bag | null | undefined)?.[name]))
    .filter(({ field }) => typeof field.value !== "function" && !isComplex(field));
}

/** Its own `toString`, or else its first property. */
function shortText(request: TemplateRequest): unknown {
  const { value } = request.field;
  if (value == null) return displayValue(request.field);
  if (typeof value.toString === "function" && value.toString !== Object.prototype.toString) return toText(value);
  const [first] = propertiesOf(request);
  return first && displayValue(first.field);
}

function writeProperty(request: TemplateRequest): void {
  const { field, out } = request;
  const { metadata, displayName } = field.facts;
  if (request.folder === "DisplayTemplates") {
    if (metadata.isHidden) return;
    out.raw('<div class="display-label">');
    out.text(displayName);
    out.raw('</div>\n<div class="display-field">');
    writeTemplate(request);
    out.raw("</div>\n");
  } else if (metadata.isHidden) writeTemplate(request);
  else {
    out.raw(`<div class="editor-label">${label(field, null, null)}</div>\n<div class="editor-field">`);
    writeTemplate(request);
    out.raw(` ${validationMessage(field, null, null)}</div>\n`);
  }
}

function writeObject(request: TemplateRequest): void {
  const isNothingToShow = request.field.value == null && request.folder === "DisplayTemplates";
  if (request.ancestors.length > 0 || isNothingToShow) request.out.text(shortText(request));
  else for (const property of propertiesOf(request)) writeProperty(property);
}

function writeView(request: TemplateRequest, view: Definition): void {
  const { field, folder } = request;
  throwIfLeftOpen(view);
  const page = new Page(field.page.render, view, field.value ?? null, "partial", field.page);
  const info: TemplateEntry = {
    HtmlFieldPrefix: field.facts.name,
    FormattedModelValue: folder === "DisplayTemplates" ? displayValue(field) : field.value,
    ancestors: [...request.ancestors, identityOf(field)],
  };
  page.bag = Object.assign(newBag(request.data), { TemplateInfo: info });
  request.out.text(capturePage(page));
}

function writeBuiltIn(request: TemplateRequest, name: string): boolean {
  if (name === "collection") writeCollection(request);
  else if (name === "object") writeObject(request);
  else {
    const result = request.folder === "DisplayTemplates" ? simpleDisplay(request, name) : simpleEditor(request, name);
    if (result === undefined) return false;
    writeHelper(request.out, result);
  }
  return true;
}

function writeTemplate(request: TemplateRequest, template?: string | null): void {
  const { field, folder, ancestors } = request;
  if (ancestors.includes(identityOf(field))) return;
  for (const name of candidateNames(field, folder, template)) {
    const view = findTemplate(field.page, folder, name);
    if (view) writeView(request, view);
    if (view || writeBuiltIn(request, name.toLowerCase())) return;
  }
}

/** `[template], [fieldName], [extraViewData]`. An object is the extra data wherever it stands. */
export type TemplateArguments =
  | [extraViewData?: object | null | undefined]
  | [template: string | null | undefined, extraViewData?: object | null | undefined]
  | [
      template: string | null | undefined,
      fieldName: string | null | undefined,
      extraViewData?: object | null | undefined,
    ];

export function renderTemplate(folder: TemplateFolder, found: Field, args: TemplateArguments): Markup {
  const { page, site, value } = found;
  const [template, fieldName] = args.map((arg) => (typeof arg === "string" ? arg : undefined));
  const extra = args.find((arg) => typeof arg === "object" && arg !== null);
  const name = fieldName === undefined ? found.facts.name : fullName(prefixOf(page), fieldName);
  const field = new Field(page, site, name, value === "" ? null : value);
  const own = page.ViewBag as Bag;
  const data = extra ? Object.assign(newBag(own), extra) : own;
  const out = new StringWriter(page, undefined);
  writeTemplate({ folder, field, out, data, ancestors: templateEntry(own)?.ancestors ?? [] }, template);
  return toMarkup(out, false);
}
