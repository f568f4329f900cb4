// What the fuzzer puts into templates. In a wrapper, `¤` stands for the text that it goes around.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are pieces of templates
const words = (text: string) => text.trim().split(/\s+/);
const lines = (text: string) =>
  text
    .trim()
    .split(/\s*\n\s*| ┆ /)
    .map((line) => line.replaceAll("↵", "\n"));

const SIGNS = words(
  "@ @@ @: @* *@ @( @{ { } ( ) [ ] < > </ /> \" ' ` ${ / // /* */ \\ ; , . ?. ! ? : = => ... # & | + ++ -",
);
const SPACES = [
  " ",
  "\t",
  "\n",
  "\r",
  "\r\n",
  "\u00a0",
  "\u2028",
  "\u0085",
  "\ufeff",
  "\0",
  "é",
  "😀",
  "\ud800",
  "\\u0061",
];
const KEYWORDS =
  words(`if else for foreach while do switch case default break continue return try catch finally throw using
  await async yield function class const let var new this super typeof void delete in of as satisfies enum declare abstract
  type interface namespace import export static accessor debugger arguments eval null undefined
  @if @else @model @import @inject @section @fragment @helper @functions @await @using @props @slot`);
const NAMES =
  words(`Model ViewBag ViewData TempData Layout RenderBody RenderSection Html Url Ajax ViewContext HtmlString
  SelectList item a xs f _out _page _view _text1 razor render globalThis Promise`);
const HTML =
  words(`<p> </p> <br> <text> </text> <script> </script> <style> </style> <textarea> <title> <svg> </svg> <!-- -->
  <![CDATA[ ]]> <?x?> <select> </select> <option> <form> </form> <Card> </Card> <Card <partial ~/ &amp; javascript:`);
const ATTRIBUTES = lines(`
  href="@a" ┆ href="~/x/@a?b=@a" ┆ class="b @a" ┆ class=@a ┆ checked="@a" ┆ data-a="@a" ┆ onclick="f('@a')" ┆ style="color: @a"
  asp-for="Name" ┆ asp-for="@a" ┆ asp-for="xs[a]" ┆ asp-items="xs" ┆ asp-format="{0}" ┆ asp-action="A" ┆ asp-route-id="@a"
  asp-all-route-data="{ a }" ┆ asp-validation-for="Name" ┆ asp-validation-summary="All" ┆ asp-antiforgery="false"
  method="post" ┆ method="@a" ┆ action="@a" ┆ type="@a" ┆ value="@a" ┆ multiple="@a" ┆ name="_Row" ┆ model="a" ┆ for="Name" ┆ view-data="{ a }"
`).map((attribute) => ` ${attribute}`);

export const EXPRESSIONS = lines(`
  a ┆ xs ┆ 1 ┆ "<é>" ┆ null ┆ /[/}"]/g ┆ \`\${a}\` ┆ { a } ┆ { Layout } ┆ { Html, Model } ┆ [Layout] = ["_Layout"] ┆ a, a ┆ a < 1 ┆ f<string>(a)
  await a ┆ await f(a) ┆ Promise.resolve(a) ┆ @<b>@item</b> ┆ a && <b>@a</b> ┆ [a].map(x => <i>@x</i>) ┆ () => { <i>@a</i> } ┆ class { b = a } ┆ function () { return a }
  Html.Raw(a) ┆ Html.Raw(JSON.stringify(a)) ┆ Html.Encode(a) ┆ Html.Partial("_Row") ┆ Html.Partial("_Row", a) ┆ Html.PartialAsync("_Row", a)
  Html.RenderPartial("_Row") ┆ Html.TextBoxFor(m => m.Name) ┆ Html.DisplayFor(m => xs[a].b) ┆ Html.BeginForm() ┆ Html.ActionLink("a", "b")
  Url.Content("~/a") ┆ Url.Action("a") ┆ RenderBody() ┆ RenderSection("S", false) ┆ await RenderSectionAsync("S", false)
  Layout = "_Layout" ┆ Layout ┆ ViewData.Model ┆ ViewBag.b = a ┆ new HtmlString(a) ┆ xs.forEach(x => { <i>@x</i> }) ┆ a // b↵
`);
export const STATEMENTS = lines(`
  const b = a ┆ let Html = a ┆ var Model = a ┆ var Layout ┆ function Url() {} ┆ class HtmlString {} ┆ return ┆ return a; ┆ break; ┆ continue;
  type T = typeof Model ┆ type U = typeof Layout ┆ interface I { a: typeof Html } ┆ enum E { A } ┆ declare const d: number ┆ "use strict";
  throw a; ┆ debugger; ┆ // b↵ ┆ /* b */ ┆ @* b *@ ┆ <b>@a</b> ┆ <br> ┆ @:b @a↵ ┆ <text>b</text> ┆ @a ┆ @(a) ┆ <input asp-for="Name">
`);
export const MARKUP = lines(`
  @a ┆ @Model.Name ┆ b@a ┆ @await f(a) ┆ ↵@model { Name: string }↵ ┆ ↵@model T↵ ┆ ↵@inject T service↵@service ┆ ↵@import { g, type T } from "./g.js"↵@g()
  ↵@import h, * as i from "h"↵ ┆ @H(a) ┆ <partial name="_Row" model="a" /> ┆ <partial name="_Row" for="Name" /> ┆ <input asp-for="Name" class="@a">
  <label asp-for="Name"></label> ┆ <textarea asp-for="Name"></textarea> ┆ <span asp-validation-for="Name"></span> ┆ <option>@a</option>
  <Card title="b @a" /> ┆ ↵@props { a, xs = [], ...rest }↵<p @rest></p> ┆ ↵@props<T> { a }: { a: T }↵ ┆ ↵@import component { Chip } from "ui"↵
`);
export const TOKENS = [SIGNS, SIGNS, SPACES, KEYWORDS, NAMES, HTML, ATTRIBUTES, EXPRESSIONS, STATEMENTS, MARKUP];

/** By what a wrapper is, and then by what it holds. */
export const WRAPPERS = {
  markup: {
    markup: lines(`
      <p>¤</p> ┆ ¤¤ ┆ ¤↵¤ ┆ @section S {¤} ┆ @fragment F {¤} ┆ <a href="¤">b</a> ┆ <p class="¤" ¤> ┆ <script>f(¤, "¤")</script> ┆ <style>p { b: ¤ }</style>
      <!--¤--> ┆ <form method="post">¤</form> ┆ <select asp-for="Name">¤</select> ┆ <option value="¤">¤</option> ┆ <label asp-for="Name">¤</label>
      <div asp-validation-summary="All">¤</div> ┆ <a asp-action="¤">b</a> ┆ <input asp-for="Name" class="¤" type="¤"> ┆ <p onclick="¤">
      <Card>¤</Card> ┆ <Card class="b ¤" onclick="f(¤)" href="~/?b=¤" /> ┆ <Card>@slot footer {¤}@slot row(b) {¤}</Card>
    `),
    statement: lines(`
      @{¤} ┆ @{ ¤ }¤ ┆ @if (a) { ¤ } else { ¤ } ┆ @foreach (var x in xs) { ¤ } ┆ @for await (const x of xs) {¤} ┆ @do { ¤ } while (!a)
      @switch (a) { case 0: ¤↵default: ¤ } ┆ @try { ¤ } catch { ¤ } finally { ¤ } ┆ @using (var u = null) { ¤ } ┆ @if (a) ¤↵
      @functions { ¤ } ┆ @helper H(b) { ¤ }@H(1)
    `),
    expression: lines(`
      @¤ ┆ @(¤) ┆ @if (¤) {} ┆ @foreach (var x in [¤]) {} ┆ @foreach (var { x = ¤ } in xs) {} ┆ @using (¤) {} ┆ @helper H(b = ¤) {}@H()
      <partial name="_Row" model='¤' /> ┆ <input asp-for='¤'> ┆ <select asp-items='¤'></select> ┆ <input value="@(¤)" asp-for="Name">
      <Card title="@(¤)" @({ id: ¤ }) /> ┆ <Card asp-for='¤' /> ┆ <Card>@slot row(b = ¤) {@b}</Card>
    `),
  },
  statement: {
    markup: lines("<p>¤</p> ┆ <text>¤</text> ┆ @:¤↵ ┆ @section S {¤} ┆ @fragment F {¤}"),
    statement: lines(`
      ¤; ¤ ┆ ¤↵¤ ┆ ¤ ¤ ┆ {¤} ┆ if (a) ¤ ┆ if (!a) ¤↵else ¤ ┆ b: { ¤ } ┆ b: for await (const x of xs) ¤ ┆ foreach (var x in xs) ¤ ┆ using (null) { ¤ }
      try { ¤ } catch (e) {¤} ┆ function g() { ¤ } g() ┆ class C { static { ¤ } m() { ¤ } } ┆ for (const x of xs) { ¤ }
    `),
    expression: lines(
      "¤ ┆ ¤; ┆ const c = ¤ ┆ return ¤ ┆ @(¤) ┆ @¤ ┆ type V = typeof ¤ ┆ for await (const x of [¤]) {}",
    ),
  },
  expression: {
    markup: lines("@<b>¤</b> ┆ <b>¤</b> ┆ (@<text>¤</text>)(a)"),
    statement: lines("(() => { ¤ })() ┆ xs.map(x => {¤}) ┆ (async () => { ¤ })()"),
    expression: lines(`
      (¤) ┆ f(¤) ┆ [¤] ┆ ¤! ┆ ¤ as any ┆ ¤ ?? ¤ ┆ a ? ¤ : ¤ ┆ await ¤ ┆ await(¤) ┆ \`\${¤}\` ┆ ¤?.b ┆ new (¤) ┆ { b: ¤ } ┆ /* b */ ¤ ┆ () => ¤
      Html.Partial("_Row", ¤) ┆ Html.Partial(¤) ┆ Html.Raw(¤) ┆ Html.TextBoxFor(m => ¤) ┆ Html.NameFor(m => m.xs[¤]) ┆ Layout = ¤
    `),
  },
};
