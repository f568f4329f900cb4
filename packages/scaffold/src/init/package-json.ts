import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { about, projectProblems } from "@razorts/diagnostics";
import { isRecord, nearestPackageJson, type PackageJson } from "@razorts/project";
import { realPath, UsageFailure } from "@razorts/project/files";

/** The package.json in `cwd`, or one above it that uses razorts, or else a new one that is not saved yet. */
export function findProject(cwd: string): PackageJson {
  const nearest = nearestPackageJson(cwd, cwd);
  const usesRazorts = (found: PackageJson) => "razorts" in found.fields || dependsOn(found, "razorts");
  if (!nearest || (nearest.folder !== cwd && !usesRazorts(nearest))) {
    // Scripts that are here already must load as they did.
    const fields = { private: true, type: nearest?.fields.type };
    return { folder: cwd, file: "package.json", text: `${JSON.stringify(fields, null, 2)}\n`, fields };
  }
  const { scripts = {} } = nearest.fields;
  if (isRecord(scripts) && nearest.text.trimStart().startsWith("{")) return nearest;
  throw new UsageFailure(about(nearest.file, projectProblems.unusablePackageJson()));
}

export function dependsOn({ fields }: PackageJson, name: string): boolean {
  return [fields.dependencies, fields.devDependencies].some((list) => isRecord(list) && name in list);
}

/** Replaces the file in one step, with the encoding, the permissions and any link that it had. */
export function replaceFile(file: string, text: string): void {
  const path = realPath(file);
  const exists = existsSync(path);
  if (exists) accessSync(path, constants.W_OK);
  const draft = `${path}.razorts-${process.pid}`;
  try {
    writeFileSync(draft, exists ? encodeLike(readFileSync(path), text) : text);
    if (exists) chmodSync(draft, statSync(path).mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

function encodeLike(original: Buffer, text: string): Buffer {
  const mark = original.toString("hex", 0, 2);
  if (mark === "fffe") return Buffer.from(`\uFEFF${text}`, "utf16le");
  if (mark === "feff") return Buffer.from(`\uFEFF${text}`, "utf16le").swap16();
  return Buffer.from(mark === "efbb" ? `\uFEFF${text}` : text);
}
