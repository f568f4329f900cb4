// Which TypeScript project the views belong to, and under which options. The language server follows the same rules.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { contains, foldersUpFrom, readIfPresent } from "@razorts/project/files";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export const OPTIONS_WITHOUT_TSCONFIG = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "preserve",
  allowJs: true,
  allowImportingTsExtensions: true,
} as const;

/** The project's own values for these could fault the code that stands for a view, or turn checking off. */
export const OPTIONS_FOR_VIEWS = {
  noEmit: true,
  noCheck: false,
  composite: false,
  declaration: false,
  isolatedDeclarations: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  verbatimModuleSyntax: false,
} as const;

interface Folders {
  views: string;
  out: string;
}

/** Every path is absolute. */
export interface Coverage {
  files: string[];
  /** What `include` covers, up to the first wildcard. */
  includes: string[];
}

function nearestConfig(folder: string): string | undefined {
  const paths = foldersUpFrom(folder).flatMap((each) => CONFIG_NAMES.map((name) => join(each, name)));
  return paths.find((path) => existsSync(path));
}

export function findConfig({ views, out }: Folders): string | undefined {
  const [ofViews, ofOutput] = [nearestConfig(views), nearestConfig(out)];
  const isNearer = ofViews && ofOutput && contains(dirname(ofViews), dirname(ofOutput));
  return isNearer ? ofOutput : (ofViews ?? ofOutput);
}

/** How sure it is that a project is the one that renders the views. */
function relevance({ files, includes }: Coverage, { views, out }: Folders): number {
  if (files.some((file) => contains(out, file))) return 4;
  if (includes.some((folder) => contains(folder, out) || contains(out, folder))) return 4;
  const importsOutput = (text: string) =>
    text.includes(`/${basename(out)}/`) || /["']razorts\/|\.view(?:\.[jt]s)?["']/.test(text);
  if (files.some((file) => importsOutput(`${readIfPresent(file)}`))) return 3;
  if (includes.some((folder) => contains(folder, views))) return 2;
  return files.length > 0 ? 1 : 0;
}

/** Chooses among a solution-style tsconfig and the projects that it refers to. */
export function mostRelevant<T>(projects: T[], coverageOf: (project: T) => Coverage, folders: Folders): T | undefined {
  if (projects.length < 2) return projects[0];
  const ranked = projects.map((project) => ({ project, rank: relevance(coverageOf(project), folders) }));
  return ranked.reduce((best, next) => (next.rank > best.rank ? next : best)).project;
}
