// The mistakes that no one template shows: a view that ends inside a tag is placed in another, or a partial has a section.
import { posix } from "node:path";
import type { ViewFolder, ViewSummary } from "@razorts/codegen";
import type { Diagnostic } from "@razorts/diagnostics";
import { placesFor, viewKey } from "@razorts/runtime/rules";
import { checkComposition, sectionsLostInPartial } from "../composition/composition.ts";
import { soundViews } from "../composition/survey.ts";
import type { ProjectViews, Template } from "../model/read-views.ts";

const REPORTED_BY_BUILD = new Set(["RZ5009", "RZ5012"]);

type Summaries = ReadonlyMap<Template, ViewSummary>;

function lastSegment(name: string): string {
  const [path = ""] = placesFor(posix.basename(name.replaceAll("\\", "/")), "", undefined, "");
  return viewKey(path);
}

/** Spares most builds the walk from every page. */
function mayHaveMistake(summaries: Summaries): boolean {
  const withSections = new Set<string>();
  const partials = new Set<string>();
  for (const [{ name }, summary] of summaries) {
    if (summary.endsInside !== undefined) return true;
    if (sectionsLostInPartial(summary).length > 0) withSections.add(viewKey(posix.basename(name)));
    for (const reference of summary.references) if (reference.role === "partial") partials.add(reference.name);
  }
  return withSections.size > 0 && [...partials].some((name) => withSections.has(lastSegment(name)));
}

/** `summaries` has the templates that compile. */
export function findMistakesBetween(views: ProjectViews, folder: ViewFolder, summaries: Summaries): Diagnostic[] {
  if (!mayHaveMistake(summaries)) return [];
  const files = new Map(views.templates.map(({ shownAs, file }) => [shownAs, file]));
  const { findings } = checkComposition({ views, folder, sound: soundViews(views, folder, summaries), findings: [] });
  return findings.flatMap(({ diagnostic }) =>
    REPORTED_BY_BUILD.has(diagnostic.code)
      ? { ...diagnostic, file: files.get(diagnostic.file) ?? diagnostic.file }
      : [],
  );
}
