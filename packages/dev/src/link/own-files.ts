import { createRequire } from "node:module";

/** For the parts of razorts that are loaded by path, or only when needed. */
export const ownRequire: NodeJS.Require = createRequire(import.meta.url);
