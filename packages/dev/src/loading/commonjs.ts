// Runs TypeScript as CommonJS. oxc has no such output, but it can turn imports and exports into calls, for Vite.
import { realpathSync } from "node:fs";
import Module, { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { moduleRunnerTransformSync } from "oxc-transform";
import { findSource, TYPESCRIPT, typeScriptFor } from "./sources.ts";
import { type Compiled, compileTypeScript, moduleSyntaxOf, withMap } from "./typescript.ts";

interface CompilingModule extends NodeJS.Module {
  _compile(code: string, path: string): void;
}

type ResolveFilename = (specifier: string, parent: NodeJS.Module | undefined, ...rest: unknown[]) => string;

const LINKS = "__razorts_links__";
const HOISTED_IMPORT = /^const (__vite_ssr_import_\d+__) = await __vite_ssr_import__\(("(?:\\.|[^"\\])*")/gm;
const IMPORT_MARK = /^__razorts_import__\(("(?:\\.|[^"\\])*")\);$/gm;
const PRELUDE = [
  '"use strict";',
  `const { __vite_ssr_import__, __vite_ssr_exportAll__, __vite_ssr_import_meta__, __razorts_source__ } = module.${LINKS};`,
  "const __vite_ssr_exports__ = exports;",
  "const __vite_ssr_dynamic_import__ = async (name, options) => __razorts_source__(name) ?? import(name, options);",
].join(" ");

/** Imports run where they stand, as after tsc: `dotenv.config()` between two of them must come between them. */
function toCommonJs(path: string, { code, maps }: Compiled): Compiled & { hasExports: boolean } {
  const name = `${path}.mjs`;
  const { staticImports, staticExports } = moduleSyntaxOf(name, code);
  const passedOn = staticExports.flatMap(({ entries }) => entries.map(({ moduleRequest }) => moduleRequest?.value));
  let marked = code.replace(/^#!/, "//");
  for (const { end, moduleRequest } of staticImports.toReversed()) {
    if (passedOn.includes(moduleRequest.value)) continue;
    marked = `${marked.slice(0, end)}__razorts_import__(${JSON.stringify(moduleRequest.value)});${marked.slice(end)}`;
  }

  const runnable = moduleRunnerTransformSync(name, marked, { sourcemap: true });
  const inPlace = new Set([...runnable.code.matchAll(IMPORT_MARK)].map(([, specifier]) => specifier));
  const variables = new Map<string, string>();
  const body = runnable.code
    .replace(HOISTED_IMPORT, (_, variable, specifier) => {
      variables.set(specifier, `${variables.get(specifier) ?? ""}${variable} = `);
      return `var   ${variable} = ${inPlace.has(specifier) ? "0 && " : "     "} __vite_ssr_import__(${specifier}`;
    })
    .replace(IMPORT_MARK, (_, specifier) => `${variables.get(specifier) ?? ""}__vite_ssr_import__(${specifier});`);
  return {
    // The block lets the file declare a `require` or a `__dirname` of its own.
    code: `${PRELUDE} {\n${body}\n}`,
    maps: [{ ...runnable.map, mappings: `;${runnable.map?.mappings}` }, ...maps],
    hasExports: passedOn.length > 0,
  };
}

/** What `import` sees of a required module. A plain CommonJS module is its own default, and stays callable. */
function asNamespace(exported: unknown): object {
  if (Object(exported) !== exported) return { default: exported };
  const module = exported as { __esModule?: boolean };
  if (module.__esModule || types.isModuleNamespaceObject(module)) return module;
  return new Proxy(module, { get: (_, name) => (name === "default" ? module : Reflect.get(module, name)) });
}

function linksOf(module: NodeJS.Module, path: string): object {
  const { exports } = module;
  const load = (specifier: string) => asNamespace(module.require(specifier));
  return {
    __vite_ssr_import__: load,
    __vite_ssr_exportAll__(from: Record<string, unknown>) {
      for (const name of Object.keys(from)) {
        if (name === "default" || Object.hasOwn(exports, name)) continue;
        Object.defineProperty(exports, name, { enumerable: true, configurable: true, get: () => from[name] });
      }
    },
    __vite_ssr_import_meta__: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
    // Through `import()` the file would run a second time, as an ES module.
    __razorts_source__(specifier: unknown) {
      const source = findSource(String(specifier), path);
      return source && TYPESCRIPT.test(source) ? load(source) : undefined;
    },
  };
}

/** From now on `require` finds and loads TypeScript. */
export function requireTypeScript(): void {
  const loader = Module as unknown as { _resolveFilename: ResolveFilename };
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = function (specifier, parent, ...rest) {
    const source = parent?.filename ? findSource(specifier, parent.filename) : undefined;
    try {
      return resolveFilename.call(this, source ?? specifier, parent, ...rest);
    } catch (error) {
      // The `imports` or `exports` of a package.json may lead to a file that tsc has yet to write.
      const missing = /^Cannot find module '(.+)'/.exec((error as Error).message)?.[1] ?? "";
      const found = missing === specifier ? undefined : typeScriptFor(missing);
      if (!found) throw error;
      return realpathSync(found);
    }
  };

  for (const extension of [".ts", ".cts", ".mts", ".tsx"]) {
    createRequire(import.meta.url).extensions[extension] = (module, path) => {
      const compiled = toCommonJs(path, compileTypeScript(path));
      if (compiled.hasExports) Object.defineProperty(module.exports, "__esModule", { value: true });
      Object.defineProperty(module, LINKS, { value: linksOf(module, path) });
      (module as CompilingModule)._compile(withMap(compiled), path);
    };
  }
}

/** An ES module that stands for a CommonJS one. Node's own would look for the names in the uncompiled file. */
export function commonJsFacade(path: string, isEntry: boolean): string {
  const entries = moduleSyntaxOf(path).staticExports.flatMap((each) => each.entries);
  const names = new Set(entries.flatMap(({ exportName, isType }) => (isType ? [] : (exportName.name ?? []))));
  names.delete("default");
  const named = [...names].map((name) => JSON.stringify(name));
  return [
    'import Module from "node:module";',
    `const all = Module._load(${JSON.stringify(path)}, null, ${isEntry});`,
    "export default all?.__esModule && 'default' in all ? all.default : all;",
    ...named.map((name, index) => `const _${index} = all[${name}]; export { _${index} as ${name} };`),
  ].join("\n");
}
