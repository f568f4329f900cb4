// Installs the workspace with the pinned pnpm, given only Node and npm. Plain JavaScript, since it runs before any install.
// With --packages it leaves out what only the benchmark and the other tools need.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => (existsSync(new URL(path, root)) ? readFileSync(new URL(path, root), "utf8") : undefined);

// pnpm keeps a copy of the lock file, cut down to what it has installed.
if (read("node_modules/.pnpm/lock.yaml") !== read("pnpm-lock.yaml")) {
  const { packageManager } = JSON.parse(read("package.json"));
  const packages = ' --filter . --filter "./packages/*" --filter "!./packages/language-server"';
  const filters = process.argv.includes("--packages") ? packages : "";
  const flags = "--frozen-lockfile --ignore-scripts --prod=false --loglevel=warn";
  const config = "--config.confirmModulesPurge=false --config.modulesCacheMaxAge=0";
  // The options of the npm command that started us, such as `pack --dry-run` or `install -g`, are not meant for this.
  const isInherited = (name) => /^npm_config_(dry.run|global|location|json|package.lock.only)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isInherited(name)));
  console.error(`Installing with ${packageManager}...`);
  const { status } = spawnSync(`npx --yes ${packageManager} install ${flags} ${config}${filters}`, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
if (!process.exitCode) await import("./assemble.js");
