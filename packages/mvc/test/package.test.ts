// `razorts/mvc` as users get it.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout } from "../../../test/support/files.ts";
import { consumerProject, run } from "../../../test/support/package.ts";
import { secret } from "./support.ts";

const compilerOptions = { strict: true, module: "nodenext", target: "es2022", noEmit: true, types: ["node"] };

const project = consumerProject(
  {
    "Views/Home/Index.tshtml": '@model { name: string }\n<p>@Model.name.length</p>\n@Html.Action("Menu", { a: 1 })',
    "main.mjs": `
      import { Controller, createApp } from "razorts/mvc";
      import views from "./generated/index.js";
      class Home extends Controller {
        Index = this.get(({ name }) => this.View({ name }));
        Menu = this.child(({ a }) => this.Json(a));
      }
      const app = createApp({ views, controllers: { Home }, secret: "${secret}", developmentErrors: true, onError() {} });
      for (const query of ["?name=Ann", ""]) console.log(await (await app.fetch(new Request("http://localhost/" + query))).text());`,
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["use.ts"] }),
    "tsconfig.locals.json": JSON.stringify({ compilerOptions, files: ["locals.ts"] }),
    "locals.ts": `
      import type { IncomingMessage } from "node:http";
      import { Controller, createApp, type Filter } from "razorts/mvc";
      import { requestListener } from "razorts/mvc/node";
      import views from "./generated/index.js";
      declare module "razorts/mvc" {
        interface Locals { user?: { name: string } }
      }
      const signedIn: Filter = ({ locals, Controller }, next) => (locals.user?.name ? next() : Controller.Redirect("~/"));
      // @ts-expect-error
      const silent: Filter = async (_, next) => { await next(); };
      class Home extends Controller {
        static filters = [signedIn];
        Index = this.get({ filters: [(context, next) => (context.locals.user ? next() : this.HttpNotFound())] }, () => this.View());
        // @ts-expect-error
        Wrong = this.post({ limits: { bytes: 1 } }, () => this.Json(this.ControllerContext.locals.session));
      }
      const app = createApp({
        views, controllers: { Home }, secret: "",
        userId: (_, locals) => locals.user?.name,
        statusPage: (status, { Controller, message }) => (status === 404 ? Controller.View("Lost", { message }) : undefined),
      });
      // @ts-expect-error
      app.fetch(new Request(""), { user: "a" });
      requestListener(app, { locals: (request: IncomingMessage & { user: { name: string } }) => ({ user: request.user }) });
      // @ts-expect-error
      requestListener(app, { locals: async () => ({ user: 1 }) });`,
    "use.ts": `
      import { createServer } from "node:http";
      import { type ActionResult, Controller, createApp } from "razorts/mvc";
      import { requestListener } from "razorts/mvc/node";
      import { z } from "zod";
      import Page from "./generated/Home/Index.view.js";
      import views, { type Models } from "./generated/index.js";
      declare module "razorts/runtime" {
        interface ViewLists { site: Models }
      }
      // Hosts pass a second argument of their own.
      export const handler: (request: Request, env: unknown) => Promise<Response> = createApp({ views, controllers: {}, secret: "" }).fetch;
      declare const either: { a: 1 } | string[] | undefined;
      declare const untyped: any;
      class Home extends Controller {
        constructor(readonly db: number) { super(); }
        Index = this.get(({ id }) => id ? this.View(either, { layout: null }) : this.HttpNotFound());
        Save = this.post({ name: "Index" }, async () => {
          const album = await this.bind(z.object({ price: z.number() }));
          if (!album) return this.View();
          this.ViewBag.Title = album.price.toFixed();
          // @ts-expect-error
          album.title;
          return this.RedirectToAction("Index", { id: 1 });
        });
        Menu = this.child(({ a }: { a: number }) => this.PartialView([a]));
        Named = this.get(({ id, page }: { id: string; page?: string }) => this.Json([id, page]));
        // @ts-expect-error
        NotText = this.get(({ id }: { id: number }) => this.Json(id));
        Loose = this.child(({ genre }) => this.PartialView(genre.name));
        all = (): ActionResult[] => [
          this.View("Other"),
          this.View("Other", 1, { fragment: "Rows" }),
          this.View(untyped, untyped),
          this.View(null, "text", {}),
          this.View(Page, { name: "Ann" }),
          this.View("Home/Index", { name: "Ann" }),
          // @ts-expect-error
          this.View(Page, { name: 1 }),
          // @ts-expect-error
          this.View("Home/Index"),
          // @ts-expect-error
          this.View({}, { layuot: null }),
        ];
        // @ts-expect-error
        Nothing = this.get(() => "text");
      }
      export const model: unknown = new Home(1).Menu({ a: 1 });
      export const name: string | undefined = new Home(1).PartialView().viewName;
      createServer(requestListener(createApp({ views, controllers: { Home }, secret: process.env.SECRET })));`,
  },
  {
    zod: "packages/mvc/node_modules/zod",
    "@types/node": "node_modules/@types/node",
    typescript: "node_modules/typescript",
  },
);
const built = project.razorts("build", "--emit", "js", "--check");

test("it runs on plain Node, and finds the template's line with or without source maps", () => {
  assert.is(built.status, 0, built.stderr);
  for (const flags of [[], ["--enable-source-maps"]]) {
    const { stdout, stderr } = project.node(...flags, "main.mjs");
    assert.match(stdout, /^<p>3<\/p>\n1\n/, stderr);
    assert.match(stdout, "Views/Home/Index.tshtml:2:16</h2>");
    assert.match(stdout, "<mark>2 | &lt;p&gt;@Model.name.length");
  }
});

test("the core bundles for a platform that is not Node", () => {
  const options = { entryPoints: [join(project.folder, "main.mjs")], bundle: true, write: false, format: "esm" };
  assert.not.match(buildSync({ ...options, platform: "browser", logLevel: "silent" }).outputFiles[0].text, /"node:/);
});

for (const [what, config] of [
  ["actions, results and models", "tsconfig.json"],
  ["locals and filters", "tsconfig.locals.json"],
]) {
  test(`${what} are typed`, () => {
    const { status, stdout } = run(join(checkout, "node_modules/.bin/tsc"), ["-p", config], { cwd: project.folder });
    assert.equal({ status, stdout }, { status: 0, stdout: "" });
  });
}

test.run();
