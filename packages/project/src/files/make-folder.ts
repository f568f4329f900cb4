import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode } from "./failure.ts";
import { isFolder } from "./paths.ts";

/**
 * Returns the first folder that it had to create.
 * It avoids `mkdirSync`'s `recursive`, which reports a read-only or full disk as ENOENT.
 */
export function makeFolder(path: string): string | undefined {
  try {
    mkdirSync(path);
    return path;
  } catch (error) {
    if (errorCode(error) === "EEXIST" && isFolder(path)) return undefined;
    if (errorCode(error) !== "ENOENT" || dirname(path) === path) throw error;
    const first = makeFolder(dirname(path));
    mkdirSync(path, { recursive: true });
    return first ?? path;
  }
}
