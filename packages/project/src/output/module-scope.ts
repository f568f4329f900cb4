import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { about, type Finding, projectProblems } from "@razorts/diagnostics";
import { contains, displayPath, isFolder, realPath } from "../files/paths.ts";
import { readIfPresent } from "../files/read-text.ts";
import { TEMPLATE_EXTENSION } from "../model/find-templates.ts";
import type { ProjectViews } from "../model/read-views.ts";
import { nearestPackageJson, type Settings } from "../model/settings.ts";
import type { Manifest } from "./manifest.ts";
import { isGenerated, MODULE_PACKAGE_JSON } from "./output-files.ts";

export interface ModuleScope {
  needsPackageJson: boolean;
  warnings: Finding[];
}

/**
 * Node takes a `.js` file for an ES module when the nearest package.json says so. Where the project's does not, the
 * output gets one of its own, unless that would change how the user's code loads or hide the project's `imports`.
 */
export function moduleScope(
  { emit, cwd }: Settings,
  out: string,
  views: ProjectViews,
  previous: Manifest,
): ModuleScope {
  if (emit === "ts") return { needsPackageJson: false, warnings: [] };
  const path = join(out, "package.json");
  const hasOurs = readIfPresent(path) === MODULE_PACKAGE_JSON;
  const hasTheirs = !hasOurs && existsSync(path);
  const { type, imports } = nearestPackageJson(hasTheirs ? out : dirname(out), cwd)?.fields ?? {};
  if (type === "module") return { needsPackageJson: false, warnings: [] };

  const hadOurs = hasOurs || previous.entries.get("")?.files["package.json"] !== undefined;
  const isOursAlone = () => !contains(out, views.realPath) && !contains(out, realPath(cwd)) && !holdsOtherCode(out);
  const needsPackageJson = !hasTheirs && imports === undefined && (hadOurs || isOursAlone());
  const willNotLoad = !needsPackageJson && type === "commonjs";
  return {
    needsPackageJson,
    warnings: willNotLoad ? [about(displayPath(cwd, out), projectProblems.outputIsCommonJs())] : [],
  };
}

function holdsOtherCode(folder: string): boolean {
  if (!isFolder(folder)) return false;
  try {
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
    if (files.some((file) => TEMPLATE_EXTENSION.test(file))) return true;
    const code = files.filter((file) => /\.[jt]sx?$/.test(file) && !/\.view\.(js|ts|d\.ts)$/.test(file));
    return code.some((file) => !isGenerated(file, readIfPresent(join(folder, file))));
  } catch {
    return true;
  }
}
