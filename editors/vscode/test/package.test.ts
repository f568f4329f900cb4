// The .vsix, unpacked away from the repository as VS Code would unpack it.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { startEditor } from "../../../packages/language-server/test/editor.ts";
import { INDEX, SHOP } from "../../../packages/language-server/test/shop.ts";
import { checkout, tempFolder } from "../../../test/support/files.ts";
import { mustRun } from "../../../test/support/package.ts";

const vsix = join(tempFolder(), "razorts.vsix");
mustRun("npm", ["run", "pack:vscode", "--", vsix], { cwd: checkout });
const extension = join(tempFolder(unzipSync(readFileSync(vsix))), "extension");
const manifest = JSON.parse(readFileSync(join(extension, "package.json"), "utf8"));

test("it holds every file that its manifest names", () => {
  const { languages, grammars } = manifest.contributes;
  for (const path of [manifest.main, languages[0].configuration, grammars[0].path])
    assert.ok(existsSync(join(extension, path)), path);
});

test("the server that it starts runs with nothing else installed", async () => {
  const [, server] = /asAbsolutePath\("(server.*?)"\)/.exec(readFileSync(join(extension, manifest.main), "utf8"));
  const editor = await startEditor([process.execPath, join(extension, server)], tempFolder(SHOP));
  try {
    assert.equal(await editor.labels(INDEX, "@model Product\n@Model.‸"), ["price", "title"]);
    assert.equal(await editor.problems(INDEX, "@model Product\n@Model.title.trim().none @Html.Nothing"), [
      "TS2339 Nothing",
      "TS2339 none",
    ]);
  } finally {
    await editor.stop();
  }
});

test.run();
