import { realPath, relativeUrl } from "../project/paths.ts";
import { type Template, type Views, viewImportsOf } from "../project/read-views.ts";
import type { Settings } from "../project/settings.ts";
import { compilerId } from "../version.ts";
import { digest, type Entry, type Manifest, parseManifest, readIfPresent, readManifestText } from "./manifest.ts";
import { type ModuleScope, moduleScope } from "./module-scope.ts";

/** One thing to generate: a template's files or, with no template, the index. */
export interface Job {
  key: string;
  template: Template | undefined;
  input: string;
  /** The last build's entry, if its input is the same and its files are as it left them. */
  reusable: Entry | undefined;
}

export interface Plan {
  settings: Settings;
  views: Views;
  /** The output folder's real path. */
  out: string;
  scope: ModuleScope;
  previous: Manifest;
  previousText: string;
  names: string;
  jobs: Job[];
}

/** Compares the views with the last build's output. It writes nothing and does not load the compiler. */
export function planBuild(settings: Settings, views: Views): Plan {
  const out = realPath(settings.out);
  const previousText = readManifestText(out);
  const previous = parseManifest(previousText);
  const scope = moduleScope(settings, out, views, previous);
  const names = digest(JSON.stringify(views.moduleNames));

  const options = [compilerId, settings.emit, settings.importExtension];
  const digests = new Map<Template, string>();
  for (const template of views.templates) {
    // The route from the output to the template shows in source maps and rewritten imports.
    digests.set(template, digest(`${relativeUrl(out, template.realPath)}\0${template.text}`));
  }

  function job(key: string, template: Template | undefined, inputs: unknown[]): Job {
    const input = digest(JSON.stringify([options, inputs]));
    const entry = previous.entries.get(key);
    return { key, template, input, reusable: entry?.input === input && isIntact(out, entry) ? entry : undefined };
  }

  const jobs = views.templates.map((template) => {
    const sources = [template, ...viewImportsOf(views, template.name)];
    return job(
      template.file,
      template,
      sources.map((source) => digests.get(source)),
    );
  });
  jobs.push(job("", undefined, [names, scope.needsPackageJson]));
  return { settings, views, out, scope, previous, previousText, names, jobs };
}

export function isUpToDate({ jobs, previous }: Plan): boolean {
  return jobs.every((job) => job.reusable) && previous.entries.size === jobs.length && previous.orphans.size === 0;
}

function isIntact(out: string, { files }: Entry): boolean {
  return Object.entries(files).every(([path, expected]) => {
    const content = readIfPresent(`${out}/${path}`);
    return content !== undefined && digest(content) === expected;
  });
}
