import type { ModelStateDictionary } from "@razorts/runtime";
import {
  checkTimeZone,
  type FieldPath,
  fieldName,
  fieldPath,
  noteEmptyLists,
  type PostedField,
  pathOfIssue,
  type SchemaIssue,
  type StandardSchema,
  schemaNodeOf,
} from "@razorts/runtime/forms";
import { Binder } from "./binder.ts";
import type { Reading } from "./convert.ts";
import { asksForConversion, findWantedTypes, validateByGuessing } from "./guess.ts";
import { valueAt } from "./holders.ts";
import { Report } from "./report.ts";
import { childrenOf } from "./sources.ts";
import { untypedValue } from "./untyped.ts";

export interface BindOptions {
  /** What the model's fields are posted under, such as `order` for `order.Qty`. */
  prefix?: string | undefined;
  /** The zone of a time that is posted with no offset. By default that of `renderOptions`, or else the server's. */
  timeZone?: string | undefined;
}

/** If nothing was posted under the prefix, the bare names are used. */
function underPrefix(sources: PostedField[], prefix: string): [PostedField[], FieldPath] {
  const path = fieldPath(prefix);
  const inner = path.reduce<PostedField[]>((fields, key) => childrenOf(fields, String(key)), sources);
  return inner.length > 0 ? [inner, path] : [sources, []];
}

/** What `bind` knows of a request. */
export interface BindRequest {
  readonly sources: PostedField[];
  /** Set for one with no body, which may not have come from the form at all. */
  readonly isQuery: boolean;
  defaultTimeZone(): string | undefined;
}

function readingOf({ sources, defaultTimeZone }: BindRequest, timeZone: string | undefined): Reading {
  checkTimeZone(timeZone);
  let found: [string | undefined] | undefined;
  return {
    isForm: !sources.some((source) => source.json),
    timeZone() {
      if (!found) {
        found = [timeZone ?? defaultTimeZone()];
        checkTimeZone(found[0]);
      }
      return found[0];
    },
  };
}

function adviceFor(name: string, type: string): string {
  return `bind gave ${name || "the model"} to the schema as text, but it may need the type ${type}. Declare that type with zod, Valibot, ArkType or a JSON Schema, or have a string schema convert the text.`;
}

export async function bindModel<Output>(
  schema: StandardSchema<Output>,
  request: BindRequest,
  state: ModelStateDictionary,
  { prefix = "", timeZone }: BindOptions,
): Promise<Output | undefined> {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    throw new TypeError("bind needs a Standard Schema, such as one from zod, Valibot or ArkType.");
  }
  const node = schemaNodeOf(schema);
  const [all, path] = underPrefix(request.sources, prefix);
  const fields = all.filter(
    (field) => field.json || field.children.size > 0 || (path.length > 0 && (field.values.length > 0 || field.isList)),
  );
  const report = new Report(state, path);
  const reading = readingOf(request, timeZone);
  if (path.length === 0) state.schema = schema;
  const isTyped = node !== undefined && (!node.isUntyped || node.common.preprocess !== undefined);
  const binder = new Binder(report, reading);
  const first = isTyped
    ? binder.model(node, fields)
    : fields.length > 0
      ? untypedValue(fields, report.root, report)
      : {};
  const isUntyped = (issue: SchemaIssue): boolean => !isTyped || binder.isUntyped(pathOfIssue(issue));
  const mayMend = (issue: SchemaIssue): boolean => !isTyped || (isUntyped(issue) && asksForConversion(issue));
  const [result, input] = await validateByGuessing(schema, first, reading, mayMend);
  if (result.issues) {
    report.addIssues(result.issues);
    const texts = result.issues
      .filter(isUntyped)
      .map(pathOfIssue)
      .filter((at) => typeof valueAt(input, at) === "string");
    const wanted = await findWantedTypes(schema, input, texts, reading);
    for (const [name, at] of new Map(texts.map((each) => [fieldName(each), each]))) {
      const type = binder.classAt(at) ?? wanted.get(name);
      if (type) report.addError(at, adviceFor(name, type));
    }
  }
  if (reading.isForm && (report.hasErrors || !request.isQuery)) noteEmptyLists(state, node, path, report.hasErrors);
  return result.issues || report.hasErrors ? undefined : result.value;
}
