// A monitoring agent wraps Node's own `end` before any other module loads, and keeps what it is given.
import { OutgoingMessage } from "node:http";
import { test } from "uvu";
import * as assert from "uvu/assert";

const recorded = [];
const { end } = OutgoingMessage.prototype;
OutgoingMessage.prototype.end = function (chunk, ...rest) {
  if (chunk instanceof Uint8Array) recorded.push(chunk);
  return end.call(this, chunk, ...rest);
};

const { serversOf } = await import("./support.ts");
const { start } = serversOf(test);
const PAGES = Array.from({ length: 100 }, (_, visitor) => `visitor ${visitor};`.repeat(300));

/** What the recorder holds once every page has been served. */
async function record(framework, settings) {
  const server = await start(framework, (path) => ({ view: ["Plain", { text: PAGES[path.slice(1)] }] }), settings);
  for (const [visitor, page] of PAGES.entries()) assert.is((await server.get(`/${visitor}`)).text, page);
  return recorded.splice(0);
}

for (const framework of ["express", "fastify", "hono"]) {
  test(`${framework}: each recorded chunk stays its own page`, async () => {
    const chunks = await record(framework, {});
    assert.equal(
      chunks.map((chunk) => new TextDecoder().decode(chunk)),
      PAGES,
    );
  });
}

test("hono: a page is all that its ArrayBuffer holds, since code for the web may pass that on", async () => {
  const chunks = await record("hono", {});
  assert.equal(
    chunks.map(({ buffer }) => new TextDecoder().decode(buffer)),
    PAGES,
  );
});

for (const framework of ["express", "fastify"]) {
  test(`${framework}: with reuseBuffers, one buffer serves every page`, async () => {
    const chunks = await record(framework, { reuseBuffers: true });
    assert.equal([chunks.length, new Set(chunks.map(({ buffer }) => buffer)).size], [PAGES.length, 1]);
  });
}

test.run();
