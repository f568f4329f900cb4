// What `check` adds to the build's warnings: undeclared names, and values that have no text.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkedProject, tsconfig } from "../support/check.ts";

const NAMES = {
  "globals.d.ts": "declare var release: string;",
  "Views/Index.tshtml": [
    "@global { id: number } site",
    "@acme @name @status @release @site.id @site.title",
    `<p class="@container @md:flex" @click.stop data-on:click="@post('/a', { b: 1 })"><!-- @name --></p>`,
  ].join("\n"),
};

const OBJECTS = [
  "@model { user: { id: number } | null; users: { id: number }[]; map: Map<string, string>; day: Date; url: URL; error: Error; any: any; unknown: unknown; own: { toString(): string } }",
  '@Model.user <a title="@Model.users" href="/a/@Model.map">',
  '<a class="@Model.user" style="@Model.user" data-a="@Model.user" onclick="go(@Model.user)" @Model.user>',
  '@Model.day @Model.url @Model.error @Model.any @Model.unknown @Model.own @Html.Raw("") @Html.TextBox("a") @Model.users.map((user) => user.id)',
  '<a href="?@(new URLSearchParams())">@Model.users.forEach(() => {})</a>@Promise.resolve(1)@Html.PartialAsync("Index", Model)',
  "@helper Show<T>(value: T) { <b>@value</b> }",
].join("\n");

for (const version of ["5.9", "7"] as const) {
  test(`TypeScript ${version}: an undeclared name is one error, also where only a browser has it`, () => {
    const { status, places, stderr } = checkedProject(NAMES, version).check();
    const at = (place: string) => `Views/Index.tshtml:2:${place}`;
    assert.equal(places, [at("2 TS2304"), at("8 RZ5014"), at("14 RZ5014"), at("45 TS2339")]);
    assert.is(status, 1);
    assert.match(stderr, "`Model.acme` for the model's value, or `@@acme`");
    const withDom = checkedProject(
      { ...NAMES, "tsconfig.json": tsconfig({ lib: ["ESNext", "DOM"], module: "preserve" }) },
      version,
    );
    assert.equal(withDom.check().places, [at("2 TS2304"), at("45 TS2339")]);
  });

  test(`TypeScript ${version}: a value that would print as [object Object] is a warning`, () => {
    const { status, places } = checkedProject({ "Views/Index.tshtml": OBJECTS }, version).check();
    assert.equal(
      places,
      ["2:1", "2:23", "2:46"].map((place) => `Views/Index.tshtml:${place} RZ5013?`),
    );
    assert.is(status, 0);
  });
}

test("an XML view need not fit the HTML layout that it does not get", () => {
  const { places } = checkedProject({
    "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
    "Views/Shared/_Layout.tshtml": '@model { title: string }\n<html>@RenderBody()@RenderSection("Head")</html>',
    "Views/Feed.xml.tshtml": "@model string[]\n<rss/>",
    "Views/Page.tshtml": "<p></p>",
  }).check();
  assert.equal(places, ["Views/Page.tshtml:1:1 RZ5008"]);
});

test.run();
