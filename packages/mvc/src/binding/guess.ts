// For schemas with no JSON Schema. The text is validated as it is, and converted where an issue says what was expected.
import { pathOfIssue, type SchemaIssue, type SchemaResult, type StandardSchema } from "@razorts/runtime/forms";
import { toBoolean, toDate, toNumber } from "./convert.ts";
import { isUnsafeKey } from "./sources.ts";

type Holder = Record<string, unknown>;

const MOST_ROUNDS = 8;

const CONVERTERS = new Map<string, (text: string) => unknown>([
  ["number", toNumber],
  ["boolean", toBoolean],
  ["date", toDate],
  ["bigint", (text) => (/^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined)],
]);

function isHolder(value: unknown): value is Holder {
  return Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);
}

function ownValue(holder: Holder, key: string): unknown {
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}

/** `expected` is not part of the standard, but zod, Valibot and ArkType give it. */
function expectedBy(issue: SchemaIssue): string {
  const { expected } = issue as { expected?: unknown };
  return typeof expected === "string" ? expected.toLowerCase().replace(/^a (?=bigint$)/, "") : "";
}

class Guesses {
  /** For each field that is empty: what is still to be tried in its place. */
  readonly #untried = new Map<string, unknown[]>();
  readonly #top: Holder;
  readonly #fillsGaps: boolean;

  constructor(top: Holder, fillsGaps: boolean) {
    this.#top = top;
    this.#fillsGaps = fillsGaps;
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
    if (!Object.hasOwn(holder, key)) {
      const posted = Object.keys(holder).find((other) => other.toLowerCase() === key.toLowerCase());
      return [posted === undefined ? undefined : holder[posted]];
    }
    const value = holder[key];
    if (value == null || value === "") {
      if (!this.#fillsGaps) return [];
      const empty = expected === "array" ? [] : expected === "object" ? {} : expected === "boolean" ? false : null;
      // A blank is tried as absent, then as empty, and last as posted, so that a final error is about what was typed.
      const untried = this.#untried.get(id) ?? (value === "" ? [undefined, empty, value] : [empty, value]);
      this.#untried.set(id, untried);
      return untried.splice(0, 1);
    }
    if (expected === "array" && !isHolder(value) && this.#fillsGaps) return [[value]];
    const isSimple = expected === "string" || CONVERTERS.has(expected);
    if (Array.isArray(value)) return isSimple && this.#fillsGaps ? value.slice(0, 1) : [];
    const converted = typeof value === "string" ? CONVERTERS.get(expected)?.(value.trim()) : undefined;
    return converted === undefined ? [] : [converted];
  }
}

/** Copies the plain objects and arrays, which mending changes, and which may be a child action's own. */
function copied(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!isHolder(value)) return value;
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [] : {}) as Holder;
    copies.set(value, copy);
    for (const [key, item] of Object.entries(value)) if (!isUnsafeKey(key)) copy[key] = copied(item, copies);
  }
  return copies.get(value);
}

/** JSON Schema has no bigints, so a schema that describes itself can still ask for them only in its issues. */
export async function validateWithBigInts<Output>(
  schema: StandardSchema<Output>,
  input: unknown,
  fillsGaps: boolean,
): Promise<SchemaResult<Output>> {
  const wantsBigInt = (issue: SchemaIssue): boolean => expectedBy(issue) === "bigint";
  const result = await schema["~standard"].validate(input);
  return result.issues?.some(wantsBigInt) ? validateByGuessing(schema, input, fillsGaps, wantsBigInt) : result;
}

export async function validateByGuessing<Output>(
  schema: StandardSchema<Output>,
  input: unknown,
  fillsGaps: boolean,
  mayMend: (issue: SchemaIssue) => boolean = () => true,
): Promise<SchemaResult<Output>> {
  const top = { model: copied(input) };
  const guesses = new Guesses(top, fillsGaps);
  for (let round = 1; ; round++) {
    const result = await schema["~standard"].validate(top.model);
    if (!result.issues || round === MOST_ROUNDS) return result;
    const seen = new Set<string>();
    let hasChanged = false;
    for (const issue of result.issues.filter(mayMend)) {
      const path = pathOfIssue(issue).map(String);
      const id = JSON.stringify(path);
      if (!seen.has(id) && guesses.mend(path, expectedBy(issue))) hasChanged = true;
      seen.add(id);
    }
    if (!hasChanged) return result;
  }
}
