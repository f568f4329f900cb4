import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder } from "../../../test/support/files.ts";
import { applyEdits, builtServer, startEditor } from "./editor.ts";

const MESSY = "@if(f('a')){\n<p   class='a'>b</p>\n}\n";
const OWN_PRETTIER = "exports.version = '3.0.0'; exports.resolveConfig = () => null; exports.format = () => 'its own';";

const root = tempFolder({
  "package.json": "{}",
  "styled/.prettierrc": '{ "singleQuote": true, "useTabs": true, "plugins": ["razorts/prettier"] }',
  "styled/.prettierignore": "Views/Old.tshtml",
  "broken/.prettierrc.json": "{ no",
  "own/node_modules/prettier/index.js": OWN_PRETTIER,
  "old/node_modules/prettier/index.js": OWN_PRETTIER.replace("3.0.0", "2.8.8"),
});
const server = await builtServer();
const editor = await startEditor(server, root);
test.after(() => editor.stop());

async function format(file, text = MESSY, from = editor) {
  return applyEdits(text, await from.ask("formatting", file, text, { options: { tabSize: 4, insertSpaces: true } }));
}

const TIDY = '@if (f("a")) {\n    <p class="a">b</p>\n}\n';

test("with no Prettier and no config, the editor's indent and the file's line endings count", async () => {
  assert.is(await format("Views/A.tshtml"), TIDY);
  assert.is(await format("Views/A.tshtml", MESSY.replaceAll("\n", "\r\n")), TIDY.replaceAll("\n", "\r\n"));
});

test("the project's config and ignore file count", async () => {
  assert.is(await format("styled/Views/A.tshtml"), "@if (f('a')) {\n\t<p class=\"a\">b</p>\n}\n");
  assert.is(await format("styled/Views/Old.tshtml"), MESSY);
});

test("the project's own Prettier is used, unless it is too old", async () => {
  assert.is(await format("own/Views/A.tshtml"), "its own");
  assert.is(await format("old/Views/A.tshtml"), TIDY);
});

test("a template with an error and a script are left alone, and only a broken config gets a message", async () => {
  assert.is(await format("Views/A.tshtml", "@if(a){\n<p   >"), "@if(a){\n<p   >");
  assert.is(await format("main.ts", "let   a"), "let   a");
  assert.equal(editor.messages, []);
  assert.is(await format("broken/Views/A.tshtml"), MESSY);
  assert.match(editor.messages.join(), ".prettierrc.json");
});

test("an editor that can be told so is offered formatting for templates only", async () => {
  const other = await startEditor(server, root, { textDocument: { formatting: { dynamicRegistration: true } } });
  const registered = new Promise((resolve) => other.connection.onRequest("client/registerCapability", resolve));
  const [{ method, registerOptions }] = (await registered).registrations;
  assert.equal([method, registerOptions.documentSelector[0].pattern], ["textDocument/formatting", "**/*.tshtml"]);
  assert.is(await format("Views/A.tshtml", MESSY, other), TIDY);
  await other.stop();
});

test.run();
