// `select` and its options.
import { attributeText, escapeHtml, htmlText } from "../encoders/html.ts";
import { RenderError } from "../errors.ts";
import type { Page } from "../pages/page.ts";
import { HtmlString } from "../trust.ts";
import type { Attributes } from "./attributes.ts";
import { type Field, FieldMarkup, hasErrors } from "./field.ts";
import { fieldText } from "./format.ts";
import { isSameText } from "./inputs.ts";
import { valueAt } from "./lookup.ts";
import { isList, type SelectListGroup, type SelectListItem } from "./select-list.ts";

/** Plain values stand for themselves. */
export type SelectItems = Iterable<SelectListItem | string | number>;

/** The texts that count as chosen. Undefined leaves it to the items' own flags. */
export type Choice = readonly string[] | undefined;

export function choiceOf(field: Field, isMultiple: boolean): Choice {
  const posted = field.entry?.RawValue;
  const { value } = field;
  if (posted) return isMultiple ? posted : posted.slice(0, 1);
  if (value == null) return undefined;
  if (!isMultiple) return isList(value) ? undefined : [fieldText(value, "text")];
  if (isList(value)) return Array.from(value, (item) => fieldText(item, "text"));
  throw new RenderError(`The list box "${field.facts.name}" needs a list of values, but it has a ${typeof value}.`);
}

export function isChosen(choice: readonly string[], value: unknown): boolean {
  const text = typeof value === "string" ? value : fieldText(value, "text");
  for (const chosen of choice) if (isSameText(chosen, text)) return true;
  return false;
}

function option(item: SelectListItem, choice: Choice): string {
  const { Text, Value } = item;
  if (Text === undefined && Value === undefined) {
    throw new RenderError('An option needs Text or Value. For other objects, use new SelectList(items, "Id", "Name").');
  }
  let html = item.Disabled ? '<option disabled="disabled"' : "<option";
  if (choice ? isChosen(choice, Value ?? Text) : item.Selected) html += ' selected="selected"';
  if (Value != null) html += ` value="${escapeHtml(fieldText(Value, "text"))}"`;
  return `${html}>${typeof Text === "string" ? escapeHtml(Text) : htmlText(Text)}</option>\n`;
}

/** A group gathers its items where it first appears. */
function grouped(items: readonly SelectListItem[], choice: Choice): string {
  const runs = new Map<SelectListGroup | number, string>();
  for (const [index, item] of items.entries()) {
    const key = item.Group ?? index;
    runs.set(key, (runs.get(key) ?? "") + option(item, choice));
  }
  let html = "";
  for (const [group, options] of runs) {
    if (typeof group === "number") html += options;
    else {
      const label = group.Name == null ? "" : ` label="${attributeText(group.Name)}"`;
      html += `<optgroup${group.Disabled ? ' disabled="disabled"' : ""}${label}>\n${options}</optgroup>\n`;
    }
  }
  return html;
}

export function optionsHtml(source: SelectItems, choice: Choice): string {
  if (!isList(source)) throw new RenderError(`A select's items must be a list, but they are a ${typeof source}.`);
  const items = Array.from(source, (item) => (typeof item === "object" && item ? item : { Text: item ?? "" }));
  if (items.some((item) => item.Group)) return grouped(items, choice);
  let html = "";
  for (const item of items) html += option(item, choice);
  return html;
}

/** Items that were not passed are in ViewData, or else in the model, under the field's name. */
export function itemsNamed(page: Page, name: string): SelectItems {
  const items = [page.ViewBag, page.Model].map((holder) => name && valueAt(holder, name)).find(isList);
  if (items) return items as SelectItems;
  throw new RenderError(`The list "${name}" has no items. Pass them, or put them in ViewData under that name.`);
}

export function selectTag(field: Field, isMultiple: boolean, attributes: Attributes, options: string): FieldMarkup {
  const kind = isMultiple ? "listbox" : "select";
  const isInvalid = hasErrors(field.entry);
  const state = isInvalid ? 1 : 0;
  const required = field.facts.metadata.isRequired && !isMultiple;
  const shape =
    field.recall(kind, state, attributes) ??
    field.shape(kind, state, attributes, {
      element: "select",
      ...field.control(attributes, isInvalid, { multiple: isMultiple, required }),
      open: ">",
      close: "</select>",
    });
  return new FieldMarkup(shape, options && new HtmlString(options));
}

export function select(
  field: Field,
  items: SelectItems,
  isMultiple: boolean,
  optionLabel: unknown,
  attributes: Attributes,
): FieldMarkup {
  const first = optionLabel == null ? "" : `<option value="">${htmlText(optionLabel)}</option>\n`;
  return selectTag(field, isMultiple, attributes, first + optionsHtml(items, choiceOf(field, isMultiple)));
}
