// A view that ends inside a tag, comment or script cannot be placed in another. No one template shows that mistake.
import type { Diagnostic } from "@razorts/diagnostics";
import type { ProjectViews } from "../model/read-views.ts";

const EMBEDS_OPEN_VIEW = "RZ5009";

/** It goes through every template again, so call it only when some view is open. */
export async function findEmbeddedOpenViews(
  views: ProjectViews,
  signal: AbortSignal | undefined,
): Promise<Diagnostic[]> {
  const { surveyViews } = await import("../composition/survey.ts");
  const { checkComposition } = await import("../composition/composition.ts");
  const files = new Map(views.templates.map(({ shownAs, file }) => [shownAs, file]));
  return checkComposition(await surveyViews(views, signal)).findings.flatMap(({ diagnostic }) =>
    diagnostic.code === EMBEDS_OPEN_VIEW ? { ...diagnostic, file: files.get(diagnostic.file) ?? diagnostic.file } : [],
  );
}
