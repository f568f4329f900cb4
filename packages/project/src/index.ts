// A project's settings and views, and what is known of them short of a build.
export { isUpToDate, planBuild } from "./build/plan.ts";
export { type Composition, checkComposition, type Handover } from "./composition/composition.ts";
export { type Survey, surveyViews } from "./composition/survey.ts";
export { IGNORED, TEMPLATE_EXTENSION } from "./model/find-templates.ts";
export { folderOfViews } from "./model/folder-of-views.ts";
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
export { inTemplate, isOtherTemplate, templateFindings, viewOptions } from "./model/view-options.ts";
export { ViewsFinder } from "./model/views-finder.ts";
export type { RootSearch, ViewsRoot } from "./model/views-root.ts";
export { inlineMapComment } from "./output/inline-map.ts";
export { MANIFEST_FILE } from "./output/manifest.ts";
export { isGenerated, MODULE_PACKAGE_JSON, placeInOutput } from "./output/output-files.ts";
