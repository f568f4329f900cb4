// Props in `check` and in `tsc` on the output, with the packed package.
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkedProject, tsconfig } from "../support/check.ts";
import { mustRun } from "../support/package.ts";

const STRICTEST = { module: "nodenext", noEmit: true, noUnusedLocals: true, noUnusedParameters: true };

const COMPONENTS = {
  "Views/Components/Card.tshtml": `@props { title, tone = "info", children, footer, ...rest }: {
  title: string; tone?: "info" | "warning"; children?: Markup; footer?: Markup;
} & Attributes
<section class="card-@tone" @rest>@title@children@footer</section>`,
  "Views/Components/Table.tshtml": `@props<T extends { id: number }> { rows, row }: { rows: T[]; row: (item: T) => Markup }
@for (const item of rows) {<tr id="row-@item.id">@row(item)</tr>}`,
  "Views/Components/Count.tshtml": "@props { n, children }: { n: number; children: Markup }\n@n@children",
  "Views/Components/Track.tshtml":
    '@props { kind, href }: { kind?: "a" | "b"; href?: string } & Attributes\n@kind@href',
  "Views/Components/Wrapper.tshtml":
    '@props { ...rest }: { n: number } & Attributes\n<Track kind="a" @rest /><Count @rest>a</Count>',
  "Views/Components/Text.tshtml": "@props { field }: { field: Field<string> }\n@field.value.trim()",
  "Views/Untyped.tshtml": '<Text asp-for="name" />',
  "Views/Components/Rule.tshtml": "@props {}\n<hr>",
  "Views/Components/Forms/Input.tshtml": '@props { field }: { field: Field }\n<input asp-for="@field">',
};
const MODEL =
  '@model { users: { id: number; name: string }[]; owner?: { name: string }; shape: { kind: "dot"; size?: number } | { kind: "line" } }\n';

/** A tag, the text at which its error stands, and what the error says. */
const MISTAKES = [
  ["<Card />", "Card", "`<Card>` needs the prop `title`."],
  ["<Table />", "Table", "`<Table>` needs the prop `rows` and the prop `row`."],
  ['<Count n="@(1)" />', "Count", "`<Count>` needs content between its tags"],
  ["<Forms.Input />", "Forms", "`<Forms.Input>` needs `asp-for`"],
  [
    '<Card title="a" tone="bad" />',
    "tone",
    'The prop `tone` of `<Card>` takes `"info" | "warning"`, but is given `"bad"`.',
  ],
  ['<Card title="a" tonne="info" />', "tonne", "Did you mean `tone`?"],
  ['<Card title="a">@slot foter { }</Card>', "foter", "`<Card>` does not take the slot `foter`."],
  ['<Card title="a" footer="b" />', "footer", "`@slot footer { }`"],
  ['<Count n="1">a</Count>', "n=", '`n="@(value)"`'],
  ['<Count @({ n: "1" })>a</Count>', "Count", "The prop `n` of `<Count>` takes `number`"],
  ['<Card title="a"><Rule /><Rule data-a="1" /></Card>', "data-a", "`<Rule>` does not take the prop `data-a`."],
  ['<Card title="a"><Rule />@slot head { }</Card>', "head", "`<Card>` does not take the slot `head`."],
  ["<Rule>text</Rule>", "text", "`<Rule>` does not take content between its tags"],
  ['<Table rows="@Model.users">@slot row { }</Table>', "row {", "`@slot row(item) { }`"],
  ['<Table rows="@Model.users">@slot row(user) { @user.age }</Table>', "age", "Property 'age' does not exist"],
  ['@if (!Model.owner) { } <Card title="a">@(await Model.owner.name)</Card>', "Model.owner.name", "possibly"],
  ['<Forms.Input asp-for="nothing" />', "nothing", "Property 'nothing' does not exist"],
];

for (const version of ["7", "5.9"] as const) {
  test(`TypeScript ${version} infers generics, and keeps narrowing in content`, () => {
    const project = checkedProject(
      {
        ...COMPONENTS,
        "tsconfig.json": tsconfig(STRICTEST),
        "Views/Index.tshtml": `${MODEL}@if (Model.owner) {
  <Card title="Hi, @Model.owner.name" tone="warning" class="a" hx-get="/a?b=@Model.users.length" @click="go()">
    @Model.owner.name <Forms.Input asp-for="owner.name" />
    <Table rows="@Model.users">@slot row(user) { @user.name.trim() }</Table>
    @slot footer { @Model.owner.name @(await 1) }
  </Card>
  @(Model.users[0] && <b>@await Model.owner.name</b>)
  @push Head { @Model.owner.name } @pushOnce Head { @await Model.owner.name } @RenderStack("Head")
}
@if (Model.shape.kind === "dot" && Model.shape.size) { <Count n="@(1)">@(await Model.shape.size.toFixed())</Count> }
else { <Count n="@(1)">@(await (Model.shape.kind === "dot" && Model.shape.size))</Count> }`,
        "main.ts": `import Card from "./generated/Components/Card.view.js";
Card.render({ title: "a" });
// @ts-expect-error
Card.render({ title: 1 });`,
      },
      version,
    );
    assert.equal(project.run("build", "--check").places, []);
    assert.is(project.node("node_modules/typescript/bin/tsc").stdout, "");

    project.write({ "Views/Index.tshtml": MODEL + MISTAKES.map(([tag]) => tag).join("\n") });
    const errors = project.check().stderr.split(/^(?=Views\/)/m);
    assert.is(errors.length, MISTAKES.length);
    for (const [index, [tag, at, words]] of MISTAKES.entries()) {
      assert.match(errors[index], `Views/Index.tshtml:${index + 2}:${tag.indexOf(at) + 1}: error`);
      assert.match(errors[index], words);
    }
    project.run("build");
    const { stdout } = project.node("node_modules/typescript/bin/tsc");
    assert.is(stdout.match(/^generated\/Index.view.ts.* error /gm)?.length, MISTAKES.length);
  });
}

test("a packed library of components renders, and is type-checked in its user's views", () => {
  const library = checkedProject({
    ...COMPONENTS,
    "package.json": JSON.stringify({
      name: "@acme/ui",
      version: "1.0.0",
      type: "module",
      files: ["generated", "index.*"],
      exports: "./index.js",
    }),
    ...Object.fromEntries(
      ["index.js", "index.d.ts"].map((file) => [
        file,
        ["Card", "Table"]
          .map((name) => `export { default as ${name} } from "./generated/Components/${name}.view.js";`)
          .join("\n"),
      ]),
    ),
  });
  mustRun(library.bin, ["build", "--emit", "js"], { cwd: library.folder });
  const tarball = join(library.folder, mustRun("npm", ["pack", "--silent"], { cwd: library.folder }).trim());

  const site = checkedProject({
    "tsconfig.json": tsconfig({ ...STRICTEST, skipLibCheck: false }),
    "node_modules/@acme/ui/.keep": "",
    "Views/_ViewImports.tshtml": '@import component { Card, Table as Grid } from "@acme/ui"',
    "Views/Index.tshtml": `${MODEL}<Card title="a" onclick="go(@Model.users[0]!.name)"><Grid rows="@Model.users">@slot row(user) {@user.name}</Grid></Card>`,
    "main.js": `import { render } from "./generated/Index.view.js";
process.stdout.write(render({ users: [{ id: 1, name: "<" }] }));`,
  });
  mustRun("tar", ["-xzf", tarball, "--strip-components=1", "-C", join(site.folder, "node_modules/@acme/ui")]);
  assert.equal(site.run("build", "--emit", "js", "--check").places, []);
  assert.is(
    site.node("main.js").stdout,
    '<section class="card-info" onclick="go(&quot;\\u003c&quot;)">a<tr id="row-1">&lt;</tr></section>',
  );
  site.write({
    "Views/Index.tshtml": `${MODEL}<Card tone="a" title="b" />\n<Grid rows="@Model.users">@slot row(user) {@user.age}</Grid>`,
  });
  assert.equal(site.check().places, ["Views/Index.tshtml:2:7 TS2322", "Views/Index.tshtml:3:50 TS2339"]);
});

test.run();
