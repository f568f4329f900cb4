import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder, writeFiles } from "../../../test/support/files.ts";
import { fileVersions } from "../src/assets.ts";

function site() {
  const files = { "public/a b.css": "a", "public/js/b.js": "b", "public/.env": "c", "public-not/secret": "d" };
  const folder = tempFolder(files);
  return { folder, root: join(folder, "public") };
}

test("a file is hashed once, however its path is spelt", () => {
  const { root } = site();
  const version = fileVersions(pathToFileURL(root));
  assert.is(version("/a%20b.css"), "ypeBEsobvcr6wjGz");
  writeFiles(root, { "a b.css": "changed" });
  for (const path of ["/a%20b.css", "a b.css", "/.//%61 b.css"]) assert.is(version(path), "ypeBEsobvcr6wjGz");
  assert.is.not(fileVersions(root)("/a b.css"), "ypeBEsobvcr6wjGz");
});

test("a file that comes later gets a version", () => {
  const { root } = site();
  const version = fileVersions(root);
  assert.is(version("/new.js"), undefined);
  writeFiles(root, { "new.js": "a" });
  assert.is(version("/new.js"), "ypeBEsobvcr6wjGz");
});

test("nothing outside the folder, hidden or malformed gets a version", () => {
  const { folder, root } = site();
  symlinkSync(join(folder, "public-not"), join(root, "out"), "junction");
  symlinkSync(join(root, "js"), join(root, "in"), "junction");
  const version = fileVersions(root);
  assert.ok(version("/in/b.js"));
  const climbs = ["/../", "/%2e%2e/", "/..%2f", "/..\\", "/js/../../"].map((up) => `${up}public-not/secret`);
  const others = ["/out/secret", join(folder, "public-not/secret"), "/.env", "/js", "/js%2Fb.js", "/js/b.js%00", "/%"];
  for (const path of [...climbs, ...others]) assert.is(version(path), undefined, path);
});

test.run();
