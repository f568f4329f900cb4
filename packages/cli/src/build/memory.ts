import { FileMemo } from "../project/file-memo.ts";
import type { Template } from "../project/read-views.ts";
import type { Product } from "./products.ts";

/** What one process keeps from build to build. It only saves work: the output is the same without it. */
export class BuildMemory {
  readonly templates: FileMemo<Template> = new FileMemo();
  /** The digests of the output files. */
  readonly outputs: FileMemo<string | undefined> = new FileMemo();
  /** By job: what was compiled, but is not written yet because some view has an error. */
  unwritten: Map<string, Product> = new Map();
}
