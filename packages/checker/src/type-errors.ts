// Runs tsc on the views, inside the user's project.
import { basename, dirname, join, parse, resolve } from "node:path";
import { about, codeProblems, type Finding, typeProblems } from "@razorts/diagnostics";
import { isGenerated, isUpToDate, MODULE_PACKAGE_JSON, planBuild } from "@razorts/project";
import { contains, displayPath, Failure, isFolder, readIfPresent, realPath } from "@razorts/project/files";
import type { CheckContext } from "./context.ts";
import { type WrittenModules, writeModules } from "./modules.ts";
import { OPTIONS_FOR_VIEWS } from "./project-rules.ts";
import { readTscOutput, type TscError, type TscOutput } from "./tsc-output.ts";
import { findTsProject, type TsProject } from "./tsconfig.ts";
import { listsDom } from "./undeclared-names.ts";
import { judgeUserErrors, userFinding } from "./user-files.ts";
import { viewFinding } from "./view-errors.ts";

export interface TypeErrors {
  inViews: Finding[];
  elsewhere: Finding[];
  unrelatedErrors: number;
  /** Whether the tsconfig itself lists the `dom` library. Unknown when types were not checked. */
  wantsDom?: boolean;
}

/** The rest concerns emitting and reporting. */
const OVERRIDES = {
  ...OPTIONS_FOR_VIEWS,
  incremental: false,
  tsBuildInfoFile: null,
  declarationMap: false,
  declarationDir: null,
  emitDeclarationOnly: false,
  outFile: null,
  listFiles: false,
  traceResolution: false,
  diagnostics: false,
  extendedDiagnostics: false,
  generateTrace: null,
};

const OUTSIDE_ROOT_DIR = /^TS(?:6059|5011)$/;
const REFERENCE_NOT_BUILT = "TS6305";
const CANARY_CODE = "TS2322";
const CANNOT_REQUIRE = /^TS(?:1479|1541|1542)$/;

/** As near to the output as can be, so that packages resolve as they will from there. */
function homeOfModules(out: string, rootDir: string | undefined): string {
  let home = out;
  while (!isFolder(home)) home = dirname(home);
  return rootDir && !contains(rootDir, home) && isFolder(rootDir) ? rootDir : home;
}

async function runTsc(context: CheckContext, project: TsProject, config: object): Promise<TscOutput> {
  const file = basename(context.tempFiles.writeConfig(project.folder, config));
  const { status, stdout, stderr } = await context.typescript.run(["-p", file, "--explainFiles"], project.folder);
  const output = readTscOutput(stdout, project.folder);
  // There is always an error, and the list of files comes after the last.
  if (status === null || output.errors.length === 0 || output.importers.size === 0) {
    const reason = stderr.trim() || output.errors[0]?.message || `It ended with the status ${status}.`;
    throw new Failure(about(context.views.shownAs, typeProblems.typeScriptFailed(reason)));
  }
  return output;
}

/** Tries the project's settings as they are, and gives way only where tsc objects. */
async function compileProject(
  context: CheckContext,
  project: TsProject,
  modules: WrittenModules,
  out: string,
): Promise<TscOutput> {
  const { base, folder, options, references } = project;
  const isOutput = (file: string) => contains(out, file) && isGenerated(file, readIfPresent(file));
  const files = [...project.files.filter((file) => !isOutput(file)), ...modules.paths];
  const compilerOptions: Record<string, unknown> = {
    ...base.compilerOptions,
    ...OVERRIDES,
    // `rootDir` stays if it can: with `outDir`, it leads package.json's `imports` back to the source.
    ...(options.composite && { rootDir: options.rootDir ?? "." }),
    // The user's imports of output that is not built yet find these modules instead.
    rootDirs: [...(options.rootDirs ?? []), out, modules.folder],
    ...(context.settings.emit === "js" && { allowImportingTsExtensions: true }),
  };
  const run = (more = {}) => runTsc(context, project, { ...base, compilerOptions, files, include: [], ...more });

  let output = await run();
  if (output.errors.some(({ code }) => OUTSIDE_ROOT_DIR.test(code))) {
    compilerOptions.rootDir = parse(folder).root;
    output = await run();
  }
  // Referenced projects are read as source, which needs no build. Where that takes their own settings, their output serves.
  const known = new Set(files);
  if (references.length === 0 || output.errors.every(({ path }) => !path || known.has(path))) return output;
  const withReferences = await run({ references: references.map((path) => ({ path })) });
  const isUsable = withReferences.errors.every(({ code }) => code !== REFERENCE_NOT_BUILT);
  return isUsable && withReferences.errors.some(({ path }) => path === modules.canary) ? withReferences : output;
}

/** A template outside the views folder has types only in a project that loads such files, through `razorts/tshtml`. */
function asImportedView(finding: Finding): Finding {
  const { diagnostic } = finding;
  const specifier = diagnostic.code === "TS2307" && /'(\.\.?\/[^']*\.tshtml)'/i.exec(diagnostic.message)?.[1];
  return specifier
    ? { ...finding, diagnostic: { ...diagnostic, ...codeProblems.importedViewNotFound(specifier) } }
    : finding;
}

export async function findTypeErrors(context: CheckContext): Promise<TypeErrors> {
  const { settings, survey, tempFiles } = context;
  const plan = planBuild(settings, survey.views);
  const project = await findTsProject(context);
  const { rootDir, outDir } = project.options;
  const folder = tempFiles.claim(homeOfModules(plan.out, outDir && rootDir && resolve(project.folder, rootDir)));
  if (plan.scope.needsPackageJson) tempFiles.write(join(folder, "package.json"), MODULE_PACKAGE_JSON);
  const modules = await writeModules(context, folder);
  const { errors, importers } = await compileProject(context, project, modules, plan.out);

  const configName = project.path ? displayPath(realPath(settings.cwd), project.path) : "tsconfig.json";
  const isOurs = ({ path }: TscError) => path !== undefined && contains(folder, path);
  const canary = errors.filter(({ path }) => path === modules.canary);
  const theirs = errors.filter((error) => !isOurs(error));
  // The canary and the index import the runtime too, so that is reported once, below.
  const ours = errors.filter(
    (error) => isOurs(error) && !(CANNOT_REQUIRE.test(error.code) && error.message.includes("razorts/runtime")),
  );
  const inViews = () => ours.flatMap((error) => viewFinding(context, modules, error) ?? []).map(asImportedView);

  if (canary.length === 0) {
    const causes = theirs.map((error) => userFinding(context, error, configName));
    const elsewhere = [...causes, about(survey.views.shownAs, typeProblems.typesNotChecked())];
    return { inViews: inViews(), elsewhere, unrelatedErrors: 0 };
  }
  if (canary.every(({ code }) => code !== CANARY_CODE)) {
    throw new Failure(about(displayPath(settings.cwd, settings.out), typeProblems.runtimeTypesNotFound()));
  }
  const output = { folder: plan.out, isCurrent: isUpToDate(plan) };
  const { findings, unrelatedErrors } = judgeUserErrors(
    context,
    { errors: theirs, importers },
    { project, modules, output, configName },
  );
  if (canary.some(({ code }) => CANNOT_REQUIRE.test(code)) && settings.emit === "ts") {
    findings.push(about(configName, typeProblems.runtimeIsNotRequirable()));
  }
  return { inViews: inViews(), elsewhere: findings, unrelatedErrors, wantsDom: listsDom(project.options.lib) };
}
