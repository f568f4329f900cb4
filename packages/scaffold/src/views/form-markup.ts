// The forms of Create and Edit. Each input states its type, since an empty form has no value to tell it from.
import type { Literal } from "../model/shape.ts";
import { isPassword, type ModelField } from "./fields.ts";
import { caption, fieldPath, indent, markup, wordsOf } from "./text.ts";

const LONG_TEXT = /^(?:description|notes?|body|comments?|summary|bio)$/;

const INPUT_TYPES: Partial<Record<ModelField["kind"], string>> = {
  number: ' type="number" step="any"',
  bigint: ' type="number"',
  boolean: ' type="checkbox"',
  date: ' type="datetime-local"',
};

const YES_OR_NO: Literal[] = [
  { kind: "literal", value: true, name: "Yes" },
  { kind: "literal", value: false, name: "No" },
];

function quotedPath({ path }: ModelField): string {
  const code = fieldPath(path);
  return code.includes('"') ? `'${code}'` : `"${code}"`;
}

function select(field: ModelField, choices: Literal[], startsEmpty: boolean): string[] {
  const options = choices.map(({ value, name }) => {
    return `<option value="${markup(`${value}`)}">${markup(name === undefined ? `${value}` : caption(name))}</option>`;
  });
  const needsBlank = !field.isList && (startsEmpty || field.mayBeMissing) && choices.every(({ value }) => value !== "");
  return [
    `<select asp-for=${quotedPath(field)}${field.isList ? " multiple" : ""}>`,
    ...indent(needsBlank ? ['<option value=""></option>', ...options] : options),
    "</select>",
  ];
}

function control(field: ModelField, startsEmpty: boolean): string[] {
  const { kind, path } = field;
  if (kind === "choice") return select(field, field.choices, startsEmpty);
  if (kind === "boolean" && field.isNullable) return select(field, YES_OR_NO, startsEmpty);
  const target = `asp-for=${quotedPath(field)}`;
  const lastWord = wordsOf(path.at(-1) ?? "").at(-1) ?? "";
  if (isPassword(field)) return [`<input ${target} type="password">`];
  if (kind === "string" && LONG_TEXT.test(lastWord)) return [`<textarea ${target} rows="4"></textarea>`];
  return [`<input ${target}${INPUT_TYPES[kind] ?? (lastWord === "email" ? ' type="email"' : "")}>`];
}

export function hiddenInput(field: ModelField): string {
  return `<input asp-for=${quotedPath(field)} type="hidden">`;
}

export function formRow(field: ModelField, startsEmpty: boolean): string[] {
  return [
    '<div class="field">',
    ...indent([
      `<label asp-for=${quotedPath(field)}>${markup(caption(...field.path))}</label>`,
      ...control(field, startsEmpty),
      `<span asp-validation-for=${quotedPath(field)}></span>`,
    ]),
    "</div>",
  ];
}
