import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Contents by relative path. */
export type Files = Record<string, string | Uint8Array>;

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

let root: string | undefined;

/** A new folder outside the checkout, which is removed when the process ends. */
export function tempFolder(files: Files = {}): string {
  if (!root) {
    const created = realpathSync(mkdtempSync(join(tmpdir(), "razorts-test-")));
    process.on("exit", () => rmSync(created, { recursive: true, force: true }));
    root = created;
  }
  const folder = mkdtempSync(join(root, "p"));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The sorted relative paths of all files below a folder. It keeps out of `node_modules`, where links lead in circles. */
export function listFiles(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => name !== "node_modules")
    .flatMap((name) => {
      const path = join(folder, name);
      return statSync(path).isDirectory() ? listFiles(path).map((file) => `${name}/${file}`) : name;
    })
    .sort();
}

export function readFiles(folder: string): Record<string, string> {
  return Object.fromEntries(listFiles(folder).map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
