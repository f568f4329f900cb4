// Generated values in every place, read back by parsers that are not ours.
import { createContext, runInContext } from "node:vm";
import { tokenize } from "@csstools/css-tokenizer";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileEach, readPage } from "../support/encoding.ts";

const RUNS = { seed: 20_260_103, numRuns: 250 };

const PIECES = [
  ..."<>&\"'`\\/*$-!=;:,#?%(){}[]@ \t\n\r\f\0\u0001\u00a0\u2028\uD800é😀",
  ..."</script> </style> </title> </textarea> <script> <!-- --> ]]> /script -- ${ */ /* <b>".split(" "),
  ..."&quot; &#39; &amp &colon; quot; #x27; %27 \\u0027 \\22 __proto__ onclick script b red url( ur l(".split(" "),
  ..."javascript: JavaScript: java script: vbscript: data: data:text/html, data:image/png; https://a.example/".split(
    " ",
  ),
];
const text = fc.oneof(
  { weight: 5, arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((pieces) => pieces.join("")) },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 8 }) },
);

const wellFormed = (value: string) => value.replace(/\p{Cs}/gu, "\uFFFD");
/** What HTML's parser does to any text. */
const asParsed = (value: string) => wellFormed(value).replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD");

/**
 * Renders generated values through both writers and as a promise. The three must agree, and the structure must be
 * that of the `harmless` value. `Model.a` and `Model.b` are the value cut in two.
 */
function eachPlace(
  name: string,
  places: [source: string, check: (page, value, isBlocked: boolean) => void][],
  values = text,
) {
  test(name, async () => {
    const views = await compileEach(places.map(([source]) => `@{ const { v, a, b } = Model }${source}<hr>`));
    for (const [index, [source, check]] of places.entries()) {
      const view = views[index];
      const { structure } = readPage(view.render({ v: "x", a: "x", b: "x" }, { onBlocked() {} }));
      const property = fc.asyncProperty(values, fc.nat(12), async (v, cut) => {
        const parts = typeof v === "string" ? [...v] : [];
        const model = { v, a: parts.slice(0, cut).join(""), b: parts.slice(cut).join("") };
        const promised = Object.fromEntries(Object.entries(model).map(([key, part]) => [key, Promise.resolve(part)]));
        let blocked = 0;
        const options = { onBlocked: () => blocked++ };
        const html = wellFormed(view.render(model, options));
        const isBlocked = blocked > 0;
        assert.is(Buffer.from(view.renderBytes(model, options)).toString(), html);
        if (!/[A-Z]\w+\.|\(\{/.test(source)) assert.is(wellFormed(await view.renderAsync(promised, options)), html);
        const page = readPage(html);
        assert.is(page.structure, structure);
        check(page, v, isBlocked);
      });
      await fc.assert(property, RUNS).catch((error) => {
        throw new Error(`${source}\n${error.message}\n${error.cause?.message}`);
      });
    }
  });
}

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
