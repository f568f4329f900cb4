import { test } from "uvu";
import * as assert from "uvu/assert";
import { POOL_SIZE, takeBlock } from "../src/core/writers/buffer-pool.ts";
import { ByteWriter } from "../src/core/writers/byte-writer.ts";
import { _layouts, _static, _view, _writeBody } from "../src/index.ts";

const decode = (bytes) => new TextDecoder().decode(bytes);
const echo = _view({ name: "Echo" }, (out, page) => out.text(page.Model));
const [open, close] = [_static("<main>"), _static("</main>")];
const layout = _view({ name: "Layout", layouts: _layouts }, (out, page) => {
  out.markup(open);
  _writeBody(page);
  out.markup(close);
});

function writerWith(text) {
  const out = new ByteWriter(undefined, undefined);
  out.text(text);
  return out;
}

/** Takes every idle buffer. A new one is told apart by holding only zeros. */
function drainPool() {
  const blocks = [];
  for (let block = takeBlock(1); block.bytes.some(Boolean); block = takeBlock(1)) blocks.push(block);
  return blocks;
}

test.before.each(() => void drainPool());

test("the caller's bytes are the whole of their buffer, and later renders leave them alone", () => {
  echo.renderBytes("another user's page");
  const bytes = echo.renderBytes("mine");
  echo.renderBytes("theirs");
  assert.is(decode(bytes.buffer), "mine");
  assert.is(echo.renderBytes("").buffer.byteLength, 0);
});

test("one buffer serves render after render, and a layout's body gives its own back", () => {
  for (let count = 0; count < 5; count++) echo.renderBytes("a");
  assert.is(drainPool().length, 1);
  for (let count = 0; count < 5; count++) assert.is(decode(echo.renderBytes("a", { layout })), "<main>a</main>");
  assert.is(drainPool().length, 2);
});

test("a view may render another while it is being rendered", () => {
  const nested = _view({ name: "Nested" }, (out, { Model }) => {
    out.text(Model);
    if (Model > 0) out.raw(decode(nested.renderBytes(Model - 1)));
    out.text(Model);
  });
  for (let count = 0; count < 2; count++) assert.is(decode(nested.renderBytes(3)), "32100123");
});

test("a render that throws or goes async leaves nothing in the next", () => {
  const fails = _view({ name: "Fails" }, (out, { Model }) => {
    out.text("secret");
    out.text(Model);
  });
  assert.throws(() => fails.renderBytes(() => {}), /function/);
  assert.throws(() => fails.renderBytes(Promise.resolve("late")), /renderAsync/);
  assert.is(decode(echo.renderBytes("ok").buffer), "ok");
});

test("writes after the end reach no other render, and read nothing of one", () => {
  for (const end of [(out) => out.finish(), (out) => out.lend().giveBack()]) {
    const root = writerWith("root");
    const strays = [root, root.fork(undefined), root.fork(undefined)];
    strays.push(strays[1].fork(undefined));
    for (const stray of strays) stray.text("early");
    end(root);
    const others = strays.map(() => writerWith("the text of another page"));
    writerWith("an idle buffer's secret").finish();
    for (const stray of strays) {
      stray.truncate(20);
      stray.markup(open);
      stray.text(1);
      assert.is(stray.peek(), "<main>1");
    }
    for (const other of others) assert.is(decode(other.finish()), "the text of another page");
  }
});

test("lent bytes are untouched until they are given back, and go back only once", () => {
  const out = writerWith("lent");
  const loan = out.lend();
  out.text("late");
  echo.renderBytes("another");
  assert.is(decode(loan.bytes), "lent");
  loan.giveBack();
  loan.giveBack();
  const [first, second] = [writerWith("first").lend(), writerWith("second").lend()];
  assert.is(first.bytes.buffer, loan.bytes.buffer);
  assert.equal([decode(first.bytes), decode(second.bytes)], ["first", "second"]);
});

test("the pool stays within its size after a huge page and after a burst of loans", () => {
  const idleSize = () => drainPool().reduce((sum, { bytes }) => sum + bytes.length, 0);
  assert.is(echo.renderBytes("<".repeat(POOL_SIZE), { layout }).length, POOL_SIZE * 4 + 13);
  assert.ok(idleSize() <= POOL_SIZE);
  for (const loan of Array.from({ length: 1000 }, () => writerWith("a").lend())) loan.giveBack();
  assert.is(idleSize(), POOL_SIZE);
});

test("a page beyond 2 GB is refused", () => {
  assert.throws(() => takeBlock(2 ** 31), /limit of 2 GB/);
});

test.run();
