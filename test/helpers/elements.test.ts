// How the tags that the compiler handles are paired with their end tags.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../packages/codegen/src/index.ts";
import { testRows } from "../support/forms.ts";

const signing = { model: { A: "b" }, host: { antiForgeryToken: () => "t" } };
const token = '<input name="__RequestVerificationToken" type="hidden" value="t" />';
const select = '<select id="A" name="A">';
const codesOf = (source) => compile(source).diagnostics.map(({ code }) => code);

testRows(
  [
    // The end tag is found past plain elements of the same name, in any case, and both keep their own.
    [
      '<Select asp-for="A"><select></select><option>b</option></SELECT>',
      '<Select id="A" name="A"><select></select><option selected="selected">b</option></SELECT>',
      signing,
    ],
    ['<Label asp-for="A" />', '<Label for="A">A</Label>'],
    ['<FORM method="post"><form></form>x</Form>', `<FORM method="post"><form></form>x${token}</Form>`, signing],
    ['<Partial name="_P"> @* c *@ </PARTIAL>x', "px"],
    // Plain elements may overlap a handled one, or be left open.
    ['<div><form method="post"></div><p>x</form>', `<div><form method="post"></div><p>x${token}</form>`, signing],
    [
      '<select asp-for="A"><option value="a">a<option value="b">b</select><option value="b">',
      `${select}<option value="a">a<option value="b" selected="selected">b</select><option value="b">`,
      signing,
    ],
    // Of two that overlap, the one that needs its end tag gets it.
    [
      '<label asp-for="A"><select asp-for="A"></label><option>b</option></select>',
      `<label for="A">${select}</label><option selected="selected">b</option></select>`,
      signing,
    ],
    [
      '<form method="post"><select asp-for="A"></form></select>',
      `<form method="post">${token}${select}</form></select>`,
      signing,
    ],
    [
      '<form method="post"><label asp-for="A">x</form></label>',
      `<form method="post"><label for="A">x${token}</form></label>`,
      signing,
    ],
    ['<input asp-for="A"></input>', '<input type="text" id="A" name="A" value="b"></input>', signing],
  ],
  { "Shared/_P.tshtml": "p" },
);

test("an end tag in another block does not count", () => {
  assert.equal(codesOf('<select asp-for="A">@if (a) { @:</select>\n}'), ["RZ6006"]);
  assert.equal(codesOf('<partial name="_P">@if (a) { @:</partial>\n}'), ["RZ2018"]);
});

test("handled elements nest to any depth, but for summaries, which are blocks", () => {
  const nested = (start, end) => start.repeat(5000) + end.repeat(5000);
  assert.equal(codesOf(nested("<form>", "</form>")), []);
  assert.equal(codesOf(nested('<label asp-for="A">', "</label>")), []);
  const summary = '<div asp-validation-summary="All">';
  assert.equal(codesOf(nested(summary, "</div>")), ["RZ2021"]);
  assert.equal(codesOf(`${summary}</div>`.repeat(300)), []);
  assert.equal(codesOf(`@if (Model) {${summary}`.repeat(255) + "</div>}".repeat(255)), []);
});

test.run();
