// A view that imports another's template, in each way of building and loading.
import { rmSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkedProject, tsconfig, withPlaces } from "../support/check.ts";
import { TOOLS } from "../support/imported-site.ts";
import { consumerProject } from "../support/package.ts";
import { project } from "../support/project.ts";

const SITE = {
  "Views/_ViewImports.tshtml": '@import Row from "./Shared/_Row.tshtml"',
  "Views/Shared/_Row.tshtml":
    '@import Page from "../Home/Index.tshtml"\n@model number\n<i>@Model</i>@(Model > 1 ? Html.Partial(Row, 1) : Page.name)',
  "Views/Home/_Cell.tshtml": "@model string\n(@Model)",
  "Views/Home/Index.tshtml": `@import { render } from "./_Cell.tshtml"
@import type Cell from "../../Views/Home/_Cell.tshtml"
@model { cell?: typeof Cell; other?: typeof import("./_Cell.tshtml") } | undefined
@Html.Partial(Row, 2) @render("a") @((await import("./_Cell.tshtml")).render("b"))`,
};
const PAGE = "<i>2</i><i>1</i>Home/Index (a) (b)";
const printing = (path: string) => `import page from "${path}"; console.log(await page.renderAsync());`;
const OUTSIDE = {
  "Views/Out.tshtml": '@import Card from "../lib/Card.tshtml"\n@Html.Partial(Card)',
  "lib/Card.tshtml": "card",
};

for (const [emit, extension] of [
  ["ts", "js"],
  ["ts", "ts"],
  ["js", "js"],
]) {
  test(`a build with --emit ${emit} and --import-extension ${extension} passes tsc, and runs`, () => {
    const site = checkedProject({
      ...SITE,
      "tsconfig.json": tsconfig({
        module: "nodenext",
        outDir: "dist",
        rootDir: ".",
        allowJs: true,
        rewriteRelativeImportExtensions: true,
      }),
      "main.ts": printing("./generated/Home/Index.view.js"),
    });
    assert.equal(site.run("build", "--emit", emit, "--import-extension", extension).places, []);
    assert.is(site.node("node_modules/typescript/bin/tsc").stdout, "");
    site.write({ "run.js": printing(`./${emit === "ts" ? "dist/" : ""}generated/Home/Index.view.js`) });
    assert.is(site.node("run.js").stdout.trim(), PAGE);
  });
}

test("check knows the imported view's model, and refuses a template that nothing could load", () => {
  const site = checkedProject({
    ...SITE,
    ...OUTSIDE,
    "Views/Bad.tshtml": '@Html.Partial(Row, "two")',
    "Views/Gone.tshtml": '@import X from "./X.tshtml"\n@X.name',
  });
  const { places } = site.check();
  assert.match(places[0], /^Views\/Bad.tshtml:1:\d+ TS/);
  assert.equal(places.slice(1), ["Views/Gone.tshtml:1:16 RZ2027", "Views/Out.tshtml:1:19 RZ2027"]);
});

test("check accepts a template outside the folder in a project that loads templates", () => {
  const site = checkedProject({
    ...OUTSIDE,
    "tsconfig.json": tsconfig({ module: "preserve", types: ["razorts/tshtml"] }),
  });
  assert.equal(site.check().places, []);
});

test("render, register and Vite load it, and a template outside the folder too", () => {
  const main = `import out from "./Views/Out.tshtml"; ${printing("./Views/Home/Index.tshtml")} console.log(out.render());`;
  const config = 'import razor from "razorts/vite"; export default { plugins: [razor()] };';
  const site = consumerProject({ ...SITE, ...OUTSIDE, "main.js": main, "vite.config.js": config }, TOOLS);
  assert.is(site.razorts("render", "Home/Index").stdout.trim(), PAGE);
  assert.is(site.razorts("render", "Out").stdout.trim(), "card");
  assert.is(site.node("--import", "razorts/register", "main.js").stdout, `${PAGE}\ncard\n`);
  assert.is(site.node("node_modules/vite/bin/vite.js", "build", "--ssr", "main.js").status, 0);
  assert.is(site.node("dist/main.js").stdout, `${PAGE}\ncard\n`);
  site.write({ "Views/Gone.tshtml": '@import X from "./X.tshtml"\n@X.name' });
  assert.equal(withPlaces(site.razorts("render", "Gone")).places, ["Views/Gone.tshtml:1:16 RZ2027"]);
});

test("a build refuses a path that is no view, and only warns where the module would still load", async () => {
  const site = project({
    ...OUTSIDE,
    "Views/A/_ViewImports.tshtml": '@import X from "./X.tshtml"',
    "Views/A/Ignores.tshtml": "a",
    "Views/A/Uses.tshtml": "@X.name",
    "Views/Lazy.tshtml": '@import type T from "./T.tshtml"\n@if (Model) { await import("./Y.tshtml"); }',
  });
  assert.equal(withPlaces(await site.run("build")).places.sort(), [
    "Views/A/Uses.tshtml:1:2 RZ2027",
    "Views/A/_ViewImports.tshtml:1:16 RZ2027?",
    "Views/Lazy.tshtml:1:21 RZ2027?",
    "Views/Lazy.tshtml:2:28 RZ2027?",
    "Views/Out.tshtml:1:19 RZ2027",
  ]);
});

test("a rebuild notices that the imported view has gone or come", async () => {
  const site = project({ "Views/A.tshtml": '@import B from "./B.tshtml"\n@Html.Partial(B)', "Views/B.tshtml": "b" });
  const places = async () => withPlaces(await site.run("build")).places;
  assert.equal(await places(), []);
  const first = site.read();
  rmSync(site.path("Views/B.tshtml"));
  assert.equal(await places(), ["Views/A.tshtml:1:16 RZ2027"]);
  site.write({ "Views/B.tshtml": "b" });
  assert.equal(await places(), []);
  assert.equal(site.read(), first);
});

test.run();
