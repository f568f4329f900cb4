import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadViews, renderMethods } from "../support/views.ts";

const seed = 20_260_101;

/** One build for all the samples, which is much quicker than one each. */
async function compileAll(sources: string[], others = {}) {
  const views = await loadViews({ ...others, ...Object.fromEntries(sources.map((text, i) => [`V${i}.tshtml`, text])) });
  const methodsOf = (name: string) =>
    Object.keys(renderMethods).map((method) => [method, (model) => views[method](name, model)]);
  return sources.map((_, i) => Object.fromEntries(methodsOf(`V${i}`)));
}

test("markup without @ comes out byte for byte", async () => {
  const piece = fc.oneof(
    fc.constantFrom(
      "<",
      ">",
      "</",
      "/>",
      "<p",
      "<a href=",
      "<br>",
      "<text>",
      "</text>",
      "<script>",
      "</script>",
      "<style>",
    ),
    fc.constantFrom(
      "<!--",
      "-->",
      "<![CDATA[",
      "<?",
      "<!doctype",
      " class=",
      '"',
      "'",
      "`",
      "${",
      "{",
      "}",
      "\\",
      "*/",
      "//",
    ),
    fc.constantFrom(" ", "\t", "\n", "\r", "\r\n", "\u2028", "\u00a0", "\uFEFF", "a\0b", "&amp;", "é", "😀", "\\u0041"),
    fc.string({ unit: "grapheme", maxLength: 4 }),
    fc.string({ maxLength: 12 }),
  );
  // A leading byte-order mark is not content, and `~/` in an attribute is syntax.
  const markup = fc.array(piece, { maxLength: 40, size: "max" }).map((pieces) => pieces.join("").replaceAll("@", ""));
  const sources = fc.sample(
    markup.filter((text) => !/^\uFEFF|~\//.test(text)),
    { seed, numRuns: 300 },
  );
  for (const [i, view] of (await compileAll(sources)).entries()) {
    for (const [method, render] of Object.entries(renderMethods)) assert.is(await render(view), sources[i], method);
  }
});

test("strings and bytes agree", async () => {
  const piece = fc.constantFrom(
    ...["@Model.a", "@(Model.b)", "@Html.Raw(Model.a)", '@Html.Partial("/_P", Model.b)', "@([Model.a, Model.b])"],
    ...[
      '<p title="@Model.a" class="x @Model.b">',
      '<a href="/x?q=@Model.a">',
      "</p>",
      "\r\n",
      " é😀 ",
      "<hr>".repeat(9),
    ],
    ...["@if (Model.a) {<b>@Model.b</b>}", "@for (let i = 0; i < 40; i++) {<i>@i @Model.a</i>}"],
  );
  const template = fc.array(piece, { minLength: 1 }).map((pieces) => pieces.join(" "));
  const sources = fc.sample(template, { seed, numRuns: 40 });
  const views = await compileAll(sources, { "_P.tshtml": "(@Model)" });

  const unit = fc.oneof(
    fc.constantFrom(..."&<>\"'a é€😀", "\uD83D", "\uDE00", "\0"),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  const text = fc.string({ unit, maxLength: 300, size: "max" });
  const value = fc.oneof(text, fc.string(), fc.integer(), fc.double(), fc.bigInt(), fc.boolean(), fc.constant(null));
  const property = fc.asyncProperty(fc.nat(views.length - 1), fc.record({ a: value, b: value }), async (i, model) => {
    const html = views[i].render(model);
    assert.is(await views[i].renderAsync(model), html);
    for (const method of ["renderBytes", "stream"]) {
      assert.is(await renderMethods[method](views[i], model), html.toWellFormed(), `${method}: ${sources[i]}`);
    }
  });
  await fc.assert(property, { seed, numRuns: 1000 });
});

test.run();
