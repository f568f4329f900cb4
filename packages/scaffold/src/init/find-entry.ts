import { statSync } from "node:fs";
import { join, posix } from "node:path";
import { isRecord, type PackageJson } from "@razorts/project";
import { isFolder } from "@razorts/project/files";

const BUILT = /^(?:dist|build|out)\//;
const USUAL = ["server", "main", "index", "app"].flatMap((name) =>
  ["ts", "js", "mts", "mjs", "cjs"].flatMap((extension) => [`src/${name}.${extension}`, `${name}.${extension}`]),
);

/** The file that starts the project's server, or else a fitting name for one. It is safe to put in a shell command. */
export function findEntry({ folder, fields }: PackageJson): { entry: string; exists: boolean } {
  const isFile = (path: string) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile() === true;
  const start = isRecord(fields.scripts) ? String(fields.scripts.start ?? "") : "";
  // The last word, since a flag such as `--require` may name a file too.
  const named = [...start.split(/\s+/).reverse(), String(fields.main ?? "")]
    .filter((word) => /^(?:\.\/)?(?:bin\/\w+|\w[\w./-]*\.[cm]?[jt]sx?)$/.test(word))
    .map(posix.normalize);
  const sources = named.flatMap((path) => {
    const places = BUILT.test(path) ? [path.replace(BUILT, "src/"), path.replace(BUILT, "")] : [path];
    return places.flatMap((place) => [place.replace(/js$/, "ts"), place]);
  });
  const found = [...sources, ...USUAL].find(isFile);
  const fitting = isFile("tsconfig.json") ? `${isFolder(join(folder, "src")) ? "src/" : ""}server.ts` : "server.js";
  return { entry: found ?? fitting, exists: found !== undefined };
}
