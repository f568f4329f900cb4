import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { requestListener } from "../src/node.ts";
import { onLoopback, whileServing } from "./loopback.ts";
import { form, site, siteWith, tokenIn, visitor } from "./support.ts";

const views = await loadViews({
  "Home/Index.tshtml": '@ViewBag.User @Html.Action("Part")',
  "Home/Form.tshtml": "@using (Html.BeginForm()) { }",
});

class Home extends Controller {
  Index = this.get(() => this.View());
  Part = this.child(() => this.Content(this.ControllerContext.locals.user));
  Form = this.get(() => this.View());
  Save = this.post(() => {
    this.TempData.set("saved", true);
    return this.Content(this.ControllerContext.locals.user);
  });
}

const options = { views, controllers: { Home }, renderOptions: ({ locals }) => ({ viewData: { User: locals.user } }) };
const as = (app, locals) => visitor((request) => app.fetch(request, locals));

test("factories, filters, actions, child actions, renderOptions and the TempData store all get them", async () => {
  const seen = new Set();
  const { app } = site({
    ...options,
    controllerFactory: (_name, { locals }, next) => seen.add(`factory ${locals.user}`) && next(),
    filters: [({ locals }, next) => seen.add(`filter ${locals.user}`) && next()],
    tempDataStore: {
      load: (_request, locals) => void seen.add(`load ${locals.user}`),
      save: (_entries, _request, _headers, locals) => seen.add(`save ${locals.user}`),
    },
  });
  const { text } = as(app, { user: "u1" });
  assert.is(await text("/"), "u1 u1");
  await text("/Home/Save", form({ __RequestVerificationToken: tokenIn(await text("/Home/Form")) }));
  assert.equal([...seen], ["load u1", "factory u1", "filter u1", "save u1"]);
});

test("what a filter adds stays in its request, though the host passes one object or none", async () => {
  const count = ({ locals }, next) => Object.assign(locals, { count: (locals.count ?? 0) + 1 }) && next();
  const { app } = siteWith(views, (c) => c.Json(c.ControllerContext.locals), { filters: [count] });
  const shared = {};
  for (const locals of [shared, shared, undefined, null]) assert.is(await as(app, locals).text("/"), '{"count":1}');
});

test("userId ties a token to the host's user", async () => {
  const locals = { user: "u1" };
  const { visit, text } = as(site({ ...options, userId: (_request, { user }) => user }).app, locals);
  const post = form({ __RequestVerificationToken: tokenIn(await text("/Home/Form")) });
  assert.is((await visit("/Home/Save", post)).status, 200);
  locals.user = "u2";
  assert.is((await visit("/Home/Save", post)).status, 403);
});

test("a test can set them on a controller, before or after its request", () => {
  const controller = new Home();
  controller.ControllerContext.locals.user = "u1";
  controller.Request = new Request("http://localhost/");
  assert.is(controller.Part().content, "u1");
});

const HOSTS = {
  Node: (app) =>
    onLoopback(requestListener(app, { locals: async () => new Promise(setImmediate).then(() => ({ user: "u1" })) })),
  Express: (app) =>
    onLoopback(
      express()
        .use((_request, response, next) => Object.assign(response.locals, { user: "u1" }) && next())
        .use(requestListener(app, { locals: (_request, response) => response.locals })),
    ),
  async Fastify(app) {
    const [fastify, listener] = [Fastify(), requestListener(app, { locals: ({ user }) => ({ user }) })];
    fastify.addHook("onRequest", (request, reply, done) =>
      listener(Object.assign(request.raw, { user: "u1" }), reply.raw, done),
    );
    await fastify.listen({ port: 0, host: "127.0.0.1" });
    return fastify.server;
  },
};

for (const [name, host] of Object.entries(HOSTS)) {
  test(`${name} gives them, and the body is still there`, () =>
    whileServing(host(site(options).app), async ({ text }) => {
      assert.is(
        await text("/Home/Save", form({ __RequestVerificationToken: tokenIn(await text("/Home/Form")) })),
        "u1",
      );
    }));
}

test("Hono gives them", async () => {
  const { app } = site(options);
  const hono = new Hono().use((c, next) => c.set("user", "u1") ?? next()).all("*", (c) => app.fetch(c.req.raw, c.var));
  assert.is(await (await hono.request("/")).text(), "u1 u1");
});

test("if the locals option fails, the host's error handler answers", async () => {
  const { app } = site(options);
  assert.throws(() => requestListener(app, { locals: {} }), /locals must be a function/);
  for (const [thrown, message] of [
    [new Error("no session"), "no session"],
    [undefined, "The locals option failed."],
  ]) {
    const server = express()
      .use(requestListener(app, { locals: () => Promise.reject(thrown) }))
      .use((error, _request, response, _next) => response.status(500).send(error.message));
    await whileServing(onLoopback(server), async ({ text }) => assert.is(await text("/"), message));
  }
});

test.run();
