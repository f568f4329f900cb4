import { setTimeout as sleep } from "node:timers/promises";
import express from "express";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder } from "../../../test/support/files.ts";
import { razor } from "../src/express.ts";
import { gate, serversOf, views } from "./support.ts";

const { connect } = serversOf(test);

async function serve(handler, app = express()) {
  app.use(razor(views), handler);
  app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(`failed: ${error.message}`));
  return (await connect(app.listen(0, "127.0.0.1"))).get;
}

test("res.render takes its locals as the model, and no query value becomes an option", async () => {
  const get = await serve((req, res) => res.render("Plain", req.query));
  assert.is((await get("/?text=%3C&layout=_Layout&fragment=Rows&settings[views]=x")).text, "&lt;");
});

test("app.locals lie under res.locals", async () => {
  const app = express();
  Object.assign(app.locals, { a: "app", b: "app" });
  const get = await serve((_req, res) => {
    res.locals.b = "res";
    res.render("Data", { c: "model" });
  }, app);
  assert.is((await get()).text, 'app,res, <a href="/x"></a>');
});

test("res.render with a callback gives the text or the error, and sends nothing", async () => {
  const calls = {
    "/ready": () => ["Plain", { text: "é" }],
    "/slow": () => ["Page", { text: sleep(20, "a") }],
    "/bare": () => ["Plain"],
    "/missing": () => ["Nope", {}],
  };
  const get = await serve((req, res) =>
    res.render(...calls[req.path](), (error, html) => res.json([error?.name ?? null, html])),
  );
  assert.equal(await Promise.all(Object.keys(calls).map(async (path) => JSON.parse((await get(path)).text))), [
    [null, "é"],
    [null, "<head>T</head><p>a</p><hr>"],
    [null, ""],
    ["ViewNotFoundError", null],
  ]);
});

test("a callback that throws reaches the error handler", async () => {
  const get = await serve((_req, res) => res.render("Plain", {}, () => JSON.parse("{")));
  assert.match((await get()).text, /^failed: .*JSON/);
});

test("res.render leaves to another engine the names that are not razorts's", async () => {
  const app = express().set("view engine", "old");
  app.set("views", tempFolder({ "about.old": "" }));
  app.engine("old", (_path, { text }, done) => done(null, `old ${text}`));
  const get = await serve((req, res) => res.render(req.path.slice(1), { text: "a" }), app);
  assert.equal([(await get("/about")).text, (await get("/Plain")).text], ["old a", "a"]);
});

test("a thrown object keeps its status, and reaches its own router's handler", async () => {
  const router = express.Router();
  router.get("/", (_req, res) => res.view("Page", { text: Promise.reject({ status: 410, message: "gone" }) }));
  router.use((error, _req, res, _next) => res.status(error.status).send(`router: ${error.message}`));
  const { status, text } = await (await serve(router))();
  assert.equal([status, text], [410, "router: gone"]);
});

test("a streamed page that the client already has gets a 304", async () => {
  const get = await serve((_req, res) => res.set("ETag", '"1"').view("Page", { text: gate().promise }));
  assert.is((await get("/", { headers: { "if-none-match": '"1"' } })).status, 304);
});

test("a page follows headers that the handler has already sent", async () => {
  const get = await serve((req, res) => {
    res.type("html").flushHeaders();
    res.view("Page", { text: req.path === "/slow" ? sleep(20, "a") : "a" });
  });
  for (const path of ["/", "/slow"]) assert.is((await get(path)).text, "<head>T</head><p>a</p><hr>");
});

test.run();
