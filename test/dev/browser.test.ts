// `razorts dev` as a browser sees it.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { browserTest } from "../support/browser.ts";
import { LAYOUT, withDev } from "../support/dev.ts";

const LINKS = Object.fromEntries(["express", "helmet", "compression"].map((name) => [name, `node_modules/${name}`]));

const SITE = {
  ...LAYOUT,
  "Views/Index.tshtml": "<h1>one</h1>",
  "Views/Fails.tshtml": "<h1>\n@Model.user.name</h1>",
  "Views/Late.tshtml": "<h1>early</h1>\n@Model.wait.then(() => Model.user.name)",
  "word.js": 'export default "first";',
  "server.js": `
    import compression from "compression";
    import express from "express";
    import helmet from "helmet";
    import { razor } from "razorts/express";
    import views from "./generated/index.js";
    import word from "./word.js";
    const STRICT = "default-src 'none'; script-src 'nonce-abc' 'strict-dynamic'; require-trusted-types-for 'script'";
    let posts = 0;
    express()
      .use(helmet(), compression({ threshold: 0 }), razor(views))
      .use((req, res, next) => { res.set("X-Process", process.pid); next(); })
      .get("/", (req, res) => res.view("Index", { word }))
      .post("/", (req, res) => { posts++; res.view("Index", { word }); })
      .get("/posts", (req, res) => res.json(posts))
      .get("/strict", (req, res) => res.set("Content-Security-Policy", STRICT).view("Index", { word }))
      .get("/fails", (req, res) => res.view("Fails", {}))
      .get("/late", (req, res) => res.view("Late", { wait: new Promise((resolve) => setTimeout(resolve, 1000)) }))
      .use((error, req, res, next) => res.headersSent ? next(error) : res.status(500).json({ sorry: true }))
      .listen(process.env.PORT, "127.0.0.1");`,
};

const shows = (page, selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();
const overlayCloses = (page) => page.locator("razorts-overlay").waitFor({ state: "detached" });

async function open(browser, url) {
  const page = await browser.newPage();
  const complaints = [];
  page.on("console", (message) => /Content.Security|Trusted/i.test(message.text()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  await page.goto(url);
  return { page, complaints };
}

browserTest(test, "pages follow their views, mistakes and failures, with no restart", (browser) =>
  withDev(SITE, { links: LINKS }, async (dev) => {
    const process = (await dev.settled()).headers["x-process"];

    for (const path of ["/", "/strict"]) {
      dev.write({ "Views/Index.tshtml": "<h1>one</h1>" });
      const { page, complaints } = await open(browser, dev.url + path);
      await shows(page, "body > h1", "one");
      dev.write({ "Views/Index.tshtml": "<h1>two</h1>" });
      await shows(page, "body > h1", "two");

      dev.write({ "Views/Index.tshtml": "<h1>three</h1>\n<img src=x>@model.name" });
      await shows(page, "razorts-overlay .place", "Views/Index.tshtml:2:12");
      assert.match(
        await page.locator("razorts-overlay .frame").innerText(),
        /2 \| <img src=x>@model.name\n +\| +\^{6}/,
      );
      assert.is(await page.locator("razorts-overlay img").count(), 0);
      const colour = await page.locator(".razorts").evaluate((panel) => getComputedStyle(panel).backgroundColor);
      assert.is(colour, "rgb(28, 30, 36)");

      dev.write({ "Views/Index.tshtml": "<h1>four</h1>" });
      await shows(page, "body > h1", "four");
      await overlayCloses(page);
      assert.equal(complaints, []);
      await page.close();
    }

    // A page that is opened during a mistake.
    dev.write({ "Views/Index.tshtml": "@(" });
    const { page } = await open(browser, dev.url);
    await shows(page, ".razorts", "RZ1004");
    dev.write({ "Views/Index.tshtml": "<h1>five</h1>" });
    await shows(page, "body > h1", "five");

    // A fragment's failure shows in the page that asked for it, and the answer stays the application's.
    assert.is(await page.evaluate(() => fetch("/fails").then((answer) => answer.text())), '{"sorry":true}');
    await shows(page, "razorts-overlay .frame", "@Model.user.name");
    await page.keyboard.press("Escape");
    await overlayCloses(page);

    await page.goto(`${dev.url}/fails`);
    await shows(page, ".razorts .place", "Views/Fails.tshtml:2:13");
    dev.write({ "Views/Fails.tshtml": "<h1>mended</h1>" });
    await shows(page, "body > h1", "mended");

    await page.goto(`${dev.url}/late`, { waitUntil: "commit" });
    await shows(page, "razorts-overlay .place", "Views/Late.tshtml:2:35");
    dev.write({ "Views/Late.tshtml": "<h1>whole</h1>" });
    await shows(page, "body > h1", "whole");

    // A form is not sent again.
    await page.goto(dev.url);
    dev.write({ "Views/Index.tshtml": '<form method="post"><button>Send</button></form>' });
    const posted = page.waitForResponse((response) => response.request().method() === "POST");
    await Promise.all([posted, page.click("form button")]);
    dev.write({ "Views/Index.tshtml": "<h1>six</h1>" });
    await shows(page, "body > h1", "six");
    assert.is((await dev.get("/posts")).text, "1");

    assert.is((await dev.get()).headers["x-process"], process);
  }),
);

browserTest(test, "many tabs follow a view, a crash and a restart, and type errors follow them", (browser) => {
  const files = { ...SITE, "Views/Index.tshtml": "<h1>one</h1>", "Views/Late.tshtml": "", "Views/Fails.tshtml": "" };
  return withDev(files, { links: { ...LINKS, typescript: "node_modules/typescript" } }, async (dev) => {
    await dev.settled();
    const context = await browser.newContext();
    const tabs = [];
    while (tabs.length < 8) {
      tabs.push(await context.newPage());
      await tabs.at(-1).goto(dev.url);
    }
    dev.write({ "Views/Index.tshtml": "@model { word: string }\n<h1>@Model.word</h1>" });
    for (const tab of tabs) await shows(tab, "body > h1", "first");
    for (const tab of tabs.splice(0, 6)) await tab.close();

    dev.write({ "word.js": 'export default "";\nthrow new Error("No database.");' });
    for (const tab of tabs) await shows(tab, ".razorts", "No database.");
    dev.write({ "word.js": 'export default "second";' });
    for (const tab of tabs) await shows(tab, "body > h1", "second");

    const [page] = tabs;
    dev.write({ "Views/Index.tshtml": "@model { word: string }\n<h1>third@(Model.wrod)</h1>" });
    await shows(page, "body > h1", "third");
    await page.locator("razorts-overlay .aside").waitFor({ timeout: 120_000 });
    assert.match(await page.locator(".razorts").innerText(), /Views\/Index.tshtml:2:18.*wrod/s);
    await dev.prints("Views/Index.tshtml:2:18: error");
    dev.write({ "Views/Index.tshtml": "<h1>fourth</h1>" });
    await shows(page, "body > h1", "fourth");
    await overlayCloses(page);
  });
});

test.run();
