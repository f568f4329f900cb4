// Finds and runs the project's own `tsc`. The command line is the one interface that every version shares.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { about, typeProblems } from "@razorts/diagnostics";
import { readJson, UsageFailure } from "@razorts/project/files";

export interface TscRun {
  /** Null when a signal ended it. */
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Tsc {
  version: string;
  run(args: readonly string[], cwd: string): Promise<TscRun>;
}

/** The package.json of a package, as a file in one of the folders would find it. */
export function findPackage(name: string, folders: readonly string[]): string | undefined {
  for (const folder of folders) {
    try {
      return createRequire(join(folder, "index.js")).resolve(`${name}/package.json`);
    } catch {}
  }
  return undefined;
}

/** Throws a UsageFailure that says how to get it. */
export function findTypeScript(folders: readonly string[], signal: AbortSignal): Tsc {
  const path = findPackage("typescript", folders);
  const { version = "", bin } = (path ? readJson(path, path).value : {}) as {
    version?: string;
    bin?: Record<string, string>;
  };
  const script = bin?.tsc ?? bin?.tsc6;
  if (!path || !script) throw new UsageFailure(about("package.json", typeProblems.noTypeScript()));
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major < 5 || (major === 5 && minor < 9)) {
    throw new UsageFailure(about("package.json", typeProblems.typeScriptTooOld(version)));
  }
  return {
    version,
    async run(args, cwd) {
      const child = spawn(process.execPath, [join(dirname(path), script), ...args, "--pretty", "false"], {
        cwd,
        signal,
        stdio: ["ignore", "pipe", "pipe"],
        windowsHide: true,
      });
      const output = { stdout: "", stderr: "" };
      for (const name of ["stdout", "stderr"] as const) {
        child[name].setEncoding("utf8").on("data", (text: string) => {
          output[name] += text;
        });
      }
      const [status] = await once(child, "close");
      return { status, ...output };
    },
  };
}
