// Forms on the packed package: what bundles hold, what the type checker finds, and the Express example.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { browserTest } from "../support/browser.ts";
import { checkedProject, TYPESCRIPT, tsconfig } from "../support/check.ts";
import { checkout, readFiles } from "../support/files.ts";
import { consumerProject, mustRun } from "../support/package.ts";

test("a bundle holds only the parts that its view uses", () => {
  const marks = {
    fields: "input-validation-error",
    templates: "EditorTemplates",
    routes: "{controller}",
    state: "AddModelError",
    lists: "select list",
  };
  const views = {
    Plain: [
      '@Html.Raw("a") @Html.Partial("_Row", 1, ViewData) @Url.Content("~/a") @ViewData["A"] @ViewContext.signal <form method="post" action="@Model"></form>',
      "",
    ],
    Link: ['<a asp-action="Edit">@Url.Action("Edit")</a>', "routes"],
    Tag: ['<input asp-for="A">', "fields"],
    State: ["@ViewData.ModelState.IsValid", "state"],
    Helper: ["@Html.TextBoxFor(m => m.A)", "fields templates routes"],
  };
  const files = Object.entries(views).map(([name, [template]]) => [`Views/${name}.tshtml`, template]);
  const project = consumerProject({ ...Object.fromEntries(files), "Views/_Row.tshtml": "" });
  mustRun(project.bin, ["build", "--emit", "js"], { cwd: project.folder });
  for (const [name, [, expected]] of Object.entries(views)) {
    const stdin = { contents: `export { default } from "./generated/${name}.view.js";`, resolveDir: project.folder };
    const [{ text }] = buildSync({ stdin, bundle: true, write: false, format: "esm", minify: true }).outputFiles;
    assert.is(
      Object.keys(marks)
        .filter((part) => text.includes(marks[part]))
        .join(" "),
      expected,
      name,
    );
  }
});

const TYPED = {
  "models.ts": `
    export enum Roast { Light, Dark }
    export interface Line { Qty: number }
    export interface Order { Town: string; Depot: { Town?: string } | null; Lines?: Line[]; Roast: Roast; Cups: { Id: number; Name: string }[] }`,
  "helpers.ts": `
    import type { HtmlHelper, Markup } from "razorts/runtime";
    export const helpers = {
      RowFor<Model>(this: HtmlHelper<Model>, field: (model: Model) => unknown, hint?: string): Markup {
        return this.tag("p", { title: hint }, this.LabelFor(field), this.EditorFor(field));
      },
    };
    type Helpers = typeof helpers;
    declare module "razorts/runtime" { interface HtmlExtensions extends Helpers {} }`,
  "Views/_ViewImports.tshtml": '@import { Order, Line, Roast } from "../models.js"',
  "Views/_Line.tshtml": '@model Line\n<input asp-for="Qty">',
  "Views/List.tshtml":
    "@model Order[]\n@Html.DisplayNameFor(m => m.Town) @for (const item of Model) { @Html.DisplayFor(modelItem => item.Town) }",
  "Views/Edit.tshtml": `@model Order
@using (Html.BeginForm("Edit", "Orders", { id: 1 }, "post", { class: "a" })) {
  @Html.ValidationSummary(true, "", { class: "a" }) @Html.AntiForgeryToken() @Html.RowFor(m => m.Depot.Town, "hint")
  @Html.TextBoxFor(m => m.Depot.Town, "{0}", { class: "a" }) @Html.TextAreaFor(m => m.Town, 2, 3) @Html.ValidationMessageFor(m => m.Town, "", { class: "a" })
  @Html.DropDownListFor(m => m.Town, new SelectList(Model.Cups, "Id", "Name", 1), "Pick") @Html.EnumDropDownListFor(m => m.Roast, Roast)
  @Html.ListBox("A", new MultiSelectList(Model.Cups, "Id", (cup) => cup.Name, [1])) @Html.EditorFor(m => m.Town, { htmlAttributes: { class: "a" } })
  @Html.ActionLink("a", "Edit", "Orders", { id: 1 }, null) @Url.Action("Edit", { id: 1 }) @ViewData.ModelState.IsValid @ViewData.TemplateInfo.HtmlFieldPrefix
}
<form asp-action="Edit" asp-route-id="@Model.Roast" method="@Model.Town">
  <div asp-validation-summary="All" class="@Model.Town"></div>
  @for (let i = 0; i < 2; i++) {
    <label asp-for="Lines[i].Qty"></label><input asp-for="Lines[i].Qty" type="radio" value="@i"><span asp-validation-for="Lines[i].Qty"></span>
    <partial name="_Line" for="Lines[i]" />
  }
  <select asp-for="Roast" asp-items="Html.GetEnumSelectList(Roast)"><option>@Model.Town</option></select><textarea asp-for="Depot.Town"></textarea>
</form>
<form method="post"></form><form method="@Model.Town" action="@Model.Depot?.Town"></form>
<a asp-action="Edit" asp-fragment="@Model.Roast"></a>@Html.ListBox("A", new MultiSelectList(["a"], new Set(["a"])))`,
};

const WRONG = [
  "@model Order",
  "@Html.TextBoxFor(m => m.Depot.Twon)",
  '<input asp-for="Lines[0].Qyt">',
  '<select asp-for="Town" asp-items="Model.Roast"></select>',
  "@Html.RowFor(m => m.Twon) @Html.Nope()",
  '@Html.ListBox("A", new SelectList(Model.Cups, "Id", "Nmae"))',
].join("\n");

for (const version of ["7", "5.9"] as const) {
  test(`TypeScript ${version} accepts nulls on a path, and finds a wrong property where it was written`, () => {
    const strict = {
      module: "nodenext",
      target: "es2022",
      noEmit: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
    };
    const project = checkedProject({ ...TYPED, "tsconfig.json": tsconfig(strict) }, version);
    assert.is(project.run("build").stderr, "");
    assert.is(project.node(join(checkout, TYPESCRIPT[version], "bin/tsc")).stdout, "");

    project.write({ "Views/Wrong.tshtml": WRONG });
    const { places, stderr } = project.check();
    const expected = ["2:31", "3:26", "4:35", "5:21", "5:33", "6:53"].map((place) => `Views/Wrong.tshtml:${place}`);
    assert.equal(
      places.map((place) => place.split(" ")[0]),
      expected,
      stderr,
    );
  });
}

browserTest(test, "the Express example posts, fails, redisplays and succeeds", async (browser) => {
  const links = { express: "node_modules/express", zod: "packages/runtime/node_modules/zod" };
  const { folder, bin } = consumerProject(readFiles(join(checkout, "examples/express-form")), links);
  mustRun(bin, ["build", "--emit", "js"], { cwd: folder });
  const env = { ...process.env, PORT: "0" };
  const server = spawn(process.execPath, ["server.js"], { cwd: folder, env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    const [address] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
    const page = await browser.newPage();
    const submit = () => Promise.all([page.waitForEvent("load"), page.click("button")]);
    const errors = () => page.locator(".field-validation-error, .validation-summary-errors li").allTextContents();
    await page.goto(`${address}`.trim());
    await page.getByLabel("Your name").fill('Zoé "<b>');
    await page.getByLabel("Email").fill("zoe");
    await page.getByLabel("Cup").selectOption("Pot");
    await page.getByLabel("How many").fill("13");
    await page.getByLabel("Wrap it").check();
    await submit();
    assert.equal(await errors(), ["This is not an e-mail address.", "We can carry twelve at most."]);
    const typed = await Promise.all(["Name", "Email", "Cup", "Qty"].map((id) => page.inputValue(`#${id}`)));
    assert.equal([...typed, await page.isChecked("#Gift")], ['Zoé "<b>', "zoe", "Pot", "13", true]);

    await page.fill("#Email", "zoe@example.org");
    await page.fill("#Qty", "2");
    await submit();
    assert.equal(await errors(), ["We cannot wrap a pot."]);

    await page.uncheck("#Gift");
    await submit();
    assert.match(page.url(), /\/Orders\/Details\/1$/);
    assert.equal(await page.locator(".display-field").allTextContents(), [
      'Zoé "<b>',
      "zoe@example.org",
      "Pot",
      "2",
      "",
    ]);
  } finally {
    server.kill();
  }
});

test.run();
