export { checkViews } from "./check.ts";
export { type TscContext, withTsc } from "./context.ts";
export { templateError } from "./messages.ts";
export { findConfig, mostRelevant, OPTIONS_FOR_VIEWS, OPTIONS_WITHOUT_TSCONFIG } from "./project-rules.ts";
export { readTscOutput, spanOf } from "./tsc-output.ts";
export { findTsProject } from "./tsconfig.ts";
export { findPackage } from "./typescript.ts";
export { listsDom, settleUndeclaredNames } from "./undeclared-names.ts";
export { isGeneratedName, spanAt, toTemplate, type ViewModule } from "./view-module.ts";
