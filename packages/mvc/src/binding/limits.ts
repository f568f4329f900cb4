import { RequestError } from "../http/request-error.ts";

export interface Limits {
  /** Of a body, files included. */
  readonly bytes: number;
  /** Of a form, a query or a JSON body, where each item of an array counts too. */
  readonly keys: number;
  readonly depth: number;
}

export const DEFAULT_LIMITS: Limits = { bytes: 1024 * 1024, keys: 1000, depth: 32 };

export function checkedLimits(given: Partial<Limits> = {}, defaults: Limits = DEFAULT_LIMITS): Limits {
  if (typeof given !== "object") throw new TypeError("limits must be an object, as in { bytes: 10_000_000 }.");
  const limits = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(limits, name)) throw new TypeError(`limits has no "${name}". It has bytes, keys and depth.`);
    if (value === undefined) continue;
    if (typeof value !== "number" || !(value > 0)) throw new TypeError(`limits.${name} must be a number above 0.`);
    limits[name as keyof Limits] = value;
  }
  return limits;
}

/** Lets through whatever any of them does. */
export function widestLimits(all: readonly Limits[]): Limits {
  const most = (name: keyof Limits): number => Math.max(...all.map((limits) => limits[name]));
  return { bytes: most("bytes"), keys: most("keys"), depth: most("depth") };
}

export function checkBytes(count: number, { bytes }: Limits): void {
  if (count > bytes) throw new RequestError(413, `The request's body is larger than ${bytes} bytes.`);
}

export function checkKeys(count: number, { keys }: Limits): void {
  if (count > keys) throw new RequestError(400, `The request has more than ${keys} keys.`);
}

export function checkDepth(count: number, { depth }: Limits): void {
  if (count > depth) throw new RequestError(400, `The request's values are nested more than ${depth} levels deep.`);
}

/** ModelState keeps each field's full name, so one long JSON key above many fields would be copied for each. */
const LONGEST_NAME = 2048;

export function checkNameLength(length: number): void {
  if (length > LONGEST_NAME) throw new RequestError(400, `A field's name is longer than ${LONGEST_NAME} characters.`);
}
