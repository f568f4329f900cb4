// The values that JSON would drop, change or empty without a word.
import { isThenable } from "../base/promises.ts";

/** JSON writes these by their content, though they may have no keys. */
const WRITTEN_WHOLE = /^(?:Number|String|Boolean|\w+\d\w*Array)$/;
/** A use or a declaration of a private field, in the source of a class. */
const PRIVATE_FIELD = /\bthis\.#|[{};\n]\s*#[\w$]+\s*[=;}\n]/;

/** Whether a class keeps data where JSON does not look: behind getters or an iterator, or in private fields. */
function hidesData(prototype: object): boolean {
  return Reflect.ownKeys(prototype).some((key) => {
    const { value } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    if (typeof value !== "function" || key === Symbol.iterator || key === Symbol.asyncIterator) return true;
    return key === "constructor" && PRIVATE_FIELD.test(Function.prototype.toString.call(value));
  });
}

const hidingClasses = new WeakMap<object, boolean>();

function inheritsHiddenData(prototype: object): boolean {
  const parent: object | null = Object.getPrototypeOf(prototype);
  // The last of a chain is `Object.prototype`, of whichever realm.
  if (parent === null) return false;
  const hides = hidingClasses.get(prototype) ?? (hidesData(prototype) || inheritsHiddenData(parent));
  hidingClasses.set(prototype, hides);
  return hides;
}

function hasEnumerableKey(value: object): boolean {
  for (const key in value) if (Object.hasOwn(value, key)) return true;
  return false;
}

/** An instance of a data class whose fields are all unset loses nothing, so it is `{}`. */
function describeEmptied(value: object, prototype: object): string | undefined {
  const tag = Object.prototype.toString.call(value).slice("[object ".length, -1);
  if (WRITTEN_WHOLE.test(tag)) return undefined;
  if (tag === "Object" && Reflect.ownKeys(value).length === 0 && !inheritsHiddenData(prototype)) return undefined;
  const name = tag === "Object" ? value.constructor?.name || tag : tag;
  return `an instance of ${name} with no enumerable data`;
}

function describeObject(value: object): string | undefined {
  if (isThenable(value)) return "a promise";
  if (Array.isArray(value)) return undefined;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return undefined;
  if (value instanceof Map) return "a Map";
  if (value instanceof Set) return "a Set";
  if (value instanceof RegExp) return "a RegExp";
  return hasEnumerableKey(value) ? undefined : describeEmptied(value, prototype);
}

/** What the value is, in words, or undefined if JSON can hold it. Takes it as `toJSON` left it. */
export function describeUnfit(value: unknown): string | undefined {
  if (typeof value === "object") return value === null ? undefined : describeObject(value);
  if (typeof value === "number") return Number.isFinite(value) ? undefined : String(value);
  const type = typeof value;
  return type === "bigint" || type === "function" || type === "symbol" ? `a ${type}` : undefined;
}
