// Keeps the output folder away from git, Prettier and Biome.
import { spawnSync } from "node:child_process";
import { appendFileSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { isGenerated, type PackageJson } from "@razorts/project";
import { contains, displayPath, isFolder, readIfPresent, withForwardSlashes } from "@razorts/project/files";
import { ignoreInBiome } from "./ignore-in-biome.ts";
import { dependsOn } from "./package-json.ts";
import { type InitStep, writing } from "./step.ts";

export function ignoreOutput(project: PackageJson, out: string, cwd: string, onStep: (step: InitStep) => void): void {
  const { folder } = project;
  const shown = displayPath(cwd, out);
  const obstacle = contains(folder, out) ? holdsOtherFiles(out) && "holds files of your own" : "is outside the project";
  if (obstacle) {
    onStep({ verb: "Skipped", what: `ignoring ${shown}: it ${obstacle}` });
    return;
  }
  const path = withForwardSlashes(relative(folder, out));

  function addLine(name: string): void {
    const file = displayPath(cwd, join(folder, name));
    const isAdded = writing(file, () => addToIgnoreFile(join(folder, name), path));
    onStep(
      isAdded
        ? { verb: "Added", what: `${shown} to ${file}` }
        : { verb: "Skipped", what: `${file}: it names ${shown}` },
    );
  }

  // Once it was ignored, the modules of new views would be missing from the commits that hold the others.
  if (isTracked(out)) onStep({ verb: "Skipped", what: `.gitignore: you commit ${shown}` });
  else addLine(".gitignore");
  if (usesPrettier(project)) addLine(".prettierignore");
  const step = ignoreInBiome(project, path, cwd);
  if (step) onStep(step);
}

function holdsOtherFiles(out: string, folder = ""): boolean {
  if (!isFolder(join(out, folder))) return false;
  return readdirSync(join(out, folder), { withFileTypes: true }).some((entry) => {
    const path = join(folder, entry.name);
    if (/^\.(razorts-|DS_Store$)/.test(entry.name)) return false;
    return entry.isDirectory() ? holdsOtherFiles(out, path) : !isGenerated(path, readIfPresent(join(out, path)));
  });
}

function isTracked(out: string): boolean {
  return (
    isFolder(out) && spawnSync("git", ["ls-files", "--error-unmatch", "."], { cwd: out, stdio: "ignore" }).status === 0
  );
}

function usesPrettier(project: PackageJson): boolean {
  const hasFile = readdirSync(project.folder).some((name) => /^(\.prettier(rc|ignore)|prettier\.config\.)/.test(name));
  return hasFile || "prettier" in project.fields || dependsOn(project, "prettier");
}

/** False if a line already decides on the folder, also by `!`. */
function addToIgnoreFile(file: string, path: string): boolean {
  const text = readIfPresent(file) ?? "";
  const pattern = path.replace(/[\\*?[\]]/g, "\\$&");
  const namesIt = (line: string) => {
    const bare = line.replace(/^!/, "").replace(/\/\*{0,2}$/, "");
    // A name with no slash matches at any depth.
    return bare.replace(/^\//, "") === pattern || pattern.split("/").includes(bare.replace(/^\*\*\//, ""));
  };
  if (text.split("\n").some((line) => namesIt(line.trim()))) return false;
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  appendFileSync(file, `${text === "" || text.endsWith("\n") ? "" : newline}/${pattern}/${newline}`);
  return true;
}
