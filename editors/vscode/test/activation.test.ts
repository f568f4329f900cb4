// The extension with its real language client and server. Only VS Code itself is a stand-in.
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { build } from "esbuild";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { builtServer } from "../../../packages/language-server/test/editor.ts";
import { INDEX, SHOP } from "../../../packages/language-server/test/shop.ts";
import { checkout, tempFolder } from "../../../test/support/files.ts";
import { standIn, token } from "./stand-in.ts";

async function loadExtension(vscode) {
  const entryPoints = [join(checkout, "editors/vscode/src/extension.ts")];
  const bundle = await build({ entryPoints, bundle: true, platform: "node", external: ["vscode"], write: false });
  const require = createRequire(import.meta.url);
  const module = { exports: {} };
  const run = compileFunction(bundle.outputFiles[0].text, ["module", "require"]);
  run(module, (name) => (name === "vscode" ? vscode : require(name)));
  return module.exports;
}

test("it starts the server, shows its answers, and follows files as they change and move", async () => {
  const root = tempFolder(SHOP);
  const { vscode, document, calls, called } = standIn(root, join(root, INDEX), "@model Product\n@Model.nope @Model.");
  const extension = await loadExtension(vscode);
  const [, server] = await builtServer();
  const published = once(called, "set", { signal: AbortSignal.timeout(120_000) });
  await extension.activate({ asAbsolutePath: () => server, subscriptions: [] });
  try {
    const [, provider] = calls.get("registerCompletionItemProvider");
    const { items } = await provider.provideCompletionItems(document, { line: 1, character: 19 }, token, {});
    assert.equal(
      items.map(({ label }) => label),
      ["price", "title"],
    );
    assert.match((await published)[1][0].message, "'nope' does not exist");
    assert.is(calls.get("createFileSystemWatcher")[0], "**/*");
    assert.ok(calls.has("onWillRenameFiles"));
  } finally {
    await extension.deactivate();
  }
});

test.run();
