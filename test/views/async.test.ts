import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { rejection } from "../support/errors.ts";
import { loadView, renderMethods } from "../support/views.ts";

const { renderAsync, stream } = renderMethods;
const decoder = new TextDecoder();
const later = (value, ms = 1) => sleep(ms, value);
const failing = (message, ms = 1) => sleep(ms).then(() => Promise.reject(new Error(message)));

function gate() {
  const control = {};
  control.promise = new Promise((open, fail) => Object.assign(control, { open, fail }));
  return control;
}

async function assertBoth(view, expected, makeModel = () => ({ later }), options?) {
  for (const render of [renderAsync, stream]) assert.is(await render(view, makeModel(), options), expected);
}

const readText = async (reader) => decoder.decode((await reader.read()).value);

const unhandled: unknown[] = [];
const noteUnhandled = (error) => unhandled.push(error);
test.before(() => void process.on("unhandledRejection", noteUnhandled));
test.after(() => void process.off("unhandledRejection", noteUnhandled));
test.after.each(async () => {
  await sleep(15);
  assert.equal(unhandled.splice(0), []);
});

test("await works in expressions, blocks, loops, sections, helpers and delegates", async () => {
  const view = await loadView(
    `@{ Layout = "_L"; const a = await Model.later("<"); const bold = @<b>@await Model.later(item)</b>; }
@helper Tag(x: string) {<i>@await Model.later(x)</i>}
@section S {@(await Model.later("s"))}
@a @await Model.later(1) @Tag("t") @await Tag("u") @bold("d") @for await (const n of [Model.later(2), 3]) {@n}`,
    { "_L.tshtml": '@await RenderSectionAsync("S")|@RenderBody()' },
  );
  await assertBoth(view, "s|&lt; 1 <i>t</i> <i>u</i> <b>d</b> 23");
});

test("written promises run side by side, in order, each by its place's encoder", async () => {
  const view = await loadView(
    '@Model.first<a href="@Model.url" title="@Model.none" class="a @Model.none">@Html.Partial("_P")</a><script>f(@Model.data)</script>',
    {
      "_P.tshtml": "@await Model.last()",
    },
  );
  await assertBoth(
    view,
    '&lt;<a href="about:invalid" class="a">z</a><script>f({"a":1})</script>',
    () => {
      // The first settles only once the last has started, so running them in turn would hang.
      const first = gate();
      const last = async () => first.open("<") ?? "z";
      return { first: first.promise, url: later("javascript:x"), none: later(null), data: later({ a: 1 }), last };
    },
    { onBlocked() {} },
  );
});

test("async blocks that overlap each keep their own output", async () => {
  const view = await loadView(
    `@functions { function mark(x: unknown) {<i>@x</i>} }
@helper Slow(x: string, ms: number) {
  await Model.later(0, ms); mark(x);
  try { await Model.failing("no", ms); } catch { Html.RenderPartial("_P", x); }
  for await (const n of [Model.later(1, ms)]) mark(n);
  mark(x);
}
@Slow("a", 3)|@Slow("b", 1)|@{ await Model.later(0, 2); mark("c"); }`,
    { "_P.tshtml": "p@(Model)" },
  );
  await assertBoth(view, "<i>a</i>pa<i>1</i><i>a</i>|<i>b</i>pb<i>1</i><i>b</i>|<i>c</i>", () => ({ later, failing }));
});

test("the async forms of partials, and markup that is still rendering", async () => {
  const view = await loadView(
    '@Html.PartialAsync("_P", 1)@await Html.PartialAsync("_P", 2)@{ await Html.RenderPartialAsync("_P", 3); Html.RenderPartialAsync("_P", 4); const held = Html.Partial("_P", 5); }@held<b title="@held">@(String(await held).length)</b>',
    { "_P.tshtml": "<i>@await Promise.resolve(Model)</i>" },
  );
  await assertBoth(view, '<i>1</i><i>2</i><i>3</i><i>4</i><i>5</i><b title="&lt;i&gt;5&lt;/i&gt;">8</b>');
});

test("an async partial sees ViewData as it was at the call", async () => {
  const view = await loadView('@for (const n of [1, 2]) { ViewBag.n = n; @Html.Partial("_P") }', {
    "_P.tshtml": '@await Model.later("")@Html.Partial("_Q")',
    "_Q.tshtml": "@ViewBag.n",
  });
  await assertBoth(view, "12");
});

test("an async _ViewStart, view and layout run in order", async () => {
  const view = await loadView('@await Model.later("v")@{ Layout = "_Inner"; }@section S {@await Model.later("s")}', {
    "_ViewStart.tshtml": '@await Model.later("0")',
    "_Inner.tshtml": '@{ Layout = "_Outer"; }@section S {@await Model.later("(")@RenderSection("S"))}i[@RenderBody()]',
    "_Outer.tshtml": '@await Model.later("o")@RenderSection("S")@RenderBody()',
  });
  await assertBoth(view, "o(s)i[0v]");
});

test("the first rejection fails the render, and none goes unhandled", async () => {
  const view = await loadView('@Model.a@try {@Model.b} catch {<i></i>}@Html.PartialAsync("_P")@await Model.never', {
    "_P.tshtml": "@Model.c",
  });
  for (const render of [renderAsync, stream]) {
    const b = failing("b");
    const afterB = (message) => b.catch(() => failing(message));
    const model = { a: afterB("a"), b, c: afterB("c"), never: gate().promise };
    const error = await rejection(() => render(view, model), "render");
    assert.is(error.message, "b");
    assert.match(error.stack, "in the view Index");
  }
});

test("a model's promise may reject before the view comes to it, or when it never does", async () => {
  const view = await loadView("@await Model.slow@try {@await Model.early} catch {<i></i>}");
  await assertBoth(view, "a<i></i>", () => ({
    slow: later("a", 10),
    early: failing("early"),
    unread: failing("unread"),
    get lazy() {
      throw new Error("A getter was read.");
    },
  }));
});

test("a stream keeps a surrogate pair whole, between promises and at the end of a full chunk", async () => {
  const view = await loadView("@Model.a@Model.later(Model.b)");
  await assertBoth(view, "😀", () => ({ later, a: "\ud83d", b: "\ude00" }));
  const long = `x${"😀".repeat(40_000)}`;
  await assertBoth(view, long, () => ({ later, a: long }));
});

test("@try catches what it awaits, a partial's promises included", async () => {
  const view = await loadView(
    '@try {@await Model.failing("a")} catch (e: any) {@e.message}@try {@await Html.PartialAsync("_P")} catch (e: any) {@e.message}@try { await Html.RenderPartialAsync("_Q"); } catch {<i></i>}',
    { "_P.tshtml": 'lost @Model.failing("b")', "_Q.tshtml": "lost @Model.a.b" },
  );
  await assertBoth(view, "ab<i></i>", () => ({ failing }));
});

test("RenderPartialAsync that nothing awaits fails the render", async () => {
  const view = await loadView('@{ Html.RenderPartialAsync("_P"); }', { "_P.tshtml": "@Model.a.b" });
  assert.instance(await rejection(() => view.renderAsync({}), "render"), TypeError);
});

test("the synchronous methods refuse async work, naming the view, whatever @try does", async () => {
  const awaiting = await loadView('@try {@Html.Partial("_P")} catch {<i></i>}', { "_P.tshtml": "@(await 1)" });
  const writing = await loadView("@try {@Model.a @Model.b} catch {<i></i>}");
  for (const method of ["render", "renderBytes"]) {
    assert.throws(() => awaiting[method](), /The view _P awaits.*renderAsync/);
    assert.throws(() => writing[method]({ a: failing("a"), b: failing("b") }), /The view Index awaits.*renderAsync/);
    assert.throws(() => awaiting[method]({ neverRead: failing("c") }), /renderAsync/);
  }
});

test("a stream sends a layout's head before a slow promise settles, and nothing before the view has ended", async () => {
  const view = await loadView('@await Model.view@{ Layout = "_L"; }<p>@Model.slow</p>', {
    "_L.tshtml": "<head></head>@RenderBody()@await Model.foot<hr>",
  });
  const [own, slow, foot] = [gate(), gate(), gate()];
  const reader = view.stream({ view: own.promise, slow: slow.promise, foot: foot.promise }).getReader();
  const first = readText(reader);
  assert.is(await Promise.race([first, later("nothing", 10)]), "nothing");
  own.open("v");
  assert.is(await first, "<head></head>v<p>");
  slow.open("s");
  assert.is(await readText(reader), "s</p>");
  foot.open("f");
  assert.is(await readText(reader), "f<hr>");
  assert.ok((await reader.read()).done);
});

test("a stream waits for a slow reader, and a cancelled one stops its loop", async () => {
  const view = await loadView('@Html.Partial("_Rows")', {
    "_Rows.tshtml": "@for await (const row of Model) {<p>@row</p>}",
  });
  let made = 0;
  const ended = gate();
  async function* rows() {
    try {
      for (; made < 100_000; made++) yield "x".repeat(1000);
    } finally {
      ended.open();
    }
  }
  const reader = view.stream(rows()).getReader();
  await reader.read();
  await sleep(20);
  assert.ok(made > 0 && made < 100, `${made} rows were made for a reader that took one chunk`);
  await reader.cancel();
  await ended.promise;
  assert.ok(made < 100);
});

test("a signal ends the render with its reason, and stops the view's code", async () => {
  const view = await loadView("@await Model.slow@Model.after()");
  for (const render of [renderAsync, stream]) {
    const controller = new AbortController();
    const slow = gate();
    let ranOn = false;
    const result = rejection(
      () => render(view, { slow: slow.promise, after: () => (ranOn = true) }, { signal: controller.signal }),
      "render",
    );
    controller.abort(new Error("left"));
    assert.is((await result).message, "left");
    slow.open();
    await sleep(1);
    assert.not.ok(ranOn);
  }
  assert.throws(() => view.render({}, { signal: AbortSignal.abort(new Error("gone")) }), /gone/);
});

test("a finished render stops listening to its signal", async () => {
  const { getEventListeners } = await import("node:events");
  const { signal } = new AbortController();
  await assertBoth(await loadView("@Model.later(1)"), "1", undefined, { signal });
  assert.equal(getEventListeners(signal, "abort"), []);
});

test("a fragment may hold promises, and does not wait for those outside it", async () => {
  const view = await loadView(
    "@Model.never@fragment F {<i>@Model.later(1)</i>}@section S {@fragment G {@await Model.later(2)}}",
  );
  await assertBoth(view, "<i>1</i>", () => ({ later, never: gate().promise }), { fragment: "F" });
  await assertBoth(view, "2", () => ({ later, never: gate().promise }), { fragment: "G" });
});

test("1,000 overlapping renders never mix", async () => {
  const view = await loadView(
    '@{ Layout = "_L"; ViewBag.n = Model.n; }@section S {@await Model.wait()@ViewBag.n}@await Model.wait()@Html.Partial("_P")',
    {
      "_L.tshtml": '@RenderSection("S") @ViewBag.n @RenderBody()',
      "_P.tshtml": "@Model.wait()@Model.n",
    },
  );
  const numbers = Array.from({ length: 1000 }, (_, n) => n);
  const pages = await Promise.all(
    numbers.map((n) => (n % 2 ? renderAsync : stream)(view, { n, wait: () => later("", (n * 7) % 5) })),
  );
  assert.equal(
    pages,
    numbers.map((n) => `${n} ${n} ${n}`),
  );
});

test.run();
