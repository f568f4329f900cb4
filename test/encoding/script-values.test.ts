// Values in script code and JSX: what is written, that it runs, and what is warned of or refused.
import { runInNewContext } from "node:vm";
import { transformSync } from "oxc-transform";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../../packages/codegen/src/index.ts";
import { compileEach, readPage } from "../support/encoding.ts";
import { rejection } from "../support/errors.ts";
import { loadView } from "../support/views.ts";

const withModel = (source: string) => `@{ const m = Model }${source}`;
const inScript = (code: string, type = "") => `<script${type && ` type="${type}"`}>${code}</script>`;
const codesOf = (source: string) => [...new Set(compile(withModel(source)).diagnostics.map(({ code }) => code))];

/** Each row is a template, its model `m` and the output. */
function writes(name: string, rows: [source: string, model: unknown, expected: string][], wrap = inScript) {
  test(name, async () => {
    const views = await compileEach(rows.map(([source]) => withModel(wrap(source))));
    assert.equal(
      rows.map(([, model], index) => views[index].render(model)),
      rows.map(([, , expected]) => wrap(expected)),
    );
  });
}

const VALUES = [0, 5, -5, 1.5, -1.5, 1e21, true, null, "a'", [], [1], {}, { a: 1, b: { c: 2 } }];

test("a value runs as a variable that holds it would", async () => {
  const scripts = [
    "(() => §)()",
    "(() => §?.a)()",
    "0; §",
    "var a = 1\n§?.toString()",
    "if (true) §; else 0",
    "switch (1) { case 1: §?.a }",
    "try { §.toString() } catch { 0 }",
    "try { §\n  /* it's */ .valueOf() } catch { 0 }",
    "§?.toString()",
    "try { §['constructor'].name } catch { 0 }",
    "§ ** 2",
    "2 -§**2",
    "(function () { return§ })()",
    "typeof§",
    "§in{ 5: 1, null: 1, true: 1 }",
    "§instanceof Object",
    "try { 'a' in§ } catch { 0 }",
    "try { throw§ } catch (error) { error }",
    "if (false) 0; else§",
    "switch (5) { case§: 1; break; default: 2 }",
    "(function* () { yield§ })().next().value",
  ];
  const views = await compileEach(scripts.map((script) => inScript(script.replace("§", "@(Model)"))));
  for (const [index, script] of scripts.entries()) {
    for (const value of VALUES) {
      const written = readPage(views[index].render(value)).text("script");
      const reference = `const v = ${JSON.stringify(value)}; ${script.replace("§", " v ")}`;
      assert.is(JSON.stringify(runInNewContext(written)), JSON.stringify(runInNewContext(reference)), written);
    }
  }
});

writes("a literal that needs no help gets none", [
  ["x = @m; f(() => [@m], a ? @m : @m, { k: @m })", {}, "x = {}; f(() => [{}], a ? {} : {}, { k: {} })"],
  ["f(() => @m, @m * 2, @m ?.5 : 1)", -1, "f(() => -1, -1 * 2, -1 ?.5 : 1)"],
  ["@(m).toFixed() + @m ** 2", 1.5, "1.5.toFixed() + 1.5 ** 2"],
  ["f(@(m).@(m), @(m).5, @(m)., 0.@m, .@m, @(m)e3, 1e@(m), @(m)n)", 2, "f(2.2, 2.5, 2., 0.2, .2, 2e3, 1e2, 2n)"],
  ["function f() { return@(m)in a }", "k", 'function f() { return"k"in a }'],
  [
    "x = { @(m): 1, @(m)() {}, ...@m }; class A { @m = 1 }",
    "k",
    'x = { "k": 1, "k"() {}, ..."k" }; class A { "k" = 1 }',
  ],
  ["import a from @m; export default @({})", "k", 'import a from "k"; export default {}'],
]);

writes(
  "an object that may be JSON or a library's expression gets no brackets",
  [
    ['<script type="application/json">@m</script>', {}, '<script type="application/json">{}</script>'],
    ['<script type="@("a/json")">{"a": @m}</script>', {}, '<script type="a/json">{"a": {}}</script>'],
    ['<p x-data="@m" x-init="{ a: @m }">', {}, '<p x-data="{}" x-init="{ a: {} }">'],
    ['<p x-init="a = () => @m" onclick="@(m).a">', {}, '<p x-init="a = () => ({})" onclick="({}).a">'],
  ],
  String,
);

writes("a statement that one branch continues gets no semicolon", [
  ["a = @if (!m) {<text>[]\n</text>}@if (m) {<text>@(m).flat()</text>}", [1], "a = [1].flat()"],
]);

writes("loops may open and close arrays and conditionals by turns", [
  [
    "a = { b: [@for (const x of m) { if (x % 2) {<text>[</text>} <text>@x,</text> if (!(x % 2)) {<text>],</text>} }] }; f(@m)",
    [1, 2],
    "a = { b: [[1,2,],] }; f([1,2])",
  ],
  ["a = @for (const x of m) {<text>b ? </text>}1 @for (const x of m) {<text>: @x</text>}", [2], "a = b ? 1 : 2"],
]);

const inBabel = (code: string) => inScript(code, "text/babel");

writes(
  "JSX and types",
  [
    ["f(<p><b>a</b><A b={@m} c=@m /></p>, @m)", "k", 'f(<p><b>a</b><A b={"k"} c="k" /></p>, "k")'],
    [`f(<App>It's "@m" and @m</App>, @m)`, "A (b)", `f(<App>It's "A (b)" and A (b)</App>, "A (b)")`],
    ["f(<App>@m, @m</App>)", 1, "f(<App>1, 1</App>)"],
    ["f = <T>(a: T) => g(@m, @m)", "k", 'f = <T>(a: T) => g("k", "k")'],
    ["f(<any>a, @m, <B>c, a! / @m)", "k", 'f(<any>a, "k", <B>c, a! / "k")'],
    ["f = (): (() => void) => { /'/; g(@m) }", "k", `f = (): (() => void) => { /'/; g("k") }`],
    // Until the end, this could be text in an element.
    ["f(<B>a, @m, @m)", "k", 'f(<B>a, &#107;, "k")'],
  ],
  inBabel,
);

test("a value reads back from JSX", async () => {
  const elements = ["<p>@m</p>", "<A>@(m)@(null)</A>", '<p a="@m" />', "<p a='@m' />", "<p a=@m />", "<p>{@m}</p>"];
  const views = await compileEach(elements.map((element) => withModel(inBabel(element))));
  const React = { createElement: (_, properties, child) => properties?.a ?? child };
  for (const view of views) {
    for (const value of ['O\'Neil & "co"', "{hit()}", "</p></script>", "a\\b`${c}", "&amp; 😀"]) {
      const { code } = transformSync("a.jsx", readPage(view.render(value)).text("script"), {
        jsx: { runtime: "classic" },
      });
      assert.is(runInNewContext(code, { React, A: "a" }), value, code);
    }
  }
});

test("RZ3013: a value where a name is needed, unless it is raw", () => {
  const scripts = [
    ..."function §() {}|function* §() {}|function f(a, §) {}|class § {}|a.§|a?.§|a.\n  §()|init_§()|§Handler()".split(
      "|",
    ),
    ..."var § = 1|let §|const a = 1, § = 2|§()|new §()|§ = 1|a: for (;;) break §|a.return§|delete§()".split("|"),
  ];
  for (const script of scripts) {
    assert.equal(codesOf(inScript(script.replace("§", "@(m)"))), ["RZ3013"], script);
    assert.equal(codesOf(inScript(script.replace("§", "@(Html.Raw(m))"))), [], script);
  }
  assert.equal(codesOf(inBabel("<@(m) />")), ["RZ3013"]);
});

test("a number in a name stays in it", async () => {
  const view = await loadView(inScript("row@(Model).hide(); a.in@(Model).b; case@(Model) = in@(Model)"));
  assert.is(view.render(1), inScript("row1.hide(); a.in1.b; case1 = in1"));
});

test("RZ3014: a value that two readings put in different places", () => {
  assert.equal(codesOf('<p onclick="await /@m/g">'), ["RZ3014"]);
  assert.equal(codesOf('<p onclick="(await) /@m/g" x-init="await (/\'/).test(@m)">'), []);
  assert.equal(codesOf(`<p x-init="await /'/.test(@m)">`), []);
  assert.equal(codesOf(inScript("await /@m/g")), []);
  assert.equal(codesOf(inScript("await /@m/g", "module")), ["RZ3001"]);
});

test("an object that JSON would empty is an error at any depth", async () => {
  const view = await loadView(inScript("f(@Model)"));
  class Secret {
    #a = 1;
    read() {
      return this.#a;
    }
  }
  class Computed {
    get a() {
      return 1;
    }
  }
  const emptied = [
    [new Error("a"), "Error"],
    [new URLSearchParams("a=1"), "URLSearchParams"],
    [new Headers({ a: "1" }), "Headers"],
    [new FormData(), "FormData"],
    [new ArrayBuffer(1), "ArrayBuffer"],
    [new WeakMap(), "WeakMap"],
    [[1].values(), "Array Iterator"],
    [runInNewContext("new Map([[1, 2]])"), "Map"],
    [new Secret(), "Secret"],
    [new (class Derived extends Computed {})(), "Derived"],
    [Object.create({ a: 1 }), "Object"],
  ];
  for (const [value, name] of emptied) {
    assert.match((await rejection(() => view.render(value), name)).message, `it is an instance of ${name} `);
    assert.match((await rejection(() => view.render([{ deep: value }]), name)).message, '"deep" is an instance');
  }
});

test("an object that loses nothing is written", async () => {
  const view = await loadView(inScript("f(@Model)"));
  class Filters {
    colour() {
      return "#fff";
    }
  }
  const kept = [
    Object.create(null),
    runInNewContext("({})"),
    new Filters(),
    Object.assign(new Error("a"), { code: 1 }),
    new URL("https://a.example/"),
    new Uint8Array(0),
    Object(1),
  ];
  assert.is(view.render(kept), inScript('f([{},{},{},{"code":1},"https://a.example/",{},1])'));
});

writes("what XML forbids is escaped", [["f(@m, '@m')", "\ufffe\uffff", "f(\"\\ufffe\\uffff\", '\\ufffe\\uffff')"]]);

test.run();
