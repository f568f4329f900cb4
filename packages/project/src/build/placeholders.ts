import { rmSync } from "node:fs";
import { join } from "node:path";
import { gatherViews, isViewImports, type ProjectViews } from "../model/read-views.ts";
import type { Settings } from "../model/settings.ts";
import { filesOf, MANIFEST_FILE, parseManifest, readManifestText } from "../output/manifest.ts";
import { buildFrom } from "./build.ts";

const PLACEHOLDER = '@{ throw new Error("The views have mistakes. Mend them, and build again."); }';

/** Writes a module for each view that loads but only throws. The result removes them, unless a build has followed. */
export async function writePlaceholders(views: ProjectViews, settings: Settings): Promise<() => void> {
  const templates = views.templates.flatMap((template) =>
    isViewImports(template.name) || template.faults.length > 0 ? [] : { ...template, text: PLACEHOLDER },
  );
  await buildFrom(gatherViews(settings.views, views.shownAs, templates, []), settings, {});
  const manifest = readManifestText(settings.out);
  return () => {
    if (readManifestText(settings.out) !== manifest) return;
    const files = [...filesOf(parseManifest(manifest)).keys(), MANIFEST_FILE];
    for (const file of files) rmSync(join(settings.out, file), { force: true });
  };
}
