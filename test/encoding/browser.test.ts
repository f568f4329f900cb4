import { test } from "uvu";
import * as assert from "uvu/assert";
import { browserTest } from "../support/browser.ts";
import { compileEach } from "../support/encoding.ts";

const IMAGE = "<img src=x onerror=ran()>";

/** Each place, with a value that would run there if it were not encoded. */
const PLACES = [
  ["<p>@(v)</p>", IMAGE],
  ["<title>@(v)</title>", `</title>${IMAGE}`],
  ["<textarea>@(v)</textarea>", `</textarea>${IMAGE}`],
  ["<!-- @(v) -->", `-->${IMAGE}`],
  ['<script type="text/template">@(v)</script>', `</script>${IMAGE}`],
  ['<b title="@(v)">x</b>', '" onclick="ran()'],
  ["<b title=@(v)>x</b>", 'x" onclick=ran() "'],
  ["<b @(v)>x</b>", "onclick=ran()"],
  ['<b @(v)="ran()">x</b>', "onclick"],
  ["<@(v)>ran()</@(v)>", "script"],
  ['<a href="@(v)">x</a>', " JaVa\tScRiPt:ran()"],
  ['<a href="java@(v)">x</a>', "script:ran()"],
  ["<a href='/x?q=@(v)'>x</a>", "' onclick='ran()"],
  ['<iframe src="@(v)"></iframe>', "javascript:parent.ran()"],
  ['<iframe srcdoc="@(v)"></iframe>', "<script>parent.ran()</script>"],
  ["<script>var a = @(v);</script>", "ran()"],
  ['<script>var a = "@(v)";</script>', '";ran();"'],
  ["<script>var a = '@(v)';</script>", `</script>${IMAGE}`],
  ["<script>var a = `@(v)`;</script>", "${ran()}"],
  ["<script>// @(v)\n</script>", "\u2028ran()"],
  ["<script>/* @(v) */</script>", "*/ran()/*"],
  ['<script type="application/ld+json">{"a": @(v)}</script>', `</script>${IMAGE}`],
  ["<svg><script>var a = '@(v)';</script></svg>", "&#39;;ran();&#39;"],
  [`<b onclick="String('@(v)')">x</b>`, "&#39;);ran();(&#39;"],
  ['<b onclick="String(@(v))">x</b>', "ran()"],
  ["<style>b { color: @(v) }</style>", `</style>${IMAGE}`],
  ['<svg><style>b { content: "@(v)" }</style></svg>', IMAGE],
  ['<b style="color: @(v)">x</b>', '" onclick="ran()'],
];
const VALUES = PLACES.map(([, value]) => value);

/** Loads the markup, clicks on everything, and counts the calls of `ran`. */
async function runsIn(page, html: string): Promise<number> {
  await page.goto("about:blank");
  await page.setContent(`<script>var runs = 0; function ran() { runs++ }</script>${html}`);
  return page.evaluate(`new Promise((resolve) => {
    for (const link of document.links) if (link.protocol !== "javascript:") link.addEventListener("click", (event) => event.preventDefault());
    for (const element of document.querySelectorAll("a, b")) element.click();
    // A javascript: link runs in a later task. This one is queued behind all the others.
    window.done = () => resolve(runs);
    Object.assign(document.createElement("a"), { href: "javascript:void done()" }).click();
  })`);
}

async function offlinePage(browser) {
  const page = await browser.newPage();
  await page.route("**/*", (route) => route.abort());
  return page;
}

browserTest(test, "no value runs in Chromium, in any place", async (browser) => {
  const page = await offlinePage(browser);
  const views = await compileEach(PLACES.map(([source]) => `@for (const v of Model) {<text>${source}</text>}`));
  const options = { onBlocked() {} };
  const asString = views.map((view) => view.render(VALUES, options)).join("");
  const asBytes = views.map((view) => Buffer.from(view.renderBytes(VALUES, options)).toString()).join("");
  assert.is(asBytes, asString);
  assert.is(await runsIn(page, asString), 0);
});

browserTest(test, "the same values do run when they are raw, each in its place", async (browser) => {
  const page = await offlinePage(browser);
  const views = await compileEach(PLACES.map(([source]) => `@{ const v = Html.Raw(Model) }${source}`));
  for (const [index, [source, value]] of PLACES.entries())
    assert.ok((await runsIn(page, views[index].render(value))) > 0, source);
});

test.run();
