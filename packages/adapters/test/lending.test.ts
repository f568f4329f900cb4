// Pages are copied, unless `reuseBuffers` lends a pooled buffer until the socket has taken it.
import { setTimeout as sleep } from "node:timers/promises";
import fastifyEtag from "@fastify/etag";
import express from "express";
import Fastify from "fastify";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ByteWriter } from "../../runtime/src/core/writers/byte-writer.ts";
import * as forExpress from "../src/express.ts";
import * as forFastify from "../src/fastify.ts";
import { serversOf, until, views } from "./support.ts";

const { start, connect } = serversOf(test);
const pageOf = (letter) => ({ text: letter.repeat(5000) });

const loans = [];
const { lend } = ByteWriter.prototype;
ByteWriter.prototype.lend = function () {
  const { bytes, giveBack } = lend.call(this);
  const loan = {
    bytes,
    isBack: false,
    giveBack() {
      loan.isBack = true;
      giveBack();
    },
  };
  loans.push(loan);
  return loan;
};
test.before.each(() => void loans.splice(0));

for (const framework of ["express", "fastify"]) {
  test(`${framework}: reuseBuffers lends the buffer, and gets it back`, async () => {
    const server = await start(framework, (path) => ({ view: ["Plain", pageOf(path[1])] }), { reuseBuffers: true });
    for (const letter of "ab") assert.is((await server.get(`/${letter}`)).text, pageOf(letter).text);
    assert.equal(
      loans.map(({ isBack }) => isBack),
      [true, true],
    );
    assert.is(loans[0].bytes.buffer, loans[1].bytes.buffer);
  });

  test(`${framework}: nothing but true turns reuseBuffers on`, async () => {
    for (const reuseBuffers of [undefined, false, "false"]) {
      const server = await start(framework, () => ({ view: ["Plain", pageOf("a")] }), { reuseBuffers });
      assert.equal([(await server.get()).text, loans], [pageOf("a").text, []]);
    }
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

  test(`${framework}: a buffer stays out while a slow client has not taken it`, async () => {
    const text = "a".repeat(30_000_000);
    const server = await start(framework, () => ({ view: ["Plain", { text }] }), { reuseBuffers: true });
    const response = await server.open();
    response.incoming.pause();
    await sleep(50);
    assert.is(loans[0].isBack, false);
    response.incoming.resume();
    await response.ended;
    await until(() => loans[0].isBack);
    assert.ok(response.text === text);
  });
}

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
  assert.equal([responses.map(({ body }) => body), loans], [[..."abc"].map((letter) => pageOf(letter).text), []]);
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
