import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkComposition, readViews, resolveSettings, surveyViews } from "../../packages/project/src/index.ts";
import { compileFiles, loadView, renderMethods } from "../support/views.ts";

const { renderAsync, stream } = renderMethods;
const SHARED = {
  "Shared/_L.tshtml": '<head>@RenderStack("S")</head>@RenderBody()',
  "Shared/_Once.tshtml": "@pushOnce S {<i>@Model</i>}o",
  "Shared/_Twin.tshtml": "@pushOnce S {<i>@Model</i>}o",
  "Shared/_Fails.tshtml": '@Html.Partial("_Once", "lost")@push S {lost}@{ throw new Error("no"); }',
  "Shared/_FailsLate.tshtml": '@{ const held = Html.Partial("_Once", "first"); await 0; throw new Error("no"); }',
  "Shared/_InBadLayout.tshtml": '@{ Layout = "_Bad"; }@push S {lost}',
  "Shared/_Bad.tshtml": '@RenderBody()@{ throw new Error("no"); }',
  "Shared/_Slow.tshtml": "@{ await Model; }@push S {<late>}slow",
  "Shared/_Head.tshtml": '[@RenderStack("S")]',
  "Shared/Note.txt.tshtml": "@push S {@Model}note",
  "Shared/Box.tshtml": "@props { children, foot }\n@push S {box}[@children|@foot]",
  "Shared/Chart.tshtml": "@props { id }\n@pushOnce S {<i>@id</i>}c",
  "Shared/Hoist.tshtml": "@props { children }\n@push S {(@children)}",
  "Shared/Rows.tshtml": "@props { row }\n@row(1)@row(2)",
  "Shared/Twice.tshtml": "@props { children }\n@children@children",
  "Shared/Fails.tshtml": '@props {}\n@push S {lost}<Chart id="lost" />@{ throw new Error("no"); }',
  "Shared/Slow.tshtml": "@props { wait }\n@pushOnce S {<early>}@{ await wait; }@pushOnce S {<late>}s",
  "Shared/Stack.txt.tshtml": '@RenderStack("S")',
};
const IN_LAYOUT = '@{ Layout = "_L"; }';

async function gives(source, expected, { model = undefined, options = undefined, methods = renderMethods } = {}) {
  const view = await loadView(source, SHARED);
  for (const [name, render] of Object.entries(methods)) assert.is(await render(view, model, options), expected, name);
}

const SYNC = {
  "a stack that is rendered twice": ['é:@RenderStack("S")ü:@{ RenderStack("s"); }@push S {ä}', "é:äü:ä"],
  "a stack in captured markup": [
    '@{ const head = Html.Partial("_Head"), b = <b>@RenderStack("S")</b>; }@head@b@head@push S {a}',
    "[a]<b>a</b>[a]",
  ],
  "a stack that is captured and never written": ['@{ const unused = RenderStack("S"); }@push S {a}b', "ba"],
  "a stack whose output is taken back": [
    '@try { @Html.Partial("_Head", fail()) } catch { }@functions { function fail() { throw 1; } }@push S {a}b',
    "ba",
  ],
  "a push inside a push": [`${IN_LAYOUT}@push S {a@{ @push S {b} @push T {c} }d}e`, "<head>adb</head>ec"],
  "a stack inside a push": [`${IN_LAYOUT}@push S {(@RenderStack("T"))}@push T {t}`, "<head>(t)</head>"],
  "pushOnce in a loop and in views with like text": [
    `${IN_LAYOUT}@for (const n of [1, 2]) { @Html.Partial("_Once", n) @Html.Partial("_Twin", n + 2) }`,
    "<head><i>1</i><i>3</i></head>oooo",
  ],
  "a partial that throws": [
    `${IN_LAYOUT}@try { @push S {kept} @Html.Partial("_Fails") } catch { }@Html.Partial("_Once", 2)`,
    "<head>kept<i>2</i></head>o",
  ],
  "a partial whose layout throws": ['@try { @Html.Partial("_InBadLayout") } catch { }a', "a"],
  "a helper that throws": ["@helper H() { @push S {lost} throw 1; }@try { @H() } catch { }a", "a"],
  "a push that throws": ["@try { @push S {<b>@(null.a)</b>} } catch { <p></p> }", " <p></p> "],
  "a text view's push": [`${IN_LAYOUT}@Html.Partial("Note.txt", "<b>")`, "<head>&lt;b&gt;</head>note"],
  "a text view's push with no stack": ['@Html.Partial("Note.txt", "<b>")', "note&lt;b&gt;"],
  "a stack inside a push that no stack shows": ['@push T {t}@push S {(@RenderStack("T"))}a', "a(t)"],
  "children and slots push before their component": [
    `${IN_LAYOUT}<Box>a@push S {1}b@slot foot {@push S {2}c}</Box>`,
    "<head>12box</head>[ab|c]",
  ],
  "children that are written twice push once": [`${IN_LAYOUT}<Twice>@push S {1}a</Twice>`, "<head>1</head>aa"],
  "a slot with parameters pushes at each call": [
    `${IN_LAYOUT}<Rows>@slot row(n) {@pushOnce S {(@n)}@push S {@n}r}</Rows>`,
    "<head>(1)12</head>rr",
  ],
  "pushOnce in a component that is used in a loop, as content and in a push": [
    `${IN_LAYOUT}@for (const n of [1, 2]) {<Chart id="@n" />}<Hoist><Chart /></Hoist>`,
    "<head><i>1</i>(c)</head>cc",
  ],
  "a component that throws": [`${IN_LAYOUT}@try {<Fails />} catch { }<Chart id="2" />`, "<head><i>2</i></head>c"],
  "pushOnce before, in and after a component that throws": [
    `${IN_LAYOUT}<Chart id="1" />@try {<Fails />} catch { }<Chart id="2" />`,
    "<head><i>1</i></head>cc",
  ],
  "an address that ends in a keyword": ["a@push.example b@slot c", "a@push.example b@slot c"],
  "a variable named RenderStack": ['@{ const RenderStack = (a) => a; }<a id="@RenderStack("b")">', '<a id="b">'],
};
for (const [name, [source, expected]] of Object.entries(SYNC)) test(name, () => gives(source, expected));

test("pushes come in the order in which views, sections and layouts run", async () => {
  const view = await loadView("@push S {2}@section A {@push S {4}}", {
    "_ViewStart.tshtml": '@{ Layout = "_In"; }@push S {1}',
    "Shared/_In.tshtml": '@{ Layout = "_Out"; }@push S {3}@RenderSection("A")@RenderBody()',
    "Shared/_Out.tshtml": '(@RenderStack("S"))@RenderBody()@push S {5}',
  });
  for (const render of Object.values(renderMethods)) assert.is(await render(view), "(12345)");
});

test("a text page keeps its pushes plain, unless it ends up in an HTML layout", async () => {
  const { view } = await compileFiles({ ...SHARED, "A.txt.tshtml": "@{ Layout = Model; }@push T {@('<')}a" });
  assert.is((await view("A.txt")).render(null), "a<");
  assert.is((await view("A.txt")).render("_L"), "<head></head>a&lt;");
});

test("a push that awaits keeps its place, and a synchronous render refuses it", async () => {
  const source = `${IN_LAYOUT}@push S {@(await Model())}@push S {b}@push T {@Model()}c`;
  await gives(source, "<head>ab</head>ca", { model: () => sleep(5, "a"), methods: { renderAsync, stream } });
  const view = await loadView(source, SHARED);
  assert.throws(() => view.render(async () => 1), /cannot render synchronously/);
  for (const render of [renderAsync, stream])
    assert.is(await render(view, () => Promise.reject("no")).catch((error) => error), "no");
});

test("a push that fails, fails the render, however soon before or after the page's end", async () => {
  const source = `${IN_LAYOUT}@push S {kept}@push Other {@((await Model.user).name)}@Model.late`;
  const view = await loadView(source, SHARED);
  const afterTurns = async (turns) => {
    for (let turn = 0; turn < turns; turn++) await 0;
    return null;
  };
  for (const [name, render] of Object.entries({ renderAsync, stream })) {
    for (let turns = 0; turns < 30; turns++) {
      const outcome = await render(view, { user: afterTurns(turns), late: afterTurns(10) }).catch((error) => error);
      assert.instance(outcome, TypeError, `${name} after ${turns} turns`);
    }
  }
});

test("renderAsync waits for a slow part's push, and a stream sends its head first", async () => {
  const view = await loadView(`${IN_LAYOUT}@push S {<early>}@Html.Partial("_Slow")!`, SHARED);
  assert.is(await view.renderAsync(sleep(5)), "<head><early><late></head>slow!");
  let open: (value?: unknown) => void;
  const chunks = [];
  for await (const chunk of view.stream(new Promise((resolve) => (open = resolve)))) {
    chunks.push(Buffer.from(chunk).toString());
    open();
  }
  assert.equal(chunks, ["<head><early></head>", "slow!<late>"]);
  assert.is(await stream(view, Promise.resolve()), "<head><early><late></head>slow!");
});

test("a component that awaits pushes once, before and after it waits", async () => {
  const source = `${IN_LAYOUT}<Slow wait="@Model()" /><Slow wait="@Model()" />`;
  await gives(source, "<head><early><late></head>ss", { model: () => sleep(5), methods: { renderAsync } });
});

test("a caught async partial takes its pushes back, but not a pushOnce that another view reached too", async () => {
  const methods = { renderAsync, stream };
  await gives('@try { @await Html.PartialAsync("_FailsLate") } catch { }a', "a", { methods });
  const both = '@{ const p = Html.PartialAsync("_FailsLate"); }@Html.Partial("_Once", 2)@try { @await p } catch { }';
  await gives(both, "o<i>first</i>", { methods });
});

test("a fragment ends with its own pushes and no others", async () => {
  const options = { fragment: "F" };
  const before = '@push S {out}@Html.Partial("_Once", 1)@{ const note = Html.Partial("Note.txt", "<"); }';
  const fragment = '@fragment F {@Html.Partial("_Once", 2)<a title="@note">@push S {in@{ @push T {ner} }}}';
  await gives(IN_LAYOUT + before + fragment, 'o<a title="note">&lt;<i>1</i>inner', { options });
  await gives('@fragment F {<Hoist><Chart id="1" /></Hoist>a}', "a<i>1</i>(c)", { options });
  const slow = '@push S {@(new Promise(() => {}))}@fragment F {@Html.Partial("_Slow", Model())@push S {@Model()}}';
  await gives(slow, "slowa<late>", { options, model: () => sleep(5, "a"), methods: { renderAsync, stream } });
});

test("a stack is refused where markup cannot stand", async () => {
  for (const place of [
    "<script>@@</script>",
    "<script>'@@'</script>",
    '<a title="@@">',
    "<style>@@</style>",
    "<a @@>",
  ]) {
    const { errors } = await compileFiles({ "Index.tshtml": place.replace("@@", '@(RenderStack("S"))') });
    assert.equal(
      errors.map(({ code }) => code),
      ["RZ3004"],
      place,
    );
  }
  const hidden = {
    '<a title="@Html.Partial("_Head")">': /turned into text/,
    '<script>a = @Html.Partial("_Head")</script>': /turned into text/,
    '@Html.Partial("Stack.txt")': /turned into text/,
    '@RenderStack("S")@push S {@RenderStack("S")}': /inside a push to itself/,
    "@push S {a}<script>": /ends inside/,
  };
  for (const [source, message] of Object.entries(hidden)) {
    const view = await loadView(source, SHARED);
    for (const render of Object.values(renderMethods))
      assert.match(await render(view).catch((error) => error.message), message);
  }
});

test("a block that is written another way is told its form", async () => {
  for (const source of ['@push "S" {a}', '@push("S") {a}', "@pushonce S {a}", "<script>@push S {a}</script>"]) {
    const { diagnostics } = await compileFiles({ "Index.tshtml": source });
    assert.match(JSON.stringify(diagnostics), /written `@push(Once)? Scripts \{/, source);
  }
});

test("check warns of a stack that no view renders", async () => {
  async function warnings(layout) {
    const { project } = await compileFiles({ "A.tshtml": "@push Js {}@pushOnce Css {}", "_L.tshtml": layout });
    const survey = await surveyViews(readViews(resolveSettings({ views: "Views" }, project)), undefined);
    return checkComposition(survey).findings.map(({ diagnostic }) => `${diagnostic.code} ${diagnostic.column}`);
  }
  assert.equal(await warnings('@RenderStack("JS")'), ["RZ5015 22"]);
  assert.equal(await warnings('@RenderStack(Model ? "js" : "css")'), []);
  assert.equal(await warnings("@RenderStack(Model)"), []);
  assert.equal(await warnings('@RenderStack("Js"'), []);
});

test.run();
