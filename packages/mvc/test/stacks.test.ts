import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { siteWith } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml":
    '<style></style>(@RenderStack("S"))@Html.Action("Chart", "Parts")@fragment F {@Html.Action("Chart", "Parts")}',
  "Home/Link.tshtml": 'é<link rel="@Model"><link rel="@await Model">',
  "Parts/Chart.tshtml": '@pushOnce S {<script src="/a" asp-append-version="true"></script>}c',
});

class Parts extends Controller {
  Chart = this.child(async () => {
    await sleep(20);
    return this.PartialView();
  });
}

function page(action) {
  let count = 0;
  const renderOptions = () => ({ nonce: `n${++count}`, assetVersion: () => "1" });
  return siteWith(views, action, { controllers: { Parts }, renderOptions }).text("/");
}

const STYLE = '<style nonce="n1"></style>';
const SCRIPT = '<script src="/a?v=1" nonce="n1"></script>';

test("child actions share their page's stacks and nonce", async () => {
  assert.is(await page((home) => home.View()), `${STYLE}(${SCRIPT})cc`);
});

test("a child action leaves the policy that renderOptions made for the page", async () => {
  for (const header of ["Content-Security-Policy", "Content-Security-Policy-Report-Only"]) {
    let count = 0;
    function renderOptions({ Response }) {
      Response.headers.append(header, `style-src 'nonce-n${++count}'`);
      return { nonce: `n${count}` };
    }
    const site = siteWith(views, (home) => home.View(), { controllers: { Parts }, renderOptions });
    const response = await site.visit("/");
    assert.match(response.text, STYLE);
    assert.is(response.headers.get(header), "style-src 'nonce-n1'");
  }
});

test("a streamed page ends with what a slow child action pushed", async () => {
  assert.is(await page((home) => home.View("Index", null, { stream: true })), `${STYLE}()cc${SCRIPT}`);
});

test("a fragment ends with what its child action pushed", async () => {
  assert.is(await page((home) => home.View("Index", null, { fragment: "F" })), `c${SCRIPT}`);
});

test("a served tag that waits gets the nonce", async () => {
  const link = '<link rel="stylesheet" nonce="n1">';
  assert.is(await page((home) => home.View("Link", sleep(5, "stylesheet"))), `é${link}${link}`);
});

test.run();
