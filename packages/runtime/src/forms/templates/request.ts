import type { Bag } from "../../core/pages/view-data.ts";
import type { Writer } from "../../core/writers/writer.ts";
import type { Field } from "../fields/field.ts";

export type TemplateFolder = "DisplayTemplates" | "EditorTemplates";

/** One value on its way through a template. */
export interface TemplateRequest {
  readonly folder: TemplateFolder;
  readonly field: Field;
  readonly out: Writer;
  /** The caller's ViewData with the extra entries. It is only read. */
  readonly data: Bag;
  /** The values that templates further up are rendering. */
  readonly ancestors: readonly unknown[];
}
