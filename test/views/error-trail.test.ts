import { runInNewContext } from "node:vm";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { rejection } from "../support/errors.ts";
import { loadViews, renderMethods } from "../support/views.ts";

const views = await loadViews({
  "Page.tshtml": '<partial name="_Row" />',
  "_Row.tshtml": "@{ throw Model.thrown; }",
  "Outer.tshtml": '@{ Layout = "_Layout"; }',
  "_Layout.tshtml": "@RenderBody()@Model()",
});
const TRAIL = "\n  in the partial _Row\n  through the view Page";
const page = Object.fromEntries(
  Object.keys(renderMethods).map((method) => [method, (model) => views[method]("Page", model)]),
);

async function thrownBack(thrown: unknown) {
  for (const [name, render] of Object.entries(renderMethods))
    assert.ok((await rejection(() => render(page, { thrown }), name)) === thrown, name);
  return thrown as Error;
}

test("a DOMException keeps its class, name and message, and gets the trail", async () => {
  const error = await thrownBack(new DOMException("too slow", "TimeoutError"));
  assert.equal([error.name, error.message], ["TimeoutError", "too slow"]);
  assert.match(error.stack, `too slow${TRAIL}\n    at `);
});

test("an error from another realm is treated like one of ours", async () => {
  const error = await thrownBack(runInNewContext('new TypeError("far")'));
  assert.is(error.message, `far${TRAIL}`);
  assert.match(error.stack, `far${TRAIL}\n    at `);
});

test("what cannot carry a trail is thrown as it is", async () => {
  const frozen = Object.freeze(new TypeError("cold"));
  const hostile = Object.defineProperty(new Error("x"), "stack", { get: () => assert.unreachable() });
  const plain = { status: 404 };
  for (const thrown of [frozen, hostile, plain, "text", 0, null, undefined, Symbol("s")]) await thrownBack(thrown);
  assert.is(frozen.message, "cold");
  assert.equal(plain, { status: 404 });
});

test("the trail follows a message that quotes another error's stack", async () => {
  const message = `failed: ${(await thrownBack(new Error("cause"))).stack}`;
  assert.ok((await thrownBack(new Error(message))).stack.startsWith(`Error: ${message}${TRAIL}\n    at `));
});

test("a render inside another keeps both trails", async () => {
  for (const method of ["render", "renderAsync"]) {
    const inner = () => views[method]("Page", { thrown: new RangeError("deep") });
    const error = await rejection(() => views[method]("Outer", inner));
    const expected = `deep${TRAIL}\n  then in the layout _Layout\n  through the view Outer`;
    assert.is(error.message, expected);
    assert.ok(error.stack.startsWith(`RangeError: ${expected}\n    at `), error.stack);
  }
});

test("an error that is used again later loses its old trail", async () => {
  const error = await thrownBack(new RangeError("shared"));
  const { now } = Date;
  Date.now = () => now() + 60_000;
  await rejection(() => views.renderAsync("Outer", () => Promise.reject(error))).finally(() => (Date.now = now));
  assert.is(error.message, "shared\n  in the layout _Layout\n  through the view Outer");
});

test.run();
