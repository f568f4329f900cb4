import { cpSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { rejection } from "../../../test/support/errors.ts";
import { writeFiles } from "../../../test/support/files.ts";
import { compileFiles } from "../../../test/support/views.ts";
import { razor, viewEngine } from "../src/express.ts";
import { NEWEST, OLDEST, serversOf } from "./support.ts";

const { connect } = serversOf(test);

const compiled = await compileFiles({
  "_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Shared/_Layout.tshtml": "[@RenderBody()]",
  "Shared/_Other.tshtml": "other @RenderBody()",
  "Index.tshtml": "@Model.a,@Model.b,@Model.c,@ViewBag.b",
  "New.tshtml": "not the admin's",
  "Admin/Index.tshtml": "admin",
  "docs/index.tshtml": "docs",
  "Error.tshtml": "@Model.message",
  "Keys.tshtml": "@Object.keys(Model).join() @Model.settings.env",
  "Slow.tshtml": '@await Model.text <a href="~/x"></a>',
  "Throws.tshtml": '@{ throw "route"; }',
});
const views = await compiled.views();
const folder = (path) => join(compiled.project, path);
cpSync(folder("Views"), folder("copy"), { recursive: true });
writeFiles(compiled.project, { "Views/Admin/New.tshtml": "", "old/Index.old": "" });

for (const [age, { express }] of Object.entries({ newest: NEWEST, oldest: OLDEST })) {
  const withEngine = (root = folder("Views"), engine = viewEngine(views)) =>
    express().engine("tshtml", engine).set("view engine", "tshtml").set("views", root).set("env", "test");
  const render = (app, ...args) => promisify(app.render).call(app, ...args);

  async function texts(app, ...paths) {
    const { get } = await connect(app.listen(0, "127.0.0.1"));
    return Promise.all(paths.map(async (path) => (await get(path)).text));
  }

  test(`${age}: the merged locals are the model and ViewData, and no query value becomes an option`, async () => {
    const app = withEngine().use((req, res) => {
      Object.assign(res.locals, { b: "res", c: "res" });
      res.render("Index", req.query);
    });
    Object.assign(app.locals, { a: "app", b: "app" });
    const query = "/?c=%3C&layout=_Other&fragment=A&settings[views]=x";
    assert.equal(await texts(app, query), ["[app,res,&lt;,res]"]);
  });

  test(`${age}: Express's own entries can be read, but are not listed`, async () => {
    const app = withEngine().use((_req, res) => res.render("Keys", { a: 1 }));
    assert.equal(await texts(app, "/"), ["[a test]"]);
  });

  test(`${age}: app.render waits for a view, with defaults that may depend on the locals`, async () => {
    for (const defaults of [{ basePath: "/shop" }, (locals) => ({ basePath: locals.base })]) {
      const app = withEngine(undefined, viewEngine({ default: views }, defaults));
      assert.is(await render(app, "Slow", { text: Promise.resolve("a"), base: "/shop" }), '[a <a href="/shop/x"></a>]');
    }
  });

  test(`${age}: an error view renders when the first middleware fails, or a view does`, async () => {
    const app = withEngine()
      .use((req, res, next) => (req.path === "/" ? next(new Error("<early>")) : res.render("Throws")))
      .use((error, _req, res, _next) => res.render("Error", { message: error.message }));
    assert.equal(await texts(app, "/", "/view"), ["[&lt;early&gt;]", "[A view failed with route.]"]);
  });

  test(`${age}: Express's folder may be the views folder, one above or below it, a copy or a list`, async () => {
    for (const [root, name, expected] of [
      [folder("Views"), "Admin/Index.tshtml", "[admin]"],
      [folder("Views"), "docs", "[docs]"],
      [folder("Views"), folder("Views/Admin/Index"), "[admin]"],
      [folder("."), "Views/Admin/Index", "[admin]"],
      [folder("Views/Admin"), "Index", "[admin]"],
      [folder("copy"), "Admin/Index", "[admin]"],
      [[folder("old"), folder("copy")], "Admin/Index", "[admin]"],
    ]) {
      assert.is(await render(withEngine(root), name), expected);
    }
  });

  test(`${age}: a template that was not built is an error, and never its namesake`, async () => {
    const error = await rejection(() => render(withEngine(folder("Views/Admin")), "New"));
    assert.match(error.message, /Admin.New.tshtml is not among the built views. Run `razorts build`/);
  });

  for (const [name, create] of Object.entries({
    viewEngine: () => withEngine(),
    razor: () => express().use(razor({ default: views })),
  })) {
    test(`${age}: ${name} honours layout: false, in the call or in the locals`, async () => {
      const app = create().use((req, res) => {
        if (req.path.startsWith("/locals")) res.locals.layout = false;
        const locals = { "/call": { layout: false }, "/locals/undone": { layout: true } }[req.path];
        if (req.path.endsWith("/text")) res.render("Admin/Index", (_error, html) => res.send(html));
        else res.render("Admin/Index", locals);
      });
      const pages = await texts(app, "/", "/call", "/locals", "/locals/text", "/locals/undone");
      assert.equal(pages, ["[admin]", "admin", "admin", "admin", "[admin]"]);
    });
  }

  test(`${age}: razor leaves a mounted app's own engine alone, also for a name that both have`, async () => {
    const page = (_req, res) => res.render("Index", { a: "new" });
    const old = () =>
      express()
        .engine("old", (_path, _locals, done) => done(null, "old"))
        .set("view engine", "old")
        .set("views", folder("old"));
    const app = old()
      .use(razor(views))
      .use(
        "/own",
        old()
          .use("/inner", express().set("views", folder("old")).use(page))
          .use(page),
      )
      .use("/tshtml", withEngine(folder("Views/Admin")).use(page))
      .use("/moving", old().use(razor(views), page))
      .use("/none", express().use(page))
      .use(page);
    const pages = await texts(app, "/own", "/own/inner", "/tshtml", "/moving", "/none", "/");
    assert.equal(pages, ["old", "old", "[admin]", "[new,,,]", "[new,,,]", "[new,,,]"]);
  });
}

test("viewEngine says what it needs when it is given something else", () => {
  assert.throws(() => viewEngine("Views"), /viewEngine needs the list of views/);
});

test.run();
