// `select` and its options.
import { RenderError } from "../../core/base/errors.ts";
import { HtmlString } from "../../core/base/trust.ts";
import { attributeText, htmlText } from "../../core/encoders/html.ts";
import type { Page } from "../../core/pages/page.ts";
import { type StaticRun, staticRun } from "../../core/writers/static-run.ts";
import type { HtmlAttributes } from "../fields/attributes.ts";
import { type Field, hasErrors } from "../fields/field.ts";
import { type FieldMarkup, filled, type Piece } from "../fields/field-markup.ts";
import { fieldText } from "../fields/format.ts";
import { kindOf } from "../fields/kind-of.ts";
import { valueAt } from "../fields/lookup.ts";
import type { Choice } from "./choice.ts";
import { isList, type SelectListGroup, type SelectListItem } from "./select-list.ts";

/** Plain values stand for themselves. */
export type SelectItems = Iterable<SelectListItem | string | number>;

/** The texts that count as chosen. Undefined leaves it to the items' own flags. */
type ChosenTexts = readonly string[] | undefined;

/** What an option with no value of its own would lose, since a browser posts its text trimmed and collapsed. */
const LOOSE_SPACE = /^ | $| {2}|[\t\n\f\r]/;

let optionRuns: StaticRun[] | undefined;

/** Items 0 to 7 start an option, by the flags disabled (1), selected (2) and has a value (4). Items 8 and 9 follow. */
function runsOfOption(): StaticRun[] {
  const starts = Array.from({ length: 8 }, (_, flags) => {
    const state = `${flags & 1 ? ' disabled="disabled"' : ""}${flags & 2 ? ' selected="selected"' : ""}`;
    return `<option${state}${flags & 4 ? ' value="' : ">"}`;
  });
  return [...starts, '">', "</option>\n"].map(staticRun);
}

function toItem(given: SelectListItem | string | number): SelectListItem {
  const item = typeof given === "object" && given ? given : { Text: given ?? "" };
  if (item.Text !== undefined || item.Value !== undefined) return item;
  throw new RenderError('An option needs Text or Value. For other objects, use new SelectList(items, "Id", "Name").');
}

function postedText({ Text, Value }: SelectListItem): string {
  return fieldText(Value ?? Text);
}

function addOption(pieces: Piece[], item: SelectListItem, chosen: ChosenTexts): void {
  const { Text, Value } = item;
  optionRuns ??= runsOfOption();
  const needsValue = Value != null || Text instanceof Date || (typeof Text === "string" && LOOSE_SPACE.test(Text));
  const value = needsValue ? postedText(item) : undefined;
  const isSelected = chosen ? chosen.includes(value ?? postedText(item)) : item.Selected;
  pieces.push(optionRuns[(item.Disabled ? 1 : 0) | (isSelected ? 2 : 0) | (value == null ? 0 : 4)] as StaticRun);
  if (value != null) pieces.push(value, optionRuns[8] as StaticRun);
  pieces.push(typeof Text === "string" ? Text : new HtmlString(htmlText(Text)), optionRuns[9] as StaticRun);
}

/** A group gathers its items where it first appears. */
export function optionPieces(items: SelectItems, choice: Choice | undefined, optionLabel?: unknown): Piece[] {
  if (!isList(items)) throw new RenderError(`A select's items must be a list, but they are ${kindOf(items)}.`);
  const all = Array.isArray(items) ? items.map(toItem) : [...items].map(toItem);
  const chosen = choice?.among(all.map(postedText));
  const pieces: Piece[] = [];
  if (optionLabel != null) addOption(pieces, { Text: optionLabel, Value: "" }, undefined);
  const sections: [group: SelectListGroup | undefined, pieces: Piece[]][] = [];
  let groups: Map<SelectListGroup, Piece[]> | undefined;
  let loose = pieces;
  for (const item of all) {
    const { Group } = item;
    if (Group && !groups?.has(Group)) {
      const members: Piece[] = [];
      groups = (groups ?? new Map()).set(Group, members);
      loose = [];
      sections.push([Group, members], [undefined, loose]);
    }
    addOption((Group && groups?.get(Group)) || loose, item, chosen);
  }
  return groups
    ? pieces.concat(sections.flatMap(([group, options]) => (group ? optGroup(group, options) : options)))
    : pieces;
}

function optGroup({ Name, Disabled }: SelectListGroup, options: Piece[]): Piece[] {
  const attributes = (Disabled ? ' disabled="disabled"' : "") + (Name == null ? "" : ` label="${attributeText(Name)}"`);
  return [new HtmlString(`<optgroup${attributes}>\n`), ...options, new HtmlString("</optgroup>\n")];
}

/** Items that were not passed are in ViewData, or else in the model, under the field's name. */
export function itemsNamed(page: Page, name: string): SelectItems {
  const items = [page.ViewBag, page.Model].map((holder) => name && valueAt(holder, name)).find(isList);
  if (items) return items as SelectItems;
  throw new RenderError(`The list "${name}" has no items. Pass them, or put them in ViewData under that name.`);
}

export function selectTag(
  field: Field,
  isMultiple: boolean,
  attributes: HtmlAttributes,
  options: Piece[] | "",
): FieldMarkup {
  const kind = isMultiple ? "listbox" : "select";
  const isInvalid = hasErrors(field.entry);
  const state = isInvalid ? 1 : 0;
  const required = field.facts.metadata.isRequired && !isMultiple;
  const skeleton =
    field.facts.recall(kind, state, attributes) ??
    field.skeleton(kind, state, attributes, {
      element: "select",
      ...field.control(attributes, isInvalid, { multiple: isMultiple, required }),
      open: ">",
      close: "</select>",
    });
  return filled(skeleton, options);
}
