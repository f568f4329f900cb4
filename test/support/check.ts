import type { Files } from "./files.ts";
import { consumerProject } from "./package.ts";

export const TYPESCRIPT = { "7": "node_modules/typescript", "5.9": "test/typescript-5/node_modules/typescript" };

export function tsconfig(compilerOptions: object, more: object = {}): string {
  return JSON.stringify({ compilerOptions: { strict: true, skipLibCheck: true, ...compilerOptions }, ...more });
}

/** `places` has each diagnostic as `file:line:column code`, a warning with a `?`. */
export function withPlaces<Result extends { stderr: string }>(result: Result) {
  const heads = result.stderr.matchAll(/^(\S.*:\d+:\d+): (error|warning) (\w+):/gm);
  const places = [...heads].map(([, place, severity, code]) => `${place} ${code}${severity === "error" ? "" : "?"}`);
  return { ...result, places };
}

/** A project with the packed package and TypeScript. */
export function checkedProject(files: Files, version: keyof typeof TYPESCRIPT = "7") {
  const project = consumerProject(files, { typescript: TYPESCRIPT[version] });
  const run = (...args: string[]) => withPlaces(project.razorts(...args));
  return { ...project, run, check: () => run("check") };
}
