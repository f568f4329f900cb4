import { symlinkSync, truncateSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { project } from "../../../test/support/project.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const ENCODINGS = {
  "UTF-8 with a mark": (text: string) => `\uFEFF${text}`,
  "UTF-16 LE": (text: string) => utf16(`\uFEFF${text}`),
  "UTF-16 BE": (text: string) => utf16(`\uFEFF${text}`).swap16(),
};

async function viewsOf(site: ReturnType<typeof project>, ...args: string[]) {
  const { status, stderr } = await site.run("build", "--emit", "js", ...args);
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  return (await import(pathToFileURL(site.path("generated/index.js")).href)).default;
}

for (const [name, encode] of Object.entries(ENCODINGS)) {
  test(`${name} gives the same output as plain UTF-8`, async () => {
    const text = "@model string\r\n<p>é 😀 @Model</p>";
    const settings = '{ "razorts": { "out": "é" } }';
    const plain = project({ "Views/A.tshtml": text, "package.json": settings });
    const encoded = project({ "Views/A.tshtml": encode(text), "package.json": encode(settings) });
    await plain.build();
    await encoded.build();
    assert.equal(encoded.read("é"), plain.read("é"));
  });
}

const BAD_BYTES = {
  "Windows-1252": [Buffer.from("one\r\ntwo\r\ncafé", "latin1"), /3:4: error RZ4004: .*encoding.*0xE9/],
  "a bad byte after a real U+FFFD": [Buffer.from([...Buffer.from("é\uFFFD\n😀"), 0xff]), /2:3: error RZ4004: .*0xFF/],
  "UTF-16 cut short": [utf16("\uFEFFa\nbc").subarray(0, -1), /2:2: error RZ4005: .*encoding/],
  "UTF-16 with a lone surrogate": [utf16("\uFEFFa\n\uD800b"), /2:1: error RZ4005/],
  "UTF-16 without a mark": [utf16("<p>a</p>"), /1:1: error RZ4006: .*encoding/],
  "UTF-32": [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /1:1: error RZ4006/],
};

for (const [name, [bytes, expected]] of Object.entries(BAD_BYTES)) {
  test(`${name} is refused in a template, a model and package.json`, async () => {
    const site = project({ "Views/Bad.tshtml": bytes, "Views/Good.tshtml": "", "model.json": bytes });
    const results = {
      "Views/Bad.tshtml": await site.run("build"),
      "model.json": await site.run("render", "Good", "--model", "model.json"),
      "package.json": await project({ "package.json": bytes }).run("build"),
    };
    for (const [file, { status, stderr }] of Object.entries(results)) {
      assert.is(status, file.endsWith(".json") ? 2 : 1);
      assert.ok(stderr.startsWith(`${file}:`), stderr);
      assert.match(stderr, expected);
    }
  });
}

test("a template over 8 MB is refused before it is read", async () => {
  const site = project({ "Views/Huge.tshtml": "" });
  // A sparse file, larger than Node could read.
  truncateSync(site.path("Views/Huge.tshtml"), 2 ** 33);
  assert.match((await site.run("build")).stderr, /Huge.tshtml:1:1: error RZ4007: .*8 MB/);
});

test("odd names compile, link to each other and render", async () => {
  const names = ["a b/é ü", "C#/100% sure?", "%41", 'it\'s "x"', "index", "__proto__", "1.2"];
  const site = project({
    ...Object.fromEntries(names.map((name, i) => [`My #1 Views/${name}.tshtml`, `${i}`])),
    "My #1 Views/Upper.TSHTML": '@import { x } from "./x.js"\n@x@Html.Partial("/C#/100% sure?")',
    "My #1 Views/Mail.txt.TsHtml": '@("<")',
    "My #1 Views/x.js": 'export const x = "x";',
    "My #1 Views/Zip\\Entry.tshtml": "zip",
    "My #1 Views/cafe\u0301.tshtml": "decomposed",
    "My #1 Views/._Upper.tshtml": Buffer.from([0, 5, 0xff]),
  });
  const views = await viewsOf(site, "My #1 Views");
  for (const [i, name] of names.entries()) assert.is(views.render(name), `${i}`);
  assert.equal(
    ["Upper", "Mail.txt", "Zip/Entry", "café"].map((name) => views.render(name)),
    ["x1", "<", "zip", "decomposed"],
  );
  assert.match((await site.run("build", "My #1 Views")).stderr, "My #1 Views/%41.tshtml:1:1: warning RZ4010");
});

test("a backslash in a file name cannot lead out of the output folder", async () => {
  const site = project({ "Views/..\\Out.tshtml": "" });
  assert.match((await site.run("build")).stderr, "RZ4009");
  assert.equal(site.list("."), ["Views/..\\Out.tshtml", "package.json"]);
});

test("typed paths may use backslashes", async () => {
  const site = project({ "src/Views/A.tshtml": "", "real\\name/B.tshtml": "" });
  await site.run("build", ".\\src\\Views\\", "--out", "src\\generated");
  assert.ok(site.list("src/generated").includes("A.view.ts"));
  await site.run("build", "real\\name");
  assert.ok(site.list().includes("B.view.ts"));
});

test("a typed accent finds its folder, composed or not", async () => {
  const site = project({ "vé/A.tshtml": "" });
  assert.is((await site.run("build", "ve\u0301")).status, 0);
});

test("symbolic links are followed, but not into loops", async () => {
  const site = project({
    "lib/theme/Card.tshtml": '@import { x } from "../x.js"\n@x',
    "lib/x.js": 'export const x = "card";',
    "real/Views/A.tshtml": "a",
    "deep/er/out/keep": "",
  });
  const links = {
    Views: "real/Views",
    generated: "deep/er/out",
    "real/Views/Theme": "../../lib/theme",
    "real/Views/Linked.tshtml": "../../lib/theme/Card.tshtml",
    "real/Views/up": "..",
    "real/Views/self": "self",
    "real/Views/.#A.tshtml": "an editor's lock",
    "lib/theme/back": "../../real/Views",
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, site.path(path));
  const views = await viewsOf(site);
  assert.equal(
    ["A", "Theme/Card", "Linked"].map((name) => views.render(name)),
    ["a", "card", "card"],
  );
  assert.is(site.list().filter((path) => path.endsWith(".view.js")).length, 3);

  symlinkSync("nowhere", site.path("Views/Broken.tshtml"));
  assert.match((await site.run("build")).stderr, /^Views\/Broken.tshtml:1:1: error RZ4003: .*ENOENT/);
});

test("names that differ only in case are an error", async () => {
  const { status, stderr } = await project({ "Views/Home/A.tshtml": "", "Views/home/a.tshtml": "" }).run("build");
  assert.is(status, 1);
  assert.match(stderr, /^Views\/home\/a.tshtml:1:1: error RZ4008: .*Views\/Home\/A.tshtml.*case/);
});

for (const [json, place] of [
  ['{\n  "a": 1,\n}', "3:1"],
  ["{\n  'a': 1\n}", "2:3"],
  ['{\n  "a": [1, 2,],\n  "b": " at position 99"\n}', "2:14"],
  ['{ "a": nope }', "1:9"],
  ['{ "a": "b', "1:10"],
  ["", "1:1"],
  ['{ "a": "C:\\Users" }', "1:12"],
  ['{ "a": "b\nc" }', "1:10"],
  ['{ "a": 1 "b', "1:10"],
  ["{ name: 1 }", "1:3"],
  ["[1.]", "1:4"],
  ["// why\n{}", "1:1"],
  ["[".repeat(100_000), "1:100001"],
]) {
  test(`the bad JSON ${JSON.stringify(json.slice(0, 20))} is reported at ${place}`, async () => {
    const site = project({ "Views/A.tshtml": "", "m.json": json });
    assert.match((await site.run("render", "A", "--model", "m.json")).stderr, `m.json:${place}: error RZ4011`);
  });
}

test.run();
