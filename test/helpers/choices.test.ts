// Which options and boxes are chosen, and the hidden inputs beside them.
import { createRequire } from "node:module";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ModelStateDictionary } from "../../packages/runtime/src/index.ts";
import { testRows } from "../support/forms.ts";
import { loadView, renderMethods } from "../support/views.ts";

const { z } = createRequire(new URL("../../packages/runtime/", import.meta.url))("zod");

const OTHERS = {
  "Components/Box.tshtml": '@props { field, ...rest }: any\n<input asp-for="@field" @rest>',
  "Components/Picker.tshtml": '@props { field, children }: any\n<select asp-for="@field">@children</select>',
  "Components/Option.tshtml": '@props { value, ...rest }: any\n<option value="@value" @rest>x</option>',
  "Shared/_Options.tshtml": '@for (const unit of ["mW", "MW", "kW"]) {<option value="@unit">x</option>}',
  "Shared/_Late.tshtml": '@{ await new Promise((resolve) => setTimeout(resolve)); }<partial name="_Options" />',
  "Shared/_Plain.tshtml": '<select><option value="MW">x</option></select>',
};

/** The values of what is selected or checked, which every render method must agree on. */
async function chooser(template: string, methods = Object.values(renderMethods)) {
  const view = await loadView(template, OTHERS);
  return async (A, options = {}) => {
    const pages = await Promise.all(methods.map((render) => render(view, { A }, options)));
    assert.is(new Set(pages).size, 1, template);
    const tags = [...pages[0].matchAll(/<[^>]* (?:selected|checked)=[^>]*>([^<]*)/g)];
    return tags.map(([tag, text]) => / value="([^"]*)"/.exec(tag)?.[1] ?? text).join();
  };
}

const UNITS = '["mW", "MW", "kW"]';
const each = (markup) => `@for (const unit of ${UNITS}) {<text>${markup}</text>}`;
const SELECTS = [
  `<select asp-for="A" asp-items='${UNITS}'></select>`,
  '<select asp-for="A"><option>mW</option><option>MW</option><option>kW</option></select>',
  `<select asp-for="A" asp-items='["MW", "kW"]'><option>mW</option></select>`,
  '<select asp-for="A"><partial name="_Options" /></select>',
  '<select asp-for="A"><optgroup>@Html.Partial("_Options", 1, {})</optgroup></select><partial name="_Options" />',
  '<Picker asp-for="A"><partial name="_Options" /></Picker>',
  `<Picker asp-for="A">${each("<option>@unit</option>")}</Picker>`,
];
const SINGLES = [
  `@Html.DropDownListFor(m => m.A, ${UNITS})`,
  `@Html.EnumDropDownListFor(m => m.A, ${UNITS})`,
  `@Html.DropDownList("B", new SelectList(${UNITS}, (unit) => unit, (unit) => unit, Model.A))`,
  each("@Html.RadioButtonFor(m => m.A, unit)"),
  each('<input asp-for="A" type="radio" value="@unit">'),
  each('<Box asp-for="A" type="radio" value="@unit" />'),
];
const MULTIPLES = [
  `@Html.ListBoxFor(m => m.A, ${UNITS})`,
  each("@Html.CheckBoxFor(m => m.A, { value: unit })"),
  each('<input asp-for="A" type="checkbox" value="@unit">'),
  each('<Box asp-for="A" type="checkbox" value="@unit" />'),
];

async function failedPost(schema, body: string) {
  const modelState = new ModelStateDictionary();
  if (schema) await modelState.validate(z.object({ N: z.string().min(2), ...schema }), new URLSearchParams(body));
  else modelState.setValues(new URLSearchParams(body));
  return { modelState };
}

for (const template of [...SELECTS, ...SINGLES]) {
  test(`an exact match wins: ${template}`, async () => {
    const chosen = await chooser(template);
    assert.equal(
      [await chosen("MW"), await chosen("mW"), await chosen("KW"), await chosen("mw")],
      ["MW", "mW", "kW", "mW"],
    );
  });
}

for (const template of [...SELECTS, ...MULTIPLES]) {
  test(`a list shows its choices, and stays clear once cleared: ${template}`, async () => {
    const chosen = await chooser(template);
    assert.equal([await chosen(["MW", "KW"]), await chosen(new Set(["MW", "mW"]))], ["MW,kW", "mW,MW"]);
    const list = { A: z.array(z.string()) };
    for (const schema of [list, { A: list.A.optional() }, { A: list.A.default(["MW"]) }, undefined]) {
      assert.is(await chosen(["MW"], await failedPost(schema, "N=x")), "");
      assert.is(await chosen(["MW"], await failedPost(schema, "N=x&A[]=kW")), "kW");
    }
  });
}

test("the model's choices stay where the list was not part of the post", async () => {
  const chosen = await chooser(MULTIPLES[2]);
  assert.is(await chosen(["MW"], await failedPost({}, "N=x")), "MW");
  assert.is(await chosen(["MW"], await failedPost(undefined, "")), "MW");
  for (const schema of [{ A: z.array(z.string()) }, undefined]) {
    for (const forget of [(state) => state.Remove("a"), (state) => state.Clear()]) {
      const options = await failedPost(schema, "N=x");
      forget(options.modelState);
      assert.is(await chosen(["MW"], options), "MW");
    }
  }
  for (const template of [
    each('<input asp-for="A" type="checkbox" value="@unit" disabled>'),
    `<select asp-for="A" asp-items='${UNITS}' disabled="@true"></select>`,
    `@Html.ListBoxFor(m => m.A, ${UNITS}, { disabled: true })`,
  ]) {
    assert.is(await (await chooser(template))(["MW"], await failedPost({ A: z.array(z.string()) }, "N=x")), "MW");
  }
});

test("options find their select from a component, and from a partial that waits", async () => {
  assert.is(await (await chooser(`<select asp-for="A">${each('<Option value="@unit" />')}</select>`))("kW"), "kW");
  const late =
    '<select asp-for="A"><partial name="_Late" /></select><select asp-for="B">@Html.PartialAsync("_Late")</select>';
  assert.is(await (await chooser(late, [renderMethods.renderAsync, renderMethods.stream]))("MW"), "MW");
  assert.is(await (await chooser('<Picker asp-for="A"><partial name="_Plain" /></Picker>'))("MW"), "");
});

test("an exact match wins beside a list's hidden input, and by the schema in markup that is a value", async () => {
  const optional = { schema: z.object({ A: z.array(z.string()).optional() }) };
  for (const template of MULTIPLES) assert.is(await (await chooser(template))(["MW"], optional), "MW");
  const captured = await chooser(
    `@helper Tick(unit) {<input asp-for="A" type="checkbox" value="@unit">}${each("@Tick(unit)")}`,
  );
  assert.is(await captured(["MW"], { schema: z.object({ A: z.array(z.enum(["mW", "MW"])) }) }), "MW");
});

test("a single select chooses a list's first item", async () => {
  for (const template of [SINGLES[0], `<select asp-for="A" multiple="@false" asp-items='${UNITS}'></select>`])
    assert.is(await (await chooser(template))(["kW", "mW"]), "kW");
});

const twin = (ties) => `<input${ties} name="A" type="hidden" value="false" />`;
const box = (own) => `<input${own} type="checkbox" id="A" name="A" value="true">`;
const unticked = { model: { A: false } };
const marker = (ties = "") => `<input${ties} name="__List" type="hidden" value="A" />`;
const listed = (A, model) => ({ schema: z.object({ A }), model: { A: model } });
const emptySelect = '<select id="A" multiple="multiple" name="A"></select>';

testRows(
  [
    [
      '@Html.CheckBoxFor(m => m.A, { disabled: true, form: "f<" })',
      `<input disabled="disabled" form="f&lt;" id="A" name="A" type="checkbox" value="true" />${twin(' disabled="disabled" form="f&lt;"')}`,
    ],
    [
      "@Html.CheckBoxFor(m => m.A, { disabled: false })",
      `<input id="A" name="A" type="checkbox" value="true" />${twin("")}`,
    ],
    ...[
      ['<input asp-for="A" disabled form=\'f"\'>', ` disabled form='f"'`, ' disabled="disabled" form="f&quot;"'],
      ['<input asp-for="A" disabled="@false" title="is disabled">', ' title="is disabled"', ""],
      ['<input asp-for="A" form="f@(1)">', ' form="f1"', ' form="f1"'],
      ['<input asp-for="A" @({ disabled: true }) id="A">', ' disabled="disabled" id="A"', ' disabled="disabled"'],
      ['<input asp-for="A" @if (true) {<text>disabled</text>}>', " disabled ", ' disabled="disabled"'],
      ['<Box asp-for="A" form="f" disabled />', ' form="f" disabled ', ' disabled="disabled" form="f"'],
    ].map(([template, own, ties]) => [
      `é${template}`,
      `é${own.includes("id=") ? box(own).replace(' id="A" name', " name") : box(own)}${twin(ties)}`,
      unticked,
    ]),
    ['<select asp-for="A"></select>', emptySelect, listed(z.array(z.int()), [])],
    ['<select asp-for="A"></select>', emptySelect, listed(z.array(z.int()).default([]), [])],
    ['<select asp-for="A"></select>', emptySelect, listed(z.array(z.int()).optional(), undefined)],
    ['<select asp-for="A"></select>', emptySelect + marker(), listed(z.array(z.int()).optional(), [])],
    [
      '@Html.ListBoxFor(m => m.A, [], { form: "f" })',
      emptySelect.replace("id", 'form="f" id') + marker(' form="f"'),
      listed(z.array(z.int()).default([1]), undefined),
    ],
    [
      '<input asp-for="A" type="checkbox" value="1"><input asp-for="A" type="checkbox" value="2">',
      `${marker()}<input type="checkbox" value="1" id="A" name="A"><input type="checkbox" value="2" id="A" name="A">`,
      listed(z.array(z.int()).nullable(), []),
    ],
    [
      '<input asp-for="A" type="hidden" form="f">@Html.HiddenFor(m => m.A)',
      '<input type="hidden" form="f" id="A" name="A" value="a,b"><input form="f" name="A" type="hidden" value="&lt;" />' +
        '<input id="A" name="A" type="hidden" value="a,b" /><input name="A" type="hidden" value="&lt;" />',
      listed(z.array(z.string()), ["a,b", "<"]),
    ],
    ['@Html.DropDownList("A", [" a  b"])', '<select id="A" name="A"><option value=" a  b"> a  b</option>\n</select>'],
    [
      '@Html.ListBox("A[]", ["a"])',
      '<select id="A__" multiple="multiple" name="A[]"><option selected="selected">a</option>\n</select>',
      { model: { A: ["a"] } },
    ],
    ['@Html.ListBoxFor(m => m.A, ["a"])', /but it has an object\./, { model: { A: {} } }],
    ["@Html.DropDownListFor(m => m.A, {})", /but they are an object\./],
  ],
  OTHERS,
);

test.run();
