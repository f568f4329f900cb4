// What a newcomer does with only Node and npm: `npm start` in a clone, and an install from a git URL.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, tempFolder } from "../support/files.ts";
import { mustRun } from "../support/package.ts";

// Without the checkout's tools on the PATH, or the settings of the npm that runs the tests.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|GIT_.*)$/.test(name)),
  ),
  PATH: process.env.PATH?.replace(/[^:]*node_modules[^:]*:/g, ""),
  npm_config_prefer_offline: "true",
};

/** A repository of the working tree, so that changes are tested before they are committed. */
function cloneWorkingTree(): string {
  const clone = tempFolder();
  const listing = mustRun("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard", ":!fixtures"], {
    cwd: checkout,
  });
  for (const file of listing.split("\0")) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(clone, file));
  }
  const git = (...args: string[]) => mustRun("git", args, { cwd: clone, env });
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "--no-gpg-sign", "-m", "Snapshot");
  return clone;
}

const clone = cloneWorkingTree();

test("npm start prints the example's page, and changes no tracked file", () => {
  const page = mustRun("npm", ["start"], { cwd: clone, env });
  assert.match(page, "<title>Tea &amp; Biscuits</title>");
  assert.match(page, /<li class="sold-out">\s*Shortbread &lt;family size&gt;: €6.00\s*<\/li>/);
  assert.match(page, /<footer>\s*<p>2 products<\/p>\s*<\/footer>/);
  assert.is(mustRun("git", ["status", "--porcelain"], { cwd: clone, env }), "");
});

test("the package installs from a git URL", () => {
  const cwd = tempFolder({ "package.json": '{ "type": "module" }', "Views/Index.tshtml": "<p>@Model</p>" });
  mustRun("npm", ["install", "--no-audit", "--no-fund", `git+${pathToFileURL(clone)}`], { cwd, env });
  mustRun("npx", ["--no", "--", "razorts", "build", "--emit", "js"], { cwd, env });
  const script = 'require("./generated/Index.view.js").render("a < b")';
  assert.is(mustRun(process.execPath, ["--print", script], { cwd }), "<p>a &lt; b</p>\n");
});

test.run();
