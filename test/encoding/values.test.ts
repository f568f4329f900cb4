// What each place makes of ordinary values, and of a few that are not.
import { test } from "uvu";
import { examples } from "../support/examples.ts";

const DAY = new Date("2024-03-01T10:00:00Z");
const BAD = "javascript:go()";

examples("tags and attributes", [
  ['<h@(m.n) class="@m.c">x</h@(m.n)>', { n: 2, c: "a" }, '<h2 class="a">x</h2>'],
  ['<@m.t class="@m.c">', { t: "my-card", c: null }, "<my-card>"],
  ['<h@(m)@if (m) {<text> id="a"</text>}>', 2, '<h2 id="a">'],
  ["<@m>x</@m>", "script", "<span>x</span>", 2],
  ['<option value="@m"@(m ? " selected" : "")>', 1, '<option value="1" selected>'],
  ['<option value="@m"@("selected")>', null, "<option selected>"],
  ['<input@(m ? " checked" : "") value="@m">', 1, '<input checked value="1">'],
  ['<a href=/x/@m class="@m">', "a b", '<a href="/x/a b" class="a b">'],
  ['<p data-x=@m class="@null" id=a>', "a b", '<p data-x="a b" id=a>'],
  ['<p data-@m class="@m">', "k", '<p data-k class="k">'],
  ["<p @if (m) {<text>data-@m</text>}>", "k", "<p data-k>"],
  ['<p aria-@m="1">', "label", '<p aria-label="1">'],
  ['<p on@(m)="go()">', "click", '<p data-blocked="go()">', 1],
  ["<input @m>", "selected disabled", "<input selected disabled>"],
  ["<input @m>", ["checked", false, null, { id: 1 }], '<input checked id="1">'],
  ['<a @if (m) {<text>href="@m" title="@m"</text>} id="a">', BAD, `<a href="about:invalid" title="${BAD}" id="a">`, 1],
  ['<p class="a @if (m) {<text>b-@m</text>} else {<text>c</text>}">', "<", '<p class="a b-&lt;">'],
  ["<td><@m</td>", 0.05, "<td><0.05</td>"],
  ["<td><@m</td>", "b", "<td><&#98;</td>"],
]);

examples("attribute objects", [
  [
    "<a @m>",
    { href: BAD, hidden: true, id: null, "aria-busy": false },
    '<a href="about:invalid" hidden="hidden" aria-busy="false">',
    1,
  ],
  ["<a @m>", { onclick: "go()", "a b": 1, style: "top: 0" }, '<a style="top: 0">', 2],
  [`<a @({ onclick: m ? "go('a')" : null })>`, true, '<a onclick="go(&#39;a&#39;)">'],
  ['@{ const code = "go()"; const all = {}; all.onclick = code }<a @all>', 0, '<a onclick="go()">'],
  ["<a @({ onclick: Html.Raw(m) })>", "go()", '<a onclick="go()">'],
  ['<a @({ onclick: "wipe()", ...m })>', { onfocus: "wipe()" }, '<a onclick="wipe()">', 1],
  ["<script @m></script>", { type: "text/plain", nonce: "n" }, '<script nonce="n"></script>', 1],
]);

examples("URLs", [
  ...[
    "mailto:o'neil@a.example",
    "tel:+1-555-0100",
    "slack://open?team=1",
    "data:image/png;base64,AA+/",
    "#top",
    "data.csv",
  ].map((url) => ['<a href="@m">', url, `<a href="${url.replace("'", "&#39;")}">`]),
  ['<a href="tel:@m">', "+1 555", '<a href="tel:+1 555">'],
  ['<a href="mailto:@m?subject=@m">', "a&b", '<a href="mailto:a&amp;b?subject=a%26b">'],
  ["<a href='/s?q=@m'>", "O'Neil", "<a href='/s?q=O%27Neil'>"],
  ['<a href="/s?on=@m#@m">', DAY, '<a href="/s?on=2024-03-01T10%3A00%3A00.000Z#2024-03-01T10%3A00%3A00.000Z">'],
  ['<a href="/s?q=@encodeURIComponent(m)&r=@Url.Encode(m)">', "a b", '<a href="/s?q=a%20b&r=a%20b">'],
  ['<a href="/s?a=1&@m">', new URLSearchParams("b=2&copy=3"), '<a href="/s?a=1&b=2&amp;copy=3">'],
  ['<a href="/s?@for (const k of m) {<text>@k=1&</text>}">', ["a", "b c"], '<a href="/s?a=1&b%20c=1&">'],
  ['<a href="@m/path/@m.length">', "https://a.example", '<a href="https://a.example/path/17">'],
  ['<a href="@m/path">', BAD, '<a href="about:invalid">', 1],
  ['<a href="@m://x">', "javascript", '<a href="about:invalid">', 1],
  ['<a href="@if (m) {<text>javascript:void(0)</text>}">', true, '<a href="javascript:void(0)">'],
  ['<a href="@Html.Raw("javascript:go(1, ")@m)">', 2, '<a href="javascript:go(1, 2)">'],
  ['<img src="data:@m;base64,AA">', "image/png", '<img src="data:image/png;base64,AA">'],
  ['<img src="data:@m;base64,AA">', "image/svg+xml", '<img src="about:invalid">', 1],
  ['<img srcset="/i/@m 1x, /j?n=@m 2x">', "a b", '<img srcset="/i/a%20b 1x, /j?n=a%20b 2x">'],
  ['<img srcset="@m">', "a.png 1x, b,c.png 2x", '<img srcset="a.png 1x, b,c.png 2x">'],
  [
    '<meta content="5; url=/a?b=@m" http-equiv="Refresh">',
    "c d",
    '<meta content="5; url=/a?b=c%20d" http-equiv="Refresh">',
  ],
  [
    '<meta http-equiv="@m.a" content="@m.b">',
    { a: "refresh", b: `0;url=${BAD}` },
    '<meta http-equiv="refresh" content="0;url=about:invalid">',
    1,
  ],
  ['<meta name="a" content="Why? @m@if (m) {<text>!</text>}">', "b c", '<meta name="a" content="Why? b c!">'],
  [
    '<meta http-equiv="Content-Security-Policy" content="report-uri /r?a; @m">',
    "img-src *",
    '<meta http-equiv="Content-Security-Policy" content="report-uri /r?a; img-src *">',
  ],
  [
    '<svg><a><set attributeName="href" to="@m"/></a></svg>',
    BAD,
    '<svg><a><set attributeName="href" to="about:invalid"/></a></svg>',
    1,
  ],
]);

/** Static script text, after which a value must be code, and then in a string. */
const afterScript = (code: string) => [
  `<script>${code} f(@m, '@m')</script>`,
  "a",
  `<script>${code} f("a", 'a')</script>`,
];

examples("scripts", [
  ...[
    `$("a[href$='/']").text().replace(/["'\\/]/g, "");`,
    "const half = (a + b) / 2, rest = list[0] / n++ / 3;",
    "if (a) /'/.test(b);",
    "x = { a: 1 }.a / 2; y = 1./2; z = a.in / 2;",
    "function g() { return /[/'`]/ } /'/.test(a);",
    "t = `a${b ? `'${c}` : '`'}`;",
    "/* it's */ // isn't\n",
    "export default /'/;",
    "s = 'a\\\r\nb';",
    "for (let i = n; i-->0;) a = b<c;",
  ].map(afterScript),
  [
    "<script>f(@m)</script>",
    { on: DAY, tags: ["</script>"], no: undefined },
    '<script>f({"on":"2024-03-01T10:00:00.000Z","tags":["\\u003c/script\\u003e"]})</script>',
  ],
  ["<script>f(@m, '@m', @undefined)</script>", null, "<script>f(null, '', null)</script>"],
  ["<script>new Date('@m')</script>", DAY, "<script>new Date('2024-03-01T10:00:00.000Z')</script>"],
  ["<script>a = 1 -@m / @m</script>", -1, "<script>a = 1 - -1 / -1</script>"],
  [
    "<script>a = [\n@for (const x of m) {\n@:{ id: @x, name: '@x' },\n}\n]; b = @m.length</script>",
    [1, 2],
    "<script>a = [\n{ id: 1, name: '1' },\n{ id: 2, name: '2' },\n]; b = 2</script>",
  ],
  [
    "<script>a = {@m.forEach((x, i) => { if (i) {<text>,</text>} <text>@x: @i</text> })}</script>",
    ["k", "l"],
    '<script>a = {"k": 0,"l": 1}</script>',
  ],
  [
    "<script>@if (m) {<text>$(() => {</text>} f(@m) @if (m) {<text>})</text>} g(@m)</script>",
    1,
    "<script>$(() => { f(1) }) g(1)</script>",
  ],
  ["<script>/@Html.Raw('a')/.test(@m)</script>", "go()", '<script>/a/.test("go()")</script>'],
  ["@try {} finally { for (const x of [1]) {<br>} }<script>f(@m)</script>", "a", '<br><script>f("a")</script>'],
  ['<script encoding="utf-8">f(@m)</script>', "a", '<script encoding="utf-8">f("a")</script>'],
  ['<script type="@null">f(@m)</script>', "a", '<script>f("a")</script>'],
  [
    "<script>f(@JSON.stringify(m), @Html.Raw(JSON.stringify(m),))</script>",
    undefined,
    "<script>f(null, null)</script>",
  ],
  ["<script>f('@Ajax.JavaScriptStringEncode(Html.Raw(m),)')</script>", "'", "<script>f('\\u0027')</script>"],
  [
    '<script type="application/ld+json">{"@type": "A", "name": "@m", "b": @m}</script>',
    "O'Neil",
    `<script type="application/ld+json">{"@type": "A", "name": "O\\u0027Neil", "b": "O'Neil"}</script>`,
  ],
  [
    '<script type="text/x-template"><@m class="@m">{{ a }}</script>',
    "span",
    '<script type="text/x-template"><span class="span">{{ a }}</script>',
  ],
]);

examples("client frameworks", [
  [
    '<p x-data="{ user: @m }" @click="go(@m.id)" :class="{ a: b }">',
    { id: 1 },
    '<p x-data="{ user: {&quot;id&quot;:1} }" @click="go(1)" :class="{ a: b }">',
  ],
  ['<p onclick="go(1, @m)" v-on:click="@Html.Raw("a")">', null, '<p onclick="go(1, null)" v-on:click="a">'],
  [
    `<p hx-get="/a?q=@m" hx-on::after-request="go('@m')">`,
    "a b'",
    `<p hx-get="/a?q=a%20b%27" hx-on::after-request="go('a b\\u0027')">`,
  ],
  [
    '<p hx-vals="@m" hx-headers="@JSON.stringify(m)">',
    { a: 1 },
    '<p hx-vals="{&quot;a&quot;:1}" hx-headers="{&quot;a&quot;:1}">',
  ],
  ['<p hx-vals="@m">', "js:go()", '<p hx-vals="{}">', 1],
  ['<p hx-vals="js:{ /* @m */ }">', "*/", '<p hx-vals="js:{ /* \\u002a/ */ }">'],
]);

const inSheet = (value: string, expected = value, blocked = 0) => [
  "<style>p { a: @m }</style>",
  value,
  `<style>p { a: ${expected} }</style>`,
  blocked,
];

examples("styles", [
  ...[
    "calc((100% - 2 * var(--gap, 1rem)) / 3)",
    "linear-gradient(45deg, rgb(0 0 0 / 50%) 0%, #fff)",
    `"Helvetica Neue", 'Noto Sans', メイリオ, sans-serif`,
    "url(/a@2x.png?b=1&c=2) center / cover",
    'url("data:image/png;base64,AA==")',
    "[full-start] minmax(1em, 1fr) [full-end] !important",
  ].map((value) => inSheet(value)),
  ...["red; top: 0", "red }", "a(", "'a", "/* a", "a\\", "</style>", 'url(\u00a0"a);}")', "a-->"].map((value) =>
    inSheet(value, "invalid", 1),
  ),
  inSheet("url(javascript:go)", "url(about:invalid)", 1),
  ["<style>p { a: ur@(m) }</style>", 'l(a");}")', '<style>p { a: url(a"\\29 ;}") }</style>'],
  [
    "<style>@media (min-width: @(m)px) { .c-@m > a { top: -@(m)px } }</style>",
    5,
    "<style>@media (min-width: 5px) { .c-5 > a { top: -5px } }</style>",
  ],
  ['<p style="@m; left: 0">', "color: red; top: 0", '<p style="color: red; top: 0; left: 0">'],
  [
    '<p style="background: url(data:@m;base64,AA)">',
    "image/png",
    '<p style="background: url(data:image/png;base64,AA)">',
  ],
  ['<p style="background: url(@m://x)">', "javascript", '<p style="background: url(about:invalid://x)">', 1],
  [
    '<p style="background: url(@(m.a)@m.b)">',
    { a: "", b: "https://a.example/b" },
    '<p style="background: url(https://a.example/b)">',
  ],
  [`<p style="background: url('/a b/@m?c=@m')">`, "d'e", `<p style="background: url('/a b/d\\27 e?c=d%27e')">`],
]);

examples("inline SVG and e-mail", [
  [
    '<svg viewBox="0 0 @m @m"><title>@m</title><path d="M@(m) 0"/></svg><script>f(@m)</script>',
    2,
    '<svg viewBox="0 0 2 2"><title>2</title><path d="M2 0"/></svg><script>f(2)</script>',
  ],
  ['<svg><title><a href="@m"></a></title></svg>', BAD, '<svg><title><a href="about:invalid"></a></title></svg>', 1],
  [
    '<!--[if mso]><v:rect href="@m"><![endif]--><!--[if !mso]><!--><a href="/?a=@m"><!--<![endif]-->',
    "a&b",
    '<!--[if mso]><v:rect href="a&amp;b"><![endif]--><!--[if !mso]><!--><a href="/?a=a%26b"><!--<![endif]-->',
  ],
]);

const BOLD = '@Html.Partial("_Bold", m)';

examples("rendered markup, text views and Html.Encode", [
  [`<textarea>${BOLD}</textarea><!--${BOLD}-->`, "&", "<textarea><b>&amp;</b></textarea><!--<b>&amp;</b>-->"],
  [`<p title="${BOLD}">`, "&", '<p title="&lt;b&gt;&amp;amp;&lt;/b&gt;">'],
  [`<a href="?q=${BOLD}">`, "&", '<a href="?q=%3Cb%3E%26amp%3B%3C%2Fb%3E">'],
  [`<script>f(${BOLD})</script>`, "&", '<script>f("\\u003cb\\u003e\\u0026amp;\\u003c/b\\u003e")</script>'],
  [`<style>p { a: ${BOLD} }</style>`, "a", "<style>p { a: invalid }</style>", 1],
  [`<p ${BOLD}>`, "a", "<p >", 1],
  ['@helper link() {<text>javascript:go()</text>}<a href="@link()">', 0, '<a href="about:invalid">', 1],
  ['@Html.Partial("_Note.txt", m)@{ Html.RenderPartial("_Note.txt", m) }', "&", "Dear &lt;&amp;&gt;Dear &lt;&amp;&gt;"],
  ['<p title="@Html.Encode(m)">@Html.Encode(m)', "<&", '<p title="&lt;&amp;">&lt;&amp;'],
  ["@m", JSON.parse('{"html": "<b>", "isRaw": true}'), "[object Object]"],
]);

examples("promises", [
  [
    '<h@(Promise.resolve(2)) @Promise.resolve({ id: m }) class="a @Promise.resolve(null)">',
    "<",
    '<h2 id="&lt;" class="a">',
  ],
  [
    '<a href="java@(Promise.resolve(m))" title="@Promise.resolve(false)">',
    "script:go()",
    '<a href="about:invalid">',
    1,
  ],
  ['<a href="@(await m)@(await m)">', "/a", '<a href="/a/a">'],
  ["<script>f(@Promise.resolve(Html.Raw(m)))</script>", "go()", "<script>f(go())</script>"],
]);

examples("a caught throw discards what is unfinished", [
  ['@try {<p><a id="a" title="x @boom()">b</a></p>} catch {<i>@m</i>}', "<", "<p><i>&lt;</i>"],
  ["@try {<script>f('@m', @boom())</script>} catch {}@m", "'", "&#39;"],
  ['<a @try {<text>href="/@m/@boom()"</text>} catch {<text>id="b"</text>}>', "a", '<a id="b">'],
  ['<a href="@m@try {<text>/a@(boom())</text>} catch {<text>/b</text>}">', "/x", '<a href="/x/b">'],
  ['@{ await 0 }@try {<a title="@(await m) @boom()"></a>} catch {<i></i>}', "a", "<i></i>"],
  ['@try {<img src="/a/@(await Promise.reject(m))">} catch {<i></i>}', "a", "<i></i>"],
  ["@try {<p><@m</p>@boom()} catch {}", 1, "<p><1</p>"],
  ['@try {<textarea>@Html.Partial("_Tries")</textarea>} catch {}', 0, "<textarea> <i>caught</i> </textarea>"],
  [
    '@{ function row() {<a title="x @m"></a>} }@try {<textarea>@{ row(); boom() }</textarea>} catch {<i></i>}',
    1,
    "<i></i>",
  ],
]);

test.run();
