// Reads who imports whom in a workspace. Paths are relative to its root, with forward slashes.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseSync, Visitor } from "oxc-parser";

const NOT_OURS = /^(node_modules|dist|generated|\..*)$/;

export function sourceFiles(root, folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return NOT_OURS.test(entry.name) ? [] : sourceFiles(root, path);
    return /(?<!\.d)\.[jt]s$/.test(path) ? path : [];
  });
}

/** Every specifier in a file: static, dynamic, re-exported, or of a type alone. */
export function importsOf(root, file) {
  const found = [];
  const note = ({ source }) => void (typeof source?.value === "string" && found.push(source.value));
  const kinds = [
    "ImportDeclaration",
    "ImportExpression",
    "ExportNamedDeclaration",
    "ExportAllDeclaration",
    "TSImportType",
  ];
  const { program } = parseSync(file, readFileSync(join(root, file), "utf8"), { sourceType: "module" });
  new Visitor(Object.fromEntries(kinds.map((kind) => [kind, note]))).visit(program);
  return found;
}

const targetOf = (file, specifier) => posix.join(posix.dirname(file), specifier);
const packageOf = (path) => /^packages\/([^/]+)\//.exec(path)?.[1];
const isSource = (path) => /^packages\/[^/]+\/src\//.test(path);

/** The file of each entry, by a name such as `runtime/rules`. */
function entriesOf(root, name) {
  const { exports = {} } = JSON.parse(readFileSync(join(root, "packages", name, "package.json"), "utf8"));
  const entries = Object.entries(typeof exports === "string" ? { ".": exports } : exports);
  return entries.map(([entry, file]) => [posix.join(name, entry), posix.join("packages", name, file)]);
}

/** A package's source reaches another by name. Tests and scripts may give the path, but only of an entry. */
export function findTrespasses(root, layers) {
  const entries = new Map(Object.keys(layers).flatMap((name) => entriesOf(root, name)));
  const entryFiles = new Set(entries.values());

  function faultOf(file, specifier) {
    const own = packageOf(file);
    if (specifier.startsWith(".")) {
      const target = targetOf(file, specifier);
      if (isSource(file)) return target.startsWith(`packages/${own}/src/`) ? undefined : "leaves its package";
      return isSource(target) && packageOf(target) !== own && !entryFiles.has(target) ? "is no entry" : undefined;
    }
    const entry = /^@razorts\/(.*)/.exec(specifier)?.[1];
    if (entry === undefined) return undefined;
    if (!entries.has(entry)) return "is no entry";
    const isAllowed = !isSource(file) || layers[own].some((allowed) => `${entry}/`.startsWith(`${allowed}/`));
    return isAllowed ? undefined : "is against the layers";
  }

  const files = ["packages", "editors", "scripts", "bench", "test"].flatMap((folder) => sourceFiles(root, folder));
  return files.flatMap((file) =>
    importsOf(root, file).flatMap((specifier) => {
      const fault = faultOf(file, specifier);
      return fault ? `${file}: ${specifier} ${fault}` : [];
    }),
  );
}

/** For each import, the two things that it ties in the folder where their paths part: `a/` and `b/`, or `a/` and `x.ts`. */
function tiesIn(root, folder) {
  return sourceFiles(root, folder).flatMap((file) =>
    importsOf(root, file)
      .filter((specifier) => specifier.startsWith("."))
      .map((specifier) => {
        const paths = [file, targetOf(file, specifier)].map((path) => path.split(/(?<=\/)/));
        const depth = paths[0].findIndex((segment, index) => segment !== paths[1][index]);
        return paths.map((segments) => segments.slice(0, depth + 1).join(""));
      }),
  );
}

/** The folders, at any depth, from which imports lead back to themselves. */
export function findCircles(root, folder) {
  const ties = tiesIn(root, folder);
  const next = (from) => ties.filter(([start]) => start === from).map(([, end]) => end);
  return [...new Set(ties.map(([start]) => start))].filter((start) => {
    const reached = new Set(next(start));
    for (const each of reached) for (const further of next(each)) reached.add(further);
    return start.endsWith("/") && reached.has(start);
  });
}
