// A page that is wanted as bytes stays a tape to its end. Were it read as text, it would be right but slow.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Recording } from "../src/core/writers/recording.ts";
import { StringWriter } from "../src/core/writers/string-writer.ts";
import { _beginPush, _Html, _layouts, _view, _writeBody, _writeStack } from "../src/index.ts";

let textsMade = 0;
for (const [prototype, method] of [
  [Recording.prototype, "toString"],
  [StringWriter.prototype, "escape"],
]) {
  const original = prototype[method];
  prototype[method] = function (...args) {
    textsMade++;
    return original.apply(this, args);
  };
}

const row = _view({ name: "Row" }, (out, { Model }) => out.text(Model));
const outer = _view({ name: "Outer", layouts: _layouts }, (_out, page) => _writeBody(page));
const layoutWithStack = (facts, parent) =>
  _view({ name: "Layout", layouts: _layouts, ...facts }, (_out, page) => {
    if (parent) page.Layout = parent;
    _writeStack(page, "Head");
    _writeBody(page);
  });

function pushAndWrite(out, page) {
  const push = _beginPush(page, "Head");
  push.out.raw("<link>");
  push.keep();
  push.end();
  out.text(page.Model);
}

const PAGES = {
  "a stack in an async page": [
    _view({ name: "Page", isAsync: true }, async (out, page) => pushAndWrite(out, page)),
    layoutWithStack({}),
    "<link>&lt;é",
  ],
  "a stack in an inner layout": [
    _view({ name: "Page" }, pushAndWrite),
    layoutWithStack({ setsLayout: true }, outer),
    "<link>&lt;é",
  ],
  "a partial that is kept as a value": [
    _view({ name: "Page" }, (out, page) => out.text([new _Html(page).Partial(row)])),
    outer,
    "&lt;é",
  ],
  "a partial that is awaited": [
    _view({ name: "Page", isAsync: true }, async (out, page) => out.text(await new _Html(page).PartialAsync(row))),
    outer,
    "&lt;é",
  ],
};

for (const [name, [view, layout, expected]] of Object.entries(PAGES)) {
  test(name, async () => {
    textsMade = 0;
    assert.equal([await new Response(view.stream("<é", { layout })).text(), textsMade], [expected, 0]);
    assert.equal([await view.renderAsync("<é", { layout }), textsMade], [expected, 1]);
  });
}

test.run();
