import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { testRows } from "../support/forms.ts";
import { compileFiles, loadView } from "../support/views.ts";

const box = (name, type, value, id = name) =>
  `<input class="text-box single-line" id="${id}" name="${name}" type="${type}" value="${value}" />`;
const one = (A) => ({ model: { A } });
const editor = "@Html.EditorFor(m => m.A)";
const display = "@Html.DisplayFor(m => m.A)";

testRows([
  [editor, box("A", "number", 3), one(3)],
  [editor, box("A", "text", 1.5), one(1.5)],
  [editor, box("A", "text", ""), one(null)],
  [editor, box("A", "datetime-local", "2030-05-01T14:05"), one(new Date(2030, 4, 1, 14, 5))],
  [
    editor,
    '<input checked="checked" class="check-box" id="A" name="A" type="checkbox" value="true" /><input name="A" type="hidden" value="false" />',
    one(true),
  ],
  ['@Html.EditorFor(m => m.A, "Date")', box("A", "date", "2030-05-01"), one(new Date("2030-05-01"))],
  ['@Html.EditorFor(m => m.A, "Decimal")', box("A", "text", "3.00"), one(3)],
  ['@Html.Editor("A", "EmailAddress", "B")', box("B", "email", "a"), one("a")],
  ['@Html.EditorFor(m => m.A, "NoSuch")', box("A", "text", "a"), one("a")],
  [
    '@Html.EditorFor(m => m.A, "Password")',
    '<input class="text-box single-line password" id="A" name="A" type="password" />',
    one("a"),
  ],
  [
    '@Html.EditorFor(m => m.A, "MultilineText")',
    '<textarea class="text-box multi-line" id="A" name="A">\na</textarea>',
    one("a"),
  ],
  ['@Html.EditorFor(m => m.A, "HiddenInput")', '&lt;<input id="A" name="A" type="hidden" value="&lt;" />', one("<")],
  [
    '@Html.EditorFor(m => m.A, "Boolean")',
    '<select class="list-box tri-state" id="A" name="A"><option selected="selected" value="">Not Set</option>\n<option value="true">True</option>\n<option value="false">False</option>\n</select>',
    one(null),
  ],
  [
    '@Html.EditorFor(m => m.A, { htmlAttributes: { class: "c", type: "search" } })',
    '<input class="input-validation-error c text-box single-line" id="A" name="A" type="search" value="x" />',
    { ...one("a"), state: { A: { attempted: "x", errors: ["no"] } } },
  ],
  [
    "@Html.EditorForModel()",
    `<div class="editor-label"><label for="A">A</label></div>\n<div class="editor-field">${box("A", "text", "a").replace('"text-box', '"input-validation-error text-box')} <span class="field-validation-error">no</span></div>\n`,
    { model: { A: "a", B: {}, C: [], D() {} }, state: { A: { errors: ["no"] } } },
  ],

  [display, "&lt;b&gt;", { ...one("<b>"), state: { A: { attempted: "x" } } }],
  [display, "2030-05-01 14:05", one(new Date(2030, 4, 1, 14, 5))],
  [display, '<input checked="checked" class="check-box" disabled="disabled" type="checkbox" />', one(true)],
  [display, "1axy", one([1, "a", { B: "x", C: "no" }, { toString: () => "y" }, null])],
  ['@Html.DisplayFor(m => m.A, "Html")', "<b>", one("<b>")],
  ['@Html.Display("A", "Decimal")', "2.50", one(2.5)],
  [
    '@Html.DisplayFor(m => m.A, "EmailAddress")',
    '<a href="mailto:a@b.test%3Fcc=c">a@b.test?cc=c</a>',
    one("a@b.test?cc=c"),
  ],
  ['@Html.DisplayFor(m => m.A, "Url")', '<a href="about:invalid">javascript:x</a>', one("javascript:x")],
  [
    '@Html.DisplayFor(m => m.A, "Boolean")',
    '<select class="tri-state list-box" disabled="disabled"><option selected="selected" value="">Not Set</option><option value="true">True</option><option value="false">False</option></select>',
    one(null),
  ],
  [
    "@Html.DisplayForModel()",
    '<div class="display-label">&lt;A&gt;</div>\n<div class="display-field">1</div>\n',
    { model: { "<A>": 1 } },
  ],
]);

class Line {
  Qty = 2;
  Next: unknown;
}
class GiftLine extends Line {}
const loop = new Line();
loop.Next = loop;

testRows(
  [
    [
      editor,
      `(${box("A[0].Qty", "number", 2, "A_0__Qty")})(${box("A[1].Qty", "number", 5, "A_1__Qty")})`,
      { ...one([new Line(), new GiftLine()]), state: { "A[1].Qty": { attempted: "5" } } },
    ],
    [
      '@Html.EditorFor(m => m.A, "Stars", { most: 5 }) @ViewBag.most',
      '<input id="A" max="5" name="A" type="text" value="3" /> ',
      one(3),
    ],
    ['@Html.EditorFor(m => m.A, "Outer")', '<input id="A_B" name="A.B" type="text" value="3" />', one({ B: 3 })],
    ['@Html.DisplayFor(m => m.A, "Count")', "2 in A", one(["a", "b"])],
    [display, "[2]", one(loop)],
    [display, "null", one("")],
    ['@Html.DisplayFor(m => m.A, "../_Secret")@Html.Partial("" + "_Secret")', "7secret", one(7)],
  ],
  {
    "Shared/EditorTemplates/Line.tshtml": "(@Html.EditorFor(m => m.Qty))",
    "Shared/EditorTemplates/Stars.tshtml": "shadowed",
    "Teas/EditorTemplates/Stars.tshtml":
      '@Html.TextBox("", ViewData.TemplateInfo.FormattedModelValue, { max: ViewBag.most })',
    "Teas/EditorTemplates/Outer.tshtml": '@Html.EditorFor(m => m.B, "Stars")',
    "Shared/DisplayTemplates/Count.tshtml": "@Model.length in @ViewData.TemplateInfo.HtmlFieldPrefix",
    "Shared/DisplayTemplates/Line.tshtml": "[@(Model.Qty)@Html.DisplayFor(m => m.Next)]",
    "Shared/DisplayTemplates/String.tshtml": '@(Model ?? "null")',
    "Shared/_Secret.tshtml": "secret",
  },
);

test("a template may be async", async () => {
  const view = await loadView("@Html.DisplayForModel()!", {
    "DisplayTemplates/String.tshtml": "@await Promise.resolve(Model)",
  });
  assert.is(await view.renderAsync(["a", "b"]), "ab!");
});

test("a module imports the templates that it can reach, and no other view", async () => {
  const others = ["Teas/EditorTemplates/A", "Shared/DisplayTemplates/B", "Cups/EditorTemplates/C", "Shared/D"];
  const { out } = await compileFiles({
    ...Object.fromEntries(others.map((name) => [`${name}.tshtml`, ""])),
    "Teas/Edit.tshtml": editor,
    "Teas/Plain.tshtml": "@Html.TextBoxFor(m => m.A)",
  });
  const imported = (name) =>
    [...readFileSync(join(out, `Teas/${name}.view.js`), "utf8").matchAll(/from "\.\S*\/(\w+)\./g)].map(
      ([, view]) => view,
    );
  assert.equal(imported("Edit").sort(), ["A", "B"]);
  assert.equal(imported("Plain"), []);
});

test("the user's Number serves whole numbers, and String all that has no template of its own", async () => {
  const source = "@for (const A of Model) {@Html.DisplayFor(m => A)@Html.EditorFor(m => A)}";
  const templates = (name) => ({
    [`DisplayTemplates/${name}.tshtml`]: "(@Model)",
    [`EditorTemplates/${name}.tshtml`]: "[@Model]",
  });
  assert.is((await loadView(source, templates("Number"))).render([4, 4.5, 5n]), "(4)[4](4.5)[4.5](5)[5]");
  assert.is((await loadView(source, templates("String"))).render([4, 4.5]), `(4)${box("A", "number", 4)}(4.5)[4.5]`);
});

test.run();
