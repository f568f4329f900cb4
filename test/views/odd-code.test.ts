// Code that is rare but legal, and must run as TypeScript would run it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadView } from "../support/views.ts";

const CASES = [
  ["a partial's name in brackets", '@Html.Partial(("_Row"))@Html.Partial(("_Row"), /* a */)', "[m][m]"],
  ["a comma in a comment after a partial's name", '@Html.Partial("_Row" /* , */)', "[m]"],
  ["a comment at the end of an attribute's code", '<partial name="_Row" model="1 // one" />', "[1]"],
  ["a comma in an attribute's code", '<partial name="_Row" model="1, 2" />', "[2]"],
  ["a comment with a quote at the end of a head", "@foreach (var x in [1] // it's\n) {@x}", "1"],
  ["a delegate straight after a keyword", "@{ function f() { return@<b>a</b> } }@f()()", "<b>a</b>"],
  ["an @ before a jump", "@for (const x of [1, 2, 3]) { if (x < 2) { @continue; } @x @break; }", "2"],
  ["an @ before a key that is a keyword", "@JSON.stringify({ @class: 1 }).length", "11"],
  ["Layout as a field", "@Html.NameFor(m => Layout)", "Layout"],
  ["keywords that brackets complete", "@typeof(1) @await[1]", "number 1"],
  ["a list straight after of", "@{for await(const x of[1]){@x}}", "1"],
  ["labels and signs that are code", "@{ let n = 0; a: n++; +(() => n++)() }@n", "2"],
  ["a comparison before markup", "@{ const b = 2, c = 1 <b; <b>@c</b>}", " <b>true</b>"],
];

for (const [name, source, expected] of CASES) {
  test(name, async () => {
    const view = await loadView(source, { "_Row.tshtml": "[@Model]" });
    assert.is(await view.renderAsync("m"), expected);
  });
}

for (const around of [
  "for await (const x of [1]) {¤}",
  "for await (const x of [1]) ¤\n",
  "try { await f } catch {¤}",
]) {
  test(`a section is written from ${around.trim()}`, async () => {
    const layout = `@{ ${around.replace("¤", 'await RenderSectionAsync("S")')} }`;
    const view = await loadView('@{ Layout = "_L" }@section S {s}', { "_L.tshtml": layout });
    assert.is(await view.renderAsync(), "s");
  });
}

test.run();
