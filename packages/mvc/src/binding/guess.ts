// Where no type is known, the text is validated as it is, and converted where an issue says what was expected.
import {
  type FieldPath,
  fieldName,
  pathOfIssue,
  type SchemaIssue,
  type SchemaResult,
  type StandardSchema,
  toDate,
} from "@razorts/runtime/forms";
import { type Reading, toBigInt, toBoolean, toBytes, toNumber } from "./convert.ts";
import { copied, type Holder, isHolder, ownValue, valueAt } from "./holders.ts";
import { isUnsafeKey } from "./sources.ts";

const MOST_ROUNDS = 8;

const CONVERTERS = new Map<string, (text: string, reading: Reading) => unknown>([
  ["number", toNumber],
  ["boolean", toBoolean],
  ["date", (text, reading) => toDate(text, reading.timeZone())],
  ["bigint", toBigInt],
  ["uint8array", toBytes],
]);

/** `expected` is not part of the standard, but many libraries give it. zod 3 names a class only in its message. */
function expectedBy(issue: SchemaIssue): string {
  const { expected = /^Input not instance of (\w+)$/.exec(issue.message)?.[1] } = issue as { expected?: unknown };
  return typeof expected === "string" ? expected.toLowerCase().replace(/^a (?=bigint$)/, "") : "";
}

export function asksForConversion(issue: SchemaIssue): boolean {
  return CONVERTERS.has(expectedBy(issue));
}

/** The items 0, 1, 2 and so on up to the first gap. */
function itemsIn(holder: Holder): unknown[] {
  const items: unknown[] = [];
  while (Object.hasOwn(holder, items.length)) items.push(holder[items.length]);
  return items;
}

function emptyOf(expected: string): unknown {
  if (expected === "uint8array") return new Uint8Array();
  return expected === "array" ? [] : expected === "object" ? {} : expected === "boolean" ? false : null;
}

class Guesses {
  /** For each field that is empty: what is still to be tried in its place. */
  readonly #untried = new Map<string, unknown[]>();
  readonly #top: Holder;
  readonly #reading: Reading;

  constructor(top: Holder, reading: Reading) {
    this.#top = top;
    this.#reading = reading;
  }

  /** Replaces the value at the path with one nearer to what the issue expected. False if it has no better one. */
  mend(path: string[], expected: string): boolean {
    let [holder, key] = [this.#top, "model"];
    for (const step of path) {
      const inner = ownValue(holder, key);
      if (!isHolder(inner) || isUnsafeKey(step)) return false;
      [holder, key] = [inner, step];
    }
    const better = this.#better(holder, key, JSON.stringify(path), expected);
    if (better.length > 0) holder[key] = better[0];
    return better.length > 0;
  }

  /** The next value to try, in an array since it may be undefined. The array is empty if there is none. */
  #better(holder: Holder, key: string, id: string, expected: string): unknown[] {
    const { isForm } = this.#reading;
    if (!Object.hasOwn(holder, key)) {
      const posted = Object.keys(holder).find((other) => other.toLowerCase() === key.toLowerCase());
      return [posted === undefined ? undefined : holder[posted]];
    }
    const value = holder[key];
    if (value == null || value === "") {
      if (!isForm) return [];
      const empty = emptyOf(expected);
      // A blank is tried as absent, then as empty, and last as posted, so that a final error is about what was typed.
      const untried = this.#untried.get(id) ?? (value === "" ? [undefined, empty, value] : [empty, value]);
      this.#untried.set(id, untried);
      return untried.splice(0, 1);
    }
    if (Array.isArray(value)) {
      if (isForm && expected === "object") return [{ ...value }];
      return isForm && (expected === "string" || CONVERTERS.has(expected)) ? value.slice(0, 1) : [];
    }
    if (expected === "array" && isForm) return [isHolder(value) ? itemsIn(value) : [value]];
    const converted = typeof value === "string" ? CONVERTERS.get(expected)?.(value.trim(), this.#reading) : undefined;
    return converted === undefined ? [] : [converted];
  }
}

/** Also gives the input that the result is for. */
export async function validateByGuessing<Output>(
  schema: StandardSchema<Output>,
  input: unknown,
  reading: Reading,
  mayMend: (issue: SchemaIssue) => boolean,
): Promise<[SchemaResult<Output>, input: unknown]> {
  const top = { model: input };
  const guesses = new Guesses(top, reading);
  for (let round = 1; ; round++) {
    const result = await schema["~standard"].validate(top.model);
    if (!result.issues || round === MOST_ROUNDS) return [result, top.model];
    if (round === 1) top.model = copied(input);
    const seen = new Set<string>();
    let hasChanged = false;
    for (const issue of result.issues.filter(mayMend)) {
      const path = pathOfIssue(issue).map(String);
      const id = JSON.stringify(path);
      if (!seen.has(id) && guesses.mend(path, expectedBy(issue))) hasChanged = true;
      seen.add(id);
    }
    if (!hasChanged) return [result, top.model];
  }
}

/**
 * Of the refused texts at these paths, those that would pass as another type, each by name with that type. They are not bound
 * that way: a check such as `name.length < 3` lets a number through too.
 */
export async function findWantedTypes(
  schema: StandardSchema,
  input: unknown,
  paths: readonly FieldPath[],
  reading: Reading,
): Promise<Map<string, string>> {
  const wanted = new Map<string, string>();
  for (const type of paths.length > 0 ? CONVERTERS.keys() : []) {
    const top = { model: copied(input) };
    const guesses = new Guesses(top, reading);
    const isOpen = (path: FieldPath): boolean => valueAt(input, path) !== "" && !wanted.has(fieldName(path));
    const tried = paths.filter((path) => isOpen(path) && guesses.mend(path.map(String), type));
    if (tried.length === 0) continue;
    try {
      const { issues = [] } = await schema["~standard"].validate(top.model);
      const refused = new Set(issues.map((issue) => fieldName(pathOfIssue(issue))));
      for (const path of tried) if (!refused.has(fieldName(path))) wanted.set(fieldName(path), type);
    } catch {
      // The schema took it for text after all.
    }
  }
  return wanted;
}
