// The compiler options and source files of the TypeScript project that the views belong to.
import { isGenerated } from "@razorts/cli/src/build/output-files.ts";
import {
  findConfig,
  mostRelevant,
  OPTIONS_FOR_VIEWS,
  OPTIONS_WITHOUT_TSCONFIG,
} from "@razorts/cli/src/check/project-rules.ts";
import { findPackage } from "@razorts/cli/src/check/typescript.ts";
import { contains, withForwardSlashes } from "@razorts/cli/src/project/paths.ts";
import ts from "typescript";
import type { Layout } from "./layout.ts";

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
function chooseProject(path: string, layout: Layout): ts.ParsedCommandLine | undefined {
  const paths = new Set([path]);
  const projects: ts.ParsedCommandLine[] = [];
  for (const each of paths) {
    const project = parse(each);
    if (project) projects.push(project);
    if (project?.fileNames.length !== 0) continue;
    for (const reference of project.projectReferences ?? []) paths.add(ts.resolveProjectReferencePath(reference));
  }
  return mostRelevant(projects, coverageOf, layout);
}

function defaultProject({ home }: Layout): ts.ParsedCommandLine {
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

export function readConfig(layout: Layout): Config {
  const path = findConfig(layout);
  const { options, fileNames } = (path && chooseProject(path, layout)) || defaultProject(layout);
  const isOutput = (file: string) => contains(layout.out, file) && isGenerated(file, ts.sys.readFile(file));
  return {
    options: {
      ...(hasOlderTypeScript(layout.home) && DEFAULTS_BEFORE_6),
      ...options,
      ...OPTIONS_FOR_VIEWS,
      ...(layout.emit === "js" && { allowImportingTsExtensions: true }),
    },
    fileNames: fileNames.filter((file) => !isOutput(file)),
  };
}
