// Builds examples/record-shop against this clone's razorts.
import { spawnSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const shop = join(root, "examples/record-shop");

function run(...args: string[]): void {
  const { status } = spawnSync(process.execPath, args, { cwd: shop, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

// Not a `workspace:` dependency, which a copy of the example could not install.
const link = join(shop, "node_modules/razorts");
rmSync(link, { force: true });
symlinkSync(root, link, "junction");

run("node_modules/razorts/dist/bin.js", "build", "--check");
run("node_modules/typescript/bin/tsc");
