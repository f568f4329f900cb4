import type { ModelStateDictionary } from "@razorts/runtime";
import { fieldPath, jsonSchemaOf, type StandardSchema } from "@razorts/runtime/forms";
import { Binder } from "./binder.ts";
import { validateByGuessing, validateWithBigInts } from "./guess.ts";
import { Report } from "./report.ts";
import { Shape } from "./shape.ts";
import { childrenOf, type Field } from "./sources.ts";
import { untypedValue } from "./untyped.ts";

const shapes = new WeakMap<object, Shape | undefined>();

function describe(schema: StandardSchema): Shape | undefined {
  try {
    const root = jsonSchemaOf(schema);
    const shape = root && new Shape(root);
    return shape?.isUntyped ? undefined : shape;
  } catch {
    // Its library cannot put it as JSON Schema, which is the same as having none.
    return undefined;
  }
}

/** If nothing was posted under the prefix, the bare names are used. */
function underPrefix(sources: Field[], prefix: string): [Field[], (string | number)[]] {
  const path = fieldPath(prefix);
  const inner = path.reduce((fields, key) => childrenOf(fields, String(key)), sources);
  return inner.length > 0 ? [inner, path] : [sources, []];
}

export async function bindModel<Output>(
  schema: StandardSchema<Output>,
  sources: Field[],
  state: ModelStateDictionary,
  prefix = "",
): Promise<Output | undefined> {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw new TypeError("bind needs a Standard Schema, such as one from zod, Valibot or ArkType.");
  }
  if (!shapes.has(schema)) shapes.set(schema, describe(schema));
  const shape = shapes.get(schema);
  const [all, path] = underPrefix(sources, prefix);
  const fields = all.filter(
    (field) => field.json || field.children.size > 0 || (path.length > 0 && field.values.length > 0),
  );
  const report = new Report(state, path);
  const fillsGaps = !sources.some((source) => source.json);
  if (path.length === 0) state.schema = schema;
  const result = shape
    ? await validateWithBigInts(schema, new Binder(report, fillsGaps).model(shape, fields), fillsGaps)
    : await validateByGuessing(schema, fields.length > 0 ? untypedValue(fields, report.root, report) : {}, fillsGaps);
  if (!result.issues) return report.hasErrors ? undefined : result.value;
  report.addIssues(result.issues);
  return undefined;
}
