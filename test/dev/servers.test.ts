// `razorts dev` with each kind of server.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { connect } from "node:http2";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bodyOf, LAYOUT, NAVIGATION, PLAIN_SERVER, withDev, withoutScript } from "../support/dev.ts";
import { tempFolder } from "../support/files.ts";
import { mustRun } from "../support/package.ts";

const LINKS = Object.fromEntries(
  ["fastify", "hono", "@hono/node-server"].map((name) => [name, `node_modules/${name}`]),
);
const VIEWS = { ...LAYOUT, "Views/Home/Index.tshtml": "é one", "Views/Home/_Row.tshtml": "<li>row</li>" };
const PAGE = '<!doctype html><html lang="en"><head><title>t</title></head><body>é one</body></html>';
const VIEWS_IMPORT = 'import views from "./generated/index.js";';

const fastify = (options) => `${VIEWS_IMPORT}
  import { readFileSync } from "node:fs";
  import Fastify from "fastify";
  import { razor } from "razorts/fastify";
  const app = Fastify(${options}).register(razor, { views });
  app.get("/", (request, reply) => reply.view("Home/Index"));
  app.get("/Home/Row", (request, reply) => reply.view("Home/_Row", undefined, { layout: null }));
  await app.listen({ port: process.env.PORT, host: "127.0.0.1" });`;

const SERVERS = {
  Fastify: fastify(""),
  Hono: `${VIEWS_IMPORT}
    import { serve } from "@hono/node-server";
    import { Hono } from "hono";
    import { compress } from "hono/compress";
    import { secureHeaders } from "hono/secure-headers";
    import { razor } from "razorts/hono";
    const app = new Hono().use(compress({ threshold: 0 }), secureHeaders(), razor(views));
    app.get("/", (c) => c.render("Home/Index"));
    app.get("/Home/Row", (c) => c.render("Home/_Row", undefined, { layout: null }));
    serve({ fetch: app.fetch, port: process.env.PORT, hostname: "127.0.0.1" });`,
  MVC: `${VIEWS_IMPORT}
    import { createServer } from "node:http";
    import { Controller, createApp } from "razorts/mvc";
    import { requestListener } from "razorts/mvc/node";
    class HomeController extends Controller {
      Index = this.get(() => this.View());
      Row = this.get(() => this.PartialView("_Row"));
    }
    const app = createApp({ views, controllers: { Home: HomeController }, secret: crypto.randomUUID() });
    createServer(requestListener(app)).listen(process.env.PORT, "127.0.0.1");`,
};

async function followsViews(dev, get) {
  const page = await get("/", { ...NAVIGATION, "accept-encoding": "gzip" });
  assert.match(page.text, '<head><script type="module" async src="/.razorts/client.js"');
  assert.is(withoutScript(page.text), PAGE);
  assert.is((await get("/Home/Row")).text, "<li>row</li>");
  dev.write({ "Views/Home/Index.tshtml": "two", "Views/Home/_Row.tshtml": "<li>new</li>" });
  assert.is(bodyOf((await get("/")).text), "two");
  assert.is((await get("/Home/Row")).text, "<li>new</li>");

  dev.write({ "Views/Home/Index.tshtml": "\n@(null.name)" });
  const failed = await get("/", NAVIGATION);
  assert.equal([failed.status, failed.headers["content-type"]], [500, "text/html; charset=utf-8"]);
  assert.match(failed.text, /Views\/Home\/Index.tshtml:2:8.*@\(null.name\)/s);

  dev.write({ "Views/Home/Index.tshtml": "@(secret" });
  const fragment = await get("/Home/Row", { "hx-request": "true" });
  assert.is(fragment.status, 500);
  assert.not.match(fragment.text, /secret|<li>|<script/);
  dev.remove("Views/Home/Index.tshtml");
  assert.match((await get("/", NAVIGATION)).text, /A view failed to render.*was not found/s);
  assert.not.match(dev.output(), "Restarting");
}

for (const [name, server] of Object.entries(SERVERS)) {
  test(name, () =>
    withDev({ ...VIEWS, "server.js": server }, { links: LINKS, args: ["--no-check", "server.js"] }, async (dev) => {
      await dev.settled();
      await followsViews(dev, dev.get);
    }),
  );
}

test("HTTP/2 over TLS", async () => {
  const keys = tempFolder();
  const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=IP:127.0.0.1"];
  const ellipse = ["-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256"];
  mustRun("openssl", ["req", "-x509", ...ellipse, "-nodes", "-keyout", "key", "-out", "cert", ...subject], {
    cwd: keys,
  });
  const [key, cert] = ["key", "cert"].map((name) => readFileSync(join(keys, name), "utf8"));
  const server = `${fastify(JSON.stringify({ http2: true, https: { key, cert } }))} console.log("listening");`;
  await withDev({ ...VIEWS, "server.js": server }, { links: LINKS, args: ["--no-check", "server.js"] }, async (dev) => {
    await dev.prints("listening");
    const session = connect(`https://127.0.0.1:${dev.port}`, { ca: cert });
    try {
      await followsViews(dev, async (path, sent = {}) => {
        const stream = session.request({ ":path": path, ...sent });
        const [headers] = await once(stream, "response");
        return { status: headers[":status"], headers, text: String(Buffer.concat(await stream.toArray())) };
      });
      const [news] = await once(session.request({ ":path": "/.razorts/events" }), "data");
      assert.match(String(news), 'data: {"version":');
    } finally {
      session.destroy();
    }
  });
});

test("source is shown only to this machine", () =>
  withDev({ "server.js": PLAIN_SERVER, "Views/Index.tshtml": "@(secret.name)" }, {}, async (dev) => {
    await dev.settled();
    const news = async (headers) => {
      const [response] = await once(
        get({ host: "127.0.0.1", port: dev.port, path: "/.razorts/events", headers }),
        "response",
      );
      const [first] = await once(response, "data");
      response.destroy();
      return String(first);
    };
    for (const view of ["@(secret.name)", "@(secret"]) {
      dev.write({ "Views/Index.tshtml": view });
      assert.match((await dev.get("/", NAVIGATION)).text, "secret");
      assert.match(await news({}), "secret");
      for (const headers of [{ host: "example.test" }, { "x-forwarded-for": "192.0.2.1" }]) {
        const { status, text } = await dev.get("/", { ...NAVIGATION, ...headers });
        assert.is(status, 500);
        assert.not.match(text + (await news(headers)), /secret|Index/);
      }
    }
  }));

test("the workers of a cluster all get a saved view", () => {
  const server = `
    import cluster from "node:cluster";
    if (cluster.isPrimary) for (const _ of [1, 2]) cluster.fork();
    else await import("./worker.js");`;
  return withDev({ "server.js": server, "worker.js": PLAIN_SERVER, "Views/Index.tshtml": "one" }, {}, async (dev) => {
    const workers = new Set();
    await dev.settled("/", ({ headers }) => workers.add(headers["x-process"]).size === 2);
    dev.write({ "Views/Index.tshtml": "two" });
    for (let count = 0; count < 4; count++) {
      const { text, headers } = await dev.get();
      assert.equal([text, workers.has(headers["x-process"])], ["two", true]);
      await sleep(5);
    }
  });
});

test.run();
