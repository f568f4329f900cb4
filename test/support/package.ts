// The package as users get it: built, packed and installed by npm. That happens once for each state of the source.
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { checkout, type Files, listFiles, tempFolder, writeFiles } from "./files.ts";

const PACKED_AS_THEY_ARE = ["package.json", "README.md", "LICENSE"];
const KEEP_MS = 60 * 60_000;
const cache = join(checkout, ".tmp", "packed");

export function run(command: string, args: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    maxBuffer: 2 ** 28,
    ...options,
    encoding: "utf8",
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** Returns the standard output. Throws, with all the output, unless the command succeeds. */
export function mustRun(command: string, args: string[], options: SpawnSyncOptions = {}): string {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout;
}

function hashSource(): string {
  const packages = fs.readdirSync(join(checkout, "packages")).map((name) => `packages/${name}/src`);
  const folders = ["scripts", ...packages].filter((folder) => fs.existsSync(join(checkout, folder)));
  const files = folders.flatMap((folder) => listFiles(join(checkout, folder)).map((file) => `${folder}/${file}`));
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  for (const file of [...PACKED_AS_THEY_ARE, "pnpm-lock.yaml", "tsconfig.json", ...files]) {
    hash.update(file).update(fs.readFileSync(join(checkout, file)));
  }
  return hash.digest("hex").slice(0, 16);
}

/** Builds in a private folder, so it neither needs nor disturbs dist/. */
function packAndInstall(destination: string): void {
  const source = tempFolder();
  mustRun(process.execPath, ["--import", "tsx", "scripts/build.ts", join(source, "dist")], { cwd: checkout });
  for (const file of PACKED_AS_THEY_ARE) fs.copyFileSync(join(checkout, file), join(source, file));
  // Some versions of npm run `prepare` despite --ignore-scripts.
  mustRun("npm", ["pkg", "delete", "scripts.prepare"], { cwd: source });
  const tarball = mustRun("npm", ["pack", "--silent"], { cwd: source }).trim();
  writeFiles(destination, { "package.json": "{}" });
  mustRun("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", join(source, tarball)], {
    cwd: destination,
  });
}

/** Test processes that start together may each do the work. The first to finish wins, so none waits on a lock. */
function installOnce(): string {
  const installed = join(cache, hashSource());
  fs.mkdirSync(cache, { recursive: true });
  if (!fs.existsSync(installed)) {
    const draft = fs.mkdtempSync(join(cache, "draft-"));
    try {
      packAndInstall(draft);
      fs.renameSync(draft, installed);
    } catch (error) {
      fs.rmSync(draft, { recursive: true, force: true });
      if (!fs.existsSync(installed)) throw error;
    }
  }
  fs.utimesSync(installed, new Date(), new Date());
  for (const name of fs.readdirSync(cache)) {
    const lastUse = fs.statSync(join(cache, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - lastUse > KEEP_MS) fs.rmSync(join(cache, name), { recursive: true, force: true });
  }
  return join(installed, "node_modules");
}

let installedModules: string | undefined;

/**
 * A project outside the checkout that has razorts installed. It is an ES module project unless `files` has its own
 * package.json. `links` adds packages from the checkout: `{ typescript: "node_modules/typescript" }`.
 */
export function consumerProject(files: Files = {}, links: Record<string, string> = {}) {
  installedModules ??= installOnce();
  const folder = tempFolder({ "package.json": '{ "type": "module" }', ...files });
  const modules = join(folder, "node_modules");
  const link = (name: string, target: string) => {
    fs.mkdirSync(dirname(join(modules, name)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(target), join(modules, name), "junction");
  };
  for (const name of fs.readdirSync(installedModules)) {
    // razorts itself is copied, so that it finds this project's packages as its peers.
    const isCopied = name === "razorts" || name.startsWith(".");
    const from = join(installedModules, name);
    if (isCopied) fs.cpSync(from, join(modules, name), { recursive: true, verbatimSymlinks: true });
    else link(name, from);
  }
  for (const [name, target] of Object.entries(links)) link(name, join(checkout, target));

  const bin = join(modules, ".bin", "razorts");
  return {
    folder,
    bin,
    write: (more: Files) => writeFiles(folder, more),
    razorts: (...args: string[]) => run(bin, args, { cwd: folder }),
    node: (...args: string[]) => run(process.execPath, args, { cwd: folder }),
  };
}
