// Hono hands the headers of one response on to the next, so these tests replace responses in both directions.
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "@hono/node-server";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { razor } from "../src/hono.ts";
import { NEWEST, OLDEST, serversOf, views } from "./support.ts";

const { connect } = serversOf(test);
const LONGER = "a text that is longer than the page";

const REPLACEMENTS = {
  "a new response": (c) => c.text(LONGER),
  "a new body": (c) => new Response(LONGER, c.res),
  "an error": () => Promise.reject(new Error(LONGER)),
};

const REPLACED = {
  JSON: (c) => c.json({ a: 1 }, 200, { "Content-Length": "7" }),
  "a 404": (c) => c.notFound(),
  "a text view": (c) => c.render("Mail.txt", {}),
};

for (const [age, { Hono }] of Object.entries({ newest: NEWEST, oldest: OLDEST })) {
  /** `replace` runs in middleware after the handler has answered. */
  async function site(handler, replace) {
    const app = new Hono().onError((error, c) => c.text(error.message));
    app.use(async (c, next) => {
      c.header("X-Mine", "1");
      await next();
      c.res = await replace(c);
    }, razor(views));
    return connect(serve({ fetch: app.get("/", handler).fetch, port: 0, hostname: "127.0.0.1" }));
  }

  for (const [name, replace] of Object.entries(REPLACEMENTS)) {
    test(`${age}: ${name} in a page's place does not get the page's length`, async () => {
      const { get } = await site((c) => c.render("Plain", { text: "short" }), replace);
      assert.is((await get()).text, LONGER);
      assert.is.not((await get("/", { method: "HEAD" })).headers["content-length"], "5");
    });
  }

  for (const [name, handler] of Object.entries(REPLACED)) {
    test(`${age}: a page in the place of ${name} has its own type and length`, async () => {
      for (const text of [() => LONGER, () => sleep(20, LONGER)]) {
        const { get } = await site(handler, (c) => c.render("Plain", { text: text() }));
        const { headers, text: body } = await get();
        assert.equal([headers["content-type"], headers["x-mine"], body], ["text/html; charset=utf-8", "1", LONGER]);
      }
    });
  }

  test(`${age}: a page may follow a response that was cleared`, async () => {
    const { get } = await site(REPLACED.JSON, (c) => {
      c.res = undefined;
      return c.render("Plain", { text: sleep(20, LONGER) });
    });
    const { headers, text } = await get();
    assert.equal([headers["content-type"], text], ["text/html; charset=utf-8", LONGER]);
  });

  test(`${age}: a page that is rendered and not sent leaves no type behind`, async () => {
    const app = new Hono().use(razor(views)).get("/", async (c) => {
      c.header("X-Mine", "1");
      return c.render("Plain", { text: await (await c.render("Mail.txt", { text: "Ann" })).text() });
    });
    assert.is((await app.request("/")).headers.get("Content-Type"), "text/html; charset=utf-8");
  });
}

test.run();
