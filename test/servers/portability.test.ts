// Bundles made from the packed package, run where there is no Node and no eval.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { browserTest } from "../support/browser.ts";
import { checkout } from "../support/files.ts";
import { consumerProject, mustRun } from "../support/package.ts";

const project = consumerProject(
  {
    "Views/Plain.tshtml": `@model { title: string; items: { name: string; url: string }[] }
<h1 title="@Model.title">@Model.title</h1>
@for (const item of Model.items) {
  <a href="@item.url">@item.name</a>
}`,
    "Views/Shared/_Layout.tshtml": "<main>@RenderBody()</main>",
    "Views/Shared/_Name.tshtml": "<b>@Model</b>",
    "Views/Page.tshtml":
      '@{ Layout = "_Layout"; }<a href="/?q=@Model.name">@Html.Partial("_Name", Model.name)</a>@Model.late',
  },
  { hono: "node_modules/hono" },
);
mustRun(project.bin, ["build", "--emit", "js"], { cwd: project.folder });

const PAGE = '<main><a href="/?q=%3C%C3%A9"><b>&lt;é</b></a>1</main>';
const MODELS = `
  import views from "./generated/index.js";
  const ready = { name: "<é", late: 1 };
  const slow = () => ({ ...ready, late: new Promise((resolve) => setTimeout(resolve, 300, 1)) });
  const canEval = () => { try { return new Function("return true")(); } catch { return false; } };`;

function bundle(contents: string): string {
  const stdin = { contents, resolveDir: project.folder };
  return buildSync({ stdin, bundle: true, write: false, format: "esm", minify: true }).outputFiles[0].text;
}

test("a plain view and the runtime that it needs stay under 10 KB, minified and gzipped", () => {
  const { length } = gzipSync(bundle('export { default } from "./generated/Plain.view.js";'));
  assert.ok(length < 10_000, `they take ${length} bytes`);
});

browserTest(
  test,
  "every method works in Chromium under a strict content security policy, with no violation",
  async (browser) => {
    const script = bundle(`${MODELS}
    const violations = [];
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => violations.push(blockedURI));
    const pages = [
      views.render("Page", ready),
      new TextDecoder().decode(views.renderBytes("Page", ready)),
      new TextDecoder().decode(views.renderInto(new Uint8Array(99), "Page", ready)),
      await views.renderAsync("Page", slow()),
      await new Response(views.stream("Page", slow())).text(),
    ];
    // Violations are reported in order, so any of ours comes before this one.
    canEval();
    await new Promise((resolve) => document.addEventListener("securitypolicyviolation", resolve));
    document.querySelector("pre").textContent = JSON.stringify([violations[0].includes("wasm"), canEval(), ...pages]);`);
    const server = createServer(({ url }, response) => {
      response.setHeader(
        "Content-Security-Policy",
        "default-src 'none'; script-src 'self'; require-trusted-types-for 'script'",
      );
      response.setHeader("Content-Type", url === "/" ? "text/html" : "text/javascript");
      response.end(url === "/" ? '<pre></pre><script type="module" src="/views.js"></script>' : script);
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    try {
      const page = await browser.newPage();
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      assert.equal(JSON.parse(await page.textContent("pre:not(:empty)")), [false, false, PAGE, PAGE, PAGE, PAGE, PAGE]);
    } finally {
      server.close();
    }
  },
);

test("with no WebAssembly, or none that may be compiled, Node gives the same bytes and no warning", () => {
  const script = `${MODELS}
    const text = (bytes) => Buffer.from(bytes).toString("hex");
    const halves = { name: "é😀", late: ["\\ud83d", Promise.resolve("\\ude00"), "\\ud83d"] };
    const streamed = [];
    for await (const chunk of views.stream("Page", halves)) streamed.push(text(chunk));
    console.log(text(views.renderBytes("Page", ready)), text(views.renderInto(Buffer.alloc(99), "Page", ready)), streamed.join(""));`;
  const outputs = ["", "delete globalThis.WebAssembly", "WebAssembly.Module = function () { throw new Error() }"].map(
    (change) => project.node("--input-type=module", "--eval", `${change};${script}`),
  );
  assert.match(outputs[0].stdout, Buffer.from(PAGE).toString("hex"));
  assert.equal(outputs, Array(3).fill({ status: 0, stdout: outputs[0].stdout, stderr: "" }));
});

test("the Hono adapter sends and streams pages in workerd", async () => {
  project.write({
    "worker.js": bundle(`${MODELS}
      import { Hono } from "hono";
      import { razor } from "razorts/hono";
      export default new Hono()
        .use(razor(views))
        .get("/host", (c) => c.json([canEval(), typeof process]))
        .get("/ready", (c) => c.render("Page", ready))
        .get("/slow", (c) => c.render("Page", slow()));`),
    "workerd.capnp": `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "2024-09-23",
        ))],
        sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
      );`,
  });
  const binary = createRequire(join(checkout, "test/workerd/package.json"))("workerd").default;
  const workerd = spawn(binary, ["serve", "workerd.capnp", "--control-fd=3"], {
    cwd: project.folder,
    stdio: ["ignore", "inherit", "inherit", "pipe"],
  });
  try {
    const [message] = await Promise.race([once(workerd.stdio[3], "data"), once(workerd, "exit")]);
    const get = async (path) => {
      const url = `http://127.0.0.1:${JSON.parse(message).port}${path}`;
      const response = await fetch(url, { headers: { "Accept-Encoding": "identity" } });
      return [await response.text(), response.headers.get("Content-Length")];
    };
    assert.is((await get("/host"))[0], '[false,"undefined"]');
    assert.equal(await get("/ready"), [PAGE, `${Buffer.byteLength(PAGE)}`]);
    assert.equal(await get("/slow"), [PAGE, null]);
  } finally {
    workerd.kill("SIGKILL");
  }
});

test.run();
