// The compiler options and source files of the TypeScript project that the views belong to.
import { findConfig, findPackage, mostRelevant, OPTIONS_FOR_VIEWS, OPTIONS_WITHOUT_TSCONFIG } from "@razorts/checker";
import { isGenerated } from "@razorts/project";
import { contains, withForwardSlashes } from "@razorts/project/files";
import ts from "typescript";
import type { ProjectSettings } from "./settings.ts";

export interface Config {
  options: ts.CompilerOptions;
  fileNames: string[];
}

const DEFAULTS_BEFORE_6: ts.CompilerOptions = { strict: false, types: ["*"], noUncheckedSideEffectImports: false };

function parse(path: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  return ts.getParsedCommandLineOfConfigFile(withForwardSlashes(path), undefined, host);
}

function coverageOf({ fileNames, wildcardDirectories = {} }: ts.ParsedCommandLine) {
  return { files: fileNames, includes: Object.keys(wildcardDirectories) };
}

/** A solution-style tsconfig has no files of its own, only references to the projects that do. */
function chooseProject(path: string, settings: ProjectSettings): ts.ParsedCommandLine | undefined {
  const paths = new Set([path]);
  const projects: ts.ParsedCommandLine[] = [];
  for (const each of paths) {
    const project = parse(each);
    if (project) projects.push(project);
    if (project?.fileNames.length !== 0) continue;
    for (const reference of project.projectReferences ?? []) paths.add(ts.resolveProjectReferencePath(reference));
  }
  return mostRelevant(projects, coverageOf, settings);
}

function defaultProject({ home }: ProjectSettings): ts.ParsedCommandLine {
  const types = findPackage("@types/node", [home]) ? ["node"] : [];
  const include = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];
  const compilerOptions = { ...OPTIONS_WITHOUT_TSCONFIG, skipLibCheck: true, types };
  return ts.parseJsonConfigFileContent({ compilerOptions, include }, ts.sys, home);
}

/** The server's own TypeScript reads the tsconfig, which leaves out what the project's version takes for granted. */
function hasOlderTypeScript(folder: string): boolean {
  const path = findPackage("typescript", [folder]);
  const manifest = path && ts.sys.readFile(path);
  return /"version"\s*:\s*"[0-5]\./.test(manifest ?? "");
}

export function readConfig(settings: ProjectSettings): Config {
  const path = findConfig(settings);
  const { options, fileNames } = (path && chooseProject(path, settings)) || defaultProject(settings);
  const isOutput = (file: string) => contains(settings.out, file) && isGenerated(file, ts.sys.readFile(file));
  return {
    options: {
      ...(hasOlderTypeScript(settings.home) && DEFAULTS_BEFORE_6),
      ...options,
      ...OPTIONS_FOR_VIEWS,
      ...(settings.emit === "js" && { allowImportingTsExtensions: true }),
    },
    fileNames: fileNames.filter((file) => !isOutput(file)),
  };
}
