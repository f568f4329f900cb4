// `textarea`, and the inputs that hold text, for helpers, tag helpers and editor templates alike.
import { RenderError } from "../../core/base/errors.ts";
import type { ModelStateEntry } from "../../core/pages/form-options.ts";
import { attributeIn, type HtmlAttributes } from "../fields/attributes.ts";
import { type Field, hasErrors, VALUE } from "../fields/field.ts";
import { type FieldMarkup, filled, type Skeleton } from "../fields/field-markup.ts";
import type { Metadata } from "../model/metadata.ts";
import { isBetweenSteps, missesSteps, shownValue } from "./input-values.ts";

// Flags for `state`. With the type and the attributes, they tell one remembered skeleton from another.
const HAS_ERRORS = 1;
const HAS_VALUE = 2;
const IS_EDITOR = 4;
const TAKES_ANY_STEP = 8;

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
  week: "week",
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
  if (type === "mixed") return "text";
  if (typeof value === "boolean" || type === "boolean") return "checkbox";
  if (value instanceof Date || type === "date") return "datetime-local";
  return type === "integer" || type === "number" || typeof value === "bigint" || Number.isInteger(value)
    ? "number"
    : "text";
}

/** What the browser can check by itself. */
export function constraints(metadata: Metadata, type: string): object {
  if (type === "hidden" || type === "checkbox") return {};
  const { isRequired: required, placeholder, min, max, step } = metadata;
  if (type === "number") return { required, placeholder, min, max, step };
  if (type === "range") return { min, max, step };
  const takesText = /^(?:text|textarea|search|email|url|tel|password)$/.test(type);
  return takesText
    ? { required, placeholder, minlength: metadata.minLength, maxlength: metadata.maxLength }
    : { required };
}

function typeIn(attributes: HtmlAttributes, fallback: string): string {
  const type = attributes == null ? undefined : attributeIn(attributes, "type");
  return typeof type === "string" ? type.toLowerCase() : fallback;
}

function errorState(entry: ModelStateEntry | undefined): number {
  return hasErrors(entry) ? HAS_ERRORS : 0;
}

function textSkeleton(field: Field, type: string, state: number, attributes: HtmlAttributes): Skeleton {
  return field.facts.recall(type, state, attributes) ?? newTextSkeleton(field, type, state, attributes);
}

/** No value is added to a file or image input, or to a tag whose author wrote one. */
function newTextSkeleton(field: Field, type: string, state: number, attributes: HtmlAttributes): Skeleton {
  const shownType = typeIn(attributes, type);
  const isLeftOut =
    shownType === "file" || shownType === "image" || (field.isInTag && Object.hasOwn(attributes ?? {}, "value"));
  const hasValue = (state & HAS_VALUE) !== 0 && !isLeftOut;
  const { metadata } = field.facts;
  const step = state & TAKES_ANY_STEP || missesSteps(metadata, shownType, attributes) ? { step: "any" } : undefined;
  const defaults = { type, ...constraints(metadata, shownType), ...step };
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
  attributes: HtmlAttributes,
  format?: string,
  isEditor = false,
): FieldMarkup {
  const { entry } = field;
  const isSecret = type === "password";
  const state = errorState(entry) | (isSecret && field.value == null ? 0 : HAS_VALUE) | (isEditor ? IS_EDITOR : 0);
  const skeleton = textSkeleton(field, type, state, attributes);
  if (skeleton.type === NO_VALUE) return filled(skeleton, "");
  const shown = shownValue(field, isSecret ? undefined : entry, skeleton.type, format);
  const isOffStep = isBetweenSteps(field.facts.metadata, skeleton.type, shown);
  return filled(isOffStep ? textSkeleton(field, type, state | TAKES_ANY_STEP, attributes) : skeleton, shown);
}

/** A size of 0 adds no attribute. With no size given, a helper's textarea is 2 by 20. */
export function textArea(
  field: Field,
  attributes: HtmlAttributes,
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
