import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import compression from "compression";
import express from "express";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ask, NAVIGATION } from "../../../test/support/dev.ts";
import { interceptPage, isLocal, mayGetPage } from "../src/index.ts";

const PAGE = "<!doctype html><html><head><title>é</title></head></html>";
const WITH_SCRIPT = PAGE.replace("<head>", "<head><S>");
const HTML = { "Content-Type": "text/html" };

async function served(handler, headers = {}, { method = "GET", errorPage = undefined } = {}) {
  const server = createServer((request, response) => {
    const changes = { path: "/own/", script: (nonce) => `<S${nonce}>`, errorPage: () => errorPage };
    if (mayGetPage(request)) interceptPage(request, response, changes);
    handler(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return ask(server.address().port, "/", { host: "localhost", ...headers }, method).finally(() => server.close());
}

const sending =
  (body, headers = HTML) =>
  (_, response) =>
    response.writeHead(200, headers).end(body);

for (const [before, after] of [
  [PAGE, WITH_SCRIPT],
  ["\uFEFF\n<!-- <head> --><!DOCTYPE html>\n<p>", "\uFEFF\n<!-- <head> --><!DOCTYPE html><S>\n<p>"],
  ['<html data-a="a>b">\n<HEAD id=x><meta>', '<html data-a="a>b">\n<HEAD id=x><S><meta>'],
  ["<!doctype html><html><header>", "<!doctype html><html><S><header>"],
]) {
  test(`the script's place in ${JSON.stringify(before)}`, async () => {
    assert.is((await served(sending(before))).text, after);
  });
}

test("however a page is cut into chunks, it gets one script after its doctype and is otherwise whole", () => {
  const bytes = Buffer.from(`\uFEFF <!-- é --> ${PAGE}`);
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: bytes.length - 1 }), { maxLength: 8 });
  const property = fc.asyncProperty(cuts, async (places) => {
    const { text } = await served((_, response) => {
      response.writeHead(200, { ...HTML, "Content-Length": bytes.length });
      const ends = [...places.sort((a, b) => a - b), bytes.length];
      for (const [index, end] of ends.entries()) response.write(bytes.subarray(ends[index - 1] ?? 0, end));
      response.end();
    });
    assert.match(text, /<!doctype html>(<html>(<head>)?)?<S>/);
    assert.is(text.replace("<S>", ""), String(bytes));
  });
  return fc.assert(property, { seed: 1, numRuns: 60, examples: [[[1]], [[2, 7]]] });
});

test("a stream's first chunk goes out before the rest is written", async () => {
  const { text } = await served((request, response) => {
    response.setHeader("Content-Type", "text/html");
    response.write("<!doctype html><p>", () => response.end(String(request.socket.bytesWritten > 0)));
  });
  assert.is(text, "<!doctype html><S><p>true");
});

for (const [name, body, headers, sent] of [
  ["a fragment", "<li>a</li>", HTML, {}],
  ["a whole page that htmx asks for", PAGE, HTML, { "hx-request": "true" }],
  ["a whole page that a script fetches", PAGE, HTML, { "sec-fetch-dest": "empty" }],
  ["text", PAGE, { "Content-Type": "text/plain" }, NAVIGATION],
  ["XML", "<html></html>", { "Content-Type": "application/xhtml+xml" }, NAVIGATION],
  ["text with no type", "hello", {}, NAVIGATION],
  ["a download", PAGE, { ...HTML, "Content-Disposition": "attachment" }, NAVIGATION],
  ["what is compressed unasked", gzipSync(PAGE), { ...HTML, "Content-Encoding": "gzip" }, NAVIGATION],
]) {
  test(`nothing is added to ${name}`, async () => {
    const answer = await served(sending(body, { ...headers, ETag: '"1"' }), sent);
    assert.equal([answer.bytes, answer.headers.etag], [Buffer.from(body), '"1"']);
  });
}

test("HTML that a browser navigates to is a page, with or without a doctype or a type", async () => {
  assert.is((await served(sending("<h1>a</h1>"), NAVIGATION)).text, "<S><h1>a</h1>");
  const { text, headers } = await served((_, response) => response.end(PAGE), NAVIGATION);
  assert.equal([text, headers["content-length"]], [WITH_SCRIPT, String(Buffer.byteLength(WITH_SCRIPT))]);
});

test("under Express, a page is neither compressed nor cached, and HEAD promises no wrong length", async () => {
  const app = express().use(compression({ threshold: 0 }), (_, response) => response.send(PAGE));
  const { etag } = (await served(app, { "hx-request": "true" })).headers;
  assert.is((await served(app, { "hx-request": "true", "if-none-match": etag })).status, 304);
  const { text, headers } = await served(app, { ...NAVIGATION, "accept-encoding": "gzip", "if-none-match": etag });
  assert.equal([text, headers.etag, headers["cache-control"]], [WITH_SCRIPT, undefined, "no-store"]);
  const head = await served(app, NAVIGATION, { method: "HEAD" });
  assert.equal([head.status, head.text, head.headers["content-length"]], [200, "", undefined]);
});

test("headers in a list, repeated ones and `headersSent` work as in Node", async () => {
  const { headers, text } = await served((_, response) => {
    response.writeHead(200, "Fine", ["Set-Cookie", "a=1", "Content-Type", "text/html", "set-cookie", "b=2"]);
    response.end(String(response.headersSent));
  });
  assert.equal([headers["set-cookie"], text], [["a=1", "b=2"], "true"]);
});

test("an error page replaces a server error and its headers, and nothing else", async () => {
  const failing = (status) => (_, response) => {
    response.writeHead(status, { "Content-Type": "application/json", "Access-Control-Allow-Origin": "*" });
    response.write("{");
    response.end("}");
  };
  const { status, text, headers } = await served(failing(502), {}, { errorPage: "sorry" });
  assert.equal([status, text, headers["access-control-allow-origin"]], [502, "sorry", undefined]);
  assert.is((await served(failing(404), {}, { errorPage: "sorry" })).text, "{}");
  assert.is((await served(failing(500))).text, "{}");
});

for (const [before, after = before] of [
  ["default-src 'self';script-src 'self'"],
  ["script-src 'nonce-abc' 'strict-dynamic'"],
  ["default-src 'none'", "default-src 'none'; script-src localhost/own/; connect-src localhost/own/"],
  [
    "script-src 'unsafe-inline'; connect-src 'none'",
    "script-src 'unsafe-inline' localhost/own/; connect-src localhost/own/",
  ],
  ["script-src 'self'; script-src-elem a.test", "script-src 'self'; script-src-elem a.test localhost/own/"],
  [
    "script-src 'nonce-abc', script-src 'strict-dynamic'",
    "script-src 'nonce-abc', script-src 'strict-dynamic' 'nonce-abc'",
  ],
]) {
  test(`the policy ${before}`, async () => {
    const { headers, text } = await served(sending(PAGE, { ...HTML, "Content-Security-Policy": before }));
    assert.is(headers["content-security-policy"], after);
    assert.is(text.includes('<S nonce="abc">'), before.includes("abc"));
  });
}

test("a client is local by its address, the host that it names and the lack of a proxy", () => {
  const local = (remoteAddress, headers, httpVersion = "1.1") =>
    isLocal({ socket: { remoteAddress }, headers, httpVersion });
  for (const host of ["localhost:3000", "app.localhost", "127.0.0.1", "[::1]:80"])
    assert.ok(local("::1", { host }), host);
  assert.ok(local("::ffff:127.0.0.1", { ":authority": "localhost" }, "2.0"));
  for (const host of ["localhost.example.test", "127.0.0.1.example.test", "notlocalhost", ""]) {
    assert.not.ok(local("127.0.0.1", { host }), host);
  }
  for (const name of ["forwarded", "via", "x-forwarded-host", "x-real-ip", "cf-connecting-ip"]) {
    assert.not.ok(local("127.0.0.1", { host: "localhost", [name]: "a" }), name);
  }
  assert.not.ok(local("192.0.2.1", { host: "localhost" }));
  assert.not.ok(local(undefined, { host: "localhost" }));
  assert.not.ok(local("127.0.0.1", { host: "localhost" }, "1.0"));
});

test.run();
