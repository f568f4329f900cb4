// A hidden input holds one value, so a list needs one for each item.
import { HtmlString, Markup } from "../../core/base/trust.ts";
import { attributeText } from "../../core/encoders/html.ts";
import type { HtmlAttributes } from "../fields/attributes.ts";
import type { Field } from "../fields/field.ts";
import { fieldText } from "../fields/format.ts";
import { postedName } from "./checkables.ts";
import { textInput } from "./inputs.ts";
import { isList } from "./select-list.ts";
import { printTies, type Ties, tiesIn } from "./ties.ts";

/** With no schema, or one that parses the text itself, a list is its items joined by commas. */
export function isHiddenList({ value, facts: { metadata } }: Field): boolean {
  return metadata.type === "array" && !metadata.parsesText && isList(value);
}

/** The input for the first item, which is blank if there is none, and those that follow it. */
export function hiddenList(field: Field, attributes: HtmlAttributes, ties: Ties): [first: Markup, others: HtmlString] {
  const [first, ...others] = field.entry?.RawValue ?? Array.from(field.value as Iterable<unknown>, fieldText);
  const start = `<input${printTies(ties)} name="${attributeText(postedName(field, attributes))}" type="hidden"`;
  return [
    textInput(field.withValue(first), "hidden", attributes),
    new HtmlString(others.map((text) => `${start} value="${attributeText(text)}" />`).join("")),
  ];
}

/** For the helpers and the editor template. */
export function hiddenInput(field: Field, attributes: HtmlAttributes): Markup {
  if (!isHiddenList(field)) return textInput(field, "hidden", attributes);
  return new Markup(hiddenList(field, attributes, tiesIn(attributes)).join(""));
}
