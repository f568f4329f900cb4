// The compiler options and source files of the TypeScript project that the views belong to.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { isGenerated } from "@razorts/cli/src/build/output-files.ts";
import { findPackage } from "@razorts/cli/src/check/typescript.ts";
import { contains, withForwardSlashes } from "@razorts/cli/src/project/paths.ts";
import ts from "typescript";
import type { Layout } from "./layout.ts";
import { foldersUpFrom } from "./paths.ts";

export interface Config {
  options: ts.CompilerOptions;
  fileNames: string[];
}

/** These would fault the code that stands for a view, or turn checking off. */
const OVERRIDES: ts.CompilerOptions = {
  noEmit: true,
  noCheck: false,
  composite: false,
  declaration: false,
  isolatedDeclarations: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  verbatimModuleSyntax: false,
};

/** What `razorts check` assumes when there is no tsconfig. */
const WITHOUT_TSCONFIG = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "preserve",
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

const DEFAULTS_BEFORE_6: ts.CompilerOptions = { strict: false, types: ["*"], noUncheckedSideEffectImports: false };

function nearestConfig(start: string): string | undefined {
  return foldersUpFrom(start)
    .flatMap((folder) => [join(folder, "tsconfig.json"), join(folder, "jsconfig.json")])
    .find((path) => existsSync(path));
}

function parse(path: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  return ts.getParsedCommandLineOfConfigFile(withForwardSlashes(path), undefined, host);
}

/** How sure it is that a project is the one that renders the views. */
function relevance({ fileNames, wildcardDirectories = {} }: ts.ParsedCommandLine, { views, out }: Layout): number {
  const covers = (path: string) => Object.keys(wildcardDirectories).some((folder) => contains(folder, path));
  if (covers(out) || fileNames.some((file) => contains(out, file))) return 4;
  if (fileNames.some((file) => /["']razorts\/|\.view(?:\.[jt]s)?["']/.test(ts.sys.readFile(file) ?? ""))) return 3;
  return covers(views) ? 2 : Math.min(fileNames.length, 1);
}

/** A solution-style tsconfig has no files of its own, only references to the projects that do. */
function chooseProject(path: string, layout: Layout): ts.ParsedCommandLine | undefined {
  const paths = new Set([path]);
  const projects: ts.ParsedCommandLine[] = [];
  for (const each of paths) {
    const project = parse(each);
    if (project) projects.push(project);
    if (project?.fileNames.length !== 0) continue;
    for (const reference of project.projectReferences ?? []) paths.add(ts.resolveProjectReferencePath(reference));
  }
  if (projects.length < 2) return projects[0];
  const ranked = projects.map((project) => ({ project, rank: relevance(project, layout) }));
  return ranked.reduce((best, next) => (next.rank > best.rank ? next : best)).project;
}

function defaultProject({ home }: Layout): ts.ParsedCommandLine {
  const types = findPackage("@types/node", [home]) ? ["node"] : [];
  const include = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];
  return ts.parseJsonConfigFileContent({ compilerOptions: { ...WITHOUT_TSCONFIG, types }, include }, ts.sys, home);
}

/** The server's own TypeScript reads the tsconfig, which leaves out what the project's version takes for granted. */
function hasOlderTypeScript(folder: string): boolean {
  const path = findPackage("typescript", [folder]);
  const manifest = path && ts.sys.readFile(path);
  return /"version"\s*:\s*"[0-5]\./.test(manifest ?? "");
}

export function readConfig(layout: Layout): Config {
  const [ofViews, ofOutput] = [nearestConfig(layout.views), nearestConfig(layout.out)];
  const isNearer = ofViews && ofOutput && contains(dirname(ofViews), dirname(ofOutput));
  const path = isNearer ? ofOutput : (ofViews ?? ofOutput);
  const { options, fileNames } = (path && chooseProject(path, layout)) || defaultProject(layout);
  const isOutput = (file: string) => contains(layout.out, file) && isGenerated(file, ts.sys.readFile(file));
  return {
    options: {
      ...(hasOlderTypeScript(layout.home) && DEFAULTS_BEFORE_6),
      ...options,
      ...OVERRIDES,
      ...(layout.emit === "js" && { allowImportingTsExtensions: true }),
    },
    fileNames: fileNames.filter((file) => !isOutput(file)),
  };
}
