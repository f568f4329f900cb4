// What is refused or reported, and that the way out works.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../packages/codegen/src/index.ts";
import { compileEach } from "../support/encoding.ts";
import { rejection } from "../support/errors.ts";
import { loadView, loadViews } from "../support/views.ts";

const NAMES = [..."abcx"].map((name) => `@global any ${name}\n`).join("");
const codesOf = (source: string) => [...new Set(compile(NAMES + source).diagnostics.map(({ code }) => code))];

const ROW = "@{ function row() { <b>@x</b> } }";

const REFUSALS = [
  ["RZ3001", "<script>/^@x/.test(a)</script>", "<script>new RegExp(@x).test(a)</script>"],
  ["RZ3001", '<p onclick="a.split(/[@x]/)">', '<p onclick="(a)/@x">'],
  ["RZ3002", '<iframe srcdoc="<b>@x</b>"></iframe>', '<iframe srcdoc="@x"></iframe>'],
  ["RZ3003", "@if (a) {\n@:<script>\n}\n@x", "@if (a) {<script>@x</script>}"],
  [
    "RZ3003",
    '<a href="/a/@for (const b of c) {<text>?b</text>}@x">',
    '<a href="/a?@for (const b of c) {<text>b</text>}@x">',
  ],
  ["RZ3003", "<script>@if (a) {<text>'</text>} @x</script>", "<script>@if (a) {<text>'@x'</text>} @x</script>"],
  ["RZ3004", "<script>@RenderBody()</script>", "<script></script>@RenderBody()"],
  ["RZ3004", '<style>@RenderSection("a")</style>', '<title>@RenderSection("a")</title>'],
  ["RZ3004", '<body @RenderSection("a")>', '<body class="@RenderSection("a")">'],
  ["RZ3004", '<p title="@{ RenderBody(); }">', "<p>@{ RenderBody(); }</p>"],
  ["RZ3004", `${ROW}<script>@{ row() }</script>`, `${ROW}<p>@{ row() }</p>`],
  ["RZ3004", `${ROW}<p @{ [1].forEach(row) }>`, `${ROW}<p title="@row.name.trim()">`],
  [
    "RZ3004",
    `${ROW}@{ const rows = [row] }<script>@{ rows[0]() }</script>`,
    `${ROW}@{ const rows = [row] }<script>@rows.length</script>`,
  ],
  [
    "RZ3004",
    `${ROW}<script>@for (const each of [row]) { each() }</script>`,
    `${ROW}@for (const each of [row]) { each() }`,
  ],
  [
    "RZ3004",
    `${ROW}@{ const { body } = { body: row } }<style>@{ body() }</style>`,
    "@helper row() {<b></b>}<script>f(@row())</script>",
  ],
  ["RZ3005", "@helper open() {\n@:<script>\n}", "@helper whole() {<script></script>}"],
  ["RZ3005", "@section A { @if (a) {\n@:<!--\n} }", "@section A { <!-- a --> }"],
  ["RZ3006", "@for (const a of b) {<p @if (a) { continue }></p>}", "@for (const a of b) { if (a) continue; <p></p> }"],
  [
    "RZ3006",
    "<script>@if (a) { return }</script>",
    "<script>@for (const a of b) { if (a) break; <text>f(@a);</text> }</script>",
  ],
  ["RZ3007", "<p id=@if (a) {<text>b</text>}@x>", '<p id="@if (a) {<text>b</text>}@x">'],
  ["RZ3008", "<h@(x)@if (a) {<text>b</text>}>", '<@("h" + x)>'],
  ["RZ3009", '<script>"C:\\@x"</script>', '<script>"C:\\\\@x"</script>'],
  ["RZ3010", '<p :title="@x">', '<p :title="$el.dataset.x" data-x="@x">'],
  ["RZ3011", '<a href="javascript:go(@x)">', '<a href="javascript:void(0)" onclick="go(@x)">'],
  ["RZ3011", `<a href="javascript:go('/a?b=@x')">`, '<a href="/a?b=@x">'],
  [
    "RZ3011",
    '<style>a { b: url("data:image/svg+xml,#@x") }</style>',
    '<style>a { b: url("data:image/png;base64,@x") }</style>',
  ],
  ["RZ3012", "<!-- @fragment A { a } -->", "@fragment A { <!-- a --> }"],
  ["RZ3019", '<a href="/s?a=1@(a ? "&q=" + x : "")">', '<a href="/s?a=1@if (a) {<text>&q=@x</text>}">'],
  ["RZ3019", '<a onclick="@("go(" + x + ")")">', '<a onclick="go(@x)">'],
  ["RZ3019", '<a @(a ? "id=" + x : "")>', '<a id="@(a ? x : null)">'],
  ["RZ3020", '<a href="@(a)@if (b) {<text>&q=</text>}@x">', '<a href="@(a)@if (b) {<text>&q=@x</text>}">'],
  ["RZ3020", '<a href="/s@(a ? "?q=" : "/")@x">', '<a href="/s@(a ? "?q=" : "/")@encodeURIComponent(x)">'],
];

for (const [code, refused, wayOut] of REFUSALS) {
  test(`${code}: ${refused}`, () => {
    assert.ok(codesOf(refused).includes(code), `it gave ${codesOf(refused)}`);
    assert.equal(codesOf(wayOut), []);
  });
}

test("a javascript: URL is blocked though its value comes after a ?", async () => {
  const view = await loadView(`<a href="javascript:go('/a?b=@Model')">`);
  assert.is(view.render("');run('", { onBlocked() {} }), '<a href="about:invalid">');
});

test("a view that ends inside a tag can be a page, but not a part of one", async () => {
  const open = await loadView("<p title='");
  assert.is(open.render(), "<p title='");
  const page = await loadView("@Html.Partial(Model)");
  assert.match((await rejection(() => page.render(open))).message, "ends inside a tag");
});

test("a text view takes markup and values as they are", async () => {
  const views = await loadViews({
    "Mail.txt.tshtml": '<script>@Model @Html.Partial("_Bold")',
    "_Bold.tshtml": "<b>@Model</b>",
  });
  assert.is(views.render("Mail.txt", "&"), "<script>& <b>&amp;</b>");
});

test("a value that JSON cannot hold is an error with view and line", async () => {
  const view = await loadView("<script>\nf(@Model)</script>");
  const circle = { inner: {} };
  circle.inner = circle;
  const unfit = [
    [Number.NaN, "it is NaN"],
    [{ big: 1n }, '"big" is a bigint'],
    [[new Map()], "a Map"],
    [{ go() {} }, '"go" is a function'],
    [{ late: Promise.resolve() }, '"late" is a promise'],
    [{ on: new Date("never") }, '"on" is an invalid Date'],
    [circle, "contains itself"],
  ];
  for (const [value, reason] of unfit) {
    const { message } = await rejection(() => view.render(value), reason);
    assert.match(message, "Index, line 2");
    assert.match(message, reason);
  }
});

test("a promise inside an attribute object or list is an error", async () => {
  const view = await loadView("<p @Model>");
  for (const value of [{ id: Promise.resolve(1) }, [Promise.resolve("a")]])
    assert.match((await rejection(() => view.renderAsync(value))).message, "is a promise");
});

const BAD = "javascript:go()";

test("onBlocked gets the view, the value's own line and the value", async () => {
  const view = await loadView('<a\nhref="@Model">\n@Html.Partial("_Image")', {
    "_Image.tshtml": '<img srcset="@("a") 1x,\n@Model 2x,\n@("b") 3x"\n@("on\'")>',
  });
  const reports = [];
  view.render(BAD, { onBlocked: ({ view, line, value }) => reports.push([view, line, value]) });
  assert.equal(reports, [
    ["Index", 2, BAD],
    ["_Image", 2, BAD],
    ["_Image", 4, "on'"],
  ]);
});

test("by default a line warns once, without the value, and never in production", async () => {
  const view = await loadView('\n<a href="@Model">');
  const { warn } = console;
  const { NODE_ENV = "" } = process.env;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    process.env.NODE_ENV = "production";
    view.render(BAD);
    assert.equal(warnings, []);
    process.env.NODE_ENV = "development";
    view.render(BAD);
    view.render(BAD);
  } finally {
    console.warn = warn;
    process.env.NODE_ENV = NODE_ENV;
  }
  assert.equal(warnings, ["razorts blocked a value in Index, line 2: the URL's scheme can run code."]);
});

// At these sizes, work that grew with the square of the input would outlast the test runner's limit.
test("huge values are written whole, or blocked", async () => {
  const views = await compileEach([
    '<p style="@Model">',
    '<img srcset="a, @Model">',
    '<meta http-equiv="refresh" content="@Model">',
    "<script>f(@Model)</script>",
    "<p @Model>",
  ]);
  for (const unit of ['\\"', "url( ", ",", " ", "&a"]) {
    const value = `"${unit.repeat(300_000)}`;
    for (const view of views) {
      let isBlocked = false;
      const html = view.render(value, { onBlocked: () => (isBlocked = true) });
      assert.ok(isBlocked || html.length > value.length);
    }
  }
});

test("huge and deeply nested static text compiles", () => {
  const sources = [
    `<script>${"(".repeat(600_000)}@x</script>`,
    `<img srcset="${"a".repeat(600_000)} @x">`,
    `${"@try {} finally {<p>".repeat(40)}@x${"</p>}".repeat(40)}`,
  ];
  for (const source of sources) assert.equal(codesOf(source), []);
});

test.run();
