// The three frameworks behind one face, each on a loopback port.
import { once } from "node:events";
import { request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { createBrotliDecompress, createGunzip } from "node:zlib";
import fastifyCompress from "@fastify/compress";
import { serve } from "@hono/node-server";
import compression from "compression";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { compress } from "hono/compress";
import { requireOldest } from "../../../test/support/oldest.ts";
import { loadViews } from "../../../test/support/views.ts";
import * as forExpress from "../src/express.ts";
import * as forFastify from "../src/fastify.ts";
import * as forHono from "../src/hono.ts";

export const views = await loadViews({
  "Shared/_Layout.tshtml": "<head>@ViewBag.Title</head>@RenderBody()<hr>",
  "Page.tshtml": '@{ Layout = "_Layout"; ViewBag.Title = "T"; }<p>@Model.text</p>',
  "Stacks.tshtml": '<head>@RenderStack("S")</head><Chart text="@Model.text" /><Chart text="é" />',
  "Chart.tshtml": `@props { text }
@helper Later() {const late = await text;@push S {<style></style>}<b>@late</b>}
@pushOnce S {<script src="/a" asp-append-version="true"></script>}@(text.then ? Later() : text)`,
  "Time.tshtml": '@Html.ValueForModel("{0:t}")',
  "Plain.tshtml": "@Model.text",
  "Awaits.tshtml": '@{ Layout = "_Layout"; }<p>@await Model.text</p>',
  "Feed.xml.tshtml": "<rss>@Model.text</rss>",
  "Badge.svg.tshtml": "<svg/>",
  "Mail.txt.tshtml": "Dear @Model.text",
  "List.tshtml": '@{ Layout = "_Layout"; }<ul>@fragment Rows {<li>@Model.text</li>}</ul>',
  "Data.tshtml": '@ViewBag.a,@ViewBag.b,@ViewBag.c <a href="~/x"></a>',
  "Injects.tshtml": "@inject string a\n@inject string b\n@a,@b",
  "Signal.tshtml": "<head>@Model.query(ViewContext.signal)",
  "SignalFirst.tshtml": "@await Model.query(ViewContext.signal)@Model.after()",
  "Feed.tshtml": '@Html.Partial("_Rows")',
  "_Rows.tshtml": "@for await (const row of Model) {@row}",
});

export function gate() {
  const control = {};
  control.promise = new Promise((open, fail) => Object.assign(control, { open, fail }));
  return control;
}

/** A model for the Signal views, which notes the signal that its query is given. */
export function querying(result: unknown) {
  const model = {
    signal: undefined,
    ranOn: false,
    query(signal) {
      model.signal = signal;
      return result;
    },
    after() {
      model.ranOn = true;
    },
  };
  return model;
}

/** Waits for something that must happen, and fails rather than hangs. */
export async function until(condition: () => unknown) {
  for (const limit = Date.now() + 20_000; !condition(); await sleep(2)) {
    if (Date.now() > limit) throw new Error(`Never true: ${condition}`);
  }
}

/** A client for a server that has been told to listen. */
export async function clientOf(server) {
  if (!server.listening) await once(server, "listening");
  const { port } = server.address();

  /** Gives the response at its headers. Its `text` grows, and `ended` tells whether it was complete. */
  async function open(path = "/", options = {}) {
    const outgoing = request({ host: "127.0.0.1", port, path, agent: false, ...options }).end();
    const [incoming] = await once(outgoing, "response");
    const decoder = { gzip: createGunzip, br: createBrotliDecompress }[incoming.headers["content-encoding"]];
    const body = decoder ? incoming.pipe(decoder()) : incoming;
    const ended = new Promise((resolve) => {
      body.on("end", () => resolve("whole"));
      incoming.on("error", () => resolve("cut"));
    });
    const response = { status: incoming.statusCode, headers: incoming.headers, text: "", ended, incoming };
    body.setEncoding("utf8").on("data", (text) => (response.text += text));
    return response;
  }

  async function get(path?, options?) {
    const response = await open(path, options);
    if ((await response.ended) !== "whole") throw new Error("The response was cut short.");
    return response;
  }

  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { port, open, get, close };
}

/**
 * Each starts a server whose every request goes to `plan(path)`, which gives
 * `{ view: [name, model, options], status, headers, locals }`. `errors` are those that the framework was told of.
 */
const hosts = {
  async express({ express }, plan, { defaults, compressed, reuseBuffers }, errors) {
    const app = express();
    if (compressed) app.use(compression({ threshold: 0 }));
    app.use(forExpress.razor(views, defaults, { reuseBuffers }));
    app.use((req, res) => {
      const { view, status = 200, headers = {}, locals } = plan(req.path);
      Object.assign(res.locals, locals);
      res.status(status).setHeaders(new Map(Object.entries(headers)));
      res.view(...view);
    });
    app.use((error, _req, res, _next) => {
      errors.push(error);
      // A careless handler, which would make half a page look whole.
      if (res.headersSent) res.end();
      else res.status(500).json({ failed: error.message });
    });
    return app.listen(0, "127.0.0.1");
  },

  async fastify({ Fastify, fastifyCompress }, plan, { defaults, compressed, reuseBuffers }, errors) {
    const write = (line) => errors.push(JSON.parse(line).err ?? JSON.parse(line));
    const app = Fastify({ logger: { level: "warn", stream: { write } } });
    if (compressed) await app.register(fastifyCompress, { threshold: 0 });
    app.register(forFastify.razor, { views, defaults, reuseBuffers });
    app.setErrorHandler((error, _request, reply) => {
      errors.push(error);
      reply.code(500).send({ failed: error.message });
    });
    app.get("/*", async (request, reply) => {
      const { view, status = 200, headers = {}, locals } = plan(request.url);
      Object.assign(reply.locals, locals);
      reply.code(status).headers(headers);
      return reply.view(...view);
    });
    await app.listen({ port: 0, host: "127.0.0.1" });
    return app.server;
  },

  async hono({ Hono, compress }, plan, { defaults, compressed }, errors) {
    const app = new Hono();
    // Hono's Node server logs a body that fails.
    console.error = (error) => errors.push(error);
    if (compressed) app.use(compress({ threshold: 0 }));
    app.use(forHono.razor(views, defaults));
    app.onError((error, c) => {
      errors.push(error);
      return c.json({ failed: error.message }, 500);
    });
    app.get("*", (c) => {
      const { view, status = 200, headers = {}, locals = {} } = plan(c.req.path);
      for (const [name, value] of Object.entries(locals)) c.set(name, value);
      for (const [name, value] of Object.entries(headers)) c.header(name, value);
      c.status(status);
      return c.render(...view);
    });
    return serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" });
  },
};

export const NEWEST = { express, Fastify, fastifyCompress, Hono, compress };
export const OLDEST = {
  express: requireOldest("express"),
  Fastify: requireOldest("fastify"),
  fastifyCompress: requireOldest("@fastify/compress"),
  Hono: requireOldest("hono").Hono,
  compress: requireOldest("hono/compress").compress,
};

export const frameworks = Object.fromEntries(
  Object.entries(hosts).flatMap(([name, host]) => [
    [name, host.bind(null, NEWEST)],
    [`oldest ${name}`, host.bind(null, OLDEST)],
  ]),
);

/** Closes each test's servers after it, and fails it for an unhandled rejection or a warning from Node. */
export function serversOf(test) {
  const clients = [];
  const faults = [];
  const logError = console.error;
  for (const event of ["unhandledRejection", "warning"]) process.on(event, (fault) => faults.push(fault));
  test.after.each(async () => {
    for (const client of clients.splice(0)) client.close();
    await sleep(5);
    console.error = logError;
    if (faults.length > 0) throw faults.splice(0)[0];
  });
  async function connect(server) {
    clients.push(await clientOf(server));
    return clients.at(-1);
  }
  async function start(framework, plan, settings = {}) {
    const errors = [];
    return { ...(await connect(await frameworks[framework](plan, settings, errors))), errors };
  }
  return { connect, start };
}
