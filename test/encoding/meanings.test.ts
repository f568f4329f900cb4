// The author's own literals, and values that mean something in a certain attribute.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../packages/codegen/src/index.ts";
import { examples } from "../support/examples.ts";

const DAY = new Date("2030-12-30");
const BAD = "javascript:go()";

examples("a literal that an expression gives is the author's text", [
  [
    `<a onclick="@(m && "go('a')")" x-data="@(m ? "{ a: 1 }" : null)">`,
    true,
    '<a onclick="go(&#39;a&#39;)" x-data="{ a: 1 }">',
  ],
  ['<a onclick="@(m ?? "go()")">', "hit()", '<a onclick="&quot;hit()&quot;">'],
  ['<a onclick="@((m ? "" : "a()") || "b()")" onblur="@(m ? "" : "c()")">', true, '<a onclick="b()" onblur="">'],
  [`<a onclick="go(@(m ? "a" : "b"))">`, true, '<a onclick="go(&quot;a&quot;)">'],
  [`<li@(m ? " class='on'" : "")></li><option@(!m && " selected")>`, true, "<li class='on'></li><option>"],
  ['<input id="a"@(m ? "dir=rtl" : null)@(m ? " disabled" : "")>', true, '<input id="a" dir=rtl disabled>'],
  ['<a @(m ? "on" : "")click="@m">', "a", '<a data-blocked="a">', 1],
  ['<a @(m ? "id=a " : "")@m>', "onclick", "<a >", 1],
  ['<a href="/s?a=@(m ? "b&c" : "")@(m ? "&d=e" : "")">', true, '<a href="/s?a=b%26c&amp;d=e">'],
  ['<style>a { b: url(/i?a=1@(m && "&b=(2)")) }</style>', true, "<style>a { b: url(/i?a=1&b=%282%29) }</style>"],
  ['<style>@(m ? "a { b: c }" : "")</style>', true, "<style>a { b: c }</style>"],
  [`<p style="a: @(m ? "'" : "") @m">`, "b", '<p style="a: invalid b">', 1],
  ['<a href="@(m ? m : "javascript:void(0)")">', "", '<a href="javascript:void(0)">'],
  ['<a href="@(m ? m : "javascript:void(0)")">', BAD, '<a href="about:invalid">', 1],
  ['<p title="@(m ? "<b>" : "")">@(m ? "<b>" : "")', true, '<p title="&lt;b&gt;">&lt;b&gt;'],
]);

examples("a literal in a URL is structure only where it reads as structure", [
  ['<a href="/s?a=1@(m && "#top")">', true, '<a href="/s?a=1#top">'],
  ['<a href="/s?@(m && "c=2")@(m && "&amp;d=3")">', true, '<a href="/s?c=2&amp;d=3">'],
  ['<a href="/s?a=@(m && "#fff")&b=@(m && "&")">', true, '<a href="/s?a=%23fff&b=%26">'],
  ['<img srcset="/a.png 1x@(m && ", /b.png 2x")">', true, '<img srcset="/a.png 1x, /b.png 2x">'],
  ['<a href="@m[0]&@m[1]=@m[2]">', ["/s?a=1", "b c", "d&e"], '<a href="/s?a=1&b%20c=d%26e">'],
]);

examples("literals among attributes", [
  ['<input @(m && "dir=rtl")/>', true, "<input dir=rtl />"],
  ['<a onclick="@(m ? ("go()" as const) : null)">', true, '<a onclick="go()">'],
  ['<script>a = @(m ? "calc(1px)" : "item(s)")</script>', true, '<script>a = "calc(1px)"</script>'],
]);

examples("class and style", [
  ['<p style="@m">', [{ top: 0, left: 1 }, false, { left: 2 }], '<p style="top: 0; left: 2;">'],
  ['<p class="a @m b@(m && " c")">', false, '<p class="a b">'],
  [
    '<p class="is-@m col-@(0)" style="--on: @m; top: 0@(m && "; left: 0")">',
    false,
    '<p class="is-false col-0" style="--on: false; top: 0">',
  ],
  ['<p class="@m">', ["a", [0, "", true, { "<": 1, b: 0 }], new Set(["c"]), 2], '<p class="a &lt; c 2">'],
  ['<p class="a @Promise.resolve(m)@Promise.resolve(false)">', { b: true }, '<p class="a b">'],
  ['<p class="@m">', { toString: () => "own" }, '<p class="own">'],
  ["<p @({ class: m }) @({ style: { top: 0 } })>", ["a", { b: true }], '<p class="a b" style="top: 0;">'],
  ['@Html.TextBox("a", null, { class: m })', ["b", false], '<input class="b" id="a" name="a" type="text" value="" />'],
  [
    '<p style="@m">',
    { WebkitMask: "none", msZoom: 1, "--myGap": 0, top: false, left: "0; a: b", "a:b": 1 },
    '<p style="-webkit-mask: none; -ms-zoom: 1; --myGap: 0; left: invalid;">',
    2,
  ],
]);

examples("an attribute object beside other attributes", [
  [
    '<a @m id="b" CLASS=c style="top: 0">',
    { id: "a", class: "d", style: "left: 0" },
    '<a id="a" class="d c" style="left: 0; top: 0">',
  ],
  ['<a id="@null" class="@false" @m>', { id: "a", class: "b" }, '<a id="a" class="b">'],
  ['<a @([m, { id: 2, class: "c" }])>', { id: 1, class: "b" }, '<a id="1" class="b c">'],
  ['<a @if (m) {<text>id="a"</text>} @m />', { id: "b" }, '<a id="a" />'],
  ['<a class="@Promise.resolve("a")" @(await m)>', { class: "b" }, '<a class="a b">'],
  ['@{ function a() { <a id="a" @m></a> } }@{ a(); }', { id: "b" }, ' <a id="a"></a> '],
  ['@try {<a id="a" @m title="@boom()"></a>} catch {<i></i>}<b></b>', { id: "b" }, "<i></i><b></b>"],
  ['@try {<script id="a" @m>@boom()</script>} catch {<i></i>}', { id: "b" }, "<i></i>"],
  ['<label asp-for="a" class="b" @({ class: "c", for: "d" })></label>', {}, '<label class="b c" for="d">a</label>'],
  [
    '<meta http-equiv="refresh" @m><meta @m http-equiv=refresh>',
    { content: `0;${BAD}` },
    '<meta http-equiv="refresh" content="0;about:invalid"><meta content="0;about:invalid" http-equiv=refresh>',
    2,
  ],
]);

examples("dates, data and words", [
  [
    '<input value="@m" TYPE="Week"><input type="month" max="@m">',
    DAY,
    '<input value="2031-W01" TYPE="Week"><input type="month" max="2030-12">',
  ],
  ['<input type="@m.type" min="@m.day">', { type: "date", day: DAY }, '<input type="date" min="2030-12-30">'],
  [
    '<input type="date" @({ value: m })><ins @({ datetime: m })>',
    DAY,
    '<input type="date" value="2030-12-30"><ins datetime="2030-12-30T00:00:00.000Z">',
  ],
  [
    '<p data-a="@m" data-b="@([m])" data-c="@([1, "b"])">',
    { a: 1 },
    '<p data-a="{&quot;a&quot;:1}" data-b="[{&quot;a&quot;:1}]" data-c="1,b">',
  ],
  [
    '<p writingsuggestions="@m" hx-swap-oob="@m" hx-history="@m"><p hx-swap-oob="@(!m)">',
    false,
    '<p writingsuggestions="false" hx-history="false"><p hx-swap-oob="true">',
  ],
  [
    '<p once="@m" only-icon="@m" on-label="@m" data-on-sale="@m">',
    "a",
    '<p once="a" only-icon="a" on-label="a" data-on-sale="a">',
  ],
  [
    '<p ononline="@m" onended="@m" data-on-click__once="@m" data-attr:title="@m">',
    "a",
    `<p ${["ononline", "onended", "data-on-click__once", "data-attr:title"].map((name) => `${name}="&quot;a&quot;"`).join(" ")}>`,
  ],
  [
    '<img srcset="@m"><img srcset="@m 1x, @m 2x"><a ping="@m">',
    "/a b",
    '<img srcset="/a%20b"><img srcset="/a%20b 1x, /a%20b 2x"><a ping="/a b">',
  ],
  ['<img srcset="@m 2x">', "/a 1x, b.png", '<img srcset="/a%201x,%20b.png 2x">'],
  ['<img srcset="@m">', "/a.png 1x, /b.png 2x", '<img srcset="/a.png 1x, /b.png 2x">'],
]);

examples("only the newline that the parser would drop is doubled", [
  ["<pre>@for (const line of [m, m]) {@line}</pre>", "\na", "<pre>\n\na\na</pre>"],
  ['<pre>@("")@m</pre><pre>\n@m</pre><p>@m</p>', "\r\na", "<pre>\n\r\na</pre><pre>\n\r\na</pre><p>\r\na</p>"],
  ["é<pre>@(await m)</pre><pre>@Promise.resolve(m)</pre>", "\na", "é<pre>\n\na</pre><pre>\n\na</pre>"],
  ['<textarea id="a" @({ id: "b" })>@m</textarea>', "\na", '<textarea id="a">\n\na</textarea>'],
]);

examples("markup that is parsed later, and branches between attributes", [
  [
    '<svg>@([m].map((x) => <title><a href="@x"></a></title>))</svg>',
    BAD,
    '<svg><title><a href="about:invalid"></a></title></svg>',
    1,
  ],
  [
    '<script type="text/template"><% if (n<@m) { %><p {{f @m}}>@m</p></script>',
    5,
    '<script type="text/template"><% if (n<5) { %><p {{f 5}}>5</p></script>',
  ],
  [
    '<!--[if IE]><script src="~/a.js"></script><![endif]--><!-- <a href="@m"> -->',
    BAD,
    `<!--[if IE]><script src="/a.js"></script><![endif]--><!-- <a href="${BAD}"> -->`,
  ],
  ['<a href="@m"@if (m !== 1) {<text>target="_blank"</text>}>', "/a", '<a href="/a" target="_blank">'],
  ['<a href="@m"@if (m !== 1) {<text>target="_blank"</text>}>', null, '<a target="_blank">'],
  ['<a href="/a&b=@m"><a href="@m&amp;b=@m">', "c d", '<a href="/a&b=c d"><a href="c d&amp;b=c%20d">'],
]);

test("what will not give the page that was meant gets a warning", () => {
  for (const [source, expected] of Object.entries({
    '<script>a = [1@(Model ? "," : "")]; b = @(Model ? "go()" : "dark")</script>': "RZ3015,RZ3015",
    '<p @(Model ? "a>b" : "")>': "RZ3016",
    '<p _="put \'@Model\' into me" data-signals=\'{ a: "@Model" }\' data-text="It\'s @Model\'s" data-show="@Model">':
      "RZ3017,RZ3017",
    '<script type="text/template"><iframe srcdoc="a@(Model)"></script>': "RZ3018",
  })) {
    const { diagnostics } = compile(source);
    assert.is(
      diagnostics.map(({ code, severity }) => (severity === "warning" ? code : "error")).join(),
      expected,
      source,
    );
  }
});

test.run();
