export { findEntry } from "./init/find-entry.ts";
export { initProject, SCRIPTS } from "./init/init.ts";
export { dependsOn } from "./init/package-json.ts";
export { type ScaffoldOptions, scaffold } from "./views/scaffold.ts";
export { fieldPath } from "./views/text.ts";
