import { FileMemo } from "../files/file-memo.ts";
import type { Template } from "../model/read-views.ts";
import type { UnwrittenEntry } from "./products.ts";

/** What one process keeps from build to build. It only saves work: the code is the same without it. */
export class BuildMemory {
  readonly templates: FileMemo<Template> = new FileMemo();
  /** The digests of the output files. */
  readonly outputs: FileMemo<string | undefined> = new FileMemo();
  /** By job: what was compiled, but is not written yet because some view has an error. */
  unwritten: Map<string, UnwrittenEntry> = new Map();
  /**
   * By a job's input: a digest of the part of it that decides the code. Where this is kept, a module stays if only its
   * source map's copy of a `_ViewImports` would change. Its entry keeps the old input, so any other build redoes it.
   */
  codeInputs: Map<string, string> | undefined;
}
