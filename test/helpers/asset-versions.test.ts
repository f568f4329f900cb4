import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileFiles, loadView, renderMethods } from "../support/views.ts";

const assetVersion = (path) => (path.includes("none") ? undefined : `<${path}`);
const image = await loadView('<img src="@Model" asp-append-version="true">');

const URLS = {
  "/a": "/a?v=%3C%2Fa",
  "a?": "a?v=%3Ca",
  "a?b=1&c='#d?e": "a?b=1&amp;c=&#39;&amp;v=%3Ca#d?e",
  "a'#b": "a&#39;?v=%3Ca%27#b",
  "a?v=1&rev=2&v": "a?rev=2&amp;v=%3Ca",
  "/shop/a": "/shop/a?v=%3C%2Fa",
  "/shopping": "/shopping?v=%3C%2Fshopping",
  "javascript:a": "about:invalid",
};
const KEPT = ["/none", "", "#a", "?a", "//b.test/a", "/\\b.test", " https://b.test/a", "data:image/png;base64,AA"];

test("a local URL gets its version, and any other stays", async () => {
  for (const [url, expected] of [...Object.entries(URLS), ...KEPT.map((url) => [url, url])]) {
    for (const render of Object.values(renderMethods)) {
      const options = { assetVersion, basePath: "/shop", onBlocked() {} };
      assert.is(await render(image, url, options), `<img src="${expected}">`);
    }
  }
  assert.is(image.render("/a"), '<img src="/a">');
  assert.is(image.render(null, { assetVersion }), "<img>");
});

const TAGS = {
  '<script asp-append-version="true" src="~/a.js"></script>':
    '<script src="https://b.test/a.js?v=7" nonce="n"></script>',
  "<link rel=stylesheet href=a.css asp-append-version=True />": '<link rel=stylesheet href="a.css?v=7" nonce="n" />',
  '<img src=\'/@(1)?a=@(String("&"))\' asp-append-version="@(!Model)">': "<img src='/1?a=%26&amp;v=7'>",
  '<img src="a" asp-append-version="@Model"><img src="a" asp-append-version="false">': '<img src="a"><img src="a">',
  '<img id="a" @({ id: "b", src: "a" }) asp-append-version="true">': '<img id="a" src="a?v=7">',
  '<svg><use xlink:href="a.svg#b" asp-append-version="true"/></svg>': '<svg><use xlink:href="a.svg?v=7#b"/></svg>',
  '@{ [1].forEach((n) => {<img src="@n" asp-append-version="true">}); }': '<img src="1?v=7">',
  '@try {<img src="@Model.a.b" asp-append-version="true">} catch {<b></b>}': "<b></b>",
};
for (const [source, expected] of Object.entries(TAGS)) {
  test(source, async () => {
    const view = await loadView(source);
    const options = { assetVersion: () => 7, basePath: "https://b.test", nonce: "n" };
    for (const render of Object.values(renderMethods)) assert.is(await render(view, false, options), expected);
  });
}

test("a promised URL gets its version", async () => {
  for (const render of [renderMethods.renderAsync, renderMethods.stream])
    assert.is(await render(image, Promise.resolve("a"), { assetVersion }), '<img src="a?v=%3Ca">');
});

test("a component versions the URL that its caller passes, and its tag refuses the attribute", async () => {
  const component = { "Img.tshtml": '@props { ...rest }\n<img @rest asp-append-version="true">' };
  const view = await loadView('<Img src="~/a?b=@Model" />', component);
  for (const render of Object.values(renderMethods))
    assert.is(await render(view, "&", { assetVersion }), '<img src="/a?b=%26&amp;v=%3C%2Fa">');
  const { errors } = await compileFiles({ ...component, "A.tshtml": '<Img src="a" asp-append-version="true" />' });
  assert.match(errors[0].message, "does nothing on a component's tag");
});

test("an option that gives no usable version is refused", () => {
  assert.throws(() => image.render("/a", { assetVersion: "1" }), /must be a function/);
  for (const assetVersion of [async () => "1", () => ({})])
    assert.throws(() => image.render("/a", { assetVersion }), /a string or a number at once, but did not for "\/a"/);
});

test.run();
