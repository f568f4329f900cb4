import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { type BuildOptions, isRecord, MANIFEST_FILE, type PackageJson } from "@razorts/project";
import { isFolder, readIfPresent } from "@razorts/project/files";
import { parseWithComments } from "./edit-json.ts";

/** The settings that suit a project and that it lacks. One that already builds its views keeps the defaults it has. */
export function chooseSettings({ folder, fields }: PackageJson): Record<string, string> {
  const saved: BuildOptions = isRecord(fields.razorts) ? fields.razorts : {};
  if (existsSync(join(folder, saved.out ?? "generated", MANIFEST_FILE)) || scriptsOf(fields).some(runsBuild)) return {};

  // JavaScript with declarations works anywhere. TypeScript needs a project that compiles it.
  const tsconfig = readIfPresent(join(folder, "tsconfig.json"));
  const emit = saved.emit ?? (tsconfig === undefined ? "js" : "ts");
  const config = parseWithComments(tsconfig ?? "");
  const options = isRecord(config) && isRecord(config.compilerOptions) ? config.compilerOptions : {};
  const importsTs = options.allowImportingTsExtensions === true || options.rewriteRelativeImportExtensions === true;
  // tsc refuses a file outside `rootDir`, and without one, a file beside src/ moves all of its output.
  const root = typeof options.rootDir === "string" ? options.rootDir : isFolder(join(folder, "src")) ? "src" : ".";
  const out = posix.join(root.replaceAll("\\", "/"), "generated");
  const chosen = {
    ...(emit === "ts" && !/^(generated$|\.\.\/)/.test(out) && { out }),
    emit,
    ...(emit === "ts" && importsTs && { importExtension: "ts" }),
  };
  return Object.fromEntries(Object.entries(chosen).filter(([name]) => !(name in saved)));
}

function scriptsOf({ scripts }: PackageJson["fields"]): unknown[] {
  return isRecord(scripts) ? Object.values(scripts) : [];
}

function runsBuild(script: unknown): boolean {
  return /\brazorts\s+build\b/.test(String(script));
}
