// The `asp-*` attributes of fields. The author's tag stays in the template; these write what they add to it.
import { RenderError } from "../../core/base/errors.ts";
import { isPlainObject } from "../../core/base/objects.ts";
import { HtmlString, type Markup } from "../../core/base/trust.ts";
import { escapeHtml } from "../../core/encoders/escape-html.ts";
import { toText } from "../../core/encoders/html.ts";
import type { Page } from "../../core/pages/page.ts";
import { type Bag, newBag } from "../../core/pages/view-data.ts";
import { addedAttributes, printAttributes } from "../fields/attributes.ts";
import { BoundField } from "../fields/bound-field.ts";
import type { CallSite } from "../fields/call-site.ts";
import { ERROR_CLASS, Field, fieldFor, hasErrors } from "../fields/field.ts";
import { filled, writeHelper, writePieces } from "../fields/field-markup.ts";
import type { Lambda } from "../fields/lambda.ts";
import { templateEntry } from "../fields/surroundings.ts";
import { checkBox, choiceInput, hiddenTwin, isOneOfMany, listMarker } from "./checkables.ts";
import { choiceOf } from "./choice.ts";
import { hiddenList, isHiddenList } from "./hidden-lists.ts";
import { shownValue } from "./input-values.ts";
import { inputTypeOf, textArea, textInput } from "./inputs.ts";
import { label, messageOf, summaryEntries, summaryList } from "./messages.ts";
import { OptionScope } from "./option-scope.ts";
import { isList } from "./select-list.ts";
import { optionPieces, type SelectItems, selectTag } from "./selects.ts";
import { type TagContent, TagParts } from "./tag-parts.ts";
import { NO_TIES, type Ties, watchTag } from "./ties.ts";

/** The author's attributes by name: the value of those that a helper reads, and otherwise `true`. */
type Written = Readonly<Bag>;

function tagField(page: Page, site: CallSite, lambda: Lambda<never>): Field {
  const field = fieldFor(page, site, lambda);
  field.isInTag = true;
  return field;
}

function control(field: Field, attributes: unknown, content?: TagContent): TagParts {
  return new TagParts(field.page, attributes, hasErrors(field.entry) ? ERROR_CLASS : "", content);
}

/** An input with hidden ones after it. A tag that `mayHaveTies` is read back once the author's part is written. */
function tiedControl(field: Field, mayHaveTies: boolean, make: (ties: Ties) => [Markup, TagContent]): TagParts {
  if (!mayHaveTies) {
    const made = make(NO_TIES);
    return control(field, made[0], made[1]);
  }
  const readTies = watchTag(field.page);
  const parts = control(field, () => {
    const [attributes, content] = make(readTies());
    parts.content = content;
    return attributes;
  });
  return parts;
}

function checkBoxParts(field: Field, written: Written, ties: Ties): [Markup, TagContent] {
  const { value } = written;
  const mayBeList = field.value == null && field.facts.metadata.type !== "boolean";
  if (!isOneOfMany(field, value) && !(mayBeList && value != null && toText(value) !== "true"))
    return [checkBox(field, written), hiddenTwin(field, written, ties)];
  const box = choiceInput(field, "checkbox", value, undefined, written, ties);
  const marker = listMarker(field, written, ties, value);
  if (ties !== NO_TIES) return [box, marker];
  // The tag is not written yet, so the marker can go first, where it does not come between the box and its label.
  writeHelper(field.page.out, marker);
  return [box, undefined];
}

export function inputTag<Model>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model>,
  written: Written,
  format?: string | null,
  mayHaveTies = false,
): TagParts {
  const field = tagField(page, site, lambda);
  const type = written.type == null ? inputTypeOf(field) : toText(written.type).toLowerCase();
  if (type === "checkbox") return tiedControl(field, mayHaveTies, (ties) => checkBoxParts(field, written, ties));
  if (type === "hidden" && !("value" in written) && isHiddenList(field))
    return tiedControl(field, mayHaveTies, (ties) => hiddenList(field, written, ties));
  if (type === "radio") return control(field, choiceInput(field, "radio", written.value, undefined, written, NO_TIES));
  return control(
    field,
    textInput(type === "password" ? field.withValue(undefined) : field, type, written, format ?? undefined),
  );
}

export function textAreaTag<Model>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model>,
  written: Written,
): TagParts {
  const field = tagField(page, site, lambda);
  return control(field, textArea(field, written), shownValue(field, field.entry, "textarea"));
}

export function labelTag<Model>(page: Page<Model>, site: CallSite, lambda: Lambda<Model>, written: Written): TagParts {
  const field = tagField(page, site, lambda);
  const { facts } = field;
  const caption =
    facts.recall("caption", 0, null) ?? facts.remember("caption", 0, [], escapeHtml(facts.displayName), "");
  return new TagParts(page, label(field, null, written), "", filled(caption, ""));
}

function holdsList({ value, facts }: Field): boolean {
  return isList(value) || facts.metadata.type === "array";
}

export class SelectParts extends TagParts {
  declare options: OptionScope;
  declare items: SelectItems | null | undefined;
  declare marker: unknown;

  /** For an `option` that the author wrote. */
  writeSelected(value: unknown): void {
    this.options.writeSelected(value);
  }

  /** The items come last, so that they know what the author's own options have matched. */
  override writeContent(): void {
    if (this.items) writePieces(this.page.out, optionPieces(this.items, this.options.choice));
  }

  /** After the end tag. */
  close(): void {
    this.options.close();
    writeHelper(this.page.out, this.marker);
  }
}

export function selectElementTag<Model>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model> | null,
  written: Written,
  items?: SelectItems | null,
  mayHaveTies = false,
): SelectParts {
  const field = lambda && tagField(page, site, lambda);
  const isMultiple = Boolean(field && (written.multiple ?? holdsList(field)));
  const readTies = isMultiple && mayHaveTies ? watchTag(page) : undefined;
  const attributes = (): unknown => {
    if (!field) return undefined;
    const ties = readTies?.() ?? NO_TIES;
    parts.options.choice = choiceOf(field, isMultiple, ties.disabled);
    parts.marker = isMultiple ? listMarker(field, written, ties) : undefined;
    return selectTag(field, isMultiple, written, "");
  };
  const parts = new SelectParts(page, attributes, hasErrors(field?.entry) ? ERROR_CLASS : "", undefined);
  parts.options = new OptionScope(page);
  parts.items = items;
  return parts;
}

/** For the content of `<Picker asp-for="Size">`, which is rendered before the component's own `select`. */
export function optionsTag(page: Page, site: CallSite, { name, value }: BoundField): OptionScope {
  const field = new Field(page, site, name, value);
  const options = new OptionScope(page);
  if (!isPlainObject(value))
    options.choice = choiceOf(field, isList(value) || (value == null && holdsList(field)), false);
  return options;
}

/** As in ASP.NET Core, the element is always there, and the author's own content is never replaced. */
export function messageTag<Model>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model>,
  written: Written,
  isEmpty: boolean,
): TagParts {
  const field = tagField(page, site, lambda);
  const { entry } = field;
  const message = entry && hasErrors(entry) ? messageOf(entry) : undefined;
  const className = message === undefined ? "field-validation-valid" : "field-validation-error";
  const skeleton =
    field.facts.recall(className, Number(isEmpty), written) ??
    field.skeleton(className, Number(isEmpty), written, {
      element: "span",
      defaults: { "data-valmsg-for": field.facts.name, "data-valmsg-replace": isEmpty },
      firstClass: className,
      open: "",
    });
  return new TagParts(page, filled(skeleton, ""), className, message);
}

/** Undefined when the element is left out. */
export function summaryTag(page: Page, site: CallSite, mode: string, written: Written): TagParts | undefined {
  if (mode === "None") return new TagParts(page, undefined, "", undefined);
  if (mode !== "All" && mode !== "ModelOnly") {
    throw new RenderError(`asp-validation-summary is All, ModelOnly or None, not "${mode}".`);
  }
  const caller = { page, site };
  const entries = summaryEntries(caller, mode === "ModelOnly");
  if (mode === "ModelOnly" && entries.length === 0) return undefined;
  const firstClass = entries.length > 0 ? "validation-summary-errors" : "validation-summary-valid";
  const added = addedAttributes(
    { defaults: { "data-valmsg-summary": mode === "All" || undefined }, firstClass },
    written,
  );
  const attributes = new HtmlString(printAttributes(caller, "div", added));
  return new TagParts(page, attributes, firstClass, new HtmlString(summaryList(entries)));
}

/** `<partial for="Depot">`: the value is the partial's model, and its name the prefix of the partial's fields. */
export function partialTag<Model, Value>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model, Value>,
  viewData?: object | null,
): { model: NonNullable<Value>; viewData: object } {
  const { value, facts } = fieldFor(page, site, lambda);
  const data = newBag(viewData ?? (page.ViewBag as Bag));
  data.TemplateInfo = { ...templateEntry(data), HtmlFieldPrefix: facts.name, FormattedModelValue: value };
  return { model: value as NonNullable<Value>, viewData: data };
}

/** `<TextField asp-for="Town" />`: the prop `field`. */
export function fieldTag<Model, Value>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model, Value>,
): BoundField<0 extends 1 & Value ? Value : [Value] extends [BoundField<infer Inner>] ? Inner : Value> {
  const { facts, value, entry } = fieldFor(page, site, lambda);
  return new BoundField(facts.name, value, entry?.Errors.map((error) => error.ErrorMessage) ?? []) as never;
}
