// How Node's hooks write and resolve the imports of a view.
import { escapeForUrl } from "@razorts/project/files";

/** In a URL a backslash would separate folders, though outside Windows it can be part of a file's name. */
export function escapeForNode(path: string): string {
  return escapeForUrl(path).replaceAll("\\", "%5C");
}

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
