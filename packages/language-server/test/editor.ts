// An editor for tests: it starts a server as a process and talks to it over stdio. In a text, ‸ is the cursor.
import { spawn } from "node:child_process";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection } from "@volar/language-server/node.js";
import { tempFolder } from "../../../test/support/files.ts";
import { buildServer, SERVER_SOURCE } from "../build.ts";

/** The command line of a server built from the source. */
export async function builtServer() {
  const folder = tempFolder();
  await buildServer(join(folder, "dist"));
  cpSync(join(SERVER_SOURCE, "package.json"), join(folder, "package.json"));
  symlinkSync(join(SERVER_SOURCE, "node_modules"), join(folder, "node_modules"), "junction");
  return [process.execPath, join(folder, "dist/server.js")];
}

function positionAt(text, offset) {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length - 1, character: lines.at(-1).length };
}

function offsetAt(text, { line, character }) {
  return text.split("\n", line).reduce((sum, each) => sum + each.length + 1, character);
}

export function applyEdits(text, edits) {
  const placed = edits.map(({ range, newText }) => [offsetAt(text, range.start), offsetAt(text, range.end), newText]);
  return placed
    .sort((a, b) => b[0] - a[0])
    .reduce((result, [start, end, newText]) => result.slice(0, start) + newText + result.slice(end), text);
}

export async function startEditor([command, ...args], root, capabilities = {}) {
  const child = spawn(command, [...args, "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const exited = new Promise((resolve) => child.on("exit", resolve));
  const connection = createMessageConnection(child.stdout, child.stdin);
  const texts = new Map();
  const published = new Map();
  const failures = [];
  const messages = [];
  let onPublished = () => {};
  let version = 0;
  connection.onRequest(() => null);
  connection.onNotification("window/logMessage", ({ type, message }) => {
    if (type <= 2 && !message.includes("is not supported by the client")) failures.push(message);
  });
  connection.onNotification("window/showMessage", ({ message }) => messages.push(message));
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
    onPublished();
  });
  connection.onClose(() => connection.dispose());
  connection.listen();

  const uriOf = (file) => pathToFileURL(join(root, file)).href;
  const fileOf = (uri) => relative(root, fileURLToPath(uri));
  const textOf = (file) => texts.get(file) ?? readFileSync(join(root, file), "utf8");
  const slice = (file, { start, end }) =>
    textOf(file).slice(offsetAt(textOf(file), start), offsetAt(textOf(file), end));
  const describe = (file) => (each) => `${each.code} ${slice(file, each.range)}`;
  const place = ({ uri, range }) => `${fileOf(uri)}:${range.start.line + 1} ${slice(fileOf(uri), range)}`.trim();

  /** Opens or changes a file, without saving it. Gives the parameters of a request at the cursor. */
  function type(file, marked) {
    const text = marked.replace("‸", "");
    const uri = uriOf(file);
    const languageId = file.split(".").at(-1).replace(/^ts$/, "typescript");
    if (!texts.has(file))
      connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri, languageId, version: ++version, text },
      });
    else if (texts.get(file) !== text) {
      const change = { textDocument: { uri, version: ++version }, contentChanges: [{ text }] };
      connection.sendNotification("textDocument/didChange", change);
    }
    texts.set(file, text);
    return { textDocument: { uri }, position: positionAt(text, marked.indexOf("‸")) };
  }

  const ask = (method, file, marked, more = {}) =>
    connection.sendRequest(`textDocument/${method}`, { ...type(file, marked), ...more });

  /** As an editor asks when the character before the cursor has just been typed. */
  async function items(file, marked) {
    const triggerCharacter = marked[marked.indexOf("‸") - 1];
    const isTrigger = initialized.capabilities.completionProvider.triggerCharacters.includes(triggerCharacter);
    const context = isTrigger ? { triggerKind: 2, triggerCharacter } : { triggerKind: 1 };
    return (await ask("completion", file, marked, { context }))?.items ?? [];
  }

  function editedFiles(edit) {
    const changes = Object.entries(edit?.changes ?? {});
    return Object.fromEntries(changes.map(([uri, edits]) => [fileOf(uri), applyEdits(textOf(fileOf(uri)), edits)]));
  }

  const rootUri = pathToFileURL(root).href;
  const initialized = await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
  await connection.sendNotification("initialized", {});

  return {
    connection,
    capabilities: initialized.capabilities,
    failures,
    messages,
    uriOf,
    type,
    ask,
    items,
    labels: async (file, marked) => (await items(file, marked)).map(({ label }) => label),

    /** The labels in the order that an editor shows them. */
    async ranked(file, marked) {
      const key = ({ sortText, label }) => `${sortText ?? label} ${label}`;
      return (await items(file, marked)).sort((a, b) => (key(a) < key(b) ? -1 : 1)).map(({ label }) => label);
    },

    /** The text that each quick fix at the cursor gives. */
    async fixed(file, marked) {
      const { position } = type(file, marked);
      const range = { start: position, end: position };
      const actions = (await ask("codeAction", file, marked, { range, context: { diagnostics: [] } })) ?? [];
      return actions.map(({ edit }) => applyEdits(textOf(file), edit.changes[uriOf(file)]));
    },

    /** The new text of each file that changes before these moves, which are pairs of paths. */
    async willMove(...moves) {
      const files = moves.map(([from, to]) => ({ oldUri: uriOf(from), newUri: uriOf(to) }));
      return editedFiles(await connection.sendRequest("workspace/willRenameFiles", { files }));
    },

    /** The text once the completion with this label is accepted. */
    async accept(file, marked, label) {
      const offered = (await items(file, marked)).find((item) => item.label === label);
      if (!offered) throw new Error(`${label} is not offered in ${marked}`);
      const item = await connection.sendRequest("completionItem/resolve", offered);
      const { position } = type(file, marked);
      const typed = /\w*(?=‸)/.exec(marked)[0];
      const word = { start: { ...position, character: position.character - typed.length }, end: position };
      const edit = item.textEdit ?? { range: word, newText: item.insertText ?? label };
      return applyEdits(textOf(file), [edit, ...(item.additionalTextEdits ?? [])]);
    },

    hover: async (file, marked) => (await ask("hover", file, marked))?.contents.value,
    definitions: async (file, marked) => ((await ask("definition", file, marked)) ?? []).map(place),
    references: async (file, marked) =>
      ((await ask("references", file, marked, { context: { includeDeclaration: true } })) ?? []).map(place).sort(),

    /** The new text of each file that changes. */
    rename: async (file, marked, newName) => editedFiles(await ask("rename", file, marked, { newName })),

    diagnostics: async (file, text) => (await ask("diagnostic", file, text)).items,
    /** Each diagnostic's code and the text that it underlines, sorted. */
    problems: async (file, text) => (await ask("diagnostic", file, text)).items.map(describe(file)).sort(),

    /** Waits until the server has published these problems by itself. */
    publishes(file, expected) {
      const current = () => JSON.stringify(published.get(uriOf(file))?.map(describe(file)).sort());
      return new Promise((resolve, reject) => {
        const timer = setTimeout(() => reject(new Error(`Expected ${expected}, but ${file} has ${current()}`)), 60_000);
        onPublished = () => {
          if (current() !== JSON.stringify(expected)) return;
          clearTimeout(timer);
          resolve();
        };
        onPublished();
      });
    },

    closeAll() {
      for (const file of texts.keys())
        connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(file) } });
      texts.clear();
      published.clear();
    },

    /** Gives the exit code. */
    async stop() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return exited;
    },
  };
}
