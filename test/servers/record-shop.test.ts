// Chromium walks examples/record-shop, built with the packed package, while two server processes take turns.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { form, tokenIn, visitor } from "../../packages/mvc/test/support.ts";
import { browserTest } from "../support/browser.ts";
import { checkout } from "../support/files.ts";
import { consumerProject, mustRun } from "../support/package.ts";
import { until } from "../support/until.ts";

const EXAMPLE = "examples/record-shop";
const source = join(checkout, EXAMPLE);

/** For each request to the application: `POST /Albums/Edit/1 422`, and which process served it. */
const log = [];
const servers = [];

function buildShop() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const { folder } = consumerProject(
    {},
    Object.fromEntries(names.map((name) => [name, `${EXAMPLE}/node_modules/${name}`])),
  );
  for (const part of ["package.json", "tsconfig.json", "public", "src"]) {
    cpSync(join(source, part), join(folder, part), { recursive: true, filter: (path) => !path.endsWith("generated") });
  }
  mustRun(process.execPath, ["node_modules/razorts/dist/bin.js", "build", "--check"], { cwd: folder });
  mustRun(process.execPath, ["node_modules/typescript/bin/tsc"], { cwd: folder });
  return folder;
}

async function startServer(cwd, settings) {
  const child = spawn(process.execPath, ["dist/server.js"], { cwd, env: { ...process.env, ...settings, PORT: "0" } });
  servers.push(child);
  process.on("exit", () => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const port = () => /http:\/\/127\.0\.0\.1:(\d+)\//.exec(output)?.[1];
  await until(port, () => output);
  return Number(port());
}

/** Static files don't take a turn, so a form is always posted to the process that did not render it. */
function takeTurns(ports) {
  let turns = 0;
  return createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const isStatic = path.startsWith("/static/");
    const server = isStatic ? 0 : turns++ % ports.length;
    const forwarded = request({ host: "127.0.0.1", port: ports[server], method, path, headers }, (answer) => {
      if (!isStatic) log.push({ line: `${method} ${path} ${answer.statusCode}`, server });
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    });
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
}

// Not in `test.before`, whose errors uvu does not print.
const folder = buildShop();
const settings = {
  SHOP_SECRET: randomBytes(32).toString("base64url"),
  SHOP_PASSWORD: randomBytes(9).toString("base64url"),
  SHOP_DATABASE: join(folder, "test.db"),
};
const proxy = takeTurns(await Promise.all([startServer(folder, settings), startServer(folder, settings)]));
await once(proxy.listen(0, "127.0.0.1"), "listening");
const origin = `http://127.0.0.1:${proxy.address().port}`;

test.after(() => {
  proxy.close().closeAllConnections();
  for (const server of servers) server.kill();
});

/** A page, and the directive of each violation of the content security policy in any document that it loads. */
async function watchedPage(browser) {
  const page = await browser.newPage();
  const violations = [];
  await page.exposeFunction("noteViolation", (directive) => violations.push(directive));
  await page.addInitScript('addEventListener("securitypolicyviolation", (e) => noteViolation(e.effectiveDirective))');
  return { page, violations };
}

browserTest(test, "a visitor searches, signs in, edits and signs out, with no policy violation", async (browser) => {
  const { page, violations } = await watchedPage(browser);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (sent) => sent.url().startsWith(origin) || faults.push(sent.url()));
  const titles = () => page.locator(".albums h2").allInnerTexts();
  const texts = (selector) => page.locator(selector).allInnerTexts();
  const field = (label) => page.getByLabel(label, { exact: true });
  const go = (role, name) =>
    Promise.all([page.waitForEvent("load"), page.getByRole(role, { name, exact: true }).click()]);

  await page.goto(origin);
  assert.is((await titles()).length, 10);
  await go("link", "Electronic 2");
  assert.equal(await titles(), ["100% Humidity", "signal_lost"]);
  assert.match((await texts(".menu [aria-current]")).join(), /^Electronic\s2$/);
  await go("link", "All 10");

  await page.evaluate("window.wasNotReloaded = true");
  const searches = {
    "%": ["100% Humidity"],
    _: ["signal_lost"],
    "' OR 1=1 --": [],
    etudes: ["Études for a Cold Room"],
  };
  for (const [text, found] of Object.entries({ ...searches, thimble: ["Low Tide Almanac"] })) {
    await field("Title or artist").fill(text);
    await page.getByText(`for “${text}”`).waitFor();
    assert.equal(await titles(), found, text);
  }
  assert.ok(await page.evaluate("window.wasNotReloaded"));
  assert.equal(await texts("h1"), ["All records"]);
  assert.is(page.url(), `${origin}/?q=thimble`);

  await go("link", "Low Tide Almanac");
  await go("link", "Edit");
  assert.equal(await texts("h1"), ["Staff sign-in"]);
  await field("Password").fill("a guess");
  await go("button", "Sign in");
  assert.equal(await texts(".field-validation-error"), ["That is not the password."]);
  assert.is(await field("Password").inputValue(), "");
  await field("Password").fill(settings.SHOP_PASSWORD);
  await go("button", "Sign in");
  assert.is(page.url(), `${origin}/Albums/Edit/1`);
  await field("Title").fill("   ");
  await field("Price in euros").fill("19.99");
  await field("In stock").uncheck();
  await go("button", "Save");
  assert.equal(await texts(".field-validation-error"), ["The Title field is required."]);
  assert.is(await field("Price in euros").inputValue(), "19.99");
  assert.not(await field("In stock").isChecked());

  await field("Title").fill("High <Tide> & Co");
  await go("button", "Save");
  assert.equal(await texts(".notice"), ["Saved “High <Tide> & Co”."]);
  assert.equal(await texts("dd, .sticker"), ["Sold out", "Marrow & Thimble", "Folk", "2019", "€19.99"]);
  await page.reload();
  assert.equal(await texts(".notice"), []);

  await go("link", "All 10");
  await go("link", "Add a record");
  await field("Title").fill("loud furniture");
  await field("Artist").fill("Velvet Forklift");
  await field("Genre").selectOption("Rock");
  await field("Year").fill("2011");
  await field("Price in euros").fill("12");
  await go("button", "Add");
  assert.equal(await texts(".field-validation-error"), ["This artist already has an album with that title."]);
  await field("Title").fill("Quiet Furniture");
  await go("button", "Add");
  assert.equal(await texts(".notice"), ["Added “Quiet Furniture”."]);
  assert.is(await page.getByRole("link", { name: "Rock 3" }).count(), 1);

  const id = page.url().split("/").at(-1);
  await go("link", "Delete");
  await go("button", "Delete for good");
  assert.equal(await texts(".notice"), ["Deleted “Quiet Furniture”."]);
  assert.is((await titles()).length, 10);
  await page.goto(`${origin}/Albums/Details/${id}`);
  assert.equal(await texts("h1"), ["Not on our shelves"]);
  await go("button", "Sign out");
  await go("link", "Add a record");
  assert.equal(await texts("h1"), ["Staff sign-in"]);

  const posts = log.filter(({ line }) => line.startsWith("POST"));
  assert.equal(
    posts.map(({ line }) => line.replace(/^POST \/\w+\/|\?\S+/g, "")),
    [
      "SignIn 422",
      "SignIn 302",
      "Edit/1 422",
      "Edit/1 302",
      "Create 422",
      "Create 302",
      `Delete/${id} 302`,
      "SignOut 302",
    ],
  );
  for (const post of posts) {
    const at = log.indexOf(post);
    assert.is.not(log[at - 1].server, post.server, "the form came from the other process");
    assert.is.not(log[at + 1].server, post.server, "and so does the next page");
  }
  assert.equal([...new Set(posts.map(({ server }) => server))].sort(), [0, 1]);
  assert.equal(faults, []);
  assert.equal(violations, []);
});

browserTest(test, "the policy blocks what no view wrote, and the walk would see that", async (browser) => {
  const { page, violations } = await watchedPage(browser);
  const added = '<script>document.title = "ran"</script><style>p {}</style><p style="color: red"></p>';
  await page.route(`${origin}/`, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace("</main>", `${added}</main>`) });
  });
  await page.goto(origin);
  await until(() => violations.length >= 3);
  assert.equal(violations.sort(), ["script-src-elem", "style-src-attr", "style-src-elem"]);
  assert.is(await page.title(), "All records · Side B Records");
});

test("each page has a new nonce, which its policy names", async () => {
  const nonces = new Set();
  for (const path of ["/", "/", "/", "/Albums/Edit/2", "/Albums/Details/0", "/no/such/page/here"]) {
    const response = await fetch(origin + path);
    const [, nonce] = /site\.css" nonce="([^"]+)"/.exec(await response.text());
    const policy = response.headers.get("Content-Security-Policy");
    assert.match(policy, `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}';`);
    assert.not(nonces.has(nonce));
    nonces.add(nonce);
  }
});

test("htmx gets only the fragment, and caches are told so", async () => {
  const response = await fetch(`${origin}/?q=pencil`, { headers: { "HX-Target": "results" } });
  assert.match(response.headers.get("Vary"), "HX-Target");
  const html = await response.text();
  assert.match(html, /^\s*<p class="count">[\s\S]*Blue Pencil Hours[\s\S]*<\/ul>\s*$/);
});

test("without signing in nothing can be edited, even with a good token or a made-up cookie", async () => {
  const { visit, text, cookies } = visitor(fetch, origin);
  const __RequestVerificationToken = tokenIn(await text("/Account/SignIn"));
  const album = { title: "Changed", artist: "Changed", genre: "Rock", year: "2000", price: "1" };
  const before = await text("/", { headers: { "HX-Target": "results" } });
  cookies.set("staff", `${Date.now() + 60_000}.${"A".repeat(43)}%3D`);
  for (const path of ["/Albums/Create", "/Albums/Edit/2", "/aLBUMS/dELETE/2"]) {
    for (const init of [{}, { method: "HEAD" }, form({ ...album, __RequestVerificationToken })]) {
      const { headers } = await visit(path, init);
      assert.is(headers.get("Location"), `/Account/SignIn?returnUrl=${encodeURIComponent(path)}`);
    }
  }
  assert.is(await text("/", { headers: { "HX-Target": "results" } }), before);
});

test("sign-in stays on the site, a post still needs its token, and what is not there gets the 404 page", async () => {
  const { visit, text } = visitor(fetch, origin);
  const fields = {
    password: settings.SHOP_PASSWORD,
    __RequestVerificationToken: tokenIn(await text("/Account/SignIn")),
  };
  assert.is((await visit("/Account/SignIn?returnUrl=//example.org", form(fields))).headers.get("Location"), "/");
  assert.is((await visit("/Albums/Delete/2", { method: "POST" })).status, 400);
  assert.is((await visit("/Albums/Details/2")).status, 200);
  for (const path of ["/Genres/Menu", "/Albums/Edit/one", "/Nothing", "/static/nothing.css"]) {
    const { status, text: html } = await visit(path);
    assert.equal([status, html.includes("<h1>Not on our shelves</h1>")], [404, true], path);
  }
});

test.run();
