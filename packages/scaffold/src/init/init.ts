import { existsSync } from "node:fs";
import { join } from "node:path";
import { isRecord, type PackageJson, resolveSettings, type Settings, settingsOf } from "@razorts/project";
import { displayPath, isFolder } from "@razorts/project/files";
import { chooseSettings } from "./choose-settings.ts";
import { addMembers } from "./edit-json.ts";
import { findEntry } from "./find-entry.ts";
import { ignoreOutput } from "./ignore-output.ts";
import { findProject, replaceFile } from "./package-json.ts";
import { addStarterViews } from "./starter-views.ts";
import { type InitStep, writing } from "./step.ts";

export const SCRIPTS: Record<string, string> = {
  "views:build": "razorts build",
  "views:watch": "razorts build --watch",
  "views:check": "razorts check",
};

export interface Initialised {
  project: PackageJson;
  settings: Settings;
  hasFirstView: boolean;
}

/** Adds what a project lacks, telling `onStep` as it goes. Throws a Failure. */
export function initProject(cwd: string, onStep: (step: InitStep) => void): Initialised {
  const project = findProject(cwd);
  const { views } = settingsOf(project, {}, project.folder);
  const isNamed = isRecord(project.fields.razorts) && "views" in project.fields.razorts;
  const folder = isNamed || isFolder(views) ? views : join(project.folder, "Views");
  const hasFirstView = writing(displayPath(cwd, folder), () => addStarterViews(folder, cwd, onStep));
  writing(project.file, () => extendPackageJson(project)).forEach(onStep);
  const settings = resolveSettings({}, project.folder);
  writing(displayPath(cwd, settings.out), () => ignoreOutput(project, settings.out, cwd, onStep));
  return { project: findProject(cwd), settings, hasFirstView };
}

function extendPackageJson(project: PackageJson): InitStep[] {
  const { folder, file, text, fields } = project;
  const isNew = !existsSync(join(folder, "package.json"));
  const scripts = isRecord(fields.scripts) ? fields.scripts : {};
  const wanted = Object.entries({ dev: `razorts dev ${findEntry(project).entry}`, ...SCRIPTS });
  const missing = Object.fromEntries(wanted.filter(([name]) => !(name in scripts)));
  const settings = chooseSettings(project);
  const extended = addMembers(addMembers(text, "scripts", missing), "razorts", settings);
  if (extended !== text) replaceFile(join(folder, "package.json"), extended);

  const steps: InitStep[] = isNew ? [{ verb: "Created", what: file }] : [];
  for (const [name, command] of wanted) {
    if (name in missing) steps.push({ verb: "Added", what: `the script ${name} to ${file}: ${command}` });
    else steps.push({ verb: "Skipped", what: `the script ${name}: it exists` });
  }
  for (const [name, value] of Object.entries(settings)) {
    steps.push({ verb: "Added", what: `the setting ${name} to ${file}: ${value}` });
  }
  return steps;
}
