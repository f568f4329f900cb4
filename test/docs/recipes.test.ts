// The recipes and examples that need no tool beyond those of the other tests.
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, readFiles } from "../support/files.ts";
import { filesIn } from "../support/markdown.ts";
import { consumerProject, mustRun } from "../support/package.ts";

function built(files) {
  const project = consumerProject(files, { typescript: "node_modules/typescript" });
  const node = (...args: string[]) => mustRun(process.execPath, args, { cwd: project.folder });
  node(project.bin, "build", "--emit", "js", "--check");
  const render = (args: string, imports = "") => {
    const script = `import views from "./generated/index.js"; ${imports} console.log(views.render(${args}));`;
    return node("--input-type=module", "--eval", script).replace(/^\s+|\s*\n\s*/g, "");
  };
  return { folder: project.folder, node, render };
}

const recipes = built({
  ...filesIn("docs/recipes.md"),
  "client/main.js": 'import "./main.css"; console.log(1);',
  "client/main.css": "p { color: red }",
  "Views/Head.tshtml": '<Assets entry="client/main.js" />',
  "Views/Pages/Index.tshtml": '<partial name="_Row" />',
  "Views/Pages/_Row.tshtml": "row",
  "Views/Pages/Blog/First.tshtml": '@await Promise.resolve("first")',
  "Views/Pages/Feed.xml.tshtml": "<rss/>",
});

test("the static site has a file for each page, and for no other view", () => {
  recipes.node("site.js");
  const pages = { "Blog/First/index.html": "first", "Feed.xml": "<rss/>", "index.html": "row" };
  assert.equal(readFiles(join(recipes.folder, "site")), pages);
});

test("the Assets component names the files that Vite built", () => {
  recipes.node(join(checkout, "node_modules/vite/bin/vite.js"), "build");
  const html = recipes.render('"Head", {}, { services: { assets } }', 'import { assets } from "./assets.js";');
  const [, style, script] = /^<link .*href="\/(.+css)"><script .*src="\/(.+js)"><\/script>$/.exec(html);
  assert.equal(Object.keys(readFiles(join(recipes.folder, "dist"))), [".vite/manifest.json", script, style].sort());
});

test("the views for people who come from other engines give their pages", () => {
  const { render } = built(filesIn("docs/coming-from.md"));
  assert.is(render('"About"'), "<title>About us</title><main><p>We sell tea.</p></main><aside>Since 1999</aside>");
  assert.is(
    render('"Offer", {}, { layout: false }'),
    '<section class="card wide"><h2>Today only</h2><p>Two for one</p></section>',
  );
  assert.is(
    render('"Orders", { name: "Ann", orders: [{ id: 1, isPaid: false }] }, { layout: false }'),
    '<h1>Hello, Ann!</h1><a href="/orders/1" class="order">Order 1</a>',
  );
});

test.run();
