import type { Settings } from "../project/settings.ts";
import type { Composition } from "./composition.ts";
import type { Scratch } from "./scratch.ts";
import type { Survey } from "./survey.ts";
import type { TypeScript } from "./typescript.ts";

/** What each part of a type check works with. */
export interface Job {
  settings: Settings;
  survey: Survey;
  composition: Composition;
  typescript: TypeScript;
  scratch: Scratch;
  signal: AbortSignal | undefined;
}
