// Generated values in every place, read back by parsers that are not ours.
import { createContext, runInContext } from "node:vm";
import { tokenize } from "@csstools/css-tokenizer";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileEach, readPage } from "../support/encoding.ts";
import { asParsed, eachPlace, RUNS, text, wellFormed } from "../support/places.ts";

const readsBack = (read) => (page, value, isBlocked) =>
  assert.equal([read(page), isBlocked], [asParsed(`[${value}]`), false]);
const title = readsBack((page) => page.attribute("p", "title"));
const decoded = (html: string) => readPage(`<title>${html}</title>`).text("title");
const onlyStructure = () => {};

eachPlace("text and attributes read back", [
  [
    "<p>[@v]</p>",
    (page, v) => assert.is(page.text("p").replaceAll("\n", ""), asParsed(`[${v.replace(/[\0\r\n]/g, "")}]`)),
  ],
  ["<title>[@v]</title>", readsBack((page) => page.text("title"))],
  ["<textarea>[@a@b]</textarea>", readsBack((page) => page.text("textarea"))],
  ["<title>[@Html.Encode(v)]</title>", readsBack((page) => page.text("title"))],
  ["<!--[@v]-->", readsBack((page) => decoded(page.comment()))],
  ['<script type="text/template">[@v]</script>', readsBack((page) => decoded(page.text("script")))],
  ['<p title="[@v]">', title],
  ["<p title='[@a@b]'>", title],
  ["<p title=[@v] id=x>", title],
  ['<p title=[@v] id="@b">', title],
  ["<p @({ title: `[${v}]` })>", title],
  ['@helper h() {<text>[@Model.v]</text>}<p title="@h()">', title],
  ['<iframe srcdoc="@v"></iframe>', (page, v) => assert.is(decoded(page.attribute("iframe", "srcdoc")), asParsed(v))],
]);

eachPlace("a value cannot finish the token that static text began", [
  ["<!--@a@b-->", onlyStructure],
  ["<!-- @a@b> -->", onlyStructure],
  ["<!-- -@a@b!x -->", onlyStructure],
  ["<title><@v> </tit@(v)x></title>", onlyStructure],
  ['<script type="text/template"><@a@b> <!@v </script>', onlyStructure],
  ["<table><td><@v</td></table>", onlyStructure],
  ["<svg><![CDATA[@a@b> <i> ]]></svg>", onlyStructure],
]);

const sandbox = createContext();
/** What the script passes to `read`, which it must call once. */
function evaluate(code: string): string {
  const seen = [];
  sandbox.read = (value) => seen.push(JSON.stringify(value));
  runInContext(code, sandbox);
  assert.is(seen.length, 1);
  return seen[0];
}
const inScript = (page) => evaluate(page.text("script"));
const inHandler = (page) => evaluate(page.attribute("p", "onclick"));
const gives =
  (read, expected = (value) => value) =>
  (page, value, isBlocked) =>
    assert.equal([read(page), isBlocked], [JSON.stringify(expected(value)), false]);
const parsedJson = (json: string) => JSON.stringify(JSON.parse(json));

eachPlace("script strings read back, and comments stay comments", [
  ['<script>read("@v")</script>', gives(inScript)],
  ["<script>read('@a@b')</script>", gives(inScript)],
  ["<script>read(`@a@b`)</script>", gives(inScript)],
  ["<script>read(`$@v`)</script>", gives(inScript, (v) => `$${v}`)],
  ["<script>read(`@v{`)</script>", gives(inScript, (v) => `${v}{`)],
  ["<script>read(`${ { k: '@v' }.k }`)</script>", gives(inScript)],
  ["<script>read('<@a@b>')</script>", gives(inScript, (v) => `<${v}>`)],
  ["<script><!--\nread('@a@b>')\n//--></script>", gives(inScript, (v) => `${v}>`)],
  ["<script>/'/.test(4 / 2); read('@v')</script>", gives(inScript)],
  ["<script>read('@Ajax.JavaScriptStringEncode(v)')</script>", gives(inScript)],
  ["<script>read(`@Ajax.JavaScriptStringEncode(v)`)</script>", gives(inScript)],
  ["<script>read(1) // @v\n</script>", gives(inScript, () => 1)],
  ["<script>read(1) /*@a@b*/</script>", gives(inScript, () => 1)],
  ["<svg><script>read('@v')</script></svg>", gives(inScript)],
  ["<svg><script><![CDATA[ read('@v> <i>') ]]></script></svg>", gives(inScript, (v) => `${v}> <i>`)],
  [`<p onclick="read('@v')">`, gives(inHandler)],
  ['<p onclick="read(&quot;@a@b&quot;)">', gives(inHandler)],
  [`<p onclick="read('&@v')">`, gives(inHandler, (v) => `&${v}`)],
  ["<p onclick=read('@v')>", gives(inHandler)],
  ['<script type="application/json">"@v"</script>', gives((page) => parsedJson(page.text("script")))],
]);

const json = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    text,
    fc.constantFrom(null, true, -1, 0.5, 1e21),
    fc.date({ noInvalidDate: true }),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.array(fc.tuple(text, tie("value")), { maxLength: 3 }).map(Object.fromEntries),
  ),
})).value;

eachPlace(
  "data in script code reads back",
  [
    ["<script>read(@v)</script>", gives(inScript)],
    ['<script type="module">read(@JSON.stringify(v))</script>', gives(inScript)],
    ["<script>read(@Html.Raw(JSON.stringify(v, null, 2)))</script>", gives(inScript)],
    ["<script>read(JSON.parse('@Html.Raw(JSON.stringify(v))'))</script>", gives(inScript)],
    ["<svg><script>read(@v)</script></svg>", gives(inScript)],
    ['<p onclick="read( @v )">', gives(inHandler)],
    ['<p x-data="{ k: @v }">', gives((page) => evaluate(`read(${page.attribute("p", "x-data")}.k)`))],
    [
      `<p hx-vals='[@v]'>`,
      gives(
        (page) => parsedJson(page.attribute("p", "hx-vals")),
        (v) => [v],
      ),
    ],
    ['<script type="application/ld+json">@v</script>', gives((page) => parsedJson(page.text("script")))],
  ],
  json,
);

const BASE = "https://site.example/";
function runsCode(url: string): boolean {
  const { protocol, pathname } = URL.parse(url, BASE) ?? {};
  return protocol === "data:" ? !/^ *image\/png *[;,]/.test(pathname) : /^(?:java|vb)script:$/.test(protocol);
}
const wholeUrl =
  (read, prefix = "") =>
  (page, value, isBlocked) => {
    assert.is(read(page), isBlocked ? "about:invalid" : asParsed(prefix + value));
    assert.not(runsCode(read(page)));
    if (isBlocked && URL.canParse(prefix + value, BASE)) assert.ok(runsCode(prefix + value), "blocked for no reason");
  };
const href = (page) => page.attribute("a", "href");
const inQuery = (page, value) =>
  assert.equal(
    [...new URL(href(page), BASE).searchParams],
    [
      ["q", wellFormed(value)],
      ["z", "1"],
    ],
  );

eachPlace("a URL reads back, or is blocked because it would run", [
  ['<a href="@v"></a>', wholeUrl(href)],
  ["<a HREF=@a@b></a>", wholeUrl(href)],
  ['<a href="java@(v)"></a>', wholeUrl(href, "java")],
  ['<a href="&#106;ava@(a)@b"></a>', wholeUrl(href, "java")],
  ['<a href="/to/@v"></a>', wholeUrl(href, "/to/")],
  ['<a href="@for (const part of [a, b]) {@part}"></a>', wholeUrl(href)],
  ["<a @({ href: v })></a>", wholeUrl(href)],
  ['<svg><a xlink:href="@v"/></svg>', wholeUrl(href)],
  ['<form action="@v"></form>', wholeUrl((page) => page.attribute("form", "action"))],
  [
    '<meta http-equiv="refresh" content="5;url=@a@b">',
    (page) => {
      assert.not(runsCode(page.attribute("meta", "content").replace(/^5;url=\s*["']?/, "")));
    },
  ],
  [
    '<img srcset="a.png 1x, @v">',
    (page) => {
      assert.not(runsCode(/^a\.png 1x,[\t\n\f\r ,]*([^\t\n\f\r ]*)/.exec(page.attribute("img", "srcset"))[1]));
    },
  ],
  ["<a href='/s?q=@v&z=1'></a>", inQuery],
  ['<a href="/s?q=@a@b&amp;z=1"></a>', inQuery],
  ["<a href='/s?q=@Url.Encode(v)&z=1'></a>", inQuery],
  ["<a href='/s?@(new URLSearchParams({ q: v }))&z=1'></a>", inQuery],
]);

const CLOSERS = { "(-token": ")-token", "function-token": ")-token", "[-token": "]-token" };
/** The braces, semicolons and at-rules that CSS's tokenizer sees outside all brackets. */
function skeletonOf(css: string): string {
  const open = [];
  let skeleton = "";
  for (const [type, source] of tokenize({ css })) {
    if (CLOSERS[type]) open.push(CLOSERS[type]);
    else if (type === open.at(-1)) open.pop();
    else if (open.length === 0 && /^(?:[{}]|semicolon|at-keyword)-token$/.test(type)) skeleton += source;
  }
  return skeleton;
}
const sheet = (page) => page.text("style");
const inline = (page) => page.attribute("p", "style");
const staysIn = (read, skeleton: string) => (page) => assert.is(skeletonOf(read(page)), skeleton);
const cssText = (read, skeleton: string) => (page, value, isBlocked) => {
  assert.is(skeletonOf(read(page)), skeleton);
  const found = tokenize({ css: read(page) }).find(([type]) => type === "string-token" || type === "url-token")[4]
    .value;
  if (isBlocked) assert.match(found, /invalid/);
  // This tokenizer garbles the value of a token with a character beyond U+FFFF.
  else if (!/[\u{10000}-\u{10FFFF}]/u.test(value)) assert.is(found, wellFormed(value).replaceAll("\0", "\uFFFD"));
  if (!read(page).startsWith("p { content")) assert.not(runsCode(found));
};

eachPlace("CSS stays in its declaration", [
  ["<style>p { color: @v; top: 0 }</style>", staysIn(sheet, "{;}")],
  ["<style>p { width: @a@b; top: 0 }</style>", staysIn(sheet, "{;}")],
  ["<style>@v { top: 0; }</style>", staysIn(sheet, "{;}")],
  ["<style>p { /*@a@b*/ top: 0; }</style>", staysIn(sheet, "{;}")],
  ["<svg><style>p { fill: @v; top: 0 }</style></svg>", staysIn(sheet, "{;}")],
  ['<p style="color: @v; top: 0">', staysIn(inline, ";")],
  ['<p style="@v; top: 0; ">', (page) => assert.match(skeletonOf(inline(page)), /^;;+$/)],
  ['<style>p { content: "@a@b"; }</style>', cssText(sheet, "{;}")],
  ["<svg><style>p { content: '@v'; }</style></svg>", cssText(sheet, "{;}")],
  ["<style>p { background: url(@v); }</style>", cssText(sheet, "{;}")],
  ["<style>p { mask: 0/url(@v); }</style>", cssText(sheet, "{;}")],
  [`<p style="background: url('@v');">`, cssText(inline, ";")],
]);

/** Markup that something else parses later, such as a library or Outlook, keeps its structure there too. */
const parsedAgain =
  (read, structure: string, check = (_inner, _value, _isBlocked) => {}) =>
  (page, value, isBlocked) => {
    const inner = readPage(read(page));
    assert.is(inner.structure, readPage(structure).structure);
    check(inner, value, isBlocked);
  };
const template = (page) => page.text("script");
const outlook = (page) => page.comment().replace(/^\[if mso\]>|<!\[endif\]$/g, "");
const BOLD = '@Html.Partial("_Bold", v)';
const inBold = (inner, value) => assert.is(inner.attribute("b", "title"), asParsed(value));

eachPlace("markup that is parsed later keeps its structure", [
  ['<script type="text/template"><p title=[@a@b]></p></script>', parsedAgain(template, "<p title>", title)],
  ['<script type="text/x-template"><a href="@a@b"></a></script>', parsedAgain(template, "<a href>", wholeUrl(href))],
  [
    `<script type="text/html"><p onclick="read('@v')"></p></script>`,
    parsedAgain(template, "<p onclick>", gives(inHandler)),
  ],
  ['<script type="text/template"><p title="</scr@(a)@b>"></p></script>', parsedAgain(template, "<p title>")],
  ['<!--[if mso]><a href="/s?q=@v&z=1"></a><![endif]-->', parsedAgain(outlook, "<a href>", inQuery)],
  ["<!--[if mso]><p title=@a@b></p><![endif]-->", parsedAgain(outlook, "<p title>")],
  ["<!--[if mso]><script>read('@a@b>')</script><![endif]-->", parsedAgain(outlook, "<script></script>")],
  ["<!--[if mso]><style>p { color: @v; top: 0 } @v> b {}</style><![endif]-->", parsedAgain(outlook, "<style></style>")],
  [`<p data-content="${BOLD}">`, parsedAgain((page) => page.attribute("p", "data-content"), "<b title>", inBold)],
  [
    `<iframe srcdoc="${BOLD}"></iframe>`,
    parsedAgain((page) => page.attribute("iframe", "srcdoc"), "<b title>", inBold),
  ],
  [
    `<p onclick="read('${BOLD}')">`,
    parsedAgain((page) => wellFormed(JSON.parse(inHandler(page))), "<b title>", inBold),
  ],
]);

const cdataText = (page, v) => assert.is(page.text("text"), asParsed(`]${v}>`));

eachPlace("values keep their meaning in the places with rules of their own", [
  ["<textarea>@a@b</textarea>", (page, v) => assert.is(page.text("textarea"), asParsed(v))],
  ["<svg><text><![CDATA[]@a@b>]]></text></svg>", cdataText],
  ['<p class="@([a, ({ [b]: true })])">', (page) => assert.not.match(page.attribute("p", "class"), "[object")],
  ['<p data-x="@({ v })">', (page, v) => assert.equal(JSON.parse(page.attribute("p", "data-x")), { v })],
  ['<p title="[@v]" class="a" @({ title: a, class: b })>', title],
  ['<p @({ title: `[${v}]`, class: a }) title="@b" class=\'"\'>', title],
  ['<p style="@({ color: a, top: b }) left: 0;">', (page) => assert.match(skeletonOf(inline(page)), /^;{1,3}$/)],
  [`<p data-on:click="read('@v')">`, gives((page) => evaluate(page.attribute("p", "data-on:click")))],
  ['<a href="@("/s?" + "")&q=@v&z=1"></a>', inQuery],
  ['<svg><a ns1:href="@v"/></svg>', wholeUrl((page) => page.attribute("a", "ns1:href"))],
  ['<math><@("mi")><script>read(\'@v\')</script></@("mi")></math>', gives(inScript)],
  ['<style>@import "@v";</style>', cssText(sheet, "@import;")],
  [
    '<style>p { content: "\\78@(v)"; }</style>',
    (page, v, isBlocked) => cssText(sheet, "{;}")(page, `x${v}`, isBlocked),
  ],
]);

test("a value in CDATA makes no element, even where stray tags have ended the SVG", async () => {
  const [view] = await compileEach(["<section><svg></section><![CDATA[> @Model ]]><hr>"]);
  const elementsOf = (value) => readPage(view.render(value)).structure.replaceAll("<#comment></>", "");
  fc.assert(
    fc.property(text, (value) => assert.is(elementsOf(value), elementsOf("x"))),
    RUNS,
  );
});

test("a value in a part of a name starts no other attribute", async () => {
  const [view] = await compileEach(['<p data-@Model="1" id="a"></p>']);
  const property = fc.property(fc.oneof(text, fc.constantFrom("a b", " b", "a\thidden")), (name) => {
    assert.match(readPage(view.render(name, { onBlocked() {} })).structure, /<p data-[\w:.-]* id>/);
  });
  fc.assert(property, RUNS);
});

test("a name is plain, or is blocked", async () => {
  const sources = [
    "<@Model></@Model>",
    "<p @Model></p>",
    '<p @Model="1"></p>',
    '<p on@(Model)="1"></p>',
    '<p @({ [Model]: "go()" })></p>',
  ];
  const views = await compileEach(sources.map((source) => `<body>${source}<hr>`));
  const names = fc.oneof(
    text,
    fc.constantFrom("SCRIPT", "svg", "plaintext", "body", "OnClick", "srcdoc", "a b", "i onclick"),
  );
  for (const view of views) {
    const property = fc.property(names, (name) => {
      const html = view.render(name, { onBlocked() {} });
      assert.is(Buffer.from(view.renderBytes(name, { onBlocked() {} })).toString(), html);
      const { structure } = readPage(html);
      assert.match(structure, /<body><(?!script[ >]|svg)[a-z][\w:.-]*(?: (?!on)[\w:.@-]+)*><\/><hr>/);
    });
    fc.assert(property, RUNS);
  }
});

test.run();
