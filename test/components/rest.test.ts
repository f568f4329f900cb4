// An attribute that reaches an element through `@rest` is what it would have been there.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileEach, readPage } from "../support/encoding.ts";
import { RUNS, text } from "../support/places.ts";

const ATTRIBUTES = {
  a: [
    'title="@v"',
    "title='[@a &amp; @b]'",
    'title="a @(v || null)"',
    'href="@v"',
    'href="@a@b"',
    'href="~/s?q=@v&amp;page=1#@b"',
    'href="/s?a=1@(v ? "&b=2" : "")"',
    'href="@(v || "javascript:void(0)")"',
    'hx-get="/s/@a?q=@b"',
    'onclick="go(@v)"',
    `onclick="go('@a', &quot;@b&quot;)"`,
    'onclick="@v"',
    `onclick="@(v ? "return confirm('a')" : null)"`,
    'x-data="{ a: @v }"',
    '@click.prevent="go(@v)"',
    'data-on:click="go(@v)"',
    'hx-vals="@v"',
    `hx-vals='{ "a": @v }'`,
    'hx-vals="@({ v })"',
    'style="@v"',
    'style="color: @a; background: url(@b)"',
    'style="@({ color: v })"',
    'class="@v"',
    'class="a @(v && "b") is-@(!v)"',
    'class="@([a, { b }])"',
    'data-a="@({ v })"',
    'data-a="@(v || null)"',
    'hidden="@(!v)"',
    'aria-busy="@(!v)"',
    "download",
    "@({ href: v, title: a, onclick: b })",
  ],
  img: ['srcset="@v"', 'srcset="@a 1x, ~/@b 2x"', 'src="data:image/png;base64,@v"'],
  iframe: ['srcdoc="@v"', 'src="@v"'],
  object: ['data="@v"', 'data="~/a?q=@v"'],
  meta: ['http-equiv="refresh" content="0; url=@v"', 'name="a" content="@v"', 'http-equiv="refresh" content="@v"'],
};

const cases = Object.entries(ATTRIBUTES).flatMap(([element, all]) => all.map((attribute) => [element, attribute]));
const components = Object.keys(ATTRIBUTES).flatMap((element) => [
  [`Inner${element}.tshtml`, `@props { ...rest }\n<${element} @rest></${element}>`],
  [`Outer${element}.tshtml`, `@props { tone, ...rest }\n<Inner${element} @rest />`],
]);

function outcomeOf(view, element: string, model: object) {
  let blocked = 0;
  const page = readPage(view.render(model, { basePath: "/base", onBlocked: () => blocked++ }));
  const names = new RegExp(`<${element}([^>]*)>`).exec(page.structure)[1].split(" ").slice(1);
  return { structure: page.structure, values: names.map((name) => page.attribute(element, name)), blocked };
}

test("through one component or two, a browser reads the same attribute and as much is blocked", async () => {
  const tags = cases.flatMap(([element, attribute]) => [
    `<${element} ${attribute}></${element}>`,
    `<Inner${element} ${attribute} />`,
    `<Outer${element} tone="@v" ${attribute} />`,
  ]);
  const views = await compileEach(
    tags.map((tag) => `@{ const { v, a, b } = Model }${tag}`),
    Object.fromEntries(components),
  );
  for (const [index, [element, attribute]] of cases.entries()) {
    const property = fc.property(text, text, (a, b) => {
      const [inline, ...passed] = views
        .slice(index * 3, index * 3 + 3)
        .map((view) => outcomeOf(view, element, { v: a + b, a, b }));
      assert.equal(passed, [inline, inline]);
    });
    try {
      fc.assert(property, { ...RUNS, numRuns: 120 });
    } catch (error) {
      throw new Error(`${attribute}\n${error.message}\n${error.cause?.details}`);
    }
  }
});

test.run();
