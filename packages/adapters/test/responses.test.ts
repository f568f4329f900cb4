import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { razor } from "../src/express.ts";
import { frameworks, gate, querying, serversOf, until, views } from "./support.ts";

const { start } = serversOf(test);
const HTML = "text/html; charset=utf-8";
const summary = ({ status, headers, text }) => [status, headers["content-type"], headers["content-length"], text];

for (const framework of Object.keys(frameworks)) {
  const answer = async (plan, options?, settings?) => (await start(framework, plan, settings)).get("/", options);

  test(`${framework}: a page that is ready has its type, its length in bytes and the handler's status`, async () => {
    const ready = [
      () => ["Page", { text: "é<" }],
      () => ["page", { text: Promise.resolve("é<") }],
      () => ["Awaits", { text: sleep(5, "é<") }, { viewData: { Title: "T" } }],
    ];
    for (const view of ready) {
      const plan = () => ({ view: view(), status: 404, headers: { "x-mine": "1", "content-length": "3" } });
      const response = await answer(plan);
      assert.equal(summary(response), [404, HTML, "31", "<head>T</head><p>é&lt;</p><hr>"]);
      assert.is(response.headers["x-mine"], "1");
      assert.equal(summary(await answer(() => ({ view: view() }), { method: "HEAD" })), [200, HTML, "31", ""]);
    }
  });

  test(`${framework}: an XML view has its own type, and not the default HTML layout`, async () => {
    for (const text of [() => "<", () => sleep(20, "<")]) {
      const feed = await answer(() => ({ view: ["Feed.xml", { text: text() }] }));
      assert.equal([feed.headers["content-type"], feed.text], ["application/xml; charset=utf-8", "<rss>&lt;</rss>"]);
    }
    const badge = await answer(() => ({ view: ["Badge.svg", {}] }), undefined, { defaults: { layout: "_Layout" } });
    assert.equal([badge.headers["content-type"], badge.text], ["image/svg+xml; charset=utf-8", "<svg/>"]);
    const page = await answer(() => ({ view: ["Badge.svg", {}, { layout: "_Layout" }] }));
    assert.equal([page.headers["content-type"], page.text], [HTML, "<head></head><svg/><hr>"]);
  });

  test(`${framework}: times are in the default timeZone, or in the call's`, async () => {
    const settings = { defaults: { timeZone: "Asia/Tokyo" } };
    const timeWith = async (options) =>
      (await answer(() => ({ view: ["Time", new Date(0), options] }), undefined, settings)).text;
    assert.equal([await timeWith(undefined), await timeWith({ timeZone: "America/Los_Angeles" })], ["09:00", "16:00"]);
  });

  test(`${framework}: a text view is text/plain, and the handler's type stands`, async () => {
    for (const text of [() => "<", () => sleep(20, "<")]) {
      const mail = await answer(() => ({ view: ["Mail.txt", { text: text() }] }));
      assert.equal([mail.headers["content-type"], mail.text], ["text/plain; charset=utf-8", "Dear <"]);
      const headers = { "content-type": "application/atom+xml" };
      const feed = await answer(() => ({ view: ["Page", { text: text() }], headers }));
      assert.is(feed.headers["content-type"], "application/atom+xml");
    }
  });

  test(`${framework}: 204 and 304 have no body and no length`, async () => {
    for (const status of [204, 304]) {
      for (const text of ["a", gate().promise]) {
        const response = await answer(() => ({ view: ["Page", { text }], status }));
        assert.equal(summary(response), [status, undefined, undefined, ""]);
      }
    }
  });

  test(`${framework}: HEAD of a streamed page claims no length, and stops the render`, async () => {
    const model = querying(gate().promise);
    const response = await answer(() => ({ view: ["Signal", model] }), { method: "HEAD" });
    assert.equal(summary(response), [200, HTML, undefined, ""]);
    assert.ok(model.signal.aborted);
  });

  test(`${framework}: a fragment comes alone, and a layout may be named`, async () => {
    for (const text of ["a", Promise.resolve("a")]) {
      const response = await answer(() => ({ view: ["List", { text }, { fragment: "Rows" }] }));
      assert.equal(summary(response), [200, HTML, "10", "<li>a</li>"]);
    }
    const wrapped = await answer(() => ({ view: ["Plain", { text: "a" }, { layout: "_Layout" }] }));
    assert.is(wrapped.text, "<head></head>a<hr>");
  });

  test(`${framework}: locals are ViewData, and never options`, async () => {
    const locals = { b: "local", c: "local", basePath: "/no", layout: "_Layout", fragment: "Rows", signal: 1 };
    const defaults = { basePath: "/shop", viewData: { a: "default", b: "default" } };
    const plan = () => ({ view: ["Data", {}, { viewData: { c: "given" }, basePath: undefined }], locals });
    assert.is((await answer(plan, {}, { defaults })).text, 'default,local,given <a href="/shop/x"></a>');
    assert.is((await answer(() => ({ view: ["Data"], locals }))).text, ',local,local <a href="/x"></a>');
  });

  test(`${framework}: defaults may depend on the request, and services merge by name`, async () => {
    let count = 0;
    const defaults = () => ({ services: { a: `default ${++count}`, b: "default" } });
    const server = await start(framework, () => ({ view: ["Injects", {}, { services: { b: "given" } }] }), {
      defaults,
    });
    assert.equal([(await server.get()).text, (await server.get()).text], ["default 1,given", "default 2,given"]);
  });

  test(`${framework}: a failure before the first byte reaches the error handler`, async () => {
    const failures = [
      [() => ["Page", null], /reading 'text'[\s\S]*in the view Page/],
      [() => ["Nope", { text: Promise.reject(new Error("unread")) }], /"Nope" was not found/],
      [() => ["Page", { text: Promise.reject(new Error("rejected")) }], /^rejected$/],
      [() => ["Awaits", { text: sleep(5).then(() => Promise.reject(new Error("slow"))) }], /^slow$/],
      [() => ["Page", { text: Promise.reject("route") }], /failed with route/],
      [() => ["Page", { text: Promise.reject() }], /failed with undefined/],
      [() => ["Page", { text: "a" }, { signal: AbortSignal.abort(new Error("gone")) }], /^gone$/],
      [() => ["Awaits", { text: gate().promise }, { signal: AbortSignal.timeout(5) }], /timeout/],
    ];
    for (const [view, message] of failures) {
      const server = await start(framework, () => ({ view: view() }));
      const { status, headers, text } = await server.get();
      assert.equal([status, server.errors.length], [500, 1]);
      assert.match(headers["content-type"], "application/json");
      assert.match(JSON.parse(text).failed, message);
    }
  });

  test(`${framework}: a whole page is compressed`, async () => {
    const text = "é".repeat(50_000);
    const options = { headers: { "accept-encoding": "gzip" } };
    const response = await answer(() => ({ view: ["Plain", { text }] }), options, { compressed: true });
    assert.equal([response.headers["content-encoding"], response.text], ["gzip", text]);
  });

  test(`${framework}: 1,000 overlapping requests never mix`, async () => {
    const textOf = (n) => `${n};`.repeat(1 + ((n * 37) % 3000));
    const allArrived = gate();
    let arrived = 0;
    const plan = (path) => {
      const n = Number(path.slice(1));
      if (++arrived === 1000) allArrived.open();
      const text = n % 3 === 0 ? textOf(n) : allArrived.promise.then(() => sleep(n % 7, textOf(n)));
      return { view: [n % 3 === 1 ? "Awaits" : "Page", { text }, { viewData: { Title: "T" } }] };
    };
    // One signal for all, as a server's shutdown would be.
    const server = await start(framework, plan, { defaults: { signal: new AbortController().signal } });
    const responses = [];
    for (let n = 0; n < 1000; n++) {
      responses.push(server.get(`/${n}`));
      // The queue of connections that the system holds is shorter than this.
      if (n % 100 === 99) await until(() => arrived > n);
    }
    for (const [n, { text }] of (await Promise.all(responses)).entries()) {
      assert.ok(text === `<head>T</head><p>${textOf(n)}</p><hr>`, `page ${n} is not its own`);
    }
  });
}

test("razor says what it needs when it is given something else", () => {
  for (const wrong of [undefined, "views", { views }]) assert.throws(() => razor(wrong), /list of views/);
});

test.run();
