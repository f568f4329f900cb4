// `razorts/assets`: a ready `assetVersion` option for Node.
import { createHash } from "node:crypto";
import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** One file has endless spellings, so both their count and their length are limited. */
const MOST_PATHS = 4096;
const LONGEST_PATH = 1024;
/** `..` and hidden files, and what some system reads as a separator, a drive or the end of a name. */
const REFUSED = /(?:^|\/)\.[^/]|[\\:\0]/;

function hashOf(file: string): string {
  const hash = createHash("sha256");
  const buffer = new Uint8Array(1 << 16);
  const descriptor = openSync(file, "r");
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer))
      hash.update(buffer.subarray(0, size));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest("base64url").slice(0, 16);
}

/** The real path of the file, if it is one and lies inside the folder once every link has been followed. */
function findFile(folder: string, urlPath: string): string | undefined {
  const path = decodeURIComponent(urlPath);
  if (REFUSED.test(path) || /%2f/i.test(urlPath)) return undefined;
  const named = join(folder, path);
  if (!statSync(named, { throwIfNoEntry: false })?.isFile()) return undefined;
  const file = realpathSync.native(named);
  return file.startsWith(join(realpathSync.native(folder), sep)) ? file : undefined;
}

/** Gives an `assetVersion` option that hashes each file of a static folder once. Any other path gets no version. */
export function fileVersions(folder: string | URL): (path: string) => string | undefined {
  const root = typeof folder === "string" ? resolve(folder) : fileURLToPath(folder);
  const byFile = new Map<string, string>();
  const byPath = new Map<string, string>();

  function lookUp(path: string): string | undefined {
    const file = findFile(root, path);
    if (file === undefined) return undefined;
    const version = byFile.get(file) ?? hashOf(file);
    byFile.set(file, version);
    if (byPath.size >= MOST_PATHS) byPath.clear();
    byPath.set(path, version);
    return version;
  }

  return (path) => {
    try {
      return path.length > LONGEST_PATH ? undefined : (byPath.get(path) ?? lookUp(path));
    } catch {
      // A malformed path or a file that cannot be read is no reason to fail the page.
      return undefined;
    }
  };
}
