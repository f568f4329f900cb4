// Pages are copied, unless `reuseBuffers` lends a pooled buffer until the socket has taken it.
import { createServer, ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import fastifyEtag from "@fastify/etag";
import express from "express";
import Fastify from "fastify";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as forExpress from "../src/express.ts";
import * as forFastify from "../src/fastify.ts";
import { sendBytes } from "../src/node/sending.ts";
import { serversOf, until, views } from "./support.ts";

const { start, connect } = serversOf(test);
const pageOf = (letter) => ({ text: letter.repeat(5000) });

const sent = [];
spyOn(ServerResponse.prototype, "end", (bytes) => sent.push(bytes));

/** The first letter that each of two pages holds, once both have been sent. */
async function lettersLeft(framework, reuseBuffers) {
  const server = await start(framework, (path) => ({ view: ["Plain", pageOf(path[1])] }), { reuseBuffers });
  sent.length = 0;
  for (const letter of "ab") assert.is((await server.get(`/${letter}`)).text, pageOf(letter).text);
  return sent.map((bytes) => String(bytes)[0]).join("");
}

for (const framework of ["express", "fastify"]) {
  test(`${framework}: with reuseBuffers, the next page is written over the last`, async () => {
    assert.is(await lettersLeft(framework, true), "bb");
  });

  test(`${framework}: nothing but true turns reuseBuffers on`, async () => {
    for (const value of [undefined, false, "false"]) assert.is(await lettersLeft(framework, value), "ab");
  });

  test(`${framework}: with reuseBuffers, a compressor still reads its own page`, async () => {
    const letters = [..."abcdefghijklmnop"];
    const settings = { reuseBuffers: true, compressed: true };
    const server = await start(framework, (path) => ({ view: ["Plain", pageOf(path[1])] }), settings);
    const get = (letter) => server.get(`/${letter}`, { headers: { "accept-encoding": "gzip" } });
    assert.equal(
      (await Promise.all(letters.map(get))).map(({ headers, text }) => [headers["content-encoding"], text]),
      letters.map((letter) => ["gzip", pageOf(letter).text]),
    );
  });
}

test("a buffer stays out while a slow client has not taken it", async () => {
  let isBack = false;
  const text = "a".repeat(30_000_000);
  const page = { bytes: { lend: () => ({ bytes: Buffer.from(text), giveBack: () => (isBack = true) }) } };
  const server = createServer((_request, to) => sendBytes(page, to, true, (body) => to.end(body)));
  const response = await (await connect(server.listen(0, "127.0.0.1"))).open();
  response.incoming.pause();
  await sleep(50);
  assert.is(isBack, false);
  response.incoming.resume();
  await response.ended;
  await until(() => isBack);
  assert.ok(response.text === text);
});

function spyOn(object, method, keep) {
  const original = object[method];
  object[method] = function (bytes, ...rest) {
    keep(bytes);
    return original.call(this, bytes, ...rest);
  };
}

async function assertKeptBytesStay(get, kept) {
  for (const letter of "abc") await get(`/${letter}`);
  const pages = kept.filter((bytes) => Buffer.isBuffer(bytes) && bytes.length === 5000);
  assert.equal(
    pages.map(String),
    [..."abc"].map((letter) => pageOf(letter).text),
  );
}

const { send } = express.response;
test.after.each(() => {
  express.response.send = send;
});

const expressKeepers = {
  "res.send": (app, keep) => app.use((_req, res, next) => next(spyOn(res, "send", keep))),
  "res.end": (app, keep) => app.use((_req, res, next) => next(spyOn(res, "end", keep))),
  "the socket": (app, keep) => app.use((req, _res, next) => next(spyOn(req.socket, "write", keep))),
  "app.response.send": (app, keep) => spyOn(app.response, "send", keep),
  "express.response.send": (_app, keep) => spyOn(express.response, "send", keep),
  "an ETag function": (app, keep) => app.set("etag", (bytes) => `"${keep(bytes)}"`),
};
for (const [name, install] of Object.entries(expressKeepers)) {
  test(`express: bytes kept through ${name} stay as they were`, async () => {
    const kept = [];
    const app = express().use(forExpress.razor(views));
    install(app, (bytes) => kept.push(bytes));
    app.get("/:letter", (req, res) => res.view("Plain", pageOf(req.params.letter)));
    await assertKeptBytesStay((await connect(app.listen(0, "127.0.0.1"))).get, kept);
  });
}

const onReply = (act) => (app, keep) => app.addHook("onRequest", async (_request, reply) => void act(reply, keep));
const fastifyKeepers = {
  "an onSend hook": (app, keep) => app.addHook("onSend", async (_request, _reply, bytes) => void keep(bytes)),
  "a route's onSend": (app, keep) =>
    app.addHook("onRoute", (route) => {
      route.onSend = async (_request, _reply, bytes) => void keep(bytes);
    }),
  "reply.send": onReply((reply, keep) => spyOn(reply, "send", keep)),
  "reply.raw.end": onReply((reply, keep) => spyOn(reply.raw, "end", keep)),
  "a trailer": onReply((reply, keep) => reply.trailer("x-count", async (_reply, bytes) => `${keep(bytes)}`)),
};

function fastifyApp(install) {
  const app = Fastify().register(forFastify.razor, { views });
  install(app);
  return app.get("/:letter", (request, reply) => reply.view("Plain", pageOf(request.params.letter)));
}

async function listen(app) {
  await app.listen({ port: 0, host: "127.0.0.1" });
  return connect(app.server);
}

for (const [name, install] of Object.entries(fastifyKeepers)) {
  test(`fastify: bytes kept through ${name} stay as they were`, async () => {
    const kept = [];
    const { get } = await listen(fastifyApp((app) => install(app, (bytes) => kept.push(bytes))));
    await assertKeptBytesStay(get, kept);
  });
}

test("fastify: inject gets bytes of its own", async () => {
  const app = fastifyApp(() => {});
  const responses = await Promise.all([..."abc"].map((letter) => app.inject(`/${letter}`)));
  assert.equal(
    responses.map(({ body }) => body),
    [..."abc"].map((letter) => pageOf(letter).text),
  );
});

test("ETags work in both", async () => {
  const servers = [
    await start("express", () => ({ view: ["Plain", pageOf("a")] })),
    await listen(fastifyApp((app) => app.register(fastifyEtag))),
  ];
  for (const { get } of servers) {
    const { etag } = (await get("/a")).headers;
    assert.is((await get("/a", { headers: { "if-none-match": etag } })).status, 304);
  }
});

test.run();
