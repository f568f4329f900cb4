// Runs generated modules where they can reach no module, file or process, and only for a short time.
import { join } from "node:path";
import { createContext, runInContext, Script } from "node:vm";
import { buildSync } from "esbuild";
import { parseSync } from "oxc-parser";
import { compileView, createViewFolder } from "../../packages/codegen/src/index.ts";
import { checkout } from "../support/files.ts";

const TIME_LIMIT_MS = 250;

const NEIGHBOURS = {
  "Shared/_Row": "<i>@Model</i>",
  "Components/Card": "@props { children, footer, row, field, ...rest }\n<div @rest>@children@footer@row?.(1)</div>",
  "Shared/_Layout": '<main>@RenderBody()</main>@RenderSection("S", false)',
};

export const folder = createViewFolder(
  ["Index", "Mail.txt", "Shared/_Frame", ...Object.keys(NEIGHBOURS)],
  (name) => NEIGHBOURS[name] ?? "",
);

/** Gives the dictionary's names a value, and stands in for whatever a template imports. */
const PRELUDE = `
  var a = "<é&'", xs = [1, "b"], f = (value) => value, views = {};
  var anything = new Proxy({}, { get: () => f });
  var load = (specifier) => specifier === "razorts/runtime" ? runtime : (views[specifier.replace(/^[./]*|\\.view\\.js$/g, "")] ?? anything);
  function renderEveryWay(view, json) {
    const results = {};
    for (const method of ["render", "renderBytes", "renderAsync"]) {
      const fail = (error) => (results[method] = { error: error instanceof Error ? error.name + ": " + error.message : "thrown" });
      const pass = (output) => (results[method] = { output });
      a = "<é&'", xs = [1, "b"], f = (value) => value;
      try {
        const output = view[method](JSON.parse(json), { services: anything });
        if (method === "renderAsync") output.then(pass, fail);
        else pass(typeof output === "string" ? output : output.slice());
      } catch (error) {
        fail(error);
      }
    }
    return results;
  }`;

const runtime = new Script(
  buildSync({
    entryPoints: [join(checkout, "packages/runtime/src/index.ts")],
    bundle: true,
    globalName: "runtime",
    write: false,
  }).outputFiles[0].text + PRELUDE,
);

/** The module as an expression that gives its exports. A script cannot import, not even with `import()`. */
function asScript(code: string): string {
  const { module } = parseSync("view.js", code, { sourceType: "module" });
  const bindings = module.staticImports.flatMap(({ entries, moduleRequest }) =>
    entries.map(({ importName: { kind, name }, localName }) => {
      const member = kind === "NamespaceObject" ? "" : `[${JSON.stringify(name ?? "default")}]`;
      return `const ${localName.value} = load(${JSON.stringify(moduleRequest.value)})${member};`;
    }),
  );
  let body = code;
  for (const { start, end } of [...module.staticImports, ...module.importMetas])
    body =
      body.slice(0, start) + "({});".slice(0, code[start + 6] === "." ? 4 : 5).padEnd(end - start) + body.slice(end);
  body = body.replace(/export \{ \w+ as render \};\s*export default (\w+);\s*$/, "return { default: $1 };");
  return `(() => { "use strict"; ${bindings.join("")}\n${body}\n})()`;
}

const neighbours = Object.entries(NEIGHBOURS).map(([name, source]) => {
  const { code } = compileView(source, { file: `Views/${name}.tshtml`, folder, emit: "js" });
  return new Script(`views[${JSON.stringify(name)}] = ${asScript(code)}`);
});

function createSandbox() {
  const sandbox = createContext(
    { TextEncoder, TextDecoder, AbortController, URL, URLSearchParams },
    { codeGeneration: { strings: false, wasm: false }, microtaskMode: "afterEvaluate" },
  );
  for (const script of [runtime, ...neighbours]) script.runInContext(sandbox);
  return sandbox;
}

let sandbox = createSandbox();

export type Results = Record<string, { output?: string | Uint8Array; error?: string } | undefined>;

/** Throws if the module does not load. Undefined when the template itself runs for too long. */
export function loadAndRender(code: string, model: unknown): Results | undefined {
  const json = JSON.stringify(JSON.stringify(model ?? { Name: "<Zoë>", xs: [1, 2] }));
  try {
    return runInContext(`renderEveryWay(${asScript(code)}.default, ${json})`, sandbox, { timeout: TIME_LIMIT_MS });
  } catch (error) {
    if (error?.code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    resetSandbox();
    return undefined;
  }
}

/** Forgets what earlier templates did to the globals. */
export function resetSandbox(): void {
  sandbox = createSandbox();
}
