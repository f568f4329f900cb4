// The adapters as users get them: the examples, the manual's recipes and the types.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, readFiles } from "../support/files.ts";
import { filesIn } from "../support/markdown.ts";
import { consumerProject, run } from "../support/package.ts";

const LINKS = Object.fromEntries([
  ...["express", "fastify", "hono", "@hono/node-server", "@types/node"].map((name) => [name, `node_modules/${name}`]),
  ...["@types/express", "i18next"].map((name) => [name, `packages/adapters/node_modules/${name}`]),
]);

function built(files, emit = "js") {
  const project = consumerProject(files, LINKS);
  const { status, stderr } = project.razorts("build", "--emit", emit);
  assert.is(status, 0, stderr);
  return project;
}

function printed(project, code: string) {
  const { status, stdout, stderr } = project.node("--input-type=module", "-e", code);
  assert.is(status, 0, stderr);
  return JSON.parse(stdout);
}

for (const framework of ["express", "fastify", "hono"]) {
  test(`the ${framework} example serves a page and a fragment`, async () => {
    const { folder } = built(readFiles(join(checkout, "examples", framework)));
    const env = { ...process.env, PORT: "0" };
    const server = spawn(process.execPath, ["server.js"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
    try {
      const [first] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
      const get = async (path, headers?) => (await fetch(`${first}`.trim() + path, { headers })).text();
      const [home, page, fragment] = await Promise.all([
        get("/"),
        get("/%3CAnn%3E"),
        get("/", { "HX-Request": "true" }),
      ]);
      assert.match(home, "Hello, world!");
      assert.match(page, /<title>Tea &amp; Biscuits<.*Hello, &lt;Ann&gt;!.*12 teapots.*<\/html>/s);
      assert.is(fragment.trim(), "<p>12 teapots in stock</p>");
    } finally {
      server.kill();
    }
  });
}

test("require loads each adapter, with no framework installed", () => {
  const list = '["express", "fastify", "hono"].map((name) => Object.keys(require("razorts/" + name))).join()';
  assert.is(consumerProject().node("-p", list).stdout, "razor,viewEngine,razor,razor\n");
});

test("the translation recipe gives each request its language, and encodes once", () => {
  const pages = printed(
    built(filesIn("docs/translation.md")),
    `import i18next from "i18next";
    import { app } from "./app.js";
    import views from "./generated/index.js";
    const server = app.listen(0, "127.0.0.1", async () => {
      const url = "http://127.0.0.1:" + server.address().port + "/basket";
      const get = async (language) => (await fetch(url, { headers: { "Accept-Language": language } })).text();
      i18next.addResource("en", "translation", "terms", "<b>{{name}}</b> agrees");
      const terms = views.render("Terms", { name: "<i>" }, { services: { t: i18next.getFixedT("en") } });
      console.log(JSON.stringify([...(await Promise.all(["de-CH,de", "fr"].map(get))), terms]));
      server.close();
    });`,
  );
  assert.equal(pages, [
    "<h1>Hallo, Ann &amp; Bo!</h1>\n<p>2 Artikel</p>",
    "<h1>Hello, Ann &amp; Bo!</h1>\n<p>2 items</p>",
    "<p><b>&lt;i&gt;</b> agrees</p>",
  ]);
});

test("the e-mail recipe gives encoded HTML and plain text, outside the site's layout", () => {
  const site = { "Views/_ViewStart.tshtml": '@{ Layout = "/_Site"; }', "Views/_Site.tshtml": "site @RenderBody()" };
  const mail = printed(
    built({ ...filesIn("docs/email.md"), ...site }),
    `import { welcome } from "./mail.js";
    console.log(JSON.stringify(welcome({ name: "<Ann>", link: "https://example.org/?a&b" })));`,
  );
  assert.equal(mail, {
    subject: "Welcome",
    html: '<p>Hello, &lt;Ann&gt;!</p>\n<p><a href="https://example.org/?a&amp;b">Confirm your address</a></p>',
    text: "Hello, <Ann>!\n\nConfirm your address: https://example.org/?a&b",
  });
});

const calls = (render: string) => {
  const wrong = ['"Nope", {}', '"Home/Index", { name: 1 }', '"Home/Index"'];
  return [
    ...wrong.map((args) => `// @ts-expect-error\n${render}(${args});`),
    `// @ts-expect-error\n${render}("About", {}, { fragmnet: "A" });`,
    `${render}("About");`,
    `return ${render}("Home/Index", { name: "Ann" }, { fragment: "Rows", layout: "About" });`,
  ].join("\n");
};

const apps = `
  import express from "express";
  import Fastify from "fastify";
  import { Hono } from "hono";
  import * as forExpress from "razorts/express";
  import * as forFastify from "razorts/fastify";
  import * as forHono from "razorts/hono";
  import views from "./generated/index.js";
  express()
    .use(forExpress.razor(views, (req) => ({ basePath: req.baseUrl })))
    .get("/", (_req, res) => { ${calls("res.status(200).view")} });
  Fastify()
    .register(forFastify.razor, { views, defaults: (request) => ({ basePath: request.url }) })
    .get("/", async (_request, reply) => { reply.locals.a = 1; ${calls("reply.code(200).view")} });
  new Hono()
    .use(forHono.razor(views, (c) => ({ basePath: c.req.path })))
    .get("/", (c) => { ${calls("c.render")} });
  express().engine("tshtml", forExpress.viewEngine(views, (locals) => ({ basePath: locals.base, layout: false })));
  forExpress.razor(await import("./generated/index.js"));
  export const names: readonly ("Home/Index" | "About")[] = views.names;
  // @ts-expect-error
  forExpress.razor({});`;

test("names and models are type-checked in all three", () => {
  const compilerOptions = { strict: true, module: "nodenext", noEmit: true, types: ["node"] };
  const views = { "Views/Home/Index.tshtml": "@model { name: string }\n@Model.name", "Views/About.tshtml": "" };
  const project = built({ ...views, "tsconfig.json": JSON.stringify({ compilerOptions }) }, "ts");
  const check = (tsc: string) => {
    const { status, stdout } = run(join(checkout, tsc, "node_modules/.bin/tsc"), [], { cwd: project.folder });
    assert.equal({ status, stdout }, { status: 0, stdout: "" });
  };
  project.write({ "apps.ts": apps });
  check(".");
  check("test/typescript-5");
});

test.run();
