// Compiles and loads views from the source, with no need for dist/. Run under tsx from the checkout's root.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildViews } from "../../packages/project/src/build/build.ts";
import { resolveSettings } from "../../packages/project/src/index.ts";
import { type Files, tempFolder, writeFiles } from "./files.ts";

type Emit = "ts" | "js";

/** Builds a views folder that already exists into a temporary project. */
export async function compileFolder(views: string, emit: Emit = "js", project = tempFolder()) {
  writeFiles(project, { "package.json": '{ "type": "module" }' });
  const settings = resolveSettings({ views, emit }, project);
  const diagnostics = (await buildViews(settings)).findings.map(({ diagnostic }) => diagnostic);
  const load = async (path: string) =>
    (await import(pathToFileURL(join(settings.out, `${path}.${emit}`)).href)).default;
  return {
    project,
    out: settings.out,
    diagnostics,
    errors: diagnostics.filter(({ severity }) => severity === "error"),
    /** Imports one view by its name, such as `Home/Index`. */
    view: (name = "Index") => load(`${name}.view`),
    /** Imports the generated index. */
    views: () => load("index"),
  };
}

/** Paths are relative to a views folder called `Views`; `../models.ts` lands beside it. */
export function compileFiles(files: Files, emit: Emit = "js") {
  const project = tempFolder();
  writeFiles(join(project, "Views"), files);
  return compileFolder("Views", emit, project);
}

async function compileCleanly(files: Files, emit?: Emit) {
  const compiled = await compileFiles(files, emit);
  const errors = compiled.errors.map((e) => `${e.file}:${e.line}:${e.column}: ${e.code}: ${e.message}`);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return compiled;
}

/** The generated index of these files. Throws if they do not compile. */
export async function loadViews(files: Files, emit?: Emit) {
  return (await compileCleanly(files, emit)).views();
}

/** The view that `source` compiles to, as `Index` among the `others`. Throws if they do not compile. */
export async function loadView(source: string, others: Files = {}, emit?: Emit) {
  return (await compileCleanly({ ...others, "Index.tshtml": source }, emit)).view();
}

// biome-ignore lint/suspicious/noExplicitAny: generated modules are loaded without their types
type Method = (view: any, model?: unknown, options?: unknown) => Promise<string>;

// Unlike TextDecoder's default, this keeps a leading byte-order mark and refuses bad bytes.
const decoder = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

/** The four ways to render a view, each giving a string. */
export const renderMethods = {
  render: async (view, model, options) => view.render(model, options),
  renderBytes: async (view, model, options) => decoder.decode(view.renderBytes(model, options)),
  renderAsync: (view, model, options) => view.renderAsync(model, options),
  stream: async (view, model, options) => {
    const chunks = [];
    for await (const chunk of view.stream(model, options)) chunks.push(chunk);
    return decoder.decode(Buffer.concat(chunks));
  },
} satisfies Record<string, Method>;
