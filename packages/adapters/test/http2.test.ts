import { once } from "node:events";
import { connect, constants, createServer } from "node:http2";
import { serve } from "@hono/node-server";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as forFastify from "../src/fastify.ts";
import * as forHono from "../src/hono.ts";
import { gate, NEWEST, OLDEST, serversOf, until, views } from "./support.ts";

serversOf(test);

async function fastify({ Fastify }, model, errors) {
  const write = (line) => errors.push(JSON.parse(line).err ?? JSON.parse(line));
  const app = Fastify({ http2: true, logger: { level: "warn", stream: { write } } });
  app.register(forFastify.razor, { views });
  app.get("/", async (_request, reply) => reply.view("Page", model()));
  await app.listen({ port: 0, host: "127.0.0.1" });
  return app.server;
}

async function hono({ Hono }, model, errors) {
  console.error = (error) => errors.push(error);
  const app = new Hono().use(forHono.razor(views)).get("/", (c) => c.render("Page", model()));
  const server = serve({ fetch: app.fetch, createServer, port: 0, hostname: "127.0.0.1" });
  await once(server, "listening");
  return server;
}

function request(session) {
  const stream = session.request({ ":path": "/" }).on("error", () => {});
  const response = { text: "", code: new Promise((resolve) => stream.on("close", () => resolve(stream.rstCode))) };
  stream.setEncoding("utf8").on("data", (text) => (response.text += text));
  return response;
}

for (const host of [fastify, hono]) {
  for (const [age, modules] of Object.entries({ newest: NEWEST, oldest: OLDEST })) {
    test(`${age} ${host.name}: a late failure resets its own stream with an error, and is reported`, async () => {
      const gates = [gate(), gate()];
      const waiting = [...gates];
      const errors = [];
      const server = await host(modules, () => ({ text: waiting.shift().promise }), errors);
      const session = connect(`http://127.0.0.1:${server.address().port}`);
      try {
        const [failing, other] = [request(session), request(session)];
        await until(() => failing.text && other.text);
        gates[0].fail(new Error("late"));
        assert.equal([await failing.code, failing.text], [constants.NGHTTP2_INTERNAL_ERROR, "<head>T</head><p>"]);
        gates[1].open("a");
        assert.equal([await other.code, other.text], [constants.NGHTTP2_NO_ERROR, "<head>T</head><p>a</p><hr>"]);
        assert.equal(
          errors.map(({ message }) => message),
          ["late"],
        );
      } finally {
        session.destroy();
        server.close();
      }
    });
  }
}

test.run();
