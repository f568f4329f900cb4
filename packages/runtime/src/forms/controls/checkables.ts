// Checkboxes and radio buttons, and the hidden inputs that post what an unticked one does not.
import { RenderError } from "../../core/base/errors.ts";
import type { Markup } from "../../core/base/trust.ts";
import { toText } from "../../core/encoders/html.ts";
import type { Render } from "../../core/pages/render.ts";
import { attributeIn, type HtmlAttributes } from "../fields/attributes.ts";
import { type Field, hasErrors, VALUE } from "../fields/field.ts";
import { type FieldMarkup, filled } from "../fields/field-markup.ts";
import { fieldText } from "../fields/format.ts";
import { LIST_FIELD } from "../model/posted-field.ts";
import { Choice, postedChoices } from "./choice.ts";
import { constraints } from "./inputs.ts";
import { isList } from "./select-list.ts";
import { printTies, type Ties, tiesIn } from "./ties.ts";

// Flags for `state`, as in inputs.ts.
const HAS_ERRORS = 1;
const IS_CHECKED = 2;
const IS_UNCHECKED = 4;
const IS_EDITOR = 8;
const IS_ONE_OF_MANY = 16;

/** The controls of one name in one render. */
interface Group {
  /** Names repeat in a page of many forms, so the choice holds only while the value is the same. */
  value?: unknown;
  choice?: Choice;
  /** The value of the first box, beside which the list's hidden input goes. */
  first?: string;
}

const groups = new WeakMap<Render, Map<string, Group>>();

function groupOf({ page: { render }, facts }: Field): Group {
  const byName = groups.get(render) ?? new Map<string, Group>();
  const group = byName.get(facts.name) ?? {};
  groups.set(render, byName.set(facts.name, group));
  return group;
}

function stateOf(field: Field, isChecked: boolean | undefined): number {
  return (
    (hasErrors(field.entry) ? HAS_ERRORS : 0) | (isChecked === undefined ? 0 : isChecked ? IS_CHECKED : IS_UNCHECKED)
  );
}

/** True for `true`, "on", 1 and the checkbox's `own` value. Undefined for null and "". */
function isYes(value: unknown, own: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (value == null || value === "") return undefined;
  const text = toText(value);
  return /^(?:true|on|1)$/i.test(text) || (own != null && text === toText(own));
}

/** A hidden input of the same name follows it, so that an unticked box posts false. */
export function checkBox(field: Field, attributes: HtmlAttributes, isEditor = false): FieldMarkup {
  const { entry } = field;
  const own = attributes == null ? undefined : attributeIn(attributes, "value");
  const isChecked = isYes(entry?.RawValue?.[0], own) ?? isYes(field.value, own);
  const state = stateOf(field, isChecked) | (isEditor ? IS_EDITOR : 0);
  const skeleton =
    field.facts.recall("checkbox", state, attributes) ??
    field.skeleton("checkbox", state, attributes, {
      element: "input",
      ...field.control(attributes, hasErrors(entry), { type: "checkbox", value: "true" }, { checked: isChecked }),
      lastClass: isEditor ? "check-box" : undefined,
      open: " />",
      close: field.isInTag ? "" : hiddenTwin(field, attributes, tiesIn(attributes)).toString(),
    });
  return filled(skeleton, "");
}

export function postedName({ facts, isInTag }: Field, attributes: HtmlAttributes): string {
  const given = attributes == null ? undefined : attributeIn(attributes, "name");
  return toText(isInTag ? (given ?? facts.name) : facts.name || given);
}

export function hiddenTwin(field: Field, attributes: HtmlAttributes, ties: Ties): FieldMarkup {
  const { facts } = field;
  const name = postedName(field, attributes);
  const end = '" type="hidden" value="false" />';
  if (ties.disabled || ties.form !== undefined)
    return filled(facts.remember("twin", 0, undefined, `<input${printTies(ties)} name="`, end), name);
  return filled(facts.recall("twin", 0, null) ?? facts.remember("twin", 0, [], '<input name="', end), name);
}

/** Whether a checkbox with this `value` stands for one item of a list. */
export function isOneOfMany(field: Field, value: unknown): boolean {
  return value != null && (isList(field.value) || field.facts.metadata.type === "array");
}

/**
 * A hidden input that names the list, where posting nothing would bind as something other than an empty list. Of a
 * group, only the box with the first `option` gets it.
 */
export function listMarker(
  field: Field,
  attributes: HtmlAttributes,
  ties: Ties,
  option?: unknown,
): FieldMarkup | undefined {
  const { type, isEmptyByItself, hasDefault } = field.facts.metadata;
  if (type !== "array" || isEmptyByItself || ties.disabled || (field.value == null && !hasDefault)) return undefined;
  if (option !== undefined) {
    const group = groupOf(field);
    group.first ??= fieldText(option);
    if (group.first !== fieldText(option)) return undefined;
  }
  const start = `<input${printTies(ties)} name="${LIST_FIELD}" type="hidden" value="`;
  return filled(field.facts.remember("marker", 0, undefined, start, '" />'), postedName(field, attributes));
}

function modelChoice(field: Field): Choice | undefined {
  const { value } = field;
  if (value == null) return undefined;
  const group = groupOf(field);
  if (group.value !== value)
    group.choice = new Choice(isList(value) ? Array.from(value, fieldText) : [fieldText(value)]);
  group.value = value;
  return group.choice;
}

function choiceMarkup(
  field: Field,
  type: string,
  text: string,
  checked: boolean | undefined,
  attributes: HtmlAttributes,
): FieldMarkup {
  const state = stateOf(field, checked) | IS_ONE_OF_MANY;
  const skeleton =
    field.facts.recall(type, state, attributes) ??
    field.skeleton(type, state, attributes, {
      element: "input",
      ...field.control(
        attributes,
        hasErrors(field.entry),
        { type, ...constraints(field.facts.metadata, type) },
        { checked, value: VALUE },
      ),
      open: " />",
    });
  return filled(skeleton, field.isInTag ? "" : text);
}

/** One of several inputs of one name: a radio button, or a checkbox for an item of a list. */
export function choiceInput(
  field: Field,
  type: "radio" | "checkbox",
  value: unknown,
  isChecked: boolean | undefined,
  attributes: HtmlAttributes,
  ties: Ties,
): Markup {
  if (value == null) throw new RenderError(`The ${type} button for "${field.facts.name}" needs a value.`);
  const text = fieldText(value);
  // Undefined leaves a `checked` among the caller's attributes alone. False, from an `isChecked` argument, removes it.
  const markup = (matches: boolean): Markup =>
    choiceMarkup(field, type, text, matches || (isChecked === undefined ? undefined : false), attributes);
  const posted = type === "radio" ? field.entry?.RawValue : postedChoices(field);
  // A disabled box is never posted, ticked or not.
  if (posted?.includes(text) || (posted && !ties.disabled)) return markup(posted.includes(text));
  if (isChecked !== undefined) return markup(isChecked);
  const choice = modelChoice(field);
  if (!choice || choice.takeExactly(text)) return markup(choice !== undefined);
  // A box whose markup is taken as a value cannot be unticked later, so the schema is asked first.
  const { literals = [] } = field.facts.metadata;
  const isOther = literals.includes(text) && choice.texts.every((chosen) => literals.includes(chosen));
  return (isOther ? undefined : choice.takeLoosely(text, () => markup(true))) ?? markup(false);
}
