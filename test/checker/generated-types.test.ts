// The types of generated code and of the packed package, as a user's own tsc sees them.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readTscOutput, spanOf } from "../../packages/checker/src/index.ts";
import { compileIndex, compileView, createViewFolder } from "../../packages/codegen/src/index.ts";
import { isViewImports, placeInOutput, readViews, viewOptions } from "../../packages/project/src/index.ts";
import { TYPESCRIPT } from "../support/check.ts";
import { checkout, listFiles } from "../support/files.ts";
import { consumerProject } from "../support/package.ts";

const STRICTEST = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  noEmit: true,
  declaration: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUncheckedSideEffectImports: true,
  noImplicitReturns: true,
  noImplicitOverride: true,
  noFallthroughCasesInSwitch: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  erasableSyntaxOnly: true,
  isolatedDeclarations: true,
  skipLibCheck: false,
};
const IN_BROWSER = { lib: ["es2022", "dom"], types: [] };
const IN_NODE = { lib: ["es2022"], types: ["node"] };
const NODE_TYPES = { "@types/node": "node_modules/@types/node" };

function tsc(project, version, compilerOptions) {
  project.write({ "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const { stdout, stderr } = project.node(join(checkout, TYPESCRIPT[version], "bin/tsc"), "--pretty", "false");
  assert.is(stderr, "");
  return readTscOutput(stdout, project.folder).errors;
}

const EVERY_CONSTRUCT = {
  "models.ts": `
    export interface Item { name: string; url: string; tags: string[]; note?: string }
    export type Kind = "a" | "b";
    export interface Unused {}
    export default function shout(text: string): string { return text.toUpperCase(); }
    export async function* pages(): AsyncGenerator<number> { yield 1; }`,
  "Views/_ViewImports.tshtml": '@import shout, { Item, Kind, Unused, pages } from "../models.js"\n@inject Date now',
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": `<title>@ViewBag.Title @ViewData["Title"] @TempData.message</title>
@RenderBody() @RenderSection("Top", false) @await RenderSectionAsync("Late", false)
@if (IsSectionDefined("Side")) { RenderSection("Side"); } else { IgnoreSection("Side"); }`,
  "Views/Shared/_Item.tshtml": "@model Item\n<li>@Model.name</li>",
  "Views/Shared/_Tree.tshtml": `@model Tree
@functions { interface Tree { item: import("../../models.js").Item; children: Tree[] } }
@foreach (var child in Model.children) { <partial name="_Tree" model="child" /> }`,
  "Views/Empty.tshtml": "",
  "Views/Mail.txt.tshtml": '@model import("../models.js").Item\nDear @Model.name',
  "Views/Home/Index.tshtml": `@model { items: Item[]; first: Item; kind: Kind; partial: string }
@functions { function twice(n: number): number { return n * 2; } }
@helper Badge(text: string) { <b>@text</b> }
@helper Later(text: string) { <b>@await Promise.resolve(text)</b> }
@{ ViewBag.Title = shout("home"); const wrap = @<i>@item</i>; const plain = @<hr />; }
@wrap(twice(2)) @plain() @Badge("a") @Later("b") @now.getFullYear() @(new HtmlString("<br>"))
@foreach (var item in Model.items) {
  <a href="@item.url" class="a @item.note" title="@item.note" style="color: @item.name" onclick="go('@item.name')">@item.name</a>
  <img src="~/a/@item.name?q=@item.name" srcset="@item.url 2x" @(item.note ? "hidden" : "")>
  @if (item.tags.length === 0) { continue; }
  @Html.Partial("_Item", item) <partial name="_Item" model="@item" />
}
@for (let i = 0; i < 2; i++) { @:line @i
}
@{ let n = 0; }
@while (n < 2) { <text>@(n++)</text> }
@do { <br> } while (n < 0);
@switch (Model.kind) {
  case "a":
    <p>a</p>
    break;
  default:
    <p>b</p>
    break;
}
@try { <a href="@Model.first.url">@Model.first.name</a> } catch (error) { @String(error) } finally { <hr> }
@using ({ dispose() {} }) { <p>inside</p> }
@using (const held = { size: 1, dispose() {} }) { <p>@held.size</p> }
@{ Model.items.forEach((each) => { <li>@each.name</li> }); Html.RenderPartial("_Item", Model.first); }
@Html.Partial(Model.partial) @Html.Raw("<b>") @Url.Content("~/a") @ViewContext.signal?.aborted
<script>const items = @Model.items, name = "@Model.first.name"; // @Model.kind
</script>
<style>a { color: @Model.kind; background: url(@Model.first.url) }</style>
<!-- @Model.kind -->
@fragment List { <ul>@Model.items.length</ul> }
@section Top { <meta name="@Model.kind"> }
@section Late { @await Html.PartialAsync("_Item", Model.first) }
@if (n > 5) { return; }
@for await (const page of pages()) { <p>@page</p> }
@try { @await Later("c") } catch { <p>failed</p> }
@((await import("../../models.js")).default("x"))`,
};

for (const [version, where, environment] of [
  ["5.9", "the DOM's types", IN_BROWSER],
  ["7", "Node's types", IN_NODE],
] as const) {
  test(`every construct passes the strictest tsconfig on TypeScript ${version}, with ${where} alone`, () => {
    const project = consumerProject(EVERY_CONSTRUCT, { ...NODE_TYPES, typescript: TYPESCRIPT[version] });
    for (const emit of ["ts", "js"]) {
      const { status, stderr } = project.razorts("build", "--emit", emit, "--out", `out-${emit}`);
      assert.equal({ status, stderr }, { status: 0, stderr: "" });
    }
    assert.equal(tsc(project, version, { ...STRICTEST, ...environment }), []);
    const { status, stderr } = project.razorts("check");
    assert.equal({ status, stderr }, { status: 0, stderr: "" });
  });
}

test("in the fixtures, the strictest tsconfig faults only what the templates themselves say", () => {
  const project = consumerProject();
  const root = join(checkout, "fixtures");
  const modules = new Map();
  for (const path of listFiles(root).filter((file) => file.endsWith("/case.json"))) {
    if (JSON.parse(readFileSync(join(root, path), "utf8")).error === "compile") continue;
    const views = readViews({ views: join(root, dirname(path), "Views"), cwd: root });
    const folder = createViewFolder(views.moduleNames);
    const out = join(project.folder, dirname(path));
    const compiled = views.templates
      .filter(({ name }) => !isViewImports(name))
      .map((template) => {
        const options = viewOptions(views, template, folder, placeInOutput(out, template.name, "js"));
        return [`${dirname(path)}/${template.name}.view.ts`, compileView(template.text, options)] as const;
      });
    if (compiled.some(([, { code }]) => code === "")) continue;
    for (const [file, result] of compiled) {
      project.write({ [file]: result.code });
      modules.set(join(project.folder, file), result);
    }
    const index = compileIndex(views.moduleNames, { specifierOf: (name) => `./${name}.view.js` });
    project.write({ [`${dirname(path)}/index.ts`]: index.code });
  }
  assert.ok(modules.size > 300, `only ${modules.size} views`);

  const errors = tsc(project, 7, { ...STRICTEST, ...IN_BROWSER });
  const ours = errors.filter((error) => {
    const { code = "", spans = [] } = modules.get(error.path) ?? {};
    const { start } = spanOf(error, code);
    return !spans.some(({ verbatim, generated }) => verbatim && generated.start <= start && start < generated.end);
  });
  assert.ok(errors.length > ours.length, "some fixtures have implicit any types, so tsc has not checked types");
  assert.equal(ours, []);
});

const CALLERS = `
import Item, { render } from "./generated/Item.view.js";
import Plain from "./generated/Plain.view.js";
import views from "./generated/index.js";
import type { ModelOf } from "razorts/runtime";

declare module "razorts/runtime" {
  interface ViewBag { Title: string }
  interface Services { clock: Date }
}

const item: ModelOf<typeof Item> = { name: "a" };
render(item, { viewData: { Title: "a" }, services: { clock: new Date() }, layout: Plain });
views.render("Item", item, { layout: "Plain" });
views.render("Plain");
Plain.render();
render({ name: 1 }); // Type 'number' is not assignable to type 'string'
render(1); // parameter of type '{ name: string; }'
render(); // Expected 1-2 arguments
Item.renderBytes({}); // name
Item.renderAsync({ name: "a", more: 1 }); // 'more' does not exist in type '{ name: string; }'
Item.stream(null); // 'null' is not assignable
views.render("Itme", item); // '"Itme"' is not assignable to parameter of type
views.render("Item", { name: 1 }); // Type 'number' is not assignable to type 'string'
views.renderAsync("Item"); // Expected 2-3 arguments
views.renderBytes("_ViewStart"); // '"_ViewStart"' is not assignable
views.stream("Item", 1); // parameter of type '{ name: string; }'
render(item, { viewData: { Titel: "a" } }); // Did you mean to write 'Title'?
render(item, { services: { clock: 1 } }); // Type 'number' is not assignable to type 'Date'
`;

for (const [version, emit] of [
  ["7", "ts"],
  ["5.9", "js"],
]) {
  test(`TypeScript ${version} refuses a wrong name, model, ViewBag or service with --emit ${emit}`, () => {
    const project = consumerProject({
      "Views/_ViewStart.tshtml": "",
      "Views/Item.tshtml": "@model { name: string }\n@inject Date clock\n@Model.name @ViewBag.Title.length @clock",
      "Views/Plain.tshtml": "plain",
      "main.ts": CALLERS,
    });
    assert.is(project.razorts("build", "--emit", emit).status, 0);
    const errors = tsc(project, version, { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true });
    const expected = CALLERS.split("\n").flatMap((text, index) => {
      const words = text.split("; // ")[1];
      return words ? { line: index + 1, words } : [];
    });
    assert.equal(
      errors.map(({ path, line }) => `${path}:${line}`),
      expected.map(({ line }) => `${join(project.folder, "main.ts")}:${line}`),
    );
    for (const [index, { words }] of expected.entries()) assert.match(errors[index].message, words);
  });
}

test.run();
