// These projects have no TypeScript. test/commands/scaffold.test.ts checks and renders what is written.
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { project } from "../../../test/support/project.ts";

const ALBUM = { "album.ts": "export interface Album { id: number; title: string }" };

/** Each control as `path type` or `path [options]`, and each property that was skipped. */
async function formOf(source, files = {}, model = "model.ts#Model") {
  const site = project({ "model.ts": source, ...files });
  const { status, stdout, stderr } = await site.run("scaffold", "Edit", "Edit", "--model", model);
  assert.is(status, 0, stderr);
  const controls = site
    .read("views")
    ["Edit.tshtml"].matchAll(
      /<(input|textarea|select) asp-for=(["'])(.*?)\2(?: type="(.*?)")?(?:(?<=<select .*)([\s\S]*?)<\/select>)?/g,
    );
  return {
    controls: [...controls].map(([, tag, , path, type, options]) => {
      const values = [...(options ?? "").matchAll(/value="(.*?)"/g)].map(([, value]) => value);
      return `${path} ${options ? `[${values}]` : (type ?? tag)}`;
    }),
    skipped: [...stdout.matchAll(/^Skipped (.*)$/gm)].map(([, line]) => line),
  };
}

const READS = {
  "simple types": [
    "export interface Model { id: string; a: string; b?: number; c: bigint | null; d: boolean; e: Date; f: boolean | null }",
    "id hidden, a input, b number, c number, d checkbox, e datetime-local, f [,true,false]",
  ],
  "names that suggest a control": [
    "export type Model = { workEmail: string; newPassword: string; notes: string; email: number }",
    "workEmail email, newPassword password, notes textarea, email number",
  ],
  "enums and unions": [
    `enum Speed { Slow = 33, Next, Back = -1 }
     const enum Side { A = "a", B = "b" }
     export type Model = { a: Speed; b?: Side; c: "y" | "x" | 3; d: Side.B | null; e: ("p" | "q")[]; f: "x" | string }`,
    "a [33,34,-1], b [,a,b], c [y,x,3], d [,b], e [p,q], f input",
  ],
  constants: [
    `const SIZES = ["s", "m"] as const, TONES = { Low: 1, High: 2 } as const satisfies object
     export type Model = { a: (typeof SIZES)[number]; b: keyof typeof TONES; c: (typeof TONES)[keyof typeof TONES] }`,
    "a [s,m], b [Low,High], c [1,2]",
  ],
  "extends, merging, generics and intersections": [
    `interface Keyed<Key, Stamp = Date> { id: Key; at: Stamp; kind: string }
     interface Album extends Keyed<number> { kind: "lp" }
     interface Album { code: string & { readonly brand: "code" } }
     export type Model = Album & { more: \`no-\${number}\` }`,
    "id hidden, at datetime-local, kind [lp], code input, more input",
  ],
  "a class's public data": [
    `class Base { ID = 0 }
     export class Model extends Base {
       static all = 1; private secret = ""; protected kept = ""; #own = 1;
       title = ""; seen = false; at = new Date(); size?: number;
       constructor(public year: number, readonly side: "a" | "b" = "a", private key: string, plain: string) { super() }
       get both(): string { return "" }
       set both(value: string) {}
       play() {}
     }`,
    "ID hidden, title input, seen checkbox, at datetime-local, size number, year number, side [a,b], both input",
  ],
  "utility types": [
    `interface All { a: "x" | "y" | "z"; b?: "p" | "q"; c: string; d: "m" | null }
     export type Model = Readonly<Partial<Pick<All, "a">>> & Required<Omit<All, "a" | "c" | "d">> & Record<"e" | "f", number>
       & { g: Exclude<All["a"], "y">; h: Extract<All["a"], "y">; i: NonNullable<All["d"]> }`,
    "a [,x,y,z], b [p,q], e number, f number, g [x,z], h [y], i [m]",
  ],
  "nested objects and odd names": [
    `export type Model = { model_id: number; depot?: { town: string; "post code": string }; "first-name": string; 0: string }`,
    'model_id hidden, depot.town input, depot["post code"] input, ["first-name"] input, ["0"] input',
  ],
  "a type of the user's that is named like a global": [
    "type Date = string; export type Model = { a: Date }",
    "a input",
  ],
};

for (const [title, [source, expected]] of Object.entries(READS)) {
  test(`it reads ${title}`, async () => {
    const { controls, skipped } = await formOf(source);
    assert.is(controls.join(", "), expected);
    assert.equal(skipped, []);
  });
}

test("it follows imports and re-exports, also in a circle", async () => {
  const { controls } = await formOf('export * from "./shop"; export * from "./model.js"', {
    "shop/index.ts": 'export * from "../model.ts"; export type { Album as Model } from "./album.mjs"',
    "shop/album.mts": `import Base from "./base.js"; import * as kinds from "./kinds.js"
      interface Album extends Base { a: kinds.Kind; b: import("./kinds.js").Kind }
      export { type Album }`,
    "shop/base.tsx": "export default interface Base { id: number }",
    "shop/kinds.d.ts": 'export type Kind = "lp" | "ep"',
  });
  assert.equal(controls, ["id hidden", "a [lp,ep]", "b [lp,ep]"]);
});

test("it names what it skips, and why", async () => {
  const { controls, skipped } = await formOf(`import type { Money } from "money"
    type Loop = Loop | Loop
    class Common {
      a = ""; A = ""; "b[0]" = ""; tags: string[] = []; play = () => {}; byName: Map<string, 1>; extra: Record<string, 1>
      artist: { id: 1 }; chain: Chain; price: Money; loop: Loop; deep: { a: { b: { c: string } } }
      get total(): number { return 1 }
    }
    interface Chain { next?: Chain }
    export type Model = Common & ({ kind: "lp"; speed: number } | { kind: "cd" })`);
  assert.equal(controls, ["a input", "kind [lp,cd]"]);
  assert.equal(skipped, [
    "A: fields' names ignore case, and this one is taken",
    `["b[0]"]: a form's field cannot have this name`,
    "tags: it is a list",
    "play: it is not text, a number, a date, a boolean or a choice",
    "byName: it is not text, a number, a date, a boolean or a choice",
    "extra: it has no fixed properties",
    "artist: it refers to another record",
    "chain.next: it refers to another record",
    "price: only TypeScript can expand its type",
    "loop: only TypeScript can expand its type",
    "deep.a.b: it is nested too deeply",
    "total: it has only a getter",
    "speed: only some of the union's members have it",
  ]);
});

test("Create is tidy, and has no id", async () => {
  const site = project({ ...ALBUM, "Views/Shared/_Wide.tshtml": "@RenderBody()" });
  const { stdout } = await site.run("scaffold", "create", "Albums/New", "--model", "album.ts", "--layout", "_Wide");
  assert.is(stdout, "Created Views/Albums/New.tshtml\n");
  assert.is(
    site.read("Views")["Albums/New.tshtml"],
    `@import type { Album } from "../../album.js"
@model Partial<Album> | undefined
@{
  ViewData["Title"] = "Create album";
  Layout = "_Wide";
}
<h1>Create album</h1>
<form asp-action="New">
  <div asp-validation-summary="ModelOnly"></div>

  <div class="field">
    <label asp-for="title">Title</label>
    <input asp-for="title">
    <span asp-validation-for="title"></span>
  </div>

  <button>Create</button>
</form>
<p><a asp-action="Index">Back to the list</a></p>
`,
  );
});

test("a partial has no title, and the settings say where it goes and how it imports", async () => {
  const site = project({
    ...ALBUM,
    "package.json": '{ "razorts": { "views": "src/pages", "importExtension": "ts" } }',
  });
  await site.run("scaffold", "Empty", "src/pages/_Card.tshtml", "--model", "album.ts#Album", "--partial");
  assert.equal(site.read("src/pages"), {
    "_Card.tshtml": '@import type { Album } from "../../album.ts"\n@model Album\n',
  });
  await site.run("scaffold", "Empty", "Home\\AboutUs", "--views", "other");
  assert.match(site.read("other")["Home/AboutUs.tshtml"], "<h1>About us</h1>");
});

test("a list shows no password, and says when it cannot link", async () => {
  const site = project({ "user.ts": "export default class User { name = ''; passwordHash = '' }" });
  const { stdout } = await site.run("scaffold", "List", "Index", "--model", "user.ts#User");
  assert.match(stdout, /Skipped passwordHash: it looks like a password\nNote: the model has no id/);
  assert.not.match(site.read("views")["Index.tshtml"], /password|"Edit"/i);
});

test("only --force replaces a view, whatever the case of its name", async () => {
  const site = project({ "Views/albums/edit.TSHTML": "mine" });
  for (const name of ["albums/edit", "Albums/Edit"]) {
    const { status, stderr } = await site.run("scaffold", "Empty", name);
    assert.is(status, 2);
    assert.match(stderr, "Views/albums/edit.TSHTML:1:1: error RZ4026");
  }
  assert.equal(site.read("Views"), { "albums/edit.TSHTML": "mine" });
  assert.is(
    (await site.run("scaffold", "Empty", "Albums/Edit", "--force")).stdout,
    "Replaced Views/albums/edit.TSHTML\n",
  );
  await site.run("scaffold", "Empty", "Albums/Other");
  assert.equal(site.list("Views"), ["albums/Other.tshtml", "albums/edit.TSHTML"]);
  assert.match(site.read("Views")["albums/edit.TSHTML"], "<h1>Edit</h1>");
});

test("it writes nothing outside the views folder, or under a name that no page can have", async () => {
  const site = project({ "Views/Index.tshtml": "", "outside/Page.tshtml": "mine" });
  symlinkSync(site.path("outside"), site.path("Views/Linked"));
  symlinkSync(site.path("outside/Page.tshtml"), site.path("Views/Page.tshtml"));
  symlinkSync(site.path("outside/None.tshtml"), site.path("Views/Broken.tshtml"));
  const outside = ["../outside/New", "a\\..\\..\\New", site.path("outside/New"), "Linked/New", "Page"];
  for (const name of [...outside, "a//b", "a/", "a?", "C:/a", "node_modules/a", "_viewstart", "Mail.txt"]) {
    const { status, stderr } = await site.run("scaffold", "Empty", name, "--force");
    assert.is(status, 2, name);
    assert.match(stderr, "RZ4025", name);
  }
  assert.match((await site.run("scaffold", "Empty", "Broken")).stderr, "RZ4026");
  await site.run("scaffold", "Empty", "Broken", "--force");
  assert.equal(site.read("outside"), { "Page.tshtml": "mine" });
});

test("a folder that cannot be made is an error that says why", async () => {
  const site = project({ "Views/Albums": "a file" });
  const { status, stderr } = await site.run("scaffold", "Empty", "Albums/Edit");
  assert.is(status, 1);
  assert.match(stderr, /RZ4027: .*not a directory/);
  assert.is(readFileSync(site.path("Views/Albums"), "utf8"), "a file");
});

test("wrong usage names its cause and writes nothing", async () => {
  const site = project({
    "broken.ts": "export interface A {\n  a: ; }",
    "model.ts": `import { z } from "zod"
      export const Schema = z.object({})
      export type Inferred = z.infer<typeof Schema>
      export interface Page<Item> { item: Item }
      export type Names = string[]
      interface Private { a: 1 }`,
  });
  const cases = [
    ["Table A", "Allowed choices are Create, Edit"],
    ["Edit A", "RZ4028"],
    ["Edit A --model Album", "RZ4028"],
    ["Edit A --model none.ts#A", "none.ts:1:1: error RZ4003"],
    ["Edit A --model broken.ts#A", "broken.ts:2:6: error RZ4021"],
    ["Edit A --model model.ts", "`#Inferred` or `#Page` or `#Names`"],
    ["Edit A --model model.ts#Private", "RZ4029"],
    ["Edit A --model model.ts#Schema", "export type Schema = z.infer<typeof Schema>"],
    ["Edit A --model model.ts#Page", "RZ4031"],
    ["List A --model model.ts#Names", "RZ4032"],
    ["Edit A --model model.ts#Inferred", "RZ4033"],
    ["Empty A --layout _None", "Shared/_None"],
    ["Empty A --layout _Wide --partial", "cannot be used with"],
  ];
  for (const [args, expected] of cases) {
    const { status, stderr } = await site.run("scaffold", ...args.split(" "));
    assert.is(status, 2, args);
    assert.match(stderr, expected, `${args}: ${stderr}`);
  }
  assert.not(existsSync(site.path("views")));
});

test.run();
