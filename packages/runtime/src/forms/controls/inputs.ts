// `input` and `textarea`, for helpers, tag helpers and editor templates alike.
import { RenderError } from "../../core/base/errors.ts";
import { HtmlString, Markup } from "../../core/base/trust.ts";
import { toText } from "../../core/encoders/html.ts";
import type { ModelStateEntry } from "../../core/pages/form-options.ts";
import { type Attributes, attributeIn } from "../fields/attributes.ts";
import { type Field, hasErrors, VALUE } from "../fields/field.ts";
import { type FieldMarkup, filled, type Piece, type Skeleton } from "../fields/field-markup.ts";
import { fieldText, formatValue } from "../fields/format.ts";
import type { Metadata } from "../model/metadata.ts";

// Flags for `state`. With the type and the attributes, they tell one remembered skeleton from another.
const HAS_ERRORS = 1;
const HAS_VALUE = 2;
const IS_CHECKED = 4;
const IS_UNCHECKED = 8;
const IS_EDITOR = 16;

/** The `type` of a skeleton that prints no value. */
const NO_VALUE = "-";

const INPUT_TYPES: Record<string, string> = {
  emailaddress: "email",
  url: "url",
  phonenumber: "tel",
  password: "password",
  hiddeninput: "hidden",
  date: "date",
  datetime: "datetime-local",
  "datetime-local": "datetime-local",
  time: "time",
  month: "month",
  color: "color",
  upload: "file",
  int32: "number",
  int64: "number",
  boolean: "checkbox",
  text: "text",
  string: "text",
};

/** The input type that goes with a built-in template's name. */
export function inputTypeNamed(name: string | undefined): string | undefined {
  const key = name?.toLowerCase();
  return key !== undefined && Object.hasOwn(INPUT_TYPES, key) ? INPUT_TYPES[key] : undefined;
}

/** By the schema where there is one, and otherwise by the value. */
export function inputTypeOf({ facts: { metadata }, value }: Field): string {
  const named = inputTypeNamed(metadata.uiHint) ?? inputTypeNamed(metadata.dataType);
  if (named) return named;
  const { type } = metadata;
  if (typeof value === "boolean" || type === "boolean") return "checkbox";
  if (value instanceof Date || type === "date") return "datetime-local";
  return type === "integer" || type === "number" || typeof value === "bigint" || Number.isInteger(value)
    ? "number"
    : "text";
}

/** What the browser can check by itself. */
function constraints(metadata: Metadata, type: string): object {
  if (type === "hidden" || type === "checkbox") return {};
  const { isRequired: required, placeholder, min, max, step } = metadata;
  if (type === "number") return { required, placeholder, min, max, step };
  if (type === "range") return { min, max, step };
  const takesText = /^(?:text|textarea|search|email|url|tel|password)$/.test(type);
  return takesText
    ? { required, placeholder, minlength: metadata.minLength, maxlength: metadata.maxLength }
    : { required };
}

function typeIn(attributes: Attributes, fallback: string): string {
  const type = attributes == null ? undefined : attributeIn(attributes, "type");
  return typeof type === "string" ? type.toLowerCase() : fallback;
}

/** What was posted, or else the value. Trusted values stay as they are. */
export function shownValue(field: Field, entry: ModelStateEntry | undefined, type: string, format?: string): Piece {
  const { value } = field;
  if (entry?.RawValue !== undefined) return (type === "textarea" ? entry.AttemptedValue : entry.RawValue[0]) ?? "";
  if (format) return formatValue(value, format);
  if (typeof value === "number" || (typeof value === "string" && !type.startsWith("date"))) return value;
  return value instanceof HtmlString || value instanceof Markup ? value : fieldText(value, type);
}

function errorState(entry: ModelStateEntry | undefined): number {
  return hasErrors(entry) ? HAS_ERRORS : 0;
}

/** No value is added to a file or image input, or to a tag whose author wrote one. */
function textSkeleton(field: Field, type: string, state: number, attributes: Attributes): Skeleton {
  const shownType = typeIn(attributes, type);
  const isLeftOut =
    shownType === "file" || shownType === "image" || (field.isInTag && Object.hasOwn(attributes ?? {}, "value"));
  const hasValue = (state & HAS_VALUE) !== 0 && !isLeftOut;
  const defaults = { type, ...constraints(field.facts.metadata, shownType) };
  return field.skeleton(type, state, attributes, {
    element: "input",
    type: hasValue ? shownType : NO_VALUE,
    ...field.control(attributes, (state & HAS_ERRORS) !== 0, defaults, { value: hasValue ? VALUE : undefined }),
    lastClass: state & IS_EDITOR ? `text-box single-line${type === "password" ? " password" : ""}` : undefined,
    open: " />",
  });
}

/** Any input that holds text. A password shows only a value that was passed to it. */
export function textInput(
  field: Field,
  type: string,
  attributes: Attributes,
  format?: string,
  isEditor = false,
): FieldMarkup {
  const { entry } = field;
  const isSecret = type === "password";
  const state = errorState(entry) | (isSecret && field.value == null ? 0 : HAS_VALUE) | (isEditor ? IS_EDITOR : 0);
  const skeleton = field.facts.recall(type, state, attributes) ?? textSkeleton(field, type, state, attributes);
  return filled(
    skeleton,
    skeleton.type === NO_VALUE ? "" : shownValue(field, isSecret ? undefined : entry, skeleton.type, format),
  );
}

function checkedState(isChecked: boolean | undefined): number {
  return isChecked === undefined ? 0 : isChecked ? IS_CHECKED : IS_UNCHECKED;
}

/** True for `true`, "on", 1 and the checkbox's `own` value. Undefined for null and "". */
function isYes(value: unknown, own: unknown): boolean | undefined {
  if (typeof value === "boolean") return value;
  if (value == null || value === "") return undefined;
  const text = toText(value);
  return /^(?:true|on|1)$/i.test(text) || (own != null && text === toText(own));
}

/** A hidden input of the same name follows it, so that an unticked box posts false. */
export function checkBox(field: Field, attributes: Attributes, isEditor = false): FieldMarkup {
  const { entry } = field;
  const own = attributes == null ? undefined : attributeIn(attributes, "value");
  const isChecked = isYes(entry?.RawValue?.[0], own) ?? isYes(field.value, own);
  const state = errorState(entry) | checkedState(isChecked) | (isEditor ? IS_EDITOR : 0);
  const skeleton =
    field.facts.recall("checkbox", state, attributes) ??
    field.skeleton("checkbox", state, attributes, {
      element: "input",
      ...field.control(attributes, hasErrors(entry), { type: "checkbox", value: "true" }, { checked: isChecked }),
      lastClass: isEditor ? "check-box" : undefined,
      open: " />",
      close: hiddenTwin(field, attributes).toString(),
    });
  return filled(skeleton, "");
}

export function hiddenTwin(field: Field, attributes: Attributes): FieldMarkup {
  const { facts } = field;
  const skeleton =
    facts.recall("twin", 0, null) ?? facts.remember("twin", 0, [], '<input name="', '" type="hidden" value="false" />');
  const given = attributes == null ? undefined : attributeIn(attributes, "name");
  return filled(skeleton, toText(field.isInTag ? (given ?? facts.name) : facts.name || given));
}

export function isSameText(one: string, other: string): boolean {
  return one === other || (one.length === other.length && one.toLowerCase() === other.toLowerCase());
}

/** One of several inputs of one name: a radio button, or a checkbox for an item of a list. */
export function choiceInput(
  field: Field,
  type: "radio" | "checkbox",
  value: unknown,
  isChecked: boolean | undefined,
  attributes: Attributes,
): FieldMarkup {
  if (value == null) throw new RenderError(`The ${type} button for "${field.facts.name}" needs a value.`);
  const { entry } = field;
  const text = fieldText(value, "text");
  const isChosen = (current: unknown): boolean => current != null && isSameText(fieldText(current, "text"), text);
  const matches =
    entry?.RawValue?.includes(text) ??
    isChecked ??
    (Array.isArray(field.value) ? field.value.some(isChosen) : isChosen(field.value));
  // Undefined leaves a `checked` among the caller's attributes alone. False, from an `isChecked` argument, removes it.
  const checked = matches || (isChecked === undefined ? undefined : false);
  const state = errorState(entry) | checkedState(checked) | HAS_VALUE;
  const skeleton =
    field.facts.recall(type, state, attributes) ??
    field.skeleton(type, state, attributes, {
      element: "input",
      ...field.control(
        attributes,
        hasErrors(entry),
        { type, ...constraints(field.facts.metadata, type) },
        { checked, value: VALUE },
      ),
      open: " />",
    });
  return filled(skeleton, field.isInTag ? "" : text);
}

/** A size of 0 adds no attribute. With no size given, a helper's textarea is 2 by 20. */
export function textArea(
  field: Field,
  attributes: Attributes,
  size?: [rows: number, cols: number],
  isEditor = false,
): FieldMarkup {
  if (size?.some((count) => !(count >= 0))) throw new RenderError("A textarea's rows and cols cannot be negative.");
  const { entry } = field;
  const kind = size ? `textarea ${size}` : "textarea";
  const state = errorState(entry) | (isEditor ? IS_EDITOR : 0);
  const skeleton =
    field.facts.recall(kind, state, attributes) ??
    field.skeleton(kind, state, attributes, {
      element: "textarea",
      ...field.control(
        attributes,
        hasErrors(entry),
        { ...(!size && !field.isInTag && { rows: 2, cols: 20 }), ...constraints(field.facts.metadata, "textarea") },
        { rows: size?.[0] || undefined, cols: size?.[1] || undefined },
      ),
      lastClass: isEditor ? "text-box multi-line" : undefined,
      // A browser drops one newline here, which would otherwise be the value's own.
      open: ">\n",
      close: "</textarea>",
    });
  return filled(skeleton, field.isInTag ? "" : shownValue(field, entry, "textarea"));
}
