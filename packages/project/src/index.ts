export { isUpToDate, planBuild } from "./build/plan.ts";
export { type Composition, checkComposition, type Handover } from "./composition/composition.ts";
export { inTemplate, type Survey, surveyViews } from "./composition/survey.ts";
export { asUsageFailure, errorCode, Failure, findingsOf, systemReason, UsageFailure } from "./files/failure.ts";
export { makeFolder } from "./files/make-folder.ts";
export {
  asSpecifier,
  contains,
  displayPath,
  escapeForUrl,
  isFolder,
  realPath,
  relativeUrl,
  resolveTyped,
  withForwardSlashes,
} from "./files/paths.ts";
export { readJson } from "./files/read-json.ts";
export { readIfPresent, readText } from "./files/read-text.ts";
export { IGNORED, TEMPLATE_EXTENSION } from "./model/find-templates.ts";
export { digestAnswers, recordQuestions } from "./model/folder-questions.ts";
export {
  gatherViews,
  isViewImports,
  listedNames,
  type ProjectViews,
  readTemplateText,
  readViews,
  type Template,
  templateOfFile,
  unreadTemplate,
  viewImportsOf,
  viewNameOf,
  withText,
} from "./model/read-views.ts";
export {
  type BuildOptions,
  isRecord,
  nearestPackageJson,
  type PackageJson,
  resolveSettings,
  type Settings,
  settingsOf,
} from "./model/settings.ts";
export { templateFindings, viewOptions } from "./model/view-options.ts";
export { ViewsFinder } from "./model/views-finder.ts";
export type { RootSearch, ViewsRoot } from "./model/views-root.ts";
export { inlineMapComment } from "./output/inline-map.ts";
export { MANIFEST_FILE } from "./output/manifest.ts";
export { isGenerated, MODULE_PACKAGE_JSON, placeInOutput } from "./output/output-files.ts";
