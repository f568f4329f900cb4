import { test } from "uvu";
import * as assert from "uvu/assert";
import { modelStateFrom, testRows } from "../support/forms.ts";
import { compileFiles, loadView } from "../support/views.ts";

const text = (name, value, id = name) => `<input id="${id}" name="${name}" type="text" value="${value}" />`;
const twin = (name) => `<input name="${name}" type="hidden" value="false" />`;
const cups = {
  Cups: [
    { Id: 1, Name: "S<" },
    { Id: 2, Name: "L" },
  ],
};

class Order {
  Town = "Porto";
  get Secret() {
    return "hidden";
  }
}

// Names and lambdas
testRows([
  [
    "@Html.TextBoxFor(m => m.Depot.Lines[2].Qty)",
    text("Depot.Lines[2].Qty", "", "Depot_Lines_2__Qty"),
    { model: null },
  ],
  [
    "@Html.TextBoxFor(m => (m?.Depot!.Town as string))",
    text("Depot.Town", "a", "Depot_Town"),
    { model: { Depot: { Town: "a" } } },
  ],
  ["@{ let i = 0; }@Html.NameFor(m => m.No[i++].Rows[i++]) @i", "No[0].Rows[1] 2", { model: {} }],
  [
    "@Html.NameFor(m => m.Rows[m.At].A)=@Html.ValueFor(m => m.Rows[m.At].A)",
    "Rows[1].A=x",
    { model: { At: 1, Rows: [0, { A: "x" }] } },
  ],
  [
    '@Html.NameFor(m => m.Notes["door"]) @Html.NameFor(_ => Model.A) @Html.NameFor(() => ViewData.Model.B)',
    "Notes[door] A B",
  ],
  [
    "@for (const row of Model) {@Html.TextBoxFor(m => row.Town)}",
    text("row.Town", "a", "row_Town"),
    { model: [{ Town: "a" }] },
  ],
  ["@Html.IdFor(m => m[0].Qty) [@Html.NameFor(m => m)@Html.IdForModel()@Html.NameForModel()]", "z0__Qty []"],
  [
    '@Html.Id("a.b") @Html.Name(".a.b.") @Html.DisplayName("a.UnitPrice") @Html.DisplayNameFor(m => m.Title)',
    "a_b a.b UnitPrice Title",
  ],
  ["@{ const field = (m: any) => m.Town; }@Html.TextBoxFor(field)", /written directly in the call/, { model: {} }],
  ["@Html.TextBox(m => m.Town)", /use the helper whose name ends in For/],
  ['@Html.TextBox("")', /this field has no name/],
  ['@Html.TextBox("", "v", { name: "q" })', '<input name="q" type="text" value="v" />'],
  ["@helper RowFor(field) {<p>@Html.LabelFor(field)</p>}@RowFor(m => m.A.B)", '<p><label for="A_B">B</label></p>'],
  ["@Model.PriceFor(x => x.id)", "7", { model: { PriceFor: (pick) => pick({ id: 7 }) } }],
  ['@Html.Value("town") @Html.Value("Town") @Html.Value("TOWN")', "a b a", { model: { town: "a", Town: "b" } }],
  [
    '@Html.Value("Rows[1].a") @Html.Value("Map[k]") @Html.Value("x.y")',
    "1 2 3",
    { model: { Rows: [0, { A: 1 }], Map: new Map([["k", 2]]) }, viewData: { "x.y": 3 } },
  ],
  ['[@Html.Value("Town")]', "[]", { model: { Town: null }, viewData: { Town: "Ghent" } }],
  [
    '[@Html.Value("constructor.name")@Html.Value("__proto__")@Html.Value("toString")@Html.Value("Secret")@Html.Value("Town.length")]',
    "[]",
    { model: new Order() },
  ],
  ['@Html.ValueForModel("{0:N1} {{kg}}")', "1,234.5 {kg}", { model: 1234.5 }],
  [
    '<a title="@Html.Value("A")" data-x="@Html.Label("A")">',
    '<a title="&lt;" data-x="&lt;label for=&quot;A&quot;&gt;A&lt;/label&gt;">',
    { model: { A: "<" } },
  ],
]);

// Values and formats
const day = new Date("2030-05-01");
const moment = new Date(2030, 4, 1, 14, 5, 9);
testRows([
  [
    '@Html.TextBox("D", Model, { type: "date" })',
    '<input id="D" name="D" type="date" value="2030-05-01" />',
    { model: day },
  ],
  [
    '@Html.TextBox("D", Model, { type: "date" })',
    '<input id="D" name="D" type="date" value="2030-05-01" />',
    { model: day.toJSON() },
  ],
  [
    '@Html.TextBox("D", Model, { type: "datetime-local" })',
    '<input id="D" name="D" step="any" type="datetime-local" value="2030-05-01T14:05:09" />',
    { model: moment },
  ],
  [
    '@Html.Hidden("D", Model)',
    '<input id="D" name="D" type="hidden" value="2030-05-01T00:00:00.000Z" />',
    { model: day },
  ],
  ['@Html.ValueForModel("{0:ddd d MMMM yy, h:mm tt} {0:d}")', "Wed 1 May 30, 2:05 PM 05/01/2030", { model: moment }],
  ['@Html.ValueForModel("{0:F2} {0:0.#} {0:#,##0.00} {0:D5} {0:P0}")', "12.00 12 12.00 00012 1,200 %", { model: 12 }],
  ['@Html.ValueForModel("{0:C}")', /"C" is not a number format/, { model: 12 }],
  ['@Html.Hidden("B", new Uint8Array([1, 2, 255]))', '<input id="B" name="B" type="hidden" value="AQL/" />'],
  ['@Html.TextBox("F", "x", { type: "file" })', '<input id="F" name="F" type="file" />'],
  [
    '@Html.Password("P", "x") @Html.Password("Q")',
    '<input id="P" name="P" type="password" value="x" /> <input id="Q" name="Q" type="password" />',
    { model: { Q: "no" }, state: { P: { attempted: "no" } } },
  ],
  ['@Html.TextBox("A", Html.Raw("&nbsp;")) @Html.TextBox("B", 0)', `${text("A", "&nbsp;")} ${text("B", "0")}`],
  [
    '@Html.TextBox("A") @Html.TextArea("A", { rows: 3 })',
    `${text("A", "x")} <textarea cols="20" id="A" name="A" rows="3">\nx,&lt;/textarea&gt;</textarea>`,
    { state: { a: { attempted: ["x", "</textarea>"] } } },
  ],
  ["@Html.TextAreaFor(m => m.A, 4, 9)", '<textarea cols="9" id="A" name="A" rows="4">\n</textarea>'],
  ["@Html.TextAreaFor(m => m.A, -1, 9)", /cannot be negative/],
  [
    '@Html.TextBox("A", null, new Map([["data_a", true], ["disabled", true]]))',
    '<input data_a="data_a" disabled="disabled" id="A" name="A" type="text" value="" />',
  ],
  [
    "@Html.CheckBoxFor(m => m.A)",
    `<input checked="checked" id="A" name="A" type="checkbox" value="true" />${twin("A")}`,
    { model: { A: false }, state: { A: { attempted: ["true", "false"] } } },
  ],
  [
    "@Html.CheckBoxFor(m => m.A)",
    `<input id="A" name="A" type="checkbox" value="true" />${twin("A")}`,
    { model: { A: true }, state: { A: { attempted: "junk" } } },
  ],
  [
    '@Html.CheckBox("A", { checked: "checked" })',
    `<input checked="checked" id="A" name="A" type="checkbox" value="true" />${twin("A")}`,
    { model: { A: false } },
  ],
  ['@Html.TextBox("A", Promise.resolve(1))', /promise.*Await it first/],
  ['@Html.Value("A", "[{0,5:F1}][{0,-2}]")', "[  3.0][3 ]", { model: { A: 3 } }],
  [
    '@Html.Value("A", "{0:yyyy-MM-dd}|{0:M}|{0:Y}|{0:u}|{0:r}")',
    "2030-05-01|May 01|2030 May|2030-05-01 00:00:00Z|Wed, 01 May 2030 00:00:00 GMT",
    { model: { A: "2030-05-01T00:00:00.000Z" } },
  ],
  [
    '@Html.CheckBox("A", { checked: true })',
    `<input checked="checked" id="A" name="A" type="checkbox" value="true" />${twin("A")}`,
  ],
  [
    '@Html.RadioButton("A", 1, { checked: true })@Html.RadioButton("A", 2, false, { checked: true })',
    '<input checked="checked" id="A" name="A" type="radio" value="1" /><input id="A" name="A" type="radio" value="2" />',
  ],
  ['@Html.RadioButton("A", null)', /needs a value/],
  [
    '@Html.LabelForModel("<All>", { class: "a" })@Html.Label("A", { class: "b" })@Html.LabelForModel()',
    '<label class="a" for="">&lt;All&gt;</label><label class="b" for="A">A</label>',
  ],
  ['@Html.HttpMethodOverride("PUT")', '<input name="X-HTTP-Method-Override" type="hidden" value="PUT" />'],
  ['@Html.HttpMethodOverride("post")', /such as PUT/],
]);

// Selects
testRows([
  [
    '@Html.DropDownList("A", new SelectList(Model.Cups, "Id", "Name", 2, [1]), { class: "c" })',
    '<select class="c" id="A" name="A"><option disabled="disabled" value="1">S&lt;</option>\n<option selected="selected" value="2">L</option>\n</select>',
    { model: cups },
  ],
  [
    '@Html.DropDownList("A", new SelectList(["s", "l"], "l"), "")',
    '<select id="A" name="A"><option value=""></option>\n<option>s</option>\n<option selected="selected">l</option>\n</select>',
  ],
  [
    '@Html.DropDownList("A", new SelectList(Model.Cups, (cup) => cup.Id * 2, "Nome"))',
    /has its own "Nome"/,
    { model: cups },
  ],
  ['@Html.DropDownList("A", Model.Cups)', /needs Text or Value/, { model: cups }],
  [
    '@Html.DropDownList("A", "Pick")',
    '<select id="A" name="A"><option value="">Pick</option>\n<option selected="selected">x</option>\n</select>',
    { viewData: { A: [{ Text: "x", Selected: true }] } },
  ],
  [
    "@Html.DropDownListFor(m => m.A, null)",
    '<select id="A" name="A"><option>1</option>\n<option selected="selected">2</option>\n</select>',
    { model: { A: 1 }, viewData: { A: [1, 2] }, state: { A: { attempted: ["2", "1"] } } },
  ],
  ['@Html.DropDownList("A")', /The list "A" has no items/, { model: { A: "x" } }],
  [
    '@Html.ListBoxFor(m => m.A, ["a", "b", "c"])',
    '<select id="A" multiple="multiple" name="A"><option selected="selected">a</option>\n<option>b</option>\n<option selected="selected">c</option>\n</select>',
    { model: { A: ["b"] }, state: { A: { attempted: ["a", "c"] } } },
  ],
  ['@Html.ListBoxFor(m => m.A, ["a"])', /needs a list of values/, { model: { A: "a" } }],
  [
    '@Html.ListBox("A", new MultiSelectList(Model.Cups, "Id", "Id", [2], "Name"))',
    '<select id="A" multiple="multiple" name="A"><optgroup label="S&lt;">\n<option value="1">1</option>\n</optgroup>\n<optgroup label="L">\n<option selected="selected" value="2">2</option>\n</optgroup>\n</select>',
    { model: cups },
  ],
  ...[1, "dark"].map((A) => [
    "@Html.EnumDropDownListFor(m => m.A, { 0: 'Light', 1: 'Dark', Light: 0, Dark: 1 })",
    '<select id="A" name="A"><option value="0">Light</option>\n<option selected="selected" value="1">Dark</option>\n</select>',
    { model: { A } },
  ]),
  [
    '@Html.EnumDropDownListFor(m => m.A, ["s"], "Pick")',
    '<select id="A" name="A"><option value="">Pick</option>\n<option value="s">s</option>\n</select>',
  ],
]);

// Validation
const state = { A: { attempted: "<x>", errors: [""] } };
testRows(
  [
    ['[@Html.ValidationMessage("A")@Html.ValidationSummary("Oh")]', "[]", { state: { A: { attempted: "x" } } }],
    [
      '@Html.ValidationMessage("A", { id: "m" }, "em")',
      '<em class="field-validation-error" id="m">The value &#39;&lt;x&gt;&#39; is invalid.</em>',
      { state },
    ],
    ['@Html.ValidationMessage("A", "*", "script")', '<span class="field-validation-error">*</span>', { state }],
    [
      '@Html.ValidationSummary("<Oh>")',
      '<div class="validation-summary-errors"><span>&lt;Oh&gt;</span>\n<ul><li style="display:none"></li>\n</ul></div>',
      { state },
    ],
    ['@ViewData.ModelState.IsValid @ViewData.ModelState.get("a")?.AttemptedValue', "false &lt;x&gt;", { state }],
    ["@ViewData.ModelState.IsValid", "true"],
    ['@Html.Partial("_Valid") @Html.Partial("_Valid", 1, null)', "false true", { state }],
    ['@Html.TextBox("A")', /must be a ModelStateDictionary/, { modelState: { A: {} } }],
    ['@Html.Partial("_Prefixed") @Html.Name("B")', "P.A B"],
    ['@Html.Partial("_Name", 1, { TemplateInfo: { HtmlFieldPrefix: "Q" } })', "Q.A"],
  ],
  {
    "Shared/_Valid.tshtml": "@ViewData.ModelState.IsValid",
    "Shared/_Name.tshtml": '@Html.Name("A")',
    "Shared/_Prefixed.tshtml": '@{ ViewData.TemplateInfo.HtmlFieldPrefix = "P"; }@Html.Partial("_Name")',
  },
);

// Helpers of the user's own
const helpers = {
  Badge(text, attributes) {
    return this.tag("span", attributes, text, this.tag("br"));
  },
  RowFor(field) {
    return this.tag("p", null, this.LabelFor(field), this.Partial("_Star"));
  },
};
testRows(
  [
    [
      '@Html.Badge("<b>", { title: "\\"", href: "javascript:x" })',
      '<span href="about:invalid" title="&quot;">&lt;b&gt;<br /></span>',
      { helpers },
    ],
    ["@Html.RowFor(m => m.A.B)", '<p><label for="A_B">B</label>*</p>', { helpers }],
    ['@Html.Badge("x")', /line 1: Html has no helper "Badge"/],
    ['@Html.tag("script", null, "x")', "<span>x</span>"],
    ["@{ const { html } = { html: Html }; }@html.IdFor(m => m.A.B)", "A_B"],
    ['@Html.Id("a")', /cannot replace Html.Raw/, { helpers: { Raw() {} } }],
  ],
  { "Shared/_Star.tshtml": "*" },
);

test("a blocked attribute is reported with its call's line, on every render", async () => {
  const view = await loadView('\n@Html.TextBox("A", "", { onclick: "go()" })\n@Html.TextBox("B", "", Model)');
  const blocked = [];
  const render = () =>
    view.render({ onfocus: "evil()", "a b": 1 }, { onBlocked: (b) => blocked.push(`${b.view} ${b.line} ${b.value}`) });
  assert.is(render(), render());
  assert.equal(blocked, ["Index 3 a b", "Index 3 evil()", "Index 3 a b", "Index 3 evil()"]);
  assert.is(render(), `\n<input id="A" name="A" onclick="go()" type="text" value="" />\n${text("B", "")}`);
});

test("what a call remembers never shows in a render with other input", async () => {
  const view = await loadView("@Html.TextBox(Model.name, Model.value, Model.attributes)");
  const attributeSets = [
    undefined,
    {},
    { a: 1 },
    { a: 2 },
    { a: 1, b: 1 },
    { b: 1 },
    new Map([["c", 1]]),
    { a: ["x"] },
  ];
  for (let round = 0; round < 600; round++) {
    const name = round % 2 ? "A" : `N${round}`;
    const attributes = attributeSets[(round >> 1) % attributeSets.length];
    const isInvalid = round % 7 === 0;
    const modelState = modelStateFrom(isInvalid ? { [name]: { errors: ["no"] } } : {});
    const entries = [...(attributes instanceof Map ? attributes : Object.entries(attributes ?? {}))];
    if (isInvalid) entries.push(["class", "input-validation-error"]);
    const start = entries
      .sort()
      .map(([key, value]) => ` ${key}="${value}"`)
      .join("");
    const html = new TextDecoder().decode(view.renderBytes({ name, value: round, attributes }, { modelState }));
    assert.is(html, text(name, round).replace("<input", `<input${start}`));
  }
});

test("a lambda that is no path is a build error", async () => {
  const lambdas = [
    "m => m.A + 1",
    "m => m.A()",
    "m => m.A().B",
    "({ A }) => A",
    "m => { return m.A; }",
    "function (m) { return m.A; }",
  ];
  const { errors } = await compileFiles({
    "Index.tshtml": lambdas.map((each) => `@Html.TextBoxFor(${each})`).join("\n"),
  });
  assert.equal(
    errors.map(({ code, line }) => `${code} ${line}`),
    lambdas.map((_, index) => `RZ6001 ${index + 1}`),
  );
});

test.run();
