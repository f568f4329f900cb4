// One form of 30 fields, spelt with helpers, with tag helpers, and written out as each of those.
// Each field has a label, a control and a place for its message.
import { mkdirSync, writeFileSync } from "node:fs";
import { generatedFolder } from "../harness/build-views.js";

const KINDS = ["text", "text", "text", "number", "text", "check", "text", "select", "text", "area"];

export const FIELDS = Array.from({ length: 30 }, (_, index) => ({
  name: `Field${index}`,
  kind: KINDS[index % KINDS.length],
}));

const WRITTEN_OUT = {
  text: (name, own) => `<input ${own} type="text" value="@(entry?.RawValue?.[0] ?? Model.${name})" />`,
  number: (name, own) => `<input ${own} type="number" value="@(entry?.RawValue?.[0] ?? Model.${name})" />`,
  check: (name, own) =>
    `<input checked="@((entry ? entry.RawValue?.[0] === "true" : Model.${name}))" ${own} type="checkbox" value="true" />` +
    `<input name="${name}" type="hidden" value="false" />`,
  select: (name, own) =>
    `<select ${own}>@for (const cup of Model.Cups) {` +
    `<option selected="@(cup.Value === (entry?.RawValue?.[0] ?? Model.${name}))" value="@cup.Value">@cup.Text</option>}</select>`,
  area: (name, own) => `<textarea cols="20" ${own} rows="2">\n@(entry?.AttemptedValue ?? Model.${name})</textarea>`,
};

const HELPERS = {
  text: (field) => `TextBoxFor(${field}, { class: "control" })`,
  number: (field) => `TextBoxFor(${field}, { class: "control", type: "number" })`,
  check: (field) => `CheckBoxFor(${field}, { class: "control" })`,
  select: (field) => `DropDownListFor(${field}, Model.Cups, { class: "control" })`,
  area: (field) => `TextAreaFor(${field}, { class: "control" })`,
};

const TAGS = {
  select: (own) => `<select ${own} asp-items="Model.Cups"></select>`,
  area: (own) => `<textarea ${own} cols="20" rows="2"></textarea>`,
};

const SPELLINGS = {
  written: ({ name, kind }) => [
    `@{ entry = ViewBag.state?.get("${name}"); error = entry?.Errors[0]?.ErrorMessage; }`,
    `<label class="label" for="${name}">${name}</label>`,
    WRITTEN_OUT[kind](name, `class="control @(error && "input-validation-error")" id="${name}" name="${name}"`),
    `@if (error) {<span class="field-validation-error">@error</span>}`,
  ],
  "written-tags": (field) => [
    ...SPELLINGS.written(field).slice(0, -1),
    `<span class="field-validation-@(error ? "error" : "valid")" data-valmsg-for="${field.name}" data-valmsg-replace="true">@error</span>`,
  ],
  helpers: ({ name, kind }) => [
    `@Html.LabelFor(m => m.${name}, { class: "label" })`,
    `@Html.${HELPERS[kind](`m => m.${name}`)}`,
    `@Html.ValidationMessageFor(m => m.${name})`,
  ],
  tags: ({ name, kind }) => [
    `<label asp-for="${name}" class="label"></label>`,
    (TAGS[kind] ?? ((own) => `<input ${own} />`))(`asp-for="${name}" class="control"`),
    `<span asp-validation-for="${name}"></span>`,
  ],
};

/** Writes a view for each spelling, and gives their folder. */
export function writeViews() {
  const folder = generatedFolder("form-views");
  mkdirSync(folder, { recursive: true });
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    const rows = FIELDS.map((field) => `  <div class="row">\n    ${spell(field).join("\n    ")}\n  </div>\n`);
    const start = name.startsWith("written") ? "@{ let entry, error; }" : "";
    writeFileSync(new URL(`${name}.tshtml`, folder), `${start}<form>\n${rows.join("")}</form>`);
  }
  return folder;
}
