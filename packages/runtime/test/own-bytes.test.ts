// No page ever holds another's bytes, though tapes, buffers and the player's memory are used again.
import { createHash } from "node:crypto";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Pool } from "../src/core/base/pool.ts";
import { TapeWriter } from "../src/core/writers/tape-writer.ts";
import { _capture, _layouts, _static, _view, _views, _writeBody } from "../src/index.ts";
import { PageBytes } from "../src/serving/page-bytes.ts";

const decode = (bytes) => new TextDecoder().decode(bytes);
const echo = _view({ name: "Echo" }, (out, page) => out.text(page.Model));
const [open, close] = [_static("<main>"), _static("</main>")];
const layout = _view({ name: "Layout", layouts: _layouts }, (out, page) => {
  out.markup(open);
  _writeBody(page);
  out.markup(close);
});

function writerWith(text) {
  const out = new TapeWriter(undefined, undefined);
  out.text(text);
  return out;
}

const pageWith = (text) => new PageBytes(writerWith(text));

test("the caller's bytes are the whole of their buffer, and later renders leave them alone", () => {
  echo.renderBytes("another user's page");
  const bytes = echo.renderBytes("mine");
  echo.renderBytes("theirs");
  assert.is(decode(bytes.buffer), "mine");
  assert.is(echo.renderBytes("").buffer.byteLength, 0);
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
  for (const end of [(page) => page.finish(), (page) => page.lend().giveBack()]) {
    const root = writerWith("root");
    const strays = [root, root.fork(undefined), root.fork(undefined)];
    strays.push(strays[1].fork(undefined));
    for (const stray of strays) stray.text("early");
    end(new PageBytes(root));
    const others = strays.map(() => pageWith("the text of another page"));
    pageWith("an idle tape's secret").finish();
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
  const loan = new PageBytes(out).lend();
  out.text("late");
  echo.renderBytes("another");
  assert.is(decode(loan.bytes), "lent");
  loan.giveBack();
  loan.giveBack();
  const [first, second] = [pageWith("first").lend(), pageWith("second").lend()];
  assert.is(first.bytes.buffer, loan.bytes.buffer);
  assert.equal([decode(first.bytes), decode(second.bytes)], ["first", "second"]);
});

test("markup that outlives its render is still itself", () => {
  let kept: unknown;
  const keeps = _view({ name: "Keeps" }, (_out, page) => {
    kept = _capture(page, (out) =>
      [open, "<1", 2, close].forEach((part, index) => void out[index % 3 ? "text" : "markup"](part)),
    );
  });
  keeps.renderBytes();
  echo.renderBytes("another page", { layout });
  assert.is(decode(echo.renderBytes(kept)), "<main>&lt;12</main>");
  assert.is(echo.render(kept), "<main>&lt;12</main>");
});

test("renderInto gives a part of the buffer and writes nothing else, or else gives a new array", () => {
  const views = _views(() => [echo]);
  const property = fc.property(
    fc.string({ unit: "binary" }),
    fc.nat(9),
    fc.integer({ min: -3, max: 70 }),
    (text, offset, spare) => {
      const expected = Buffer.from(echo.render(text));
      const size = Math.max(expected.length + spare, 0);
      for (const render of [
        (buffer) => echo.renderInto(buffer, text),
        (buffer) => views.renderInto(buffer, "Echo", text),
      ]) {
        const all = Buffer.alloc(offset + size + 70, 1);
        const page = render(all.subarray(offset, offset + size));
        echo.renderBytes("another page");
        assert.ok(expected.equals(page));
        const fits = size >= expected.length;
        assert.equal([page.buffer === all.buffer, page.byteOffset], [fits, fits ? offset : 0]);
        assert.is(page.buffer.byteLength, fits ? all.length : expected.length);
        all.fill(1, offset, fits ? offset + expected.length : offset);
        assert.ok(all.every((byte) => byte === 1));
      }
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
  for (const wrong of [undefined, new ArrayBuffer(9), new Uint16Array(9), { a: 1 }])
    assert.throws(() => echo.renderInto(wrong, "a"), /must be a Uint8Array/);
});

test("streams that overlap each give their own page, in chunks of whole characters", async () => {
  const waits = _view({ name: "Waits", isAsync: true }, async (out, { Model }) => {
    for (const [text, how] of Model) {
      if (how === "awaited") await 0;
      out.text(how === "promised" ? Promise.resolve(text) : text);
    }
  });
  const text = fc
    .tuple(fc.constantFrom("", "<é", "😀日", "\ud83d", "\ude00", "\ufffd"), fc.constantFrom(1, 1, 1, 20_000))
    .map(([unit, times]) => unit.repeat(times));
  const model = fc.array(fc.tuple(text, fc.constantFrom("plain", "awaited", "promised")));
  const strict = new TextDecoder("utf-8", { fatal: true });
  const property = fc.asyncProperty(fc.array(model, { maxLength: 3 }), async (models) => {
    const check = async (each) => {
      const chunks = [];
      for await (const chunk of waits.stream(each, { layout })) chunks.push(chunk);
      assert.ok(chunks.every(({ length, buffer }) => length > 0 && length <= 65_536 && length === buffer.byteLength));
      const expected = decode(Buffer.from(await waits.renderAsync(each, { layout })));
      assert.ok(chunks.map((chunk) => strict.decode(chunk)).join("") === expected);
    };
    await Promise.all(models.map(check));
  });
  await fc.assert(property, { seed: 2, numRuns: 100 });
});

test("a page of 100 MB is right, and its memory is free afterwards", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const inUse = async () => {
    for (let pass = 0; pass < 3; pass++) await new Promise((resolve) => setTimeout(resolve, 20, collect()));
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  };
  const row = `${"a < b, é 😀 ".repeat(4)}and so on`;
  const rows = _view({ name: "Rows" }, (out, { Model }) => {
    for (let index = 0; index < Model; index++) {
      out.markup(open);
      out.text(row);
      out.text(index);
    }
  });
  const before = await inUse();
  const expected = createHash("sha1").update("<main>");
  for (let index = 0; index < 1_100_000; index++) expected.update(`<main>${row.replaceAll("<", "&lt;")}${index}`);
  const digestOf = (bytes) => [bytes.length > 1e8, createHash("sha1").update(bytes).digest("hex")];
  assert.equal((() => digestOf(rows.renderBytes(1_100_000, { layout })))(), [
    true,
    expected.update("</main>").digest("hex"),
  ]);
  assert.ok((await inUse()) - before < 8e6);
});

test("a pool gives an array out once, and keeps no more than its room", () => {
  const pool = new Pool(25, (length) => new Uint8Array(length));
  const given = [10, 10, 10].map((length) => pool.take(length));
  for (const array of given) pool.give(array);
  assert.equal(
    given.map(() => given.indexOf(pool.take(5))),
    [1, 0, -1],
  );
});

test.run();
