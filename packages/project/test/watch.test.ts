import { cpSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync, utimesSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { project, SITE } from "../../../test/support/project.ts";
import { until } from "../../../test/support/until.ts";
import { claimWorkFolder } from "../src/build/work-folder.ts";
import { watchViews } from "../src/watch/watch.ts";
import { watching } from "./watch-support.ts";

const LIST = "Views/Shop/List.tshtml";

/** Enough work for a build to report its progress. */
const MANY = Object.fromEntries(
  Array.from({ length: 300 }, (_, index) => [`Views/Many/V${index}.tshtml`, "<p>@Model</p>".repeat(40)]),
);

function editable(files = SITE) {
  const site = project(files);
  return {
    ...site,
    remove: (path) => rmSync(site.path(path), { recursive: true, force: true }),
    move(from, to) {
      mkdirSync(dirname(site.path(to)), { recursive: true });
      renameSync(site.path(from), site.path(to));
    },
    link: (path, target) => symlinkSync(site.path(target), site.path(path)),
  };
}

test("each kind of change compiles only what it affects", async () => {
  const site = editable();
  await watching(site, {}, async ({ catchUp }) => {
    site.write({ [LIST]: "edited" });
    assert.equal(await catchUp(), ["Shop/List"]);
    site.write({ "Views/Home/_Row.tshtml": "home row" });
    assert.equal(await catchUp(), ["Home/Index", "Home/_Row"]);
    site.write({ "Views/Shop/_ViewStart.tshtml": "@{ Layout = null; }" });
    assert.equal(await catchUp(), ["Shop/List", "Shop/_ViewStart"]);
    site.write({ "Views/Shop/_ViewImports.tshtml": "@inject string greeting" });
    assert.equal(await catchUp(), ["Shop/List", "Shop/_ViewImports", "Shop/_ViewStart"]);
    site.move(LIST, "Views/Shop/All.tshtml");
    assert.equal(await catchUp(), ["Shop/All"]);
    site.move("Views/Shop", "Views/Store");
    assert.equal(await catchUp(), ["Store/All", "Store/_ViewImports", "Store/_ViewStart"]);
    site.remove("Views/Store");
    assert.equal(await catchUp(), []);
  });
});

test("editors that save by renaming are followed, time after time", async () => {
  const site = editable();
  await watching(site, {}, async ({ catchUp }) => {
    for (const round of [1, 2]) {
      site.write({ [`${LIST}.tmp`]: `over ${round}` });
      site.move(`${LIST}.tmp`, LIST);
      assert.equal(await catchUp(), ["Shop/List"]);
      site.move(LIST, `${LIST}~`);
      site.write({ [LIST]: `aside ${round}` });
      site.remove(`${LIST}~`);
      assert.equal(await catchUp(), ["Shop/List"]);
    }
  });
});

test("an edit that keeps the size and the time is seen", async () => {
  const site = editable();
  const backdate = () => utimesSync(site.path(LIST), 1000, 1000);
  backdate();
  await sleep(60);
  await watching(site, {}, async ({ catchUp }) => {
    site.write({ [LIST]: "lost" });
    backdate();
    assert.equal(await catchUp(), ["Shop/List"]);
  });
});

test("while a view is broken the output stays, and no other view is compiled twice", async () => {
  const site = editable({ ...SITE, [LIST]: "@{" });
  await watching(site, {}, async ({ catchUp, rebuilds }) => {
    site.write({ [LIST]: "@(" });
    assert.equal(await catchUp(), ["Shop/List"]);
    site.write({ "Views/Home/Index.tshtml": "edited" });
    await until(() => rebuilds.at(-1).report.compiled.join() === "Home/Index");
    assert.equal(await catchUp(), ["Home/Index"]);
    assert.not(existsSync(site.path("generated")));
    site.write({ [LIST]: "mended" });
    assert.equal(await catchUp(), ["Shop/List"]);

    const stamps = site.stamps();
    site.write({ [LIST]: new Uint8Array([0xe9]) });
    await catchUp();
    site.write({ [LIST]: "mended" });
    assert.equal(await catchUp(), []);
    assert.equal(site.stamps(), stamps);
  });
});

test("the views folder itself may go and come back", async () => {
  const site = editable();
  await watching(site, {}, async ({ catchUp, rebuilds }) => {
    site.move("Views", "Away");
    await until(() => rebuilds.at(-1).findings[0]?.diagnostic.code === "RZ4001");
    cpSync(site.path("Away"), site.path("Views"), { recursive: true });
    await catchUp();
    site.remove("Views");
    site.write({ "Views/Other/New.tshtml": "new" });
    await catchUp();
    site.write({ "Views/Other/New.tshtml": "edited" });
    assert.equal(await catchUp(), ["Other/New"]);
  });
});

test("a burst is a few builds, and a change during a build is not lost", async () => {
  const site = editable();
  let interrupt = () => {};
  await watching(site, { onProgress: () => interrupt() }, async ({ catchUp, rebuilds }) => {
    interrupt = () => {
      interrupt = () => {};
      site.write({ [LIST]: "saved meanwhile" });
    };
    site.write(MANY);
    await until(() =>
      rebuilds.some(({ report }) => report.compiled.includes("Shop/List") && report !== rebuilds[0].report),
    );
    assert.is((await catchUp()).length, 301);
    assert.ok(rebuilds.length < 10);
  });
});

test("linked files and folders are followed, and loops are not", async () => {
  const site = editable({ ...SITE, "lib/One.tshtml": "one", "lib/more/Two.tshtml": "two" });
  site.link("Views/One.tshtml", "lib/One.tshtml");
  site.link("Views/Up", ".");
  await watching(site, {}, async ({ catchUp }) => {
    site.write({ "lib/One.tshtml": "edited" });
    assert.equal(await catchUp(), ["One"]);
    site.link("Views/More", "lib/more");
    assert.equal(await catchUp(), ["More/Two"]);
    site.write({ "lib/more/Three.tshtml": "three" });
    assert.equal(await catchUp(), ["More/Three"]);
  });
});

test("the views folder may be a link", async () => {
  const site = editable({ "real/A.tshtml": "a" });
  site.link("Views", "real");
  await watching(site, {}, async ({ catchUp }) => {
    site.write({ "real/Sub/B.tshtml": "b" });
    assert.equal(await catchUp(), ["Sub/B"]);
  });
});

test("a sweep finds what gives no event", async () => {
  const site = editable();
  await watching(site, { sweepMs: 20 }, async ({ catchUp }) => {
    site.remove("generated/Shop");
    assert.equal(await catchUp(), ["Shop/List"]);
    site.link("Views/Later.tshtml", "Later.tshtml");
    await catchUp();
    site.write({ "Later.tshtml": "here" });
    assert.equal(await catchUp(), ["Later"]);
    site.write({ "package.json": "{" });
    await catchUp();
    site.write({ "package.json": '{ "razorts": { "views": "Pages", "emit": "js" } }', "Pages/A.tshtml": "a" });
    assert.equal(await catchUp(), ["A"]);
  });
});

for (const out of ["Views", "Views/generated", "."]) {
  test(`--out ${out} does not trigger the watcher, nor does a file that is no view`, async () => {
    const site = editable();
    await watching(site, { out, sweepMs: 20 }, async ({ rebuilds }) => {
      site.write({ [LIST]: "edited", "Views/notes.txt": "", "Views/Shop/.#List.tshtml": "@{" });
      await until(() => rebuilds.length === 2);
      const stamps = site.stamps(out);
      await sleep(200);
      assert.is(rebuilds.length, 2);
      assert.equal(site.stamps(out), stamps);
    });
  });
}

test("a stop in the middle of a build leaves nothing behind", async () => {
  const site = editable(MANY);
  const controller = new AbortController();
  const listeners = { onProgress: () => controller.abort(), onRebuild: () => assert.unreachable() };
  await watchViews({ build: {}, cwd: site.folder, signal: controller.signal, ...listeners });
  assert.not(existsSync(site.path("generated")));
});

test("a stop ends the wait for another build, and leaves nothing behind", async () => {
  const site = editable();
  const other = await claimWorkFolder(site.path("generated"));
  const signal = AbortSignal.timeout(300);
  await watchViews({ build: {}, cwd: site.folder, signal, onRebuild: () => assert.unreachable() });
  other.release();
  assert.not(existsSync(site.path("generated")));
});

test("after any series of changes the output equals a clean build's", async () => {
  const folder = fc.constantFrom("Views/Home", "Views/Shared", "Views/Home/Deep", "Views/New");
  const name = fc.constantFrom("A", "_P", "_p", "_ViewStart", "_ViewImports");
  const file = fc.tuple(fc.oneof(folder, fc.constant("Views")), name).map((parts) => `${parts.join("/")}.tshtml`);
  const text = fc.constantFrom(
    "",
    "@* a *@",
    "@inject string s",
    '@{ Layout = "_P"; }',
    '@Html.Partial("_P")',
    "@Html.Partial(Model)",
    "@props {}",
    "<A />",
    "@(",
  );
  const step = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);
  const change = fc.oneof(
    { weight: 3, arbitrary: step("write", file, text) },
    { weight: 2, arbitrary: step("save", file, text) },
    { weight: 2, arbitrary: step("remove", fc.oneof(file, folder)) },
    { weight: 2, arbitrary: fc.oneof(step("move", file, file), step("move", folder, folder)) },
    { weight: 2, arbitrary: step("pause", fc.nat(12)) },
  );
  const bursts = fc.array(fc.array(change, { minLength: 1, maxLength: 5 }), { minLength: 6, maxLength: 10 });
  const property = fc.asyncProperty(bursts, fc.constantFrom("ts", "js"), async (series, emit) => {
    const site = editable({
      "Views/Base.tshtml": '@Html.Partial("_P")<A /><Home.A />',
      "Views/Home/A.tshtml": "",
      "Views/Shared/_P.tshtml": "",
    });
    const exists = (path) => existsSync(site.path(path));
    const apply = {
      write: (path, content) => site.write({ [path]: content }),
      save(path, content) {
        site.write({ [`${path}.tmp`]: content });
        site.move(`${path}.tmp`, path);
      },
      remove: site.remove,
      move: (from, to) => exists(from) && !exists(to) && !to.startsWith(from) && site.move(from, to),
      pause: sleep,
    };
    await watching(site, { emit }, async ({ catchUp }) => {
      for (const burst of series) {
        for (const [kind, ...parts] of burst) await apply[kind](...parts);
        await catchUp();
      }
    });
  });
  await fc.assert(property, { seed: 4, numRuns: 12, endOnFailure: true });
});

test("an imported view may come and go, and a partial may gain and lose a section", async () => {
  const site = editable();
  await watching(site, {}, async ({ catchUp, rebuilds }) => {
    const codes = () => rebuilds.at(-1).findings.map(({ diagnostic }) => diagnostic.code);
    site.write({ [LIST]: '@import Item from "./_Item.tshtml"\n@Html.Partial(Item)' });
    await catchUp();
    assert.equal(codes(), ["RZ2027"]);
    site.write({ "Views/Shop/_Item.tshtml": "@section S {}" });
    await catchUp();
    assert.equal(codes(), ["RZ5012"]);
    site.write({ "Views/Shop/_Item.tshtml": "item" });
    assert.equal(await catchUp(), ["Shop/_Item"]);
    assert.equal(codes(), []);
  });
});

test.run();
