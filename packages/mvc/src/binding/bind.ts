import type { ModelStateDictionary } from "@razorts/runtime";
import { type FieldPath, fieldPath, type PostedField, type StandardSchema, schemaNodeOf } from "@razorts/runtime/forms";
import { Binder } from "./binder.ts";
import { validateByGuessing, validateWithBigInts } from "./guess.ts";
import { Report } from "./report.ts";
import { childrenOf } from "./sources.ts";
import { untypedValue } from "./untyped.ts";

/** If nothing was posted under the prefix, the bare names are used. */
function underPrefix(sources: PostedField[], prefix: string): [PostedField[], FieldPath] {
  const path = fieldPath(prefix);
  const inner = path.reduce<PostedField[]>((fields, key) => childrenOf(fields, String(key)), sources);
  return inner.length > 0 ? [inner, path] : [sources, []];
}

export async function bindModel<Output>(
  schema: StandardSchema<Output>,
  sources: PostedField[],
  state: ModelStateDictionary,
  prefix = "",
): Promise<Output | undefined> {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw new TypeError("bind needs a Standard Schema, such as one from zod, Valibot or ArkType.");
  }
  const node = schemaNodeOf(schema);
  const [all, path] = underPrefix(sources, prefix);
  const fields = all.filter(
    (field) => field.json || field.children.size > 0 || (path.length > 0 && field.values.length > 0),
  );
  const report = new Report(state, path);
  const fillsGaps = !sources.some((source) => source.json);
  if (path.length === 0) state.schema = schema;
  const isTyped = node !== undefined && !node.isUntyped;
  const result = isTyped
    ? await validateWithBigInts(schema, new Binder(report, fillsGaps).model(node, fields), fillsGaps)
    : await validateByGuessing(schema, fields.length > 0 ? untypedValue(fields, report.root, report) : {}, fillsGaps);
  if (!result.issues) return report.hasErrors ? undefined : result.value;
  report.addIssues(result.issues);
  return undefined;
}
