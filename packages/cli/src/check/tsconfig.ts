// Finds the TypeScript project that the views belong to.
import { basename, dirname, join, resolve } from "node:path";
import { typeProblems } from "@razorts/diagnostics";
import { readIfPresent } from "../build/manifest.ts";
import { about, Failure } from "../project/failure.ts";
import { displayPath, isFolder, realPath } from "../project/paths.ts";
import { nearestPackageJson } from "../project/settings.ts";
import type { Job } from "./job.ts";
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
  paths?: Record<string, string[]>;
}

/** Every path is absolute, apart from those in `options`, which lead from `folder`. */
export interface Project extends Coverage {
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
async function showConfig(job: Job, path: string, shownAs: string): Promise<ShownConfig | undefined> {
  // Given an absolute path, some versions leave out the files that `include` matches.
  const { stdout, stderr } = await job.typescript.run(["--showConfig", "-p", `./${basename(path)}`], dirname(path));
  try {
    return JSON.parse(stdout);
  } catch {}
  const { errors } = readTscOutput(stdout, dirname(path));
  if (errors.length === 0) throw new Failure(about(shownAs, typeProblems.typeScriptFailed((stdout + stderr).trim())));
  const real = errors.filter(({ code }) => !NO_INPUTS.test(code));
  if (real.length === 0) return undefined;
  const findings = real.map((error) => userFinding(job, error, shownAs));
  throw new Failure(...findings, about(job.survey.views.shownAs, typeProblems.typesNotChecked()));
}

function showDerived(job: Job, folder: string, config: object, shownAs: string): Promise<ShownConfig | undefined> {
  const path = job.scratch.claim(folder, ".json");
  job.scratch.write(path, JSON.stringify(config));
  return showConfig(job, path, shownAs);
}

async function readProject(job: Job, path: string): Promise<Project> {
  const folder = dirname(path);
  const shownAs = displayPath(realPath(job.settings.cwd), path);
  // These come from the file's name, so they are not inherited.
  const implied = basename(path) === "jsconfig.json" ? { allowJs: true, skipLibCheck: true } : {};
  const base = { extends: `./${basename(path)}`, compilerOptions: implied };
  const listed = await showConfig(job, path, shownAs);
  // Before the first build, a project may well have no files yet.
  const shown = listed ?? (await showDerived(job, folder, { ...base, files: ["none.ts"] }, shownAs));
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
async function defaultProject(job: Job): Promise<Project> {
  const { survey, settings } = job;
  const start = survey.views.realPath;
  const folder = nearestPackageJson(start, settings.cwd)?.folder ?? dirname(start);
  const types = findPackage("@types/node", [folder]) ? ["node"] : [];
  const shown = await showDerived(job, folder, { include: ["**/*"] }, "tsconfig.json");
  const files = (shown?.files ?? []).map((file) => resolve(folder, file)).filter(isAmbient);
  // Not `skipLibCheck`, which would hide a mistake in the user's own declarations.
  const base = { compilerOptions: { ...OPTIONS_WITHOUT_TSCONFIG, skipDefaultLibCheck: true, types } };
  return { path: undefined, folder, base, options: {}, files, includes: [], references: [] };
}

export async function findProject(job: Job): Promise<Project> {
  const folders = { views: job.survey.views.realPath, out: realPath(job.settings.out) };
  const path = findConfig(folders);
  if (!path) return defaultProject(job);

  // A solution-style tsconfig has no files of its own, only references to the projects that do.
  const projects = [await readProject(job, path)];
  for (const { files, references } of projects) {
    for (const reference of files.length === 0 ? references : []) {
      if (projects.every((project) => project.path !== reference)) projects.push(await readProject(job, reference));
    }
  }
  return mostRelevant(projects, (project) => project, folders) as Project;
}
