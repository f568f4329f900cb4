import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout } from "../support/files.ts";
import { consumerProject, mustRun, run } from "../support/package.ts";

const JEST = join(checkout, "test/jest/node_modules/jest/bin/jest.js");

const VIEWS = {
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": "[@RenderBody()]",
  "Views/Computed.tshtml": "@Html.Partial(Model, 2)",
  "Views/_Even.tshtml": '@if (Model) { @Html.Partial("_Odd", Model - 1) } else { <i>even</i> }',
  "Views/_Odd.tshtml": '@Html.Partial("_Even", Model - 1)',
  "Views/Imports.tshtml": `@import whole, { shout, mark } from "../lib.cjs"
@import * as path from "node:path"
@{ const both = { mark }; const shadow = (mark: string) => mark; }
@shout(both.mark) @shadow("s") @whole.mark @path.basename("a/b") @((await import("node:path")).basename("c/d"))`,
  "Views/Throws.tshtml": "\n\n@Model.a.b",
  "lib.cjs":
    '"use strict";\nexports.mark = "!";\nexports.shout = function (text) { return this ? "bound" : text + text; };',
};

const CASES = `
  test("views that import each other", () => {
    expect(render("_Even").replace(/\\s/g, "")).toBe("[<i>even</i>]");
    expect(views.names).toContain("Computed");
  });
  test("imports", async () => expect(await views.renderAsync("Imports")).toBe("[!! s ! b d]"));
  test("one runtime", () => {
    expect(views.render("Throws", { a: { b: new HtmlString("<b>") } })).toContain("<b>");
    expect(() => views.render("Nope")).toThrow(ViewNotFoundError);
    createApp({ views, controllers: {}, secret: crypto.randomUUID() });
  });
  test("a stack names the template's line", async () => {
    expect(await views.renderAsync("Throws", {}).catch((error) => error.stack)).toContain("Throws.tshtml:3");
  });`;

function assertPasses(fields, imports: string, ...flags: string[]) {
  const project = consumerProject({
    ...VIEWS,
    "package.json": JSON.stringify({ ...fields, jest: { preset: "razorts" } }),
    "views.test.js": imports + CASES,
  });
  const cwd = project.folder;
  mustRun(project.bin, ["build", "--emit", "js"], { cwd });
  const { status, stderr } = run(process.execPath, [...flags, JEST, "--cacheDirectory", join(cwd, ".cache")], { cwd });
  assert.is(status, 0, stderr);
  assert.match(stderr, "4 passed, 4 total");
}

test("with the preset, a default Jest project requires views", () => {
  assertPasses(
    {},
    `// As under jsdom.
    delete globalThis.TextEncoder;
    delete globalThis.TextDecoder;
    const { render } = require("./generated/Computed.view.js");
    const views = require("./generated").default;
    const { HtmlString, ViewNotFoundError } = require("razorts/runtime");
    const { createApp } = require("razorts/mvc");
    const entries = Object.keys(require("razorts/package.json").exports).map((entry) => entry.slice(2));
    const tools = ["compiler", "vite", "register", "jest-preset", "prettier", "tshtml"];
    for (const entry of entries) if (!tools.includes(entry)) require("razorts/" + entry);`,
  );
});

test("the preset does no harm where Jest runs ES modules", () => {
  assertPasses(
    { type: "module" },
    `import { render } from "./generated/Computed.view.js";
    import views from "./generated/index.js";
    import { HtmlString, ViewNotFoundError } from "razorts/runtime";
    import { createApp } from "razorts/mvc";`,
    "--experimental-vm-modules",
  );
});

test.run();
