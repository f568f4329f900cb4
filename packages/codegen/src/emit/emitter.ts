import type { Analysis } from "../analyse/analyse.ts";
import type { Directives } from "../analyse/directives.ts";
import type { Unit } from "../unit.ts";
import type { Constants } from "./constants.ts";
import type { ViewImports } from "./view-imports.ts";

/** What each part of the emitter works with. */
export interface Emitter extends Unit {
  directives: Directives;
  /** Undefined when a tolerant compile met syntax errors. */
  analysis: Analysis | undefined;
  constants: Constants;
  views: ViewImports;
  /** Code for the names in scope that need more than their usual value. */
  initialisers: Map<string, string>;
}
