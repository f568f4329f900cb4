import { basename, dirname } from "node:path";
import { isComponent } from "@razorts/parser/components";
import { folderOf } from "@razorts/runtime/rules";
import { digest, digestOfFile } from "../files/digest.ts";
import { realPath, relativeUrl } from "../files/paths.ts";
import { isViewImports, type ProjectViews, type Template, viewImportsOf } from "../model/read-views.ts";
import type { Settings } from "../model/settings.ts";
import { type Manifest, type ManifestEntry, parseManifest, readManifestText } from "../output/manifest.ts";
import { type ModuleScope, moduleScope } from "../output/module-scope.ts";
import type { ProgressListener } from "./generate.ts";
import type { BuildMemory } from "./memory.ts";
import { readInheritedImports, usedImports } from "./used-imports.ts";
import { compilerId } from "./version.ts";

export interface BuildContext {
  onProgress?: ProgressListener | undefined;
  memory?: BuildMemory | undefined;
  /** Stops the build before it changes the output. */
  signal?: AbortSignal | undefined;
}

/** One thing to generate: a template's files or, with no template, the index. */
export interface Job {
  key: string;
  template: Template | undefined;
  input: string;
  /** The last build's entry, if its input is the same and its files are as it left them. */
  reusable: ManifestEntry | undefined;
}

export interface Plan {
  settings: Settings;
  views: ProjectViews;
  /** The output folder's real path. */
  out: string;
  scope: ModuleScope;
  previous: Manifest;
  previousText: string;
  names: string;
  jobs: Job[];
}

/** Compares the views with the last build's output. It writes nothing and does not load the compiler. */
export function planBuild(settings: Settings, views: ProjectViews, memory?: BuildMemory): Plan {
  const out = realPath(settings.out);
  const previousText = readManifestText(out);
  const previous = parseManifest(previousText);
  const scope = moduleScope(settings, out, views, previous);
  const components = views.templates.flatMap(({ name, text }) => (isComponent(text) ? [[name]] : []));
  const names = digest(JSON.stringify([...views.moduleNames, ...components]));

  const options = `${compilerId} ${settings.emit} ${settings.importExtension}`;
  // The route from the output to the template shows in source maps and rewritten imports.
  const routeTo = remembered((folder: string) => relativeUrl(out, folder));
  const sourceOf = ({ realPath, text }: Template) => `${routeTo(dirname(realPath))}\0${basename(realPath)}\0${text}`;
  const importsIn = remembered((folder: string) =>
    digest(JSON.stringify(viewImportsOf(views, `${folder}view`).map(sourceOf))),
  );

  const inheritedIn = remembered((folder: string) => readInheritedImports(viewImportsOf(views, `${folder}view`)));

  function hasSameCode(entry: ManifestEntry | undefined, input: string, template: Template | undefined): boolean {
    const known = memory?.codeInputs;
    if (!known || !template || isViewImports(template.name)) return false;
    if (!known.has(input)) {
      const used = usedImports(inheritedIn(folderOf(template.name)), template.text);
      known.set(input, digest(`${options}\0${used}\0${sourceOf(template)}`));
    }
    // A warning may have its place in the `_ViewImports`.
    return (
      entry?.warnings.every(({ file }) => file === template.file) === true &&
      known.get(entry.input) === known.get(input)
    );
  }

  function job(key: string, template: Template | undefined, inputs: string): Job {
    const input = digest(`${options}\0${inputs}`);
    const entry = previous.entries.get(key);
    const isCurrent = hasSameCode(entry, input, template) || entry?.input === input;
    const isReusable = entry !== undefined && isCurrent && isIntact(out, entry, memory);
    return { key, template, input, reusable: isReusable ? entry : undefined };
  }

  const jobs = views.templates.map((template) => {
    const { file, name } = template;
    const imports = isViewImports(name) ? "" : importsIn(folderOf(name));
    return job(file, template, `${imports}\0${sourceOf(template)}`);
  });
  jobs.push(job("", undefined, `${names} ${scope.needsPackageJson}`));
  memory?.outputs.prune();
  return { settings, views, out, scope, previous, previousText, names, jobs };
}

export function isUpToDate({ jobs, previous }: Plan): boolean {
  return jobs.every((job) => job.reusable) && previous.entries.size === jobs.length && previous.orphans.size === 0;
}

function isIntact(out: string, { files }: ManifestEntry, memory: BuildMemory | undefined): boolean {
  return Object.entries(files).every(([file, expected]) => {
    const path = `${out}/${file}`;
    const read = () => digestOfFile(path);
    return expected === (memory ? memory.outputs.get(file, path, read, (found) => found === expected) : read());
  });
}

function remembered<T>(work: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}
