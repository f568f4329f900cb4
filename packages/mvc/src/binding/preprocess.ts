// A `z.preprocess` function gets the text. But many only tidy it, as by making a blank undefined, and leave the rest to a
// `z.number()` that we could no longer convert for. So the function is tried first, to see what it leaves alone.
import type { FieldPath, Preprocess } from "@razorts/runtime/forms";
import { copied, type Holder, isHolder, ownValue, valueAt } from "./holders.ts";

const FAILED = Symbol();

/** `open` guards against a child action's value that holds itself. */
function isSame(one: unknown, other: unknown, open: unknown[] = []): boolean {
  if (open.includes(one)) return true;
  if (one instanceof Date && other instanceof Date) return +one === +other;
  if (!isHolder(one) || !isHolder(other)) return Object.is(one, other);
  const keys = new Set([...Object.keys(one), ...Object.keys(other)]);
  return [...keys].every((key) => isSame(ownValue(one, key), ownValue(other, key), [...open, one]));
}

function tryOn({ run }: Preprocess, value: unknown): unknown {
  try {
    const result = run(copied(value), { value, issues: [], path: [], addIssue() {} });
    if (result instanceof Promise) result.catch(() => {});
    return result;
  } catch {
    return FAILED;
  }
}

/** `value`, with what is `typed` wherever it is the same as `other`. Fields that the schema lacks go unless `keepsAll`. */
function typedWhereSame(value: unknown, other: unknown, typed: unknown, keepsAll: boolean): unknown {
  const areHolders = isHolder(value) && isHolder(other) && isHolder(typed);
  if (value === typed) return value;
  if (isSame(value, other) && !(keepsAll && areHolders)) return keepsAll && value !== "" ? (typed ?? value) : typed;
  if (!areHolders) return value;
  const mixed = (Array.isArray(value) ? [] : {}) as Holder;
  for (const key of new Set([...Object.keys(value), ...Object.keys(typed)])) {
    const item = typedWhereSame(ownValue(value, key), ownValue(other, key), ownValue(typed, key), keepsAll);
    if (item !== undefined) mixed[key] = item;
  }
  return mixed;
}

export interface Preprocessed {
  readonly input: unknown;
  /** An async function cannot be tried ahead. */
  readonly isUnknown: boolean;
  leavesAlone(path: FieldPath): boolean;
}

/** `typed` replaces `text` only where the function passes both through, and all that it changes comes out the same. */
export function preprocessed(step: Preprocess, text: unknown, typed: unknown): Preprocessed {
  const result = tryOn(step, text);
  const inputs = [false, true].flatMap((keepsAll) => {
    const input = typedWhereSame(text, result, typed, keepsAll);
    const isFaithful = isSame(input, text) || isSame(tryOn(step, input), typedWhereSame(result, text, typed, keepsAll));
    return isFaithful ? [input] : [];
  });
  return {
    input: inputs.length > 0 ? inputs[0] : text,
    isUnknown: result instanceof Promise,
    leavesAlone: (path) => isHolder(result) === isHolder(text) && isSame(valueAt(text, path), valueAt(result, path)),
  };
}
