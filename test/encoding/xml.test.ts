// XML views, read back by a real XML parser.
import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { examples } from "../support/examples.ts";
import { eachPlace, text } from "../support/places.ts";
import { loadViews } from "../support/views.ts";

const allowed = (value: string) => value.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "\uFFFD");
/** A parser turns each line end in text into LF. */
const inText = (before: string, after: string) => (page, value) =>
  assert.is(page.text("t"), allowed(before + value + after).replace(/\r\n?/g, "\n"));
const inAttribute = (page, value) => assert.is(page.attribute("t", "a"), allowed(value));
const values = text.map((value) => value.replace("é", "\v").replace("red", "\uFFFF"));

eachPlace(
  "a value reads back from a well-formed feed",
  [
    ["<t>@a@b</t>", inText("", "")],
    ["<t><title>@v</title><script>!</script></t>", inText("", "!")],
    ["<t><script>@a</script><style>@b</style></t>", (page) => assert.type(page.text("script"), "string")],
    ["<t><![CDATA[@v]]></t>", inText("", "")],
    [
      "<t><![CDATA[]]@(a)@b]]></t>",
      (page, v) => assert.is(page.text("t").replaceAll("\n", ""), allowed(`]]${v}`).replace(/[\r\n]/g, "")),
    ],
    ["<t><![CDATA[]@v]>]]></t>", inText("]", "]>")],
    ["<t><![CDATA[@v>]]></t>", inText("", ">")],
    [
      '<t><![CDATA[@Html.Partial("_Bold", v)]]></t>',
      (page) => assert.match(page.text("t"), /^<b title="[^"]*">[^<]*<\/b>$/),
    ],
    ['<t>@Html.Partial("_Bold", v)</t>', inText("", "")],
    ["<t>@v]></t>", inText("", "]>")],
    ['<t a="@v"/>', inAttribute],
    ["<t a='@a@b'/>", inAttribute],
    ['<t @({ a: v }) a="other"/>', inAttribute],
    ['<t a="@v" onclick="@v" style="@v"/>', (page, v) => assert.is(page.attribute("t", "onclick"), allowed(v))],
    ["<!-- -@a@b.--><!--@v--><t/>", () => {}],
  ],
  values,
  ".xml",
);

const reads = (code: string) => runInNewContext(code, { read: (value) => value });

eachPlace(
  "an SVG's scripts, styles and links keep their rules",
  [
    ["<script>read(@v)</script>", (page, v) => assert.is(reads(page.text("script")), v)],
    ["<script><![CDATA[ read('@v>') ]]></script>", (page, v) => assert.is(reads(page.text("script")), `${v}>`)],
    ["<s:script>read('@v')</s:script>", (page, v) => assert.is(reads(page.text("s:script")), v)],
    ['<t onclick="read(@v)"/>', (page, v) => assert.is(reads(page.attribute("t", "onclick")), v)],
    [
      "<style>a { fill: @v }</style>",
      (page) => assert.not.match(page.text("style").replace(/"[^"]*"|'[^']*'/g, ""), /\{.*[{}].*\}/s),
    ],
    ['<a l:href="@a@b"/>', (page) => assert.not.match(page.attribute("a", "l:href"), /^\s*(?:java|vb)script:/i)],
  ],
  values,
  ".svg",
);

examples(
  "names and attributes in XML",
  [
    [
      '<a b="@m" data-c="@null" checked="@true" @({ d: false, e: null })/>',
      false,
      '<a b="false" checked="true" d="false"/>',
    ],
    ['<a b="@m">@m</a>', new Date(0), '<a b="1970-01-01T00:00:00.000Z">1970-01-01T00:00:00.000Z</a>'],
    [
      "<svg><style><![CDATA[ @import url(a.css); ]]></style></svg>",
      0,
      "<svg><style><![CDATA[ @import url(a.css); ]]></style></svg>",
    ],
    ['<a class="@([m])" @({ b: new Date(0) })/>', "\v", '<a class="\uFFFD" b="1970-01-01T00:00:00.000Z"/>'],
    ["<a>@m></a>", "]]", "<a>]&#93;></a>"],
    [
      "<svg><style>a { b: url(/a?@m) }</style></svg>",
      new URLSearchParams("b=1&c=2"),
      "<svg><style>a { b: url(/a?b=1&amp;c=2) }</style></svg>",
    ],
    ['\n\n<?xml version="1.0"?><a/>', 0, '<?xml version="1.0"?><a/>'],
    [
      '<urlset xmlns:xhtml="http://www.w3.org/1999/xhtml"><xhtml:link rel="alternate" href="@m"/><style>@m</style></urlset>',
      "{a}",
      '<urlset xmlns:xhtml="http://www.w3.org/1999/xhtml"><xhtml:link rel="alternate" href="{a}"/><style>{a}</style></urlset>',
    ],
    ["<@m>a</@m>", "title", "<title>a</title>"],
    ["<@m/>", "a b", "<span/>", 1],
    ["@for (const x of m) {<br>@x</br><Item><item/></Item>}", [1], "<br>1</br><Item><item/></Item>"],
    [
      '<form method="post"><textarea>@m</textarea></form>',
      "\na",
      '<form method="post"><textarea>\na</textarea></form>',
    ],
    ["<a>@m.map(async (x) => x)</a>@* Promise *@", ["\v", "<"], "<a>\uFFFD&lt;</a>"],
    ['<a id="1" @({ ID: 2, id: 3 })/>', 0, '<a id="1" ID="2"/>'],
  ],
  ".xml",
);

test("the layout of _ViewStart is left out only if it is an HTML page", async () => {
  const views = await loadViews({
    "_ViewStart.tshtml": '@{ Layout = ViewBag.Frame; ViewBag.Site = "s"; }',
    "_Page.tshtml": "<!DOCTYPE html>@RenderBody()",
    "_Main.tshtml": "<main>@RenderBody()</main>",
    "_Feed.tshtml": "<rss>@RenderBody()</rss>",
    "_Named.xml.tshtml": "<div>@RenderBody()</div>",
    "Items.xml.tshtml": "<item>@ViewBag.Site</item>",
    "Chart.svg.tshtml": '@{ Layout = "_Main"; }<svg/>',
  });
  const under = (Frame) => views.render("Items.xml", null, { viewData: { Frame } });
  assert.equal(["_Page", "_Main", "_Feed", "_Named.xml"].map(under), [
    "<item>s</item>",
    "<item>s</item>",
    "<rss><item>s</item></rss>",
    "<div><item>s</item></div>",
  ]);
  assert.is(views.render("Chart.svg"), "<main><svg/></main>");
});

test.run();
