// What stands beside a field: its label and its error, and the summary of all errors.
import { HtmlString, Markup } from "../../core/base/trust.ts";
import { escapeHtml } from "../../core/encoders/escape-html.ts";
import { htmlText } from "../../core/encoders/html.ts";
import type { ModelStateEntry } from "../../core/pages/form-options.ts";
import { type Caller, type HtmlAttributes, ordinaryElement, startTag } from "../fields/attributes.ts";
import { type Field, hasErrors } from "../fields/field.ts";
import { filled, NO_MARKUP, type Piece } from "../fields/field-markup.ts";
import { modelStateOf, prefixOf } from "../fields/surroundings.ts";

/** Text is encoded; markup and raw text are not. */
export type Content = string | number | Markup | HtmlString | null | undefined;

function asContent(content: Content): Piece {
  return typeof content === "string" ? content : new HtmlString(htmlText(content));
}

export function label(field: Field, text: Content, attributes: HtmlAttributes): Markup {
  const { id, displayName } = field.facts;
  if ((text ?? displayName) === "" && !field.isInTag) return NO_MARKUP;
  const state = text == null ? 0 : 1;
  const skeleton =
    field.facts.recall("label", state, attributes) ??
    field.skeleton("label", state, attributes, {
      element: "label",
      defaults: { for: id },
      open: text == null ? `>${escapeHtml(displayName)}</label>` : ">",
      close: text == null ? "" : "</label>",
    });
  return filled(skeleton, text == null ? "" : asContent(text));
}

/** The first error that says anything. */
export function messageOf({ Errors, AttemptedValue = "" }: ModelStateEntry): string {
  return Errors.find((error) => error.ErrorMessage)?.ErrorMessage ?? `The value '${AttemptedValue}' is invalid.`;
}

export function validationMessage(
  field: Field,
  text: Content,
  attributes: HtmlAttributes,
  tag?: string | null,
): Markup {
  const { entry } = field;
  if (!entry || !hasErrors(entry)) return NO_MARKUP;
  const element = tag ? ordinaryElement(field, tag) : "span";
  const kind = `message ${element}`;
  const skeleton =
    field.facts.recall(kind, 0, attributes) ??
    field.skeleton(kind, 0, attributes, {
      element,
      firstClass: "field-validation-error",
      open: ">",
      close: `</${element}>`,
    });
  return filled(skeleton, asContent(text || messageOf(entry)));
}

/** The entries that have errors: all, or only the one for this view's model. */
export function summaryEntries({ page }: Caller, isModelOnly: boolean): ModelStateEntry[] {
  const state = modelStateOf(page);
  const entries = isModelOnly ? [state?.get(prefixOf(page))] : [...(state ?? [])];
  return entries.filter((entry): entry is ModelStateEntry => hasErrors(entry));
}

export function summaryList(entries: readonly ModelStateEntry[]): string {
  const errors = entries.flatMap((entry) => entry.Errors).filter((error) => error.ErrorMessage);
  const items = errors.map((error) => `<li>${escapeHtml(error.ErrorMessage)}</li>\n`).join("");
  return `<ul>${items || '<li style="display:none"></li>\n'}</ul>`;
}

export function validationSummary(
  caller: Caller,
  isModelOnly: boolean,
  message: Content,
  attributes: HtmlAttributes,
  headingTag?: string | null,
): Markup {
  const entries = summaryEntries(caller, isModelOnly);
  if (entries.length === 0) return NO_MARKUP;
  const element = message && headingTag ? ordinaryElement(caller, headingTag) : "span";
  const heading = message ? `<${element}>${htmlText(message)}</${element}>\n` : "";
  const start = startTag(caller, "div", { firstClass: "validation-summary-errors" }, attributes);
  return new Markup(`${start}${heading}${summaryList(entries)}</div>`);
}
