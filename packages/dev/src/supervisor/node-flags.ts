// What the flags for Node tell of the server.
import { resolve } from "node:path";

const TYPESCRIPT_LOADER = /(?:^|[\s=/])(?:tsx|ts-node|tsimp|jiti|esbuild-register|@swc-node|@oxc-node)(?:[\s/]|$)/;
const USUAL_FILES = [
  "package.json",
  "tsconfig.json",
  ".env",
  ".env.local",
  ".env.development",
  ".env.development.local",
];

export interface NodeFlags {
  hasTypeScriptLoader: boolean;
  importsTemplates: boolean;
  /** A server that is paused in a debugger is not hung. */
  isDebugged: boolean;
  /** Files that the server may read as it starts. */
  configuration: string[];
}

export function readNodeFlags(
  flags: readonly string[],
  env: NodeJS.ProcessEnv,
  cwd: string,
  project: string,
): NodeFlags {
  const all = [env.NODE_OPTIONS ?? "", ...flags].join(" ");
  const words = flags.flatMap((flag) => flag.split(/(?<=^--[\w-]+)=/));
  const envFiles = words.filter((_, index) => words[index - 1]?.startsWith("--env-file"));
  return {
    hasTypeScriptLoader: TYPESCRIPT_LOADER.test(all),
    importsTemplates: all.includes("razorts/register"),
    isDebugged: all.includes("--inspect") || "VSCODE_INSPECTOR_OPTIONS" in env,
    configuration: [
      ...USUAL_FILES.map((name) => resolve(project, name)),
      ...envFiles.map((file) => resolve(cwd, file)),
    ],
  };
}
