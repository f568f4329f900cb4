import { createRequire } from "node:module";
import { join } from "node:path";
import { checkout } from "./files.ts";

/** Loads the oldest release of a framework that the manual claims. */
export const requireOldest = createRequire(join(checkout, "test/oldest/package.json"));
