// What `razorts dev` needs to load .tshtml files with hooks of its own.
export { ViewLoader } from "./compile/view-loader.ts";
export { initialize, resolve } from "./node/hooks.ts";
export { escapeForNode } from "./node/specifiers.ts";
