// The `asp-*` attributes of fields. The author's tag stays in the template; these write what they add to it.
import { RenderError } from "../../core/base/errors.ts";
import { HtmlString } from "../../core/base/trust.ts";
import { escapeHtml } from "../../core/encoders/escape-html.ts";
import { toText } from "../../core/encoders/html.ts";
import type { Page } from "../../core/pages/page.ts";
import { type Bag, newBag } from "../../core/pages/view-data.ts";
import { addedAttributes, printAttributes } from "../fields/attributes.ts";
import { BoundField } from "../fields/bound-field.ts";
import type { CallSite } from "../fields/call-site.ts";
import { ERROR_CLASS, type Field, fieldFor, hasErrors } from "../fields/field.ts";
import { filled } from "../fields/field-markup.ts";
import type { Lambda } from "../fields/lambda.ts";
import { templateEntry } from "../fields/surroundings.ts";
import { checkBox, choiceInput, hiddenTwin, inputTypeOf, shownValue, textArea, textInput } from "./inputs.ts";
import { label, messageOf, summaryEntries, summaryList } from "./messages.ts";
import { isList } from "./select-list.ts";
import { type ChosenTexts, choiceOf, isChosen, optionPieces, type SelectItems, selectTag } from "./selects.ts";
import { type TagContent, TagParts } from "./tag-parts.ts";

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

function checkBoxTag(field: Field, written: Written): TagParts {
  const { value } = field;
  const isOneOfMany = written.value != null && (isList(value) || (value == null && toText(written.value) !== "true"));
  if (isOneOfMany) return control(field, choiceInput(field, "checkbox", written.value, undefined, written));
  return control(field, checkBox(field, written), hiddenTwin(field, written));
}

export function inputTag<Model>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model>,
  written: Written,
  format?: string | null,
): TagParts {
  const field = tagField(page, site, lambda);
  const type = written.type == null ? inputTypeOf(field) : toText(written.type).toLowerCase();
  if (type === "checkbox") return checkBoxTag(field, written);
  if (type === "radio") return control(field, choiceInput(field, "radio", written.value, undefined, written));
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

export class SelectParts extends TagParts {
  declare choice: ChosenTexts;

  /** For an `option` that the author wrote. */
  writeSelected(value: unknown): void {
    if (this.choice && value != null && isChosen(this.choice, value)) this.page.out.raw(' selected="selected"');
  }
}

export function selectElementTag<Model>(
  page: Page<Model>,
  site: CallSite,
  lambda: Lambda<Model> | null,
  written: Written,
  items?: SelectItems | null,
): SelectParts {
  const field = lambda && tagField(page, site, lambda);
  const isMultiple = Boolean(
    field && (written.multiple ?? (isList(field.value) || field.facts.metadata.type === "array")),
  );
  const choice = field ? choiceOf(field, isMultiple) : undefined;
  const attributes = field && selectTag(field, isMultiple, written, "");
  const className = hasErrors(field?.entry) ? ERROR_CLASS : "";
  const parts = new SelectParts(page, attributes, className, items ? optionPieces(items, choice) : undefined);
  parts.choice = choice;
  return parts;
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
