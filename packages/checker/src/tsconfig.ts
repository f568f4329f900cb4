// Finds the TypeScript project that the views belong to.
import { basename, dirname, join, resolve } from "node:path";
import { about, typeProblems } from "@razorts/diagnostics";
import { nearestPackageJson } from "@razorts/project";
import { displayPath, Failure, isFolder, readIfPresent, realPath } from "@razorts/project/files";
import type { TscContext } from "./context.ts";
import { type Coverage, findConfig, mostRelevant, OPTIONS_WITHOUT_TSCONFIG } from "./project-rules.ts";
import { readTscOutput } from "./tsc-output.ts";
import { findPackage } from "./typescript.ts";
import { DECLARES_FOR_ALL, userFinding } from "./user-files.ts";

const NO_INPUTS = /^TS1800[23]$/;

interface Options {
  rootDir?: string;
  rootDirs?: string[];
  outDir?: string;
  composite?: boolean;
  lib?: string[];
  paths?: Record<string, string[]>;
}

/** Every path is absolute, apart from those in `options`, which lead from `folder`. */
export interface TsProject extends Coverage {
  /** Undefined when there is no tsconfig. */
  path: string | undefined;
  folder: string;
  /** A tsconfig, to lie in `folder`, that has the project's options. */
  base: { extends?: string; compilerOptions: object };
  options: Options;
  references: string[];
}

interface ShownConfig {
  compilerOptions?: Options;
  files?: string[];
  include?: string[];
  references?: { path: string }[];
}

/** Undefined when the config lists no file, since tsc then shows nothing. */
async function showConfig(context: TscContext, path: string, shownAs: string): Promise<ShownConfig | undefined> {
  // Given an absolute path, some versions leave out the files that `include` matches.
  const { stdout, stderr } = await context.typescript.run(["--showConfig", "-p", `./${basename(path)}`], dirname(path));
  try {
    return JSON.parse(stdout);
  } catch {}
  const { errors } = readTscOutput(stdout, dirname(path));
  if (errors.length === 0) throw new Failure(about(shownAs, typeProblems.typeScriptFailed((stdout + stderr).trim())));
  const real = errors.filter(({ code }) => !NO_INPUTS.test(code));
  if (real.length === 0) return undefined;
  const findings = real.map((error) => userFinding(context, error, shownAs));
  throw new Failure(...findings, about(context.views.shownAs, typeProblems.typesNotChecked()));
}

async function readProject(context: TscContext, path: string): Promise<TsProject> {
  const folder = dirname(path);
  const shownAs = displayPath(realPath(context.settings.cwd), path);
  // These come from the file's name, so they are not inherited.
  const implied = basename(path) === "jsconfig.json" ? { allowJs: true, skipLibCheck: true } : {};
  const base = { extends: `./${basename(path)}`, compilerOptions: implied };
  const listed = await showConfig(context, path, shownAs);
  // Before the first build, a project may well have no files yet.
  const withOneFile = () => context.tempFiles.writeConfig(folder, { ...base, files: ["none.ts"] });
  const shown = listed ?? (await showConfig(context, withOneFile(), shownAs));
  const absolute = (relative: string) => resolve(folder, relative);
  const configIn = (target: string) => (isFolder(target) ? join(target, "tsconfig.json") : target);
  return {
    path,
    folder,
    base,
    options: shown?.compilerOptions ?? {},
    files: listed?.files?.map(absolute) ?? [],
    includes: shown?.include?.map((pattern) => absolute(pattern.replace(/[^/]*[*?].*/, ""))) ?? [],
    references: shown?.references?.map((reference) => configIn(absolute(reference.path))) ?? [],
  };
}

function isAmbient(file: string): boolean {
  const text = `${readIfPresent(file)}`;
  return DECLARES_FOR_ALL.test(text) || (/\.d\.[cm]?ts$/.test(file) && !/^(?:import|export)\b/m.test(text));
}

/** With no tsconfig, the files that count are those that declare something for all the others. */
async function defaultProject(context: TscContext): Promise<TsProject> {
  const { views, settings, tempFiles } = context;
  const start = views.realPath;
  const folder = nearestPackageJson(start, settings.cwd)?.folder ?? dirname(start);
  const types = findPackage("@types/node", [folder]) ? ["node"] : [];
  const shown = await showConfig(context, tempFiles.writeConfig(folder, { include: ["**/*"] }), "tsconfig.json");
  const files = (shown?.files ?? []).map((file) => resolve(folder, file)).filter(isAmbient);
  // Not `skipLibCheck`, which would hide a mistake in the user's own declarations.
  const base = { compilerOptions: { ...OPTIONS_WITHOUT_TSCONFIG, skipDefaultLibCheck: true, types } };
  return { path: undefined, folder, base, options: {}, files, includes: [], references: [] };
}

export async function findTsProject(context: TscContext): Promise<TsProject> {
  const folders = { views: context.views.realPath, out: realPath(context.settings.out) };
  const path = findConfig(folders);
  if (!path) return defaultProject(context);

  // A solution-style tsconfig has no files of its own, only references to the projects that do.
  const projects = [await readProject(context, path)];
  for (const { files, references } of projects) {
    for (const reference of files.length === 0 ? references : []) {
      if (projects.every((project) => project.path !== reference)) projects.push(await readProject(context, reference));
    }
  }
  return mostRelevant(projects, (project) => project, folders) as TsProject;
}
