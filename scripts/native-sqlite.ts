import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join } from "node:path";

/** The workspace installs without scripts, so better-sqlite3 has no binary until this runs. */
export function ensureSqliteBinary(project: string): void {
  const cwd = realpathSync(join(project, "node_modules/better-sqlite3"));
  // Loading it also finds a binary that was made for another version of Node.
  const loads = () => spawnSync(process.execPath, ["--eval", 'require(".")(":memory:")'], { cwd }).status === 0;
  if (loads()) return;

  console.error("Compiling better-sqlite3, once. That takes about a minute...");
  // Unoptimised, it compiles far sooner, and is still quick enough for an example.
  const env = { ...process.env, CFLAGS: "-O0", CXXFLAGS: "-O0", JOBS: "max" };
  const { stdout, stderr } = spawnSync("npm run build-release", { cwd, env, shell: true, encoding: "utf8" });
  if (loads()) return;
  const advice = `It needs Python, make and a C++ compiler. To fetch a prebuilt binary instead, run \`npm run install\` in ${cwd}.`;
  throw new Error(`${stdout}${stderr}\nbetter-sqlite3 was not built. ${advice}`);
}
