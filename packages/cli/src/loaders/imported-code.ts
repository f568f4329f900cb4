// The TypeScript that views import, where no other tool sees to it.
import { readFileSync } from "node:fs";
import { transformSync } from "oxc-transform";

/** What `stripTypes` adds to its error. */
export interface InvalidCode {
  invalidCode?: { path: string; text: string; offset: number };
}

export const TYPESCRIPT_URL: RegExp = /^file:.*\.m?ts$/;

/** TypeScript projects write `./x.js`, or just `./x`, for `./x.ts`. */
function otherSpellings(specifier: string): string[] {
  if (!specifier.startsWith(".")) return [];
  if (/\.m?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

/** Node's hooks give promises or plain values, by how they were registered. This recovers from a failure of either. */
export function orElse<T>(work: () => T | Promise<T>, recover: (error: unknown) => T | Promise<T>): T | Promise<T> {
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    return recover(error);
  }
}

/** Tries the specifier, then its other spellings. If none resolves, it fails as the first did. */
export function resolveAnySpelling<T>(
  specifier: string,
  resolve: (specifier: string) => T | Promise<T>,
): T | Promise<T> {
  const tryOthers = (error: unknown, [next, ...rest]: string[]): T | Promise<T> => {
    if (next === undefined) throw error;
    return orElse(
      () => resolve(next),
      () => tryOthers(error, rest),
    );
  };
  return orElse(
    () => resolve(specifier),
    (error) => tryOthers(error, otherSpellings(specifier)),
  );
}

export function stripTypes(path: string): { code: string; map: object } {
  const text = readFileSync(path, "utf8");
  const { code, map, errors } = transformSync(path, text, { sourcemap: true });
  const [first] = errors.filter(({ severity }) => severity === "Error");
  if (!first) return { code, map: { ...map } };
  // oxc counts bytes.
  const offset = Buffer.from(text).toString("utf8", 0, first.labels[0]?.start ?? 0).length;
  throw Object.assign(new Error(first.message), { invalidCode: { path, text, offset } } satisfies InvalidCode);
}
