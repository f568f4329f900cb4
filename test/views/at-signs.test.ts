// At signs that belong to other tools, and names that nothing declares.
import { Scanner } from "@tailwindcss/oxide";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../packages/codegen/src/index.ts";
import { compileFiles, loadView } from "../support/views.ts";

/** Names of other tools, Razor's and TypeScript's keywords, and globals of Node and of browsers. */
const NAMES = `acme myEvent container md post param license x $ _a if for do try while switch else case catch import
  model inject global section helper functions function using foreach await var let const new delete typeof return
  class default this private static yield code page layout namespace name event screen fetch process constructor`.split(
  /\s+/,
);

/** `¤` is a name. These must come out as they went in. */
const LISTED = [
  '<p class="a @¤:flex hover:@max-lg:hidden @container/¤ @[40rem]:p-2">a</p>',
  '<script src="https://cdn.example/npm/@¤/ui@2/ui.js"></script>',
  '<link rel="modulepreload" href="/@¤/client">',
  `<script type="module">import a from "@¤/ui"; import('@¤-labs/b')</script>`,
  '<script type="importmap">{ "imports": { "@¤/ui": "/js/@¤/ui.js" } }</script>',
  '<script type="module" src="http://localhost:5173/@react-refresh"></script>',
  '<p class="@container-[size]" onclick="go() /* @¤ */"></p><style>.\\@¤\\:flex { a: b }</style>',
  "<!-- ask @¤, or @¤. -->",
  "<script>/**\n * @¤ - it's a tag\n * @see a(@¤Of[0\n */ a = '/*' // @¤!\n</script>",
  "<style>/* @¤. */ a { @¤-more 2px; }</style>",
  "<mj-style>@¤-rule a { b: c }</mj-style>",
  '<form @¤.prevent @¤Changed="go()" @¤=${go}></form>',
  `<a data-on:click="$a = 1; @¤Action('/a', { b: $c })">a</a>`,
  '<p title="@">3 @ 4, [^@] a@b¤ @2x @<b>a</b></p>',
];
/** These may be refused, or be warned of. */
const UNLISTED = [
  "<p>Follow @¤ today</p>",
  '<a href="/@¤/a" title="@¤.b">a</a>',
  '<script>a = "@¤"</script>',
  "<style>a { b: @¤ }</style>",
  "<style>\n@¤ a b { }\n</style>",
  "<!-- @¤Of(a b) -->",
  "<p @¤>a</p>",
];

const pages = (places: string[]) =>
  fc
    .array(fc.tuple(fc.constantFrom(...places), fc.constantFrom(...NAMES), fc.constantFrom("", " ", "\n")), {
      minLength: 1,
      maxLength: 4,
    })
    .map((parts) => parts.map(([place, name, gap]) => place.replaceAll("¤", () => name) + gap).join(""));

/** For each page: its diagnostics, and otherwise what it renders. */
async function outcomesOf(sources: string[]) {
  const diagnostics = sources.map((source) => compile(source).diagnostics);
  const silent = sources.map((source, index) => [`V${index}.tshtml`, diagnostics[index].length > 0 ? "" : source]);
  const views = await (await compileFiles(Object.fromEntries(silent))).views();
  return sources.map((source, index) => ({
    source,
    found: diagnostics[index],
    render: () => views.render(`V${index}`),
  }));
}

test("a static page with at signs in the listed places comes out byte for byte", async () => {
  const each = LISTED.flatMap((place) => NAMES.map((name) => place.replaceAll("¤", () => name)).join("\n"));
  const sources = [...each, ...fc.sample(pages(LISTED), { seed: 20_261_224, numRuns: 300 })];
  for (const { source, found, render } of await outcomesOf(sources)) {
    assert.equal(
      found.map(({ code, start }) => `${code} ${source.slice(start - 20, start + 30)}`),
      [],
    );
    assert.is(render(), source);
  }
});

test("any other static page comes out byte for byte, or gets a diagnostic that names @@", async () => {
  const each = UNLISTED.flatMap((place) => NAMES.map((name) => place.replaceAll("¤", () => name)));
  const sources = [...each, ...fc.sample(pages([...LISTED, ...UNLISTED]), { seed: 20_261_224, numRuns: 300 })];
  const wrong = [];
  for (const { source, found, render } of await outcomesOf(sources)) {
    try {
      if (found.length > 0 ? !found.some(({ fix }) => fix.includes("@@")) : render() !== source)
        wrong.push(`${source} ${found[0]?.code}`);
    } catch (error) {
      wrong.push(`${source} ${error.message}`);
    }
  }
  assert.equal(wrong, []);
});

test("Tailwind's scanner finds the container classes of a view, which prints them", async () => {
  const classes = [
    "@container",
    "@container/main",
    "@md:flex",
    "hover:@max-lg:hidden",
    "@sm/main:grid",
    "@min-[30rem]:p-2",
  ];
  const content = `@if (Model.on) {\n<div class="${classes.join(" ")} @Model.more"></div>\n}`;
  const found = new Scanner({ sources: [] }).scanFiles([{ content, extension: "tshtml" }]);
  for (const name of classes) assert.ok(found.includes(name), name);
  assert.is((await loadView(content)).render({ on: true }), `<div class="${classes.join(" ")}"></div>\n`);
});

test("a name is code only where it is in scope", async () => {
  const view = await loadView(
    `@for (const container of Model) {<p class="@container"></p>}<p class="@container"></p>` +
      `@for (const post of Model) {<!-- @post.at(0) -->}<a data-on:click="@post('/a/@Model[0]')"></a><!-- @site @Math.abs(-1) -->`,
    { "_ViewImports.tshtml": "@inject string site" },
  );
  assert.is(
    view.render(["b"], { services: { site: "s" } }),
    `<p class="b"></p><p class="@container"></p><!-- b --><a data-on:click="@post('/a/b')"></a><!-- s 1 -->`,
  );
});

test("a global of the user's own is still read, and @global declares it", async () => {
  const listed = '<script src="/@release/app.js"></script><!-- @release.length @shout("a") --><a @release="b"></a>';
  const { diagnostics, views } = await compileFiles({
    "Listed.tshtml": listed,
    "Declared/_ViewImports.tshtml": "@global string release",
    "Declared/Index.tshtml": "<p>@release</p>",
  });
  assert.equal(diagnostics, []);
  const all = await views();
  assert.is(all.render("Listed"), listed);
  Object.assign(globalThis, { release: "v<", shout: (text) => `${text}!` });
  try {
    assert.is(all.render("Listed"), '<script src="/v&lt;/app.js"></script><!-- 2 a! --><a @release="b"></a>');
    assert.is(all.render("Declared/Index"), "<p>v&lt;</p>");
  } finally {
    delete globalThis.release;
    delete globalThis.shout;
  }
});

test("each warning says what to write", () => {
  for (const [source, code, advice] of [
    ["@if (user) { }", "RZ2028", "`Model.user`"],
    ['<a href="/@user/a">', "RZ2028", "`@@user`"],
    ['<script src="@baseUrl/app.js"></script>', "RZ2028", "`Model.baseUrl`"],
    ['<link href="@cdn/site.css">', "RZ2028", "`Model.cdn`"],
    ['<script>a("//b/@user")</script>', "RZ2028", "`@@user`"],
    ["@{ const a = { b: 1 }; }@ a.b", "RZ2030", "`@a.b`"],
    ["@Model.items.length件です", "RZ2031", "`@(Model.items.length)件です`"],
    ["@{ const name = 1; }@name님", "RZ2031", "`@(name)님`"],
    ["こんにちは@Model.nameさん", "RZ2015", "`@(Model.name)`"],
    ['@import md from "a"\n<p class="@md:flex">', "RZ2033", "Tailwind"],
    ["@function a() { }", "RZ1044", "`@functions"],
  ]) {
    const found = compile(source).diagnostics;
    assert.equal(
      found.map((each) => each.code),
      [code],
      source,
    );
    assert.match(`${found[0].message} ${found[0].fix}`, advice);
  }
  for (const source of [
    '@(typeof window === "undefined" ? "" : window.name)',
    "@{ const name名 = 1; function f() { return arguments[0]; } }@name名 @(Model.user名) @Model.名前",
    '@for (const input of Model) {<input @input="a()">}',
    "3 @ nothing",
    "@if (Model) {\n@:<!-- ask @ann -->\n}",
  ])
    assert.equal(compile(source).diagnostics, [], source);
});

test.run();
