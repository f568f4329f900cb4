import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { form, json, site } from "./support.ts";

const views = await loadViews({ "Index.tshtml": "" });
const MB = 1024 * 1024;

class Home extends Controller {
  Index = this.post({ antiForgery: false }, async () =>
    this.Json(Boolean(await this.bind(z.object({ a: z.any().optional() })))),
  );
}

async function statusOf(init, { path = "/", limits = undefined } = {}) {
  const { visit, errors } = site({ views, controllers: { Home }, limits });
  const { status } = await visit(path, init);
  assert.equal(errors, []);
  return status;
}

const keys = (count) => Array.from({ length: count }, (_, index) => `k${index}=`).join("&");
const raw = (type, body, more = {}) => ({
  method: "POST",
  body,
  duplex: "half",
  headers: { "Content-Type": type, ...more },
});

function multipart(count) {
  const body = new FormData();
  for (let index = 0; index < count; index++) body.append("a", "1");
  return { method: "POST", body };
}

for (const [name, make, limit, refusal] of [
  ["bytes of a form", (size) => form(`a=${"x".repeat(size - 2)}`), MB, 413],
  ["bytes of JSON", (size) => json(`{"a":"${"x".repeat(size - 8)}"}`), MB, 413],
  ["keys of a form", (count) => form(keys(count)), 1000, 400],
  ["parts of a multipart form", multipart, 1000, 400],
  ["keys and items of JSON", (count) => json({ a: Array(count - 1).fill('",[{') }), 1000, 400],
  ["characters of a name", (length) => form(`${"a".repeat(length)}=1`), 2048, 400],
  ["characters of a path in JSON", (length) => json({ a: { ["b".repeat(length - 1)]: 1 } }), 2048, 400],
  ["levels of a name", (depth) => form(`a${"[0]".repeat(depth - 1)}=1`), 32, 400],
  ["levels of JSON", (depth) => json(`${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`), 32, 400],
]) {
  test(`${limit} ${name} pass, and one more is refused`, async () => {
    assert.equal([await statusOf(make(limit)), await statusOf(make(limit + 1))], [200, refusal]);
  });
}

test("the query has the same limits, and they can be changed", async () => {
  assert.is(await statusOf(form(""), { path: `/?${keys(1001)}` }), 400);
  assert.is(await statusOf(form(""), { path: `/?a${".a".repeat(32)}` }), 400);
  assert.is(await statusOf(form(keys(1001)), { limits: { keys: 2000 } }), 200);
  assert.is(await statusOf(form("a=123"), { limits: { bytes: 4 } }), 413);
});

test("reading stops at the limit, or before it if the length is declared", async () => {
  for (const [headers, most] of [
    [{}, MB + 65_536],
    [{ "Content-Length": "10" }, MB + 65_536],
    [{ "Content-Length": `${MB + 1}` }, 0],
  ]) {
    let sent = 0;
    const pull = (controller) => {
      sent += 65_536;
      controller.enqueue(new Uint8Array(65_536));
    };
    const endless = new ReadableStream({ pull }, { highWaterMark: 0 });
    assert.equal([await statusOf(raw("application/json", endless, headers)), sent], [413, most]);
  }
});

test("a malformed body is the client's fault", async () => {
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
  for (const [status, ...request] of [
    [400, "application/json", '{"a":'],
    [400, "application/json", "[".repeat(MB)],
    [400, "application/json", Uint8Array.of(34, 255, 34)],
    [400, "application/json", broken],
    [400, "multipart/form-data", "a"],
    [400, "multipart/form-data; boundary=b", '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\ncut'],
    [415, "text/plain", "a=1"],
    [415, "application/json", "{}", { "Content-Encoding": "gzip" }],
    [415, "application/x-www-form-urlencoded; charset=iso-8859-1", "a=%E9"],
    [200, "application/x-www-form-urlencoded; charset=iso-8859-1", "a=e"],
    [200, "Application/Problem+JSON; charset=UTF-8", "\uFEFF{}"],
    [200, "application/json", ""],
  ]) {
    assert.is(await statusOf(raw(...request)), status, request[0]);
  }
});

const upload = z.object({ a: z.string() });
const open = { antiForgery: false };

class Files extends Controller {
  #size = async () => this.Json((await this.bind(upload)).a.length);
  Large = this.post({ ...open, limits: { bytes: 3 * MB } }, this.#size);
  Small = this.post({ ...open, limits: { bytes: 10 } }, this.#size);
  Add = this.post({ name: "Item", ...open }, this.#size);
  Replace = this.put({ name: "Item", ...open, limits: { bytes: 3 * MB, keys: 2000 } }, this.#size);
  Search = this.get({ limits: { keys: 2 } }, () => this.Json(1));
  Wrong = this.post({ limits: { byte: 1 } }, this.#size);
}

test("an action's limits replace the application's, for that action alone", async () => {
  const { visit, errors } = site({ views, controllers: { Files } });
  const [a, put] = ["x".repeat(2 * MB), "X-HTTP-Method-Override=PUT"];
  for (const [path, init, status] of [
    ["Large", form({ a }), 200],
    ["Large", json({ a }), 200],
    ["Large", form({ a: a + a }), 413],
    ["Large", form(`a=1&${keys(1000)}`), 400],
    ["Large", form(`a=1&${put}`), 405],
    ["Small", form("a=12345678"), 200],
    ["Small", form("a=123456789"), 413],
    ["Item", form(`a=${a}&${put}`), 200],
    ["Item", { ...form({ a }), method: "PUT" }, 200],
    ["Item", form({ a }), 413],
    ["Item", form(`a=1&${keys(1500)}&${put}`), 200],
    ["Item", form(`a=1&${keys(1500)}`), 400],
    ["Search?a&b", {}, 200],
    ["Search?a&b&c", {}, 400],
  ]) {
    assert.is((await visit(`/Files/${path}`, init)).status, status, path);
  }
  assert.equal(errors, []);
  assert.is((await visit("/Files/Wrong", form(""))).status, 500);
  assert.match(errors[0].message, 'limits has no "byte"');
});

test.run();
