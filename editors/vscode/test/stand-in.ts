// As much of the `vscode` module as the language client touches, with one document open.
import { EventEmitter } from "node:events";
import { fileURLToPath, pathToFileURL } from "node:url";

const disposable = { dispose() {} };
export const token = { isCancellationRequested: false, onCancellationRequested: () => disposable };

function uriOf(url: string) {
  return { scheme: "file", fsPath: fileURLToPath(url), toString: () => url };
}

/** A class that keeps its constructor's arguments under these names. */
function record(...names: string[]) {
  return class {
    constructor(...values) {
      Object.assign(this, Object.fromEntries(names.map((name, index) => [name, values[index]])));
    }
  };
}

export function standIn(root: string, file: string, text: string) {
  const document = { uri: uriOf(pathToFileURL(file).href), languageId: "tshtml", version: 1, getText: () => text };
  /** The arguments of the last call of each function. `called` emits its name too. */
  const calls = new Map();
  const called = new EventEmitter();
  const recording = (known = {}) =>
    new Proxy(known, {
      get: (_, name) =>
        known[name] ??
        ((...args) => {
          calls.set(name, args);
          called.emit(name, ...args);
          return recording();
        }),
    });
  const api = {
    __esModule: true,
    version: "1.101.0",
    env: { appName: "stand-in", language: "en" },
    Uri: { parse: uriOf, file: (path) => uriOf(pathToFileURL(path).href) },
    CodeActionKind: { Empty: { append: (value) => ({ value }) } },
    Disposable: class {
      dispose() {}
    },
    CompletionItem: record("label"),
    CompletionList: record("items"),
    Diagnostic: record("range", "message"),
    CancellationTokenSource: class {
      token = token;
      cancel() {}
      dispose() {}
    },
    EventEmitter: class {
      #listeners = [];
      event = (listener) => this.#listeners.push(listener) && disposable;
      fire = (value) => this.#listeners.map((listener) => listener(value));
      dispose() {}
    },
    workspace: recording({
      workspaceFolders: [{ uri: uriOf(pathToFileURL(root).href), name: "shop" }],
      textDocuments: [document],
      notebookDocuments: [],
      getConfiguration: () => ({ get: (_, fallback) => fallback }),
    }),
    window: recording({ tabGroups: recording({ all: [] }), visibleTextEditors: [] }),
    languages: recording({ match: () => 10 }),
  };
  // Any other name is a class or an enum.
  return { vscode: new Proxy(api, { get: (_, name) => (api[name] ??= record()) }), document, calls, called };
}
