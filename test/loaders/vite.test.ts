import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { rejection } from "../support/errors.ts";
import { checkout, type Files, tempFolder } from "../support/files.ts";
import { importedSite, RESULT, TOOLS } from "../support/imported-site.ts";
import { mustRun } from "../support/package.ts";

const vite = await import(pathToFileURL(join(checkout, TOOLS.vite, "dist/node/index.js")).href);
const { build, createLogger, createServer, createServerModuleRunner } = vite;

function viteSite(files: Files = {}, options = {}) {
  const site = importedSite(files);
  const plugin = createRequire(join(site.folder, "main.js"))("razorts/vite");
  assert.is(plugin.razor, plugin.default);
  const warnings: string[] = [];
  const customLogger = { ...createLogger("silent"), warn: (text: string) => warnings.push(text) };
  const config = {
    root: site.folder,
    configFile: false as const,
    plugins: [plugin.razor(options)],
    customLogger,
    logLevel: "warn" as const,
  };
  return { ...site, config, warnings };
}

async function withServer(site, options: object, use) {
  const server = await createServer({ ...site.config, server: { host: "127.0.0.1", port: 0, ...options } });
  try {
    await use(server);
  } finally {
    await server.close();
  }
}

async function eventually(read: () => Promise<unknown>, expected: string | RegExp) {
  let value = "";
  for (let tries = 0; tries < 400; tries++) {
    value = String(await read().catch((error) => error.message));
    if (typeof expected === "string" ? value === expected : expected.test(value)) return;
    await pause(25);
  }
  assert.unreachable(`expected ${expected}, but it stays ${value}`);
}

/** The watcher drops a second change to one file that comes at once. */
const SETTLE_MS = 120;

test("client and SSR builds hold the views, each as one module", async () => {
  const site = viteSite();
  await build({
    ...site.config,
    build: { outDir: "client", lib: { entry: "main.js", formats: ["es"], fileName: "main" } },
  });
  await build({ ...site.config, build: { outDir: "server", ssr: "main.js" } });
  for (const folder of ["client", "server"]) assert.equal(JSON.parse(site.node(`${folder}/main.js`).stdout), RESULT);
  assert.equal(site.warnings, []);
});

test("a mistake is an error with its position and frame, and a warning is shown", async () => {
  const site = viteSite({
    "a/views/Broken.tshtml": "<p>\r\n  @if (x) </p>",
    "a/views/Warns.tshtml": '<partial name="_Nowhere" />',
  });
  const assertLocated = ({ message, loc, frame, plugin }) => {
    assert.match(message, `a/views/Broken.tshtml:2:${loc.column + 1}: error RZ1`);
    assert.equal([plugin, loc.file, loc.line], ["razorts", join(site.folder, "a/views/Broken.tshtml"), 2]);
    assert.match(frame, /2 \| {3}@if \(x\) <\/p>\n +\| +\^+\n {2}fix: /);
  };
  const failure = await rejection(() => build({ ...site.config, build: { ssr: "a/views/Broken.tshtml" } }));
  assertLocated(failure.errors?.[0] ?? failure);
  await build({ ...site.config, build: { ssr: "a/views/Warns.tshtml" } });
  await withServer(site, { middlewareMode: true, ws: false }, async (server) => {
    assertLocated(await rejection(() => server.ssrLoadModule("/a/views/Broken.tshtml")));
    await server.ssrLoadModule("/a/views/Warns.tshtml");
  });
  assert.is(site.warnings.filter((text) => /Warns.tshtml:1:\d+: warning RZ.*_Nowhere/.test(text)).length, 2);
});

test("the views option names the folder, which must exist", async () => {
  const files = { "pages/_ViewStart.tshtml": "start ", "pages/a/b/Page.tshtml": "page" };
  await withServer(viteSite(files, { views: "pages" }), { middlewareMode: true, ws: false }, async (server) => {
    assert.is((await server.ssrLoadModule("/pages/a/b/Page.tshtml")).render(), "start page");
    assert.is((await server.ssrLoadModule("/pages/a/b/Page.tshtml?raw")).default, "page");
  });
  const error = await rejection(() => build(viteSite({}, { views: "nowhere" }).config));
  assert.match(error.message, "nowhere:1:1: error RZ4001");
});

for (const [name, hmr] of [
  ["ssrLoadModule, without HMR", false],
  ["the module runner", true],
] as const) {
  test(`${name} follows edits, and views that come and go`, async () => {
    const site = viteSite({
      "entry.js": `
        import Index from "./Views/Home/Index.tshtml";
        import Computed from "./Views/Home/Computed.tshtml";
        export const page = (partial) => partial ? Computed.render(partial) : Index.render({ name: "a" });`,
    });
    await withServer(site, { middlewareMode: true, ws: false, hmr }, async (server) => {
      const runner = hmr && createServerModuleRunner(server.environments.ssr, { hmr: { logger: false } });
      const load = (url: string) => (runner ? runner.import(url) : server.ssrLoadModule(url));
      assert.equal((await load("/src/page.js")).result, RESULT);
      const expectAfter = async (path: string, text: string | null, expected: string | RegExp, partial?: string) => {
        await pause(SETTLE_MS);
        if (text === null) rmSync(join(site.folder, path));
        else site.write({ [path]: text });
        await eventually(async () => (await load("/entry.js")).page(partial), expected);
      };
      await expectAfter("Views/Home/Index.tshtml", '@shout("b")<partial name="_Row" />', /^<main>b!<i>/);
      await expectAfter("Views/Shared/_Row.tshtml", "row", "<main>b!row</main>");
      await expectAfter("Views/Shared/_Layout.tshtml", "(@RenderBody())", "(b!row)");
      await expectAfter("Views/_ViewImports.tshtml", '@import { basename as shout } from "node:path"', "(brow)");
      await expectAfter("Views/_ViewStart.tshtml", "start ", "start brow");
      await expectAfter("Views/Home/_Row.tshtml", "near", "start bnear");
      await expectAfter("Views/Home/_ViewStart.tshtml", "inner ", "start inner bnear");
      await expectAfter(
        "Views/Home/_ViewImports.tshtml",
        '@import { dirname as shout } from "node:path"',
        "start inner .near",
      );
      await expectAfter("Views/Home/_ViewImports.tshtml", null, "start inner bnear");
      await expectAfter("Views/Home/_ViewStart.tshtml", null, "start bnear");
      await expectAfter("Views/Home/_Row.tshtml", "@(", /_Row.tshtml:1:\d: error/);
      await expectAfter("Views/Home/_Row.tshtml", null, "start brow");
      await expectAfter("Views/Shared/_Row.tshtml", "<Chip>a</Chip>", "start b<Chip>a</Chip>");
      await expectAfter("Views/Components/Chip.tshtml", "@props { children }\n[@children]", "start b[a]");
      await expectAfter("Views/Components/Chip.tshtml", "@props { children }\n(@children)", "start b(a)");
      await expectAfter("Views/Components/Chip.tshtml", "no props", "start b<Chip>a</Chip>");
      await expectAfter("Views/Shared/Chip.tshtml", "@props {}\nchip", "start bchip");
      await expectAfter("Views/Shared/Chip.tshtml", null, "start b<Chip>a</Chip>");
      await expectAfter("Views/New/Late.tshtml", "late", "start late", "/New/Late");
      await expectAfter("Views/New/Late.tshtml", null, /was not found/, "/New/Late");
      if (runner) await runner.close();
    });
  });
}

test("a browser reloads on an edit, shows a mistake, and is served no template that server.fs forbids", async () => {
  const outside = join(tempFolder({ "Private.tshtml": "not for browsers" }), "Private.tshtml");
  const site = viteSite({
    "index.html": `<body><script type="module">
      import { result } from "/src/page.js";
      document.title = JSON.stringify(result);
    </script>`,
  });
  const executablePath = mustRun("sh", ["-c", "command -v chromium"]).trim();
  await withServer(site, {}, async (server) => {
    const url = (await server.listen()).resolvedUrls.local[0];
    const refused = await fetch(`${url}@fs${outside}?import`);
    assert.not.match(await refused.text(), "not for browsers");
    const browser = await chromium.launch({ executablePath });
    try {
      const page = await browser.newPage();
      const connected = page.waitForEvent("console", (message) => message.text() === "[vite] connected.");
      await page.goto(url);
      await eventually(() => page.title(), JSON.stringify(RESULT));
      await connected;
      site.write({ "Views/Home/_Row.tshtml": "near" });
      await eventually(() => page.title(), /!near<\/main>/);
      await pause(SETTLE_MS);
      site.write({ "Views/Shared/_Layout.tshtml": "\n@(" });
      await eventually(
        () => page.locator("vite-error-overlay .message-body").innerText(),
        /_Layout.tshtml:2:\d: error/,
      );
      await pause(SETTLE_MS);
      site.write({ "Views/Shared/_Layout.tshtml": "(@RenderBody())" });
      await eventually(() => page.title(), /!near\)/);
    } finally {
      await browser.close();
    }
  });
});

test.run();
