// The application behind other people's middleware and a proxy, on loopback.
import { randomBytes } from "node:crypto";
import { request } from "node:http";
import { brotliCompressSync, deflateSync, gunzipSync, gzipSync } from "node:zlib";
import { serve } from "@hono/node-server";
import compression from "compression";
import cors from "cors";
import express from "express";
import Fastify from "fastify";
import helmet from "helmet";
import { Hono } from "hono";
import { cors as honoCors } from "hono/cors";
import { secureHeaders } from "hono/secure-headers";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { until } from "../../../test/support/until.ts";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { requestListener } from "../src/node.ts";
import { listening, onLoopback, whileServing } from "./loopback.ts";
import { form, gate, site, siteWith, tokenIn } from "./support.ts";

const views = await loadViews({
  "Shared/Index.tshtml": '@TempData["note"]<a asp-action="Show" asp-route-id="AC/DC"></a>@using (Html.BeginForm()) { }',
  "Shared/Slow.tshtml": "top@(Model[0])middle@(Model[1])",
});

class Home extends Controller {
  Index = this.get((values) => {
    for (const name of ["Vary", "X-Frame-Options"]) if (values[name]) this.Response.headers.set(name, values[name]);
    return this.View();
  });
  Save = this.post({ name: "Index" }, () => {
    this.TempData.set("note", "Saved");
    return this.RedirectToAction("Index");
  });
  Show = this.get(({ controller, id }) => this.Content(`${controller} ${id}`));
}

const appWith = (options = {}) => site({ views, controllers: { Home, Shop: Home }, ...options }).app;
const inExpress = (app, ...middleware) => onLoopback(express().use(...middleware, requestListener(app)));
const inHono = (hono, app) =>
  listening(serve({ fetch: hono.all("*", (c) => app.fetch(c.req.raw)).fetch, port: 0, hostname: "127.0.0.1" }));
const varyOf = ({ headers }) => headers.get("Vary").split(", ").sort().join();

test("helmet's X-Frame-Options beats our default, but not an action's own", () =>
  whileServing(inExpress(appWith(), helmet({ xFrameOptions: { action: "deny" } })), async ({ visit }) => {
    const { headers } = await visit("/");
    assert.is(headers.get("X-Frame-Options"), "DENY");
    assert.match(headers.get("Content-Security-Policy"), "default-src 'self'");
    assert.is((await visit("/?X-Frame-Options=SAMEORIGIN")).headers.get("X-Frame-Options"), "SAMEORIGIN");
  }));

test("an action's Vary is added to that of cors and compression", () =>
  whileServing(inExpress(appWith(), cors({ origin: true }), compression()), async ({ visit }) => {
    assert.is(varyOf(await visit("/")), "Accept-Encoding,Origin");
    assert.is(varyOf(await visit("/?Vary=HX-Target,origin")), "Accept-Encoding,HX-Target,Origin");
    assert.is(varyOf(await visit("/?Vary=*")), "*");
  }));

test("Hono's secureHeaders and cors keep theirs too", () => {
  const hono = new Hono().use(secureHeaders({ xFrameOptions: "DENY" }), honoCors({ origin: (origin) => origin }));
  return whileServing(inHono(hono, appWith()), async ({ visit }) => {
    const answer = await visit("/?Vary=HX-Target");
    assert.equal([answer.headers.get("X-Frame-Options"), varyOf(answer)], ["DENY", "HX-Target,Origin"]);
  });
});

test("a page with a token is never cached, and a host that says so already keeps its words", async () => {
  for (const [given, sent] of [
    ["public, max-age=60", "no-store"],
    ["no-store, no-transform", "no-store, no-transform"],
  ]) {
    const set = (_request, response, next) => response.set("Cache-Control", given) && next();
    await whileServing(inExpress(appWith(), set), async ({ visit }) => {
      assert.is((await visit("/")).headers.get("Cache-Control"), sent);
    });
  }
});

test("the host's cookies and links come first, then the result's, then the controller's", () => {
  const headersFor = (who) => ({ "Set-Cookie": `who=${who}`, Link: `</${who}>`, Vary: who });
  const { app } = siteWith(views, (c) => {
    for (const header of Object.entries(headersFor("c"))) c.Response.headers.set(...header);
    return new Response("", { headers: headersFor("b") });
  });
  const set = (_request, response, next) => response.set(headersFor("a")) && next();
  return whileServing(inExpress(app, set), async ({ raw }) => {
    const { headers } = await raw("/");
    assert.equal(
      [headers["set-cookie"], headers.link, headers.vary],
      [["who=a", "who=b", "who=c"], "</a>, </b>, </c>", "a, b, c"],
    );
  });
});

for (const coding of ["gzip", "br"]) {
  test(`each part of a streamed page gets through compression, as ${coding}`, () => {
    const gates = [gate(), gate()];
    const { app } = siteWith(views, (c) =>
      c.View(
        "Slow",
        gates.map(({ promise }) => promise),
        { stream: true },
      ),
    );
    return whileServing(inExpress(app, compression()), async ({ send }) => {
      const response = await send("/", { headers: { "Accept-Encoding": coding } });
      assert.is(response.headers.get("Content-Encoding"), coding);
      const parts = [];
      const text = () => `${Buffer.concat(parts)}`;
      const reading = response.body.pipeTo(new WritableStream({ write: (part) => void parts.push(part) }));
      await until(() => text() === "top");
      gates[0].open("1");
      await until(() => text() === "top1middle");
      gates[1].open("2");
      await reading;
      assert.is(text(), "top1middle2");
    });
  });
}

test("a long stream gets through compression whole, with no warning of a leak", () => {
  const parts = Array.from({ length: 40 }, () => randomBytes(50_000).toString("hex"));
  const body = ReadableStream.from(parts.map((part) => Buffer.from(part)));
  const { app } = siteWith(views, () => new Response(body, { headers: { "Content-Type": "text/plain" } }));
  const warnings = [];
  process.on("warning", ({ message }) => warnings.push(message));
  return whileServing(inExpress(app, compression()), async ({ text }) => {
    assert.ok((await text("/")) === parts.join(""));
    assert.equal(warnings, []);
  });
});

const HOSTS = {
  Node: (app) => onLoopback(requestListener(app)),
  Express: (app) => inExpress(app, "/"),
  Hono: (app) => inHono(new Hono(), app),
};
const TEXT = "the same words ".repeat(200);
const CODERS = { gzip: gzipSync, br: brotliCompressSync, deflate: deflateSync, unknown: (text) => Buffer.from(text) };

function upstream({ url }, response) {
  const coding = url.slice(1);
  const body = CODERS[coding](TEXT);
  const length = coding === "br" ? {} : { "Content-Length": body.length };
  response.writeHead(200, { ...length, "Content-Encoding": coding, Connection: "X-Hop", "X-Hop": 1, "X-Kept": 1 });
  response.end(body);
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name}: a response from fetch is sent with headers that are true of it`, () =>
    whileServing(onLoopback(upstream), ({ origin }) => {
      const own = () => new Response(gzipSync(TEXT), { headers: { "Content-Encoding": "gzip" } });
      const { app } = siteWith(views, (_c, { id }) => (id ? fetch(`${origin}/${id}`) : own()));
      return whileServing(host(app), async ({ raw }) => {
        for (const coding of Object.keys(CODERS)) {
          const { headers, body } = await raw(`/Home/Index/${coding}`);
          assert.equal(
            [`${body}`, headers["content-encoding"], headers["x-hop"], headers["x-kept"]],
            [TEXT, coding === "unknown" ? coding : undefined, undefined, "1"],
          );
        }
        const { headers, body } = await raw("/");
        assert.equal([headers["content-encoding"], `${gunzipSync(body)}`], ["gzip", TEXT]);
      });
    }));

  test(`${name}: TRACE gives 405`, async () => {
    for (const options of [{}, { basePath: "/shop", basePathStripped: true }]) {
      await whileServing(host(appWith(options)), async ({ raw }) => {
        const { status, headers } = await raw("/", { method: "TRACE" });
        assert.equal([status, headers.allow], [405, "GET, HEAD, POST"]);
      });
    }
  });
}

/** Serves `/shop/…` from the server's `/…`. */
function behindProxy(server, added, run) {
  return whileServing(server, ({ origin }) => {
    const proxy = (incoming, outgoing) => {
      const { method, url, headers } = incoming;
      const target = origin + url.replace(/^\/shop\/?/, "/");
      const send = (answer) => answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      incoming.pipe(request(target, { method, headers: { ...headers, ...added } }, send));
    };
    return whileServing(onLoopback(proxy), run);
  });
}

async function walkShop({ visit, text }) {
  const page = await text("/shop/Home?a=1");
  assert.match(page, '<a href="/shop/Home/Show/AC%2FDC"></a><form action="/shop/Home?a=1"');
  assert.is(await text("/shop/Home/Show/AC%2FDC"), "Home AC/DC");
  const { headers } = await visit("/shop/Home?a=1", form({ __RequestVerificationToken: tokenIn(page) }));
  assert.is(headers.get("Location"), "/shop/");
  assert.match(await text("/shop/"), /^Saved/);
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name}: behind a proxy that strips the base path`, () =>
    behindProxy(host(appWith({ basePath: "/shop", basePathStripped: true })), {}, async (client) => {
      await walkShop(client);
      assert.is(await client.text("/shop/shop/Show/1"), "Shop 1");
    }));
}

test("a trusted proxy may name what it strips, and no one else may", async () => {
  const header = { "X-Forwarded-Prefix": "/shop/" };
  const server = (trustProxy) => onLoopback(requestListener(appWith({ basePath: "/shop" }), { trustProxy }));
  await behindProxy(server(true), header, walkShop);
  await behindProxy(server(false), header, async ({ visit }) => assert.is((await visit("/shop/")).status, 404));
  await whileServing(server(true), async ({ text }) =>
    assert.is(await text("/shop/Home/Show/1", { headers: header }), "Home 1"),
  );
  assert.throws(() => appWith({ basePathStripped: true }), /needs the basePath/);
});

test("with the base path stripped, a body that was read is still an error and no rejection", async () => {
  const { app, errors } = site({ views, controllers: { Home }, basePath: "/shop", basePathStripped: true });
  const used = new Request("http://localhost/", form("a=1"));
  await used.text();
  assert.is((await app.fetch(used)).status, 500);
  assert.match(errors[0].message, "has been read already");
});

test("middleware may rewrite req.url, above or below a mount path", async () => {
  const rewritten = (url) => url.replace("/bands/", "/Home/Show/").replace(/^\/en\//, "/");
  const rewrite = (incoming, _response, next) => Object.assign(incoming, { url: rewritten(incoming.url) }) && next();
  const shop = () => requestListener(appWith({ basePath: "/shop" }));
  const fastify = Fastify({ rewriteUrl: ({ url }) => rewritten(url) });
  const listener = requestListener(appWith());
  fastify.addHook("onRequest", (incoming, reply, done) => listener(incoming.raw, reply.raw, done));
  await fastify.listen({ port: 0, host: "127.0.0.1" });
  for (const [server, paths] of [
    [() => fastify.server, ["/bands/1", "/en/Home/Show/1"]],
    [() => inExpress(appWith(), rewrite), ["/bands/1", "/en/Home/Show/1"]],
    [() => onLoopback(express().use(rewrite).use("/shop", shop())), ["/shop/bands/1", "/en/shop/Home/Show/1"]],
    [
      () => onLoopback(express().use("/shop", express.Router().use(rewrite, shop()))),
      ["/shop/bands/1", "/shop/en/Home/Show/1"],
    ],
  ]) {
    await whileServing(server(), async ({ text }) => {
      for (const path of paths) assert.is(await text(path), "Home 1", path);
    });
  }
});

test("a host that takes the mount path off and keeps only originalUrl is understood", () => {
  const listener = requestListener(appWith({ basePath: "/shop" }));
  const mount = (incoming, outgoing) =>
    listener(Object.assign(incoming, { originalUrl: incoming.url, url: incoming.url.slice(5) }), outgoing);
  return whileServing(onLoopback(mount), async (client) => {
    await walkShop(client);
    assert.is(await client.text("/shop/shop/Show/1"), "Shop 1");
  });
});

test.run();
