import { readdirSync } from "node:fs";
import { join } from "node:path";
import { about, type Finding, isError, type Problem, projectProblems, within } from "@razorts/diagnostics";
import { asUsageFailure, UsageFailure } from "../files/failure.ts";
import { displayPath, isFolder, packageFolderOf, resolveTyped } from "../files/paths.ts";
import { offsetOfKey, readJson } from "../files/read-json.ts";

/** What is left out comes from the `razorts` key of package.json, then from the defaults. */
export interface BuildOptions {
  /** The folder of templates. By default `views` or `Views`. */
  views?: string | undefined;
  /** The folder for the generated modules. By default `generated`. */
  out?: string | undefined;
  /** `ts`, the default, writes TypeScript. `js` writes JavaScript and declarations. */
  emit?: "ts" | "js" | undefined;
  /** How generated TypeScript modules import each other. By default `js`. */
  importExtension?: "js" | "ts" | undefined;
}

/** Every path is absolute. */
export interface Settings {
  cwd: string;
  views: string;
  out: string;
  emit: "ts" | "js";
  importExtension: "js" | "ts";
  warnings: Finding[];
}

export interface PackageJson {
  folder: string;
  file: string;
  text: string;
  fields: Record<string, unknown>;
}

const folderRule = {
  expected: "a folder's path",
  accepts: (value: unknown) => typeof value === "string" && /^[^\0]+$/.test(value),
};
const languageRule = { expected: '`"ts"` or `"js"`', accepts: (value: unknown) => value === "ts" || value === "js" };
const RULES = new Map([
  ["views", folderRule],
  ["out", folderRule],
  ["emit", languageRule],
  ["importExtension", languageRule],
]);

/** Throws a UsageFailure. */
export function resolveSettings(given: BuildOptions, cwd: string): Settings {
  return settingsOf(nearestPackageJson(cwd, cwd), given, cwd);
}

export function settingsOf(packageJson: PackageJson | undefined, given: BuildOptions, cwd: string): Settings {
  const findings = [
    ...checkSettings(given, (_name, problem) => about(".", problem)),
    ...(packageJson ? checkPackageJson(packageJson) : []),
  ];
  if (findings.some(isError)) throw new UsageFailure(...findings);

  const saved = packageJson?.fields.razorts as BuildOptions | undefined;
  const base = packageJson && saved ? packageJson.folder : cwd;
  const emit = given.emit ?? saved?.emit ?? "ts";
  return {
    cwd,
    views: given.views ? resolveTyped(cwd, given.views) : resolveTyped(base, saved?.views ?? defaultViews(base)),
    out: given.out ? resolveTyped(cwd, given.out) : resolveTyped(base, saved?.out ?? "generated"),
    emit,
    importExtension: emit === "js" ? "js" : (given.importExtension ?? saved?.importExtension ?? "js"),
    warnings: findings,
  };
}

export function nearestPackageJson(start: string, cwd: string): PackageJson | undefined {
  const folder = packageFolderOf(start);
  if (folder === undefined) return undefined;
  const path = join(folder, "package.json");
  const file = displayPath(cwd, path);
  const { value, text } = asUsageFailure(() => readJson(path, file));
  return { folder, file, text, fields: isRecord(value) ? value : {} };
}

/** Lists the folder, so that the name keeps its real case on systems that ignore case. */
function defaultViews(base: string): string {
  const names = isFolder(base) ? readdirSync(base) : [];
  return ["views", "Views"].find((name) => names.includes(name) && isFolder(join(base, name))) ?? "views";
}

function checkPackageJson({ file, text, fields: { razorts } }: PackageJson): Finding[] {
  if (razorts === undefined) return [];
  const atKey = (outer: string[], name: string, problem: Problem) =>
    within(file, text, problem, offsetOfKey(text, [...outer, name]), name.length + 2);
  if (isRecord(razorts)) return checkSettings(razorts, (name, problem) => atKey(["razorts"], name, problem));
  const expected = 'an object, such as `{ "emit": "js" }`';
  return [atKey([], "razorts", projectProblems.invalidSetting("razorts", razorts, expected))];
}

function checkSettings(settings: object, locate: (name: string, problem: Problem) => Finding): Finding[] {
  return Object.entries(settings).flatMap(([name, value]) => {
    const rule = RULES.get(name);
    if (!rule) return locate(name, projectProblems.unknownSetting(name, [...RULES.keys()]));
    if (value === undefined || rule.accepts(value)) return [];
    return locate(name, projectProblems.invalidSetting(name, value, rule.expected));
  });
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
