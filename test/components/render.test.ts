// What the fixtures leave out: order, scope, failures and the edges of `@rest`.

import { parse } from "parse5";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodesIn } from "../support/encoding.ts";
import { rejection } from "../support/errors.ts";
import { examples } from "../support/examples.ts";
import { compileFiles, loadView, loadViews } from "../support/views.ts";

const COMPONENTS = {
  "Components/Box.tshtml": '@props { children, ...rest }\n<div class="box" id="own" @rest>@children</div>\n',
  "Components/Twice.tshtml": "@props { children }\n@children@children",
  "Components/Has.tshtml": '@props { children }\n@(children ? "yes" : "no")',
  "Components/Show.tshtml": "@props { value }\n@(typeof value):@value",
  "Components/Slow.tshtml": "@props { children }\n[@(await Promise.resolve(1))@children]",
  "Components/Fails.tshtml": "@props {}\n<b>half@(null!.a)</b>",
  "Components/Tree.tshtml": '@props { node }\n(@for (const child of node) {<Tree node="@child" />})',
  "Components/Sized.tshtml":
    '@props { n, big = n > 9, word = (on: boolean) => (on ? "big" : "small") }\n  :\n  { n: number }\n@word(big) ',
  "Components/Link.tshtml": '@props { href, ...rest }\n<a href="@href" @rest></a>',
  "Components/Renamed.tshtml": "@props { ...rest }\n<a @({ ...rest, onclick: rest.title })></a>",
};

const components = (name, rows) => examples(name, rows, "", COMPONENTS);

components("content runs once, in the caller's scope, before the component", [
  ["@{ let n = 0 }<Twice>@(++n)</Twice>@n", 0, "111"],
  ["<Has> \n </Has><Has>@* a *@</Has><Has>@m</Has><Has />", "", "nonoyesno"],
  ["@for (const x of m) {<Twice>@x</Twice>}", ["<", "b"], "&lt;&lt;bb"],
  ["@m.map((x) => <Box>@x</Box>)", [1], '<div class="box" id="own">1</div>'],
  ["<Twice>@(await m)</Twice>!<Slow><Slow>a</Slow></Slow>!", "x", "xx![1[1a]]!"],
  ['<Tree node="@m" />', [[], [[]]], "(()(()))"],
  ["@try {<Fails />} catch {<i>caught</i>}", 0, "<i>caught</i>"],
]);

components("an attribute's form decides the prop's value", [
  ['<Show value="@m" /> <Show value="@m " /> <Show value />', 1, "number:1 string:1  boolean:true"],
  ['<Show value="a &amp; @m" />', "&amp;", "string:a &amp; &amp;amp;"],
  ['<Show value="a" @({ value: m }) /> <Show @({ value: m }) value="a" />', 1, "number:1 string:a"],
  ['<Link href="~/a" />', 0, '<a href="/a"></a>'],
  [
    '<Link href="~/s?q=@m&amp;n=1@(m && "&all=1")#@m" />',
    "C# & é",
    '<a href="/s?q=C%23%20%26%20%C3%A9&amp;n=1&amp;all=1#C%23%20%26%20%C3%A9"></a>',
  ],
  ["@{ let n = 0 }<Link href=/s?n=@(++n) /> @n", 0, '<a href="/s?n=1"></a> 1'],
  ['<Link href="/s?q=@(await m)" />', "&", '<a href="/s?q=%26"></a>'],
  ['<Show value="a @Html.Raw("&amp;")" />', 0, "string:a &amp;"],
  ['<Sized n="@(10)" /><Sized n="@(1)" />', 0, "big small "],
]);

components("the rest joins classes, and never turns a value into code", [
  ['<Box id="given" class="a @m" style="top: 0" />', "b", '<div class="box a b" id="own" style="top: 0"></div>'],
  ['<Box class="a" @m />', { class: "b" }, '<div class="box a b" id="own"></div>'],
  ["<Box @m />", { onclick: "go()" }, '<div class="box" id="own"></div>', 1],
  ['<Renamed title="@m" onclick="go()" />', "hit()", '<a title="hit()"></a>', 1],
  ['<Link href="@m" />', "javascript:go()", '<a href="about:invalid"></a>', 1],
]);

test("a form that gets its attributes through the rest is the form that they would make", async () => {
  const attributes = [
    'asp-action="Save"',
    'asp-action="Find" method="get"',
    'method="post"',
    'method="post" action="https://other.example/"',
    'action="/a"',
  ];
  const all = (tag) => attributes.map((each) => `<${tag} ${each}>a</${tag}>`).join("");
  const views = await loadViews({
    "Components/Form.tshtml": "@props { children, ...rest }\n<form @rest>@children</form>",
    "Home/Inline.tshtml": all("form"),
    "Home/Passed.tshtml": all("Form"),
  });
  const formsOf = (name) =>
    nodesIn(parse(views.render(name, null, { host: { antiForgeryToken: () => "t" } })))
      .filter(({ nodeName }) => nodeName === "form")
      .map(({ attrs, childNodes }) => [
        Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
        childNodes.length,
      ]);
  assert.equal(formsOf("Home/Passed"), formsOf("Home/Inline"));
  assert.equal(formsOf("Home/Passed")[0], [{ action: "/Home/Save", method: "post" }, 2]);
});

test("a component has no layout and runs no _ViewStart, as a tag or by itself", async () => {
  const views = await loadViews({
    ...COMPONENTS,
    "_ViewStart.tshtml": '@{ Layout = "_Frame"; ViewBag.runs = (ViewBag.runs ?? 0) + 1; }',
    "_Frame.tshtml": "<main>@RenderBody()</main>",
    "Components/Runs.tshtml": "@props {}\n@inject string site\n@site@ViewBag.runs",
    "Index.tshtml": "<Runs />",
  });
  const options = { services: { site: "s" } };
  assert.is(views.render("Index", null, options), "<main>s1</main>");
  assert.is(views.render("Components/Runs", {}, options), "s");
  assert.is(views.render("Components/Runs", {}, { ...options, layout: "_Frame" }), "s");
});

test("a failure names the component and its caller", async () => {
  const view = await loadView("\n<Box><Fails /></Box>", COMPONENTS);
  assert.match((await rejection(async () => view.render())).stack, /the component Components\/Fails[\s\S]*Index/);
  const endless = await loadView("@props {}\n<Index />");
  assert.match((await rejection(async () => endless.render())).message, /512/);
  const slow = await loadView("<Slow />", COMPONENTS);
  assert.match((await rejection(async () => slow.render())).message, /renderAsync/);
});

test("what would give a wrong page is reported", async () => {
  const codesOf = async (source) =>
    (await compileFiles({ ...COMPONENTS, "Index.tshtml": source })).diagnostics.map(({ code }) => code);
  for (const [source, ...codes] of [
    ["<Box><div><br>@slot footer { }</div></Box>", "RZ7004"],
    ["<Box><div></div><p>@slot footer { }</Box>"],
    ["@{ let n = 0 }@for (const x of Model) { n++; <Box>@await x @n</Box> }", "RZ7012"],
    ["@for (var i = 0; i < 2; i++) {<Box>@await Model @i</Box>}", "RZ7012"],
    ["@{ let n = 0; n++ }@for (let i = 0; i < 2; i++) { let m = i; m++; <Box>@await Model @i @n @m</Box> }"],
    ["@{ let n = 0 }<Box>@n @await Model[n]</Box>@(n++)"],
    [`<Box _="on click log '@Model'" />`, "RZ3017"],
    ["@props { title?: string; n: number }", "RZ7011"],
    ["@props { class: classes, for: id }: { class: string; for: string }"],
  ])
    assert.equal(await codesOf(source), codes, source);
  for (const source of ['<Box @Html.Raw("hidden") />', '<Show value="a @Promise.resolve(1)" />']) {
    const view = await loadView(source, COMPONENTS);
    assert.is((await rejection(() => view.renderAsync())).name, "RenderError");
  }
});

test("an XML view takes only components that are XML", async () => {
  const views = await loadViews({
    ...COMPONENTS,
    "Components/Entry.xml.tshtml": "@props {}\n<entry/>",
    "Feed.xml.tshtml": "<Box><Entry/></Box>",
  });
  assert.is(views.render("Feed.xml"), "<Box><entry/></Box>");
});

test("tags may nest 100 deep", async () => {
  const nested = (depth) => ({ ...COMPONENTS, "Index.tshtml": `${"<Has>".repeat(depth)}a${"</Has>".repeat(depth)}` });
  assert.is((await loadViews(nested(100))).render("Index"), "yes");
  assert.is((await compileFiles(nested(101))).errors.length, 1);
});

test.run();
