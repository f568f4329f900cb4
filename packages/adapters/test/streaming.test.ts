import { once } from "node:events";
import { connect as connectSocket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { constants } from "node:zlib";
import fastifyCompress from "@fastify/compress";
import Fastify from "fastify";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { razor } from "../src/fastify.ts";
import { frameworks, gate, querying, serversOf, until, views } from "./support.ts";

const { start, connect } = serversOf(test);
const GZIP = { headers: { "accept-encoding": "gzip" } };

async function assertHeadComesFirst(response, slow) {
  await until(() => response.text);
  assert.is(response.text, "<head>T</head><p>");
  slow.open("é");
  assert.equal([await response.ended, response.text], ["whole", "<head>T</head><p>é</p><hr>"]);
}

function requestRaw(port, version) {
  const socket = connectSocket(port, "127.0.0.1");
  socket.write(`GET / HTTP/${version}\r\nHost: localhost\r\n\r\n`);
  return socket;
}

for (const framework of Object.keys(frameworks)) {
  // The `compress` of Hono 4.0 takes every response, and holds back the top of a streamed one.
  for (const compressed of framework === "oldest hono" ? [false] : [false, true]) {
    const name = compressed ? `${framework} with compression` : framework;

    test(`${name}: a layout's head arrives before a slow promise settles`, async () => {
      const slow = gate();
      const plan = () => ({ view: ["Page", { text: slow.promise }], status: 201, headers: { "content-length": "3" } });
      const response = await (await start(framework, plan, { compressed })).open("/", GZIP);
      assert.equal([response.status, response.headers["content-length"]], [201, undefined]);
      assert.is(response.headers["content-encoding"], compressed && framework.endsWith("express") ? "gzip" : undefined);
      await assertHeadComesFirst(response, slow);
    });

    test(`${name}: a failure after the first byte cuts the connection, and is reported`, async () => {
      const slow = gate();
      const server = await start(framework, () => ({ view: ["Page", { text: slow.promise }] }), { compressed });
      const response = await server.open("/", GZIP);
      await until(() => response.text);
      slow.fail(new Error("late"));
      assert.equal([await response.ended, response.text], ["cut", "<head>T</head><p>"]);
      await until(() => server.errors.length);
      assert.equal(
        server.errors.map(({ message }) => message),
        ["late"],
      );
    });

    test(`${name}: a loop waits for a slow client, goes on when it reads, and ends when it leaves`, async () => {
      let made = 0;
      let ended = false;
      async function* rows() {
        try {
          // Random text, so that compression cannot hide it from the socket.
          for (; made < 10_000; made++)
            yield Buffer.from(crypto.getRandomValues(new Uint8Array(30_000))).toString("hex");
        } finally {
          ended = true;
        }
      }
      const server = await start(framework, () => ({ view: ["Feed", rows()] }), { compressed });
      const { incoming } = await server.open("/", GZIP);
      incoming.unpipe().pause();
      let stalledAt = -1;
      for (; stalledAt !== made; await sleep(100)) stalledAt = made;
      assert.ok(made < 1000, `${made} rows were made for a client that does not read`);
      incoming.resume();
      await until(() => made > stalledAt + 20);
      incoming.destroy();
      await until(() => ended);
      assert.ok(made < 10_000);
      assert.equal(server.errors, []);
    });
  }

  for (const view of ["Signal", "SignalFirst"]) {
    test(`${framework}: a client that leaves ${view} aborts its signal, and that is no error`, async () => {
      const slow = gate();
      const model = querying(slow.promise);
      const server = await start(framework, () => ({ view: [view, model, { signal: new AbortController().signal }] }));
      const socket = requestRaw(server.port, "1.1");
      await (view === "Signal" ? once(socket, "data") : until(() => model.signal));
      assert.not(model.signal.aborted);
      socket.destroy();
      await until(() => model.signal.aborted);
      slow.open();
      await sleep(10);
      assert.equal([model.ranOn, server.errors], [false, []]);
    });
  }

  test(`${framework}: the caller's signal reaches the view, and cuts a page that has begun`, async () => {
    const own = new AbortController();
    const model = querying(gate().promise);
    const server = await start(framework, () => ({ view: ["Signal", model, { signal: own.signal }] }));
    const response = await server.open();
    own.abort(new Error("too slow"));
    assert.equal([await response.ended, model.signal.reason.message], ["cut", "too slow"]);
  });

  test(`${framework}: the signal of a page that was completed never aborts`, async () => {
    for (const result of [() => "a", () => sleep(20, "a")]) {
      const model = querying(result());
      const server = await start(framework, () => ({ view: ["Signal", model] }));
      assert.is((await server.get()).text, "<head>a");
      await sleep(10);
      assert.not(model.signal.aborted);
    }
  });

  test(`${framework}: an HTTP/1.0 client gets a streamed page with no chunk marks`, async () => {
    const server = await start(framework, () => ({ view: ["Page", { text: sleep(20, "a") }] }));
    const text = (await requestRaw(server.port, "1.0").toArray()).join("");
    assert.is(text.split("\r\n\r\n")[1], "<head>T</head><p>a</p><hr>");
  });
}

for (const framework of Object.keys(frameworks).filter((name) => !name.endsWith("hono"))) {
  test(`${framework}: a late failure resets an HTTP/1.0 connection, where a close would mean success`, async () => {
    const slow = gate();
    const server = await start(framework, () => ({ view: ["Page", { text: slow.promise }] }));
    const socket = requestRaw(server.port, "1.0");
    await once(socket, "data");
    slow.fail(new Error("late"));
    assert.is(await once(socket, "end").catch(({ code }) => code), "ECONNRESET");
  });
}

for (const encoding of ["gzip", "br"]) {
  test(`fastify: compressStreams lets ${encoding} that flushes have a streamed page`, async () => {
    const slow = gate();
    const app = Fastify();
    await app.register(fastifyCompress, {
      zlibOptions: { flush: constants.Z_SYNC_FLUSH },
      brotliOptions: { flush: constants.BROTLI_OPERATION_FLUSH },
    });
    app.register(razor, { views, compressStreams: true });
    app.get("/", (_request, reply) => reply.view("Page", { text: slow.promise }));
    await app.listen({ port: 0, host: "127.0.0.1" });
    const response = await (await connect(app.server)).open("/", { headers: { "accept-encoding": encoding } });
    assert.is(response.headers["content-encoding"], encoding);
    await assertHeadComesFirst(response, slow);
  });
}

test.run();
