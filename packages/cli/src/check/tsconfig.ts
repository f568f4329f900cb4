// Finds the TypeScript project that the views belong to.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { typeProblems } from "@razorts/parser";
import { readIfPresent } from "../build/manifest.ts";
import { about, Failure } from "../project/failure.ts";
import { contains, displayPath, isFolder, realPath } from "../project/paths.ts";
import { nearestPackageJson } from "../project/settings.ts";
import type { Job } from "./job.ts";
import { readTscOutput } from "./tsc-output.ts";
import { findPackage } from "./typescript.ts";
import { DECLARES_FOR_ALL, userFinding } from "./user-files.ts";

const CONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];
const NO_INPUTS = /^TS1800[23]$/;

const DEFAULT_OPTIONS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  moduleResolution: "bundler",
  jsx: "preserve",
  allowJs: true,
  allowImportingTsExtensions: true,
  // Not `skipLibCheck`, which would hide a mistake in the user's own declarations.
  skipDefaultLibCheck: true,
};

interface Options {
  rootDir?: string;
  rootDirs?: string[];
  outDir?: string;
  composite?: boolean;
  paths?: Record<string, string[]>;
}

/** Every path is absolute, apart from those in `options`, which lead from `folder`. */
export interface Project {
  /** Undefined when there is no tsconfig. */
  path: string | undefined;
  folder: string;
  /** A tsconfig, to lie in `folder`, that has the project's options. */
  base: { extends?: string; compilerOptions: object };
  options: Options;
  files: string[];
  /** What `include` covers, up to the first wildcard. */
  includes: string[];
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
  const base = { compilerOptions: { ...DEFAULT_OPTIONS, types } };
  return { path: undefined, folder, base, options: {}, files, includes: [], references: [] };
}

function nearestConfig(folder: string): string | undefined {
  const found = CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)));
}

/** How sure it is that a project is the one that renders the views. */
function relevance({ files, includes }: Project, views: string, out: string): number {
  if (files.some((file) => contains(out, file))) return 4;
  if (includes.some((folder) => contains(folder, out) || contains(out, folder))) return 4;
  const importsOutput = (text: string) => text.includes(`/${basename(out)}/`) || /["']razorts\//.test(text);
  if (files.some((file) => importsOutput(`${readIfPresent(file)}`))) return 3;
  if (includes.some((folder) => contains(folder, views))) return 2;
  return files.length > 0 ? 1 : 0;
}

export async function findProject(job: Job): Promise<Project> {
  const views = job.survey.views.realPath;
  const out = realPath(job.settings.out);
  const [ofViews, ofOutput] = [nearestConfig(views), nearestConfig(out)];
  const isNearer = ofViews && ofOutput && contains(dirname(ofViews), dirname(ofOutput));
  const path = isNearer ? ofOutput : (ofViews ?? ofOutput);
  if (!path) return defaultProject(job);

  // A solution-style tsconfig has no files of its own, only references to the projects that do.
  const projects = [await readProject(job, path)];
  for (const { files, references } of projects) {
    for (const reference of files.length === 0 ? references : []) {
      if (projects.every((project) => project.path !== reference)) projects.push(await readProject(job, reference));
    }
  }
  if (projects.length === 1) return projects[0] as Project;
  const ranked = projects.map((project) => ({ project, rank: relevance(project, views, out) }));
  return ranked.reduce((best, next) => (next.rank > best.rank ? next : best)).project;
}
