import { FileMemo } from "../files/file-memo.ts";
import type { Template } from "../model/read-views.ts";
import type { UnwrittenEntry } from "./products.ts";

/** What one process keeps from build to build. It only saves work: the output is the same without it. */
export class BuildMemory {
  readonly templates: FileMemo<Template> = new FileMemo();
  /** The digests of the output files. */
  readonly outputs: FileMemo<string | undefined> = new FileMemo();
  /** By job: what was compiled, but is not written yet because some view has an error. */
  unwritten: Map<string, UnwrittenEntry> = new Map();
}
