// The application in real servers, on loopback.
import { serve } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { z } from "zod";
import { until } from "../../../test/support/until.ts";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { requestListener } from "../src/node.ts";
import { listening, onLoopback, whileServing } from "./loopback.ts";
import { form, gate, json, site, tokenIn } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml": '@TempData["note"]@using (Html.BeginForm()) { }',
  "Home/Slow.tshtml": "top@(Model)",
});

const state = { wait: gate(), disposals: 0 };

class Home extends Controller {
  Index = this.get(() => this.View());
  Save = this.post({ name: "Index" }, async () => {
    this.TempData.set("note", (await this.bind(z.object({ note: z.string() }))).note);
    return this.RedirectToAction("Index");
  });
  Slow = this.get(() => this.View(state.wait.promise, { stream: true }));
  dispose() {
    state.disposals++;
  }
}

const HOSTS = {
  Node: (app) => onLoopback(requestListener(app)),
  Express(app) {
    const server = express().use("/shop", requestListener(app)).use(express.json());
    return onLoopback(server.post("/shop/api", (request, response) => response.send(request.body.note)));
  },
  async Fastify(app) {
    const [fastify, listener] = [Fastify(), requestListener(app)];
    fastify.addHook("onRequest", (request, reply, done) => listener(request.raw, reply.raw, done));
    fastify.post("/shop/api", (request) => request.body.note);
    await fastify.listen({ port: 0, host: "127.0.0.1" });
    return fastify.server;
  },
  Hono(app) {
    const hono = new Hono().post("/shop/api", async (c) => c.text((await c.req.json()).note));
    hono.all("/shop/*", (c) => app.fetch(c.req.raw));
    return listening(serve({ fetch: hono.fetch, port: 0, hostname: "127.0.0.1" }));
  },
};

async function served(host, run) {
  const { app, errors } = site({ views, controllers: { Home }, basePath: "/shop" });
  await whileServing(host(app), (client) => run({ errors, ...client }));
}

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name}: forms, JSON, cookies and refusals`, () =>
    served(host, async ({ visit, text, errors }) => {
      const page = await text("/shop?a=1");
      assert.match(page, 'action="/shop?a=1"');
      const token = tokenIn(page);
      const multipart = new FormData();
      multipart.set("note", "é");
      for (const init of [form({ note: "é" }), json({ note: "é" }), { method: "POST", body: multipart }]) {
        const { status, headers } = await visit("/shop", {
          ...init,
          headers: { ...init.headers, RequestVerificationToken: token },
        });
        assert.equal([status, headers.get("Location")], [302, "/shop/"]);
        assert.match(await text("/shop/"), /^é<form/);
      }
      assert.is((await visit("/shop", form({ note: "x".repeat(1_100_000) }))).status, 413);
      assert.is((await visit("/shop", form("note=x"))).status, 400);
      assert.is((await visit("/shop/Home/Nope", form({ unread: "x".repeat(900_000) }))).status, 404);
      assert.is((await visit("/shop", { method: "HEAD" })).headers.get("Content-Type"), "text/html; charset=utf-8");
      assert.is(await text("/shop/api", json({ note: "the host's" })), name === "Node" ? "Not Found" : "the host's");
      assert.equal(errors, []);
    }));

  test(`${name}: a stream's top comes first, and a client that leaves ends it`, () =>
    served(host, async ({ send, errors }) => {
      Object.assign(state, { wait: gate(), disposals: 0 });
      const reader = (await send("/shop/Home/Slow")).body.getReader();
      assert.equal([Buffer.from((await reader.read()).value).toString(), state.disposals], ["top", 0]);
      await reader.cancel();
      await until(() => state.disposals === 1);
      assert.equal(errors, []);
    }));
}

test("a failure in a stream breaks the connection", () =>
  served(HOSTS.Node, async ({ send, errors }) => {
    state.wait = gate();
    const response = await send("/shop/Home/Slow");
    state.wait.fail(new Error("late"));
    assert.equal([await response.text().catch(() => "broken"), errors.length], ["broken", 1]);
  }));

test("forwarding headers count only when the proxy is trusted", async () => {
  for (const trustProxy of [false, true]) {
    const host = (app) => onLoopback(requestListener(app, { trustProxy }));
    await served(host, async ({ visit }) => {
      const { headers } = await visit("/shop", { headers: { "X-Forwarded-Proto": "https" } });
      assert.is(headers.get("Set-Cookie").includes("Secure"), trustProxy);
    });
  }
});

test("Hono's mount works when it leaves the path alone", async () => {
  const { app } = site({ views, controllers: { Home }, basePath: "/shop" });
  const hono = new Hono().mount("/shop", app.fetch, { replaceRequest: false });
  assert.match(await (await hono.request("/shop")).text(), 'action="/shop"');
});

test("Express: earlier middleware keeps its cookies, and an earlier body parser is named", () => {
  const host = (app) =>
    onLoopback(
      express()
        .use((_request, response, next) => response.cookie("session", "1") && next())
        .use(express.urlencoded(), requestListener(app))
        .use((error, _request, response, _next) => response.status(500).send(error.message)),
    );
  return served(host, async ({ text, cookies }) => {
    await text("/shop");
    assert.is(cookies.size, 2);
    assert.match(await text("/shop", form("note=x")), "before any body parser");
  });
});

test.run();
