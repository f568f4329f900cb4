// What `razorts scaffold` writes passes `razorts check` and renders, with the packed package.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { TYPESCRIPT, tsconfig } from "../support/check.ts";
import { consumerProject, mustRun } from "../support/package.ts";

const KINDS = ["Create", "Edit", "Delete", "Details", "List", "Empty"];
const ODD = `a"b' <i>@Model &amp; \\ }`;
const ODD_IN_HTML = "a&quot;b&#39; &lt;i&gt;@Model &amp;amp; \\ }";

function siteWith(files, version = "7") {
  const site = consumerProject(files, { typescript: TYPESCRIPT[version], zod: "packages/runtime/node_modules/zod" });
  const run = (...args) => mustRun(site.bin, args, { cwd: site.folder });
  return { ...site, run, view: (name) => readFileSync(join(site.folder, "Views", `${name}.tshtml`), "utf8") };
}

test("every kind passes the check and renders, with odd names and values as text", () => {
  const site = siteWith({
    "tsconfig.json": tsconfig({ module: "nodenext", noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true }),
    "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
    "Views/Shared/_Layout.tshtml": '<title>@ViewData["Title"]</title>@RenderBody()',
    "Views/Shared/_Wide.tshtml": "<main>@RenderBody()</main>",
    "Views/Known/_ViewImports.tshtml": '@import type { Album } from "../../album.js"',
    "album.ts": `export enum Genre { Folk, HipHop }
      export interface Album {
        id: number; title: string; price: number; plays: bigint; inStock: boolean; liked: boolean | null; released?: Date;
        genre: Genre | null; mood?: "calm" | ${JSON.stringify(ODD)}; sides?: ("a" | "b")[]; ${JSON.stringify(ODD)}: string;
        label?: { "post.code": string; tags: string[] } | null;
      }
      export type Layout = { "ID": string } & ({ kind: "a" } | { kind: "b" });
      export default class { title = "" }`,
    "main.js": `import views from "./generated/index.js";
      const bare = { id: 7, title: "<Tides>", price: 9.5, plays: 1n, inStock: true, liked: null, genre: null, ${JSON.stringify(ODD)}: "odd" };
      const full = { ...bare, genre: 1, mood: ${JSON.stringify(ODD)}, sides: ["a", "b"], liked: false,
        released: new Date(2030, 4, 1, 14, 5), label: { "post.code": "Z9", tags: ["x", "y"] } };
      const models = { Create: undefined, List: [full, bare] };
      const page = (kind) => [kind, views.render("Albums/" + kind, kind in models ? models[kind] : full)];
      console.log(JSON.stringify(Object.fromEntries(${JSON.stringify(KINDS)}.map(page))));`,
    "bind.js": `import { Controller } from "razorts/mvc";
      import { z } from "zod";
      const controller = new Controller();
      controller.Request = new Request("http://localhost/", { method: "POST", body: new URLSearchParams(process.argv[2]) });
      const schema = z.object({ ${JSON.stringify(ODD)}: z.string(), label: z.object({ "post.code": z.string() }) });
      console.log(JSON.stringify(await controller.bind(schema)));`,
  });
  for (const kind of KINDS) site.run("scaffold", kind, `Albums/${kind}`, "--model", "album.ts#Album");
  site.run("scaffold", "Edit", "Albums/_Form", "--model", "album.ts#Album", "--partial");
  site.run("scaffold", "Details", "Known/Details", "--model", "album.ts#Album", "--layout", "_Wide");
  site.run("scaffold", "Create", "Plans/Create", "--model", "album.ts#Layout");
  site.run("scaffold", "List", "Items/Index", "--model", "album.ts#default");
  site.run("build", "--check", "--emit", "js");

  const pages = JSON.parse(mustRun(process.execPath, ["main.js"], { cwd: site.folder }));
  const has = (kind, ...parts) => {
    // A long cell has its content on a line of its own.
    const page = pages[kind].replace(/(?<=<(?:dd|td|option[^>]*)>)\s+|\s+(?=<\/(?:dd|td|option)>)/g, "");
    for (const part of parts) assert.match(page, part, `${kind} lacks ${part}:\n${pages[kind]}`);
  };
  has("Create", "<title>Create album</title>", 'action="/Albums/Create"', /type="checkbox"[^>]*name="inStock"/);
  assert.not.match(pages.Create, 'name="id"');
  has("Edit", /type="hidden"[^>]*name="id" value="7"/, 'value="&lt;Tides&gt;"', 'value="2030-05-01T14:05"');
  has("Edit", '<option value="1" selected="selected">Hip hop<', '<option value="false" selected="selected">No<');
  has(
    "Edit",
    `name="[${ODD_IN_HTML}]" value="odd"`,
    /<option value="a&quot;b[^>]* selected/,
    'name="label[post.code]" value="Z9"',
  );
  has(
    "Details",
    "<dd>&lt;Tides&gt;</dd>",
    "<dd>Hip hop</dd>",
    "<dd>x, y</dd>",
    `<dd>${ODD_IN_HTML}</dd>`,
    "/Albums/Edit/7",
  );
  has("Delete", "<dd>2030-05-01 14:05</dd>", 'action="/Albums/Delete/7"');
  has("List", "<td>a, b</td>", "<td></td>", "<td>odd</td>", 'href="/Albums/Details/7"');
  has("Empty", "<h1>Empty</h1>");
  for (const kind of KINDS) assert.not.match(pages[kind], "<i>");

  const posted = new URLSearchParams({ [`[${ODD}]`]: "odd", "label[post.code]": "Z9" });
  assert.equal(JSON.parse(site.node("bind.js", `${posted}`).stdout), { [ODD]: "odd", label: { "post.code": "Z9" } });
});

for (const version of Object.keys(TYPESCRIPT)) {
  test(`TypeScript ${version} expands what only a checker can`, () => {
    const options = { module: "nodenext", rootDir: "src", composite: true, paths: { "#/*": ["./src/*"] } };
    const site = siteWith(
      {
        ...(version === "7" ? {} : { "tsconfig.json": tsconfig(options, { include: ["src"] }) }),
        "Views/Index.tshtml": "",
        "src/album.ts": `import { z } from "zod";
          export const Album = z.object({
            id: z.number(), title: z.string().brand("title"), format: z.enum(["cd", 'say "lp"']), released: z.date().nullable(),
            inStock: z.boolean().default(true), cover: z.map(z.string(), z.string()), label: z.object({ name: z.string() }).optional(),
          });
          export type Album = z.infer<typeof Album>;
          enum Speed { Slow = 33, Fast = 45 }
          export interface Order { speed: Speed; format: Album["format"] }
          export type Lost = import("no-such-package").Lost;`,
      },
      version,
    );
    const said = site.run("scaffold", "Edit", "Albums/Edit", "--model", "src/album.ts#Album");
    assert.match(said, /^Created .*\nSkipped cover: it is not text.*\n$/);
    const controls = site.view("Albums/Edit").match(/<(?:input|select|option) [^>]*>/g);
    assert.equal(controls, [
      '<input asp-for="id" type="hidden">',
      '<input asp-for="title">',
      '<select asp-for="format">',
      '<option value="cd">',
      '<option value="say &quot;lp&quot;">',
      '<input asp-for="released" type="datetime-local">',
      '<input asp-for="inStock" type="checkbox">',
      '<input asp-for="label.name">',
    ]);
    site.run("scaffold", "Create", "Orders/Create", "--model", "src/album.ts#Order");
    assert.match(site.view("Orders/Create"), /<option value="45">Fast<[\s\S]*<option value="cd">/);

    const lost = site.razorts("scaffold", "Edit", "Lost", "--model", "src/album.ts#Lost");
    assert.is(lost.status, 2);
    assert.match(lost.stderr, /RZ4034.*src\/album.ts:\d+: Cannot find module 'no-such-package'/);
    assert.not(readdirSync(site.folder).some((name) => name.startsWith(".razorts")));

    const source = readFileSync(join(site.folder, "src/album.ts"), "utf8");
    site.write({ "src/album.ts": source.replace(/export type Lost.*/, "") });
    site.run("check");
  });
}

test.run();
