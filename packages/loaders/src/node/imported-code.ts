// The TypeScript that views import, where no other tool sees to it.
import { readFileSync } from "node:fs";
import { type Finding, projectProblems, within } from "@razorts/diagnostics";
import { displayPath } from "@razorts/project/files";
import { type TransformOptions, transformSync } from "oxc-transform";

/** What `stripTypes` adds to its error. It is plain data, since the error may have to cross threads. */
export interface InvalidCode {
  invalidCode?: { path: string; text: string; offset: number };
}

export const TYPESCRIPT_URL: RegExp = /^file:.*\.m?ts$/;

export function stripTypes(path: string, options?: TransformOptions): { code: string; map: object; text: string } {
  const text = readFileSync(path, "utf8");
  const { code, map, errors } = transformSync(path, text, { ...options, sourcemap: true });
  const [first] = errors.filter(({ severity }) => severity === "Error");
  if (!first) return { code, map: { ...map }, text };
  // oxc counts bytes.
  const offset = Buffer.from(text).toString("utf8", 0, first.labels[0]?.start ?? 0).length;
  throw Object.assign(new Error(first.message), { invalidCode: { path, text, offset } } satisfies InvalidCode);
}

/** The finding for an error of `stripTypes`, and none for any other error. */
export function invalidCodeFindings(error: unknown, cwd: string): Finding[] {
  const { invalidCode, message }: Error & InvalidCode = Object(error);
  if (!invalidCode) return [];
  const { path, text, offset } = invalidCode;
  return [within(displayPath(cwd, path), text, projectProblems.invalidImportedCode(message), offset)];
}
