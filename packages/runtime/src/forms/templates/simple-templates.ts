// The built-in templates for one value. Each gives undefined for a name that is not its own.
import { HtmlString, Markup } from "../../core/base/trust.ts";
import { dateForInput } from "../../core/encoders/dates.ts";
import { htmlText, toText } from "../../core/encoders/html.ts";
import { checkBox } from "../controls/checkables.ts";
import { choiceOf } from "../controls/choice.ts";
import { hiddenInput } from "../controls/hidden-lists.ts";
import { inputTypeNamed, textArea, textInput } from "../controls/inputs.ts";
import { optionPieces, selectTag } from "../controls/selects.ts";
import { type HtmlAttributes, joinClasses, mergeAttributes, startTag } from "../fields/attributes.ts";
import { formatDate } from "../fields/date-format.ts";
import type { Field } from "../fields/field.ts";
import { formatValue } from "../fields/format.ts";
import type { TemplateRequest } from "./request.ts";

const THREE_STATES = [
  { Text: "Not Set", Value: "" },
  { Text: "True", Value: "true" },
  { Text: "False", Value: "false" },
];

const DAY_TEMPLATES = /^(?:date|month|week)$/;

function hasThreeStates({ value, facts: { metadata } }: Field): boolean {
  return metadata.type === "boolean" ? metadata.isNullable === true : value == null;
}

/** What a display shows: the value after its format, or the text for null. */
export function displayValue({ value, timeZone, facts: { metadata } }: Field, name = ""): unknown {
  if (value == null) return metadata.nullDisplayText ?? "";
  const isDay = DAY_TEMPLATES.test(name) || metadata.isDay === true;
  const format = metadata.displayFormat ?? (name === "decimal" ? "{0:0.00}" : undefined);
  if (format) return formatValue(value, format, timeZone, isDay);
  if (!(value instanceof Date)) return value;
  if (name === "time" || !isDay)
    return formatDate(value, name === "time" ? "HH:mm" : "yyyy-MM-dd HH:mm", timeZone, isDay);
  return dateForInput(value, DAY_TEMPLATES.test(name) ? name : "date", timeZone);
}

function displayBoolean(field: Field): Markup {
  const { value } = field;
  if (!hasThreeStates(field)) {
    const checked = value && value !== "false" ? ' checked="checked"' : "";
    return new Markup(`<input${checked} class="check-box" disabled="disabled" type="checkbox" />`);
  }
  const options = THREE_STATES.map(({ Text, Value }) => {
    const selected = Value === toText(value) ? ' selected="selected"' : "";
    return `<option${selected} value="${Value}">${Text}</option>`;
  });
  return new Markup(`<select class="tri-state list-box" disabled="disabled">${options.join("")}</select>`);
}

export function simpleDisplay({ field }: TemplateRequest, name: string): unknown {
  const shown = displayValue(field, name);
  if (name === "boolean") return displayBoolean(field);
  if (name === "html") return field.value == null ? shown : new HtmlString(shown);
  if (field.value != null && (name === "url" || name === "emailaddress")) {
    // The address is text, so it cannot add a subject or another recipient.
    const address = (): string => toText(field.value).replace(/[%?#&,\s]/g, encodeURIComponent);
    const href = name === "url" ? field.value : `mailto:${address()}`;
    return new Markup(`${startTag(field, "a", { defaults: { href } }, null)}${htmlText(shown)}</a>`);
  }
  // Other names go on to `String`, which may be the user's.
  return /^(?:string|text|decimal|hiddeninput|time)$/.test(name) || DAY_TEMPLATES.test(name) ? shown : undefined;
}

function threeStateEditor(field: Field, attributes: HtmlAttributes): Markup {
  const given = new Map(mergeAttributes({}, attributes));
  given.set("class", joinClasses(given.get("class"), "list-box tri-state"));
  const chosen = choiceOf(field.withValue(field.value ?? ""), false, false);
  return selectTag(field, false, given, optionPieces(THREE_STATES, chosen));
}

function hasMoreDecimals(value: unknown): boolean {
  return typeof value === "number" && Number(value.toFixed(2)) !== value;
}

export function simpleEditor({ field, data }: TemplateRequest, name: string): unknown {
  const attributes = data.htmlAttributes as HtmlAttributes;
  const { facts } = field;
  switch (name) {
    case "boolean":
      return hasThreeStates(field) ? threeStateEditor(field, attributes) : checkBox(field, attributes, true);
    case "multilinetext":
      return textArea(field, attributes, [0, 0], true);
    case "password":
      return textInput(field.withValue(undefined), "password", attributes, undefined, true);
    case "hiddeninput":
      return [facts.metadata.isHidden ? "" : displayValue(field), hiddenInput(field, attributes)];
    case "decimal":
      return textInput(field, "text", attributes, hasMoreDecimals(field.value) ? undefined : "{0:0.00}", true);
    case "number":
      // Without a schema to give it a step, a number input would refuse fractions.
      return facts.metadata.step === undefined ? undefined : textInput(field, "number", attributes, undefined, true);
  }
  const type = inputTypeNamed(name);
  return type && textInput(field, type, attributes, undefined, true);
}
