// A checkbox group or list box with no choice posts nothing. ModelState must know, or the model's choices come back.
import type { ModelState } from "../../core/pages/form-options.ts";
import { type FieldPath, fieldKey, fieldName, fieldPath, indexOrKey } from "./field-names.ts";
import { PostedField } from "./posted-field.ts";
import type { SchemaNode } from "./schema-node.ts";

const MOST_LEVELS = 64;
/** A recursive schema has no end of objects that were not posted. */
const MOST_UNPOSTED_LEVELS = 3;

/** The states that took a form with no schema to say what it held, each with the keys that were removed since. */
const wholeForms = new WeakMap<ModelState, Set<string>>();

/**
 * Gives each list that the schema has, and that was not posted, an entry with no values. After a success, a list
 * with a default is left out, since the default is what was bound.
 */
export function noteEmptyLists(
  state: ModelState,
  root: SchemaNode | undefined,
  prefix: FieldPath,
  hasFailed: boolean,
): void {
  if (!root || root.isUntyped) {
    wholeForms.set(state, new Set());
    return;
  }
  const visit = (node: SchemaNode, field: PostedField | undefined, path: FieldPath, unposted: number): void => {
    if (unposted > MOST_UNPOSTED_LEVELS || (!field && node.hasDefault && !hasFailed)) return;
    const [list] = node.ofType("array");
    if (list && !field && !node.of(list.items).isOnly("object")) state.SetModelValue(fieldName(path), []);
    const declared = Object.keys(node.common.properties ?? {});
    const others = [...(field?.children.keys() ?? [])].filter((key) => node.declaredKey(key) === undefined);
    for (const key of [...declared, ...others]) {
      const child = node.child(list ? 0 : key);
      if (child) visit(child, field?.child(key), [...path, indexOrKey(key)], field ? 0 : unposted + 1);
    }
  };
  const posted = new PostedField();
  for (const { Key, RawValue } of state) if (RawValue) posted.reach(fieldPath(Key).slice(0, MOST_LEVELS));
  const start = prefix.reduce<PostedField | undefined>((field, step) => field?.child(`${step}`), posted);
  visit(root, start, prefix, 0);
}

/** For one key, or for all. */
export function forgetEmptyLists(state: ModelState, key?: string): void {
  if (key === undefined) wholeForms.delete(state);
  else wholeForms.get(state)?.add(fieldKey(key));
}

/** Whether a list with no entry counts as posted empty. */
export function isLeftClear(state: ModelState | undefined, key: string): boolean {
  return state !== undefined && wholeForms.get(state)?.has(key) === false;
}
