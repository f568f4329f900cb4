// Pages that a server renders through Vite's middleware mode.
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { browserTest } from "../support/browser.ts";
import { freePort, LAYOUT, NAVIGATION, withDev } from "../support/dev.ts";

const links = Object.fromEntries(["vite", "express", "helmet"].map((name) => [name, `node_modules/${name}`]));
/** Vite's watcher drops a second change to one file that comes at once. */
const SETTLE_MS = 150;

const site = (load, socketPort) => ({
  ...LAYOUT,
  "Views/Index.tshtml": "<h1>one</h1>",
  "page.js": 'export { render } from "./Views/Index.tshtml";',
  "server.js": `
    import express from "express";
    import helmet from "helmet";
    import razor from "razorts/vite";
    import { createServer } from "vite";
    const server = { middlewareMode: true, hmr: { host: "127.0.0.1", port: ${socketPort} } };
    const vite = await createServer({ appType: "custom", server, plugins: [razor()] });
    express()
      .use(helmet(), vite.middlewares)
      .get("/", async (req, res) => res.send((await ${load}("/page.js")).render()))
      .use((error, req, res, next) => res.status(500).end())
      .listen(process.env.PORT, "127.0.0.1");`,
});

for (const load of ["vite.ssrLoadModule", "vite.environments.ssr.runner.import"]) {
  browserTest(test, `a page from ${load} reloads, and shows a mistake in the overlay`, async (browser) =>
    withDev(site(load, await freePort()), { links, command: [process.execPath, "server.js"] }, async (dev) => {
      await dev.settled();
      const page = await browser.newPage();
      const connected = () => page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
      const shows = (selector, hasText) => page.locator(selector, { hasText }).waitFor();
      async function save(file, text) {
        await sleep(SETTLE_MS);
        await Promise.all([connected(), dev.write({ [`Views/${file}.tshtml`]: text })]);
      }
      await Promise.all([connected(), page.goto(dev.url)]);
      await save("Index", "<h1>two</h1>");
      await shows("body > h1", "two");

      await save("Shared/_Layout", "\n@(secret");
      await shows("vite-error-overlay .message-body", "Views/Shared/_Layout.tshtml:2:2: error");
      await shows("vite-error-overlay .frame", "@(secret");
      assert.not.match((await dev.get("/", { ...NAVIGATION, "x-forwarded-for": "192.0.2.1" })).text, "secret");

      await save("Shared/_Layout", "<main>@RenderBody()</main>");
      await shows("main > h1", "two");
      assert.is(await page.locator("vite-error-overlay").count(), 0);
    }),
  );
}

test.run();
