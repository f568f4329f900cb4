// Packs the extension with its server: `node --import tsx editors/vscode/pack.ts [file.vsix]`.
// The server has native modules, so the file is for the kind of machine that packs it.
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { buildServer, SERVER_SOURCE } from "../../packages/language-server/build.ts";
import { thirdPartyNotices } from "../../scripts/notices.ts";

const source = fileURLToPath(new URL(".", import.meta.url));
const AS_THEY_ARE = ["README.md", "language-configuration.json", "syntaxes"];

/** TypeScript's commands and translations, and folders that only lead to other packages. */
const NOT_NEEDED = /^(?:node_modules|bin|lib[\\/](?:_?(?:tsc|tsserver|typingsInstaller)\.js|[a-z]{2}(?:-[a-z]{2})?))$/;

const readManifest = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Of the optional dependencies, only this machine's are installed. */
function copyDependencies(dependant: string, modules: string): void {
  const { dependencies = {}, optionalDependencies = {} } = readManifest(dependant);
  const places = createRequire(join(dependant, "package.json")).resolve.paths("any") ?? [];
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const link = places.map((place) => join(place, name)).find((path) => existsSync(path));
    if (!link && name in dependencies) throw new Error(`${name} is not installed`);
    if (!link || existsSync(join(modules, name))) continue;
    const folder = realpathSync(link);
    cpSync(folder, join(modules, name), {
      recursive: true,
      filter: (path) => !NOT_NEEDED.test(relative(folder, path)),
    });
    copyDependencies(folder, modules);
  }
}

async function stage(folder: string): Promise<void> {
  // The bundle is CommonJS, and VS Code reads `type` to choose how to load it.
  const { devDependencies: _, type: __, ...manifest } = readManifest(source);
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(folder, ".vscodeignore"), "");
  for (const name of AS_THEY_ARE) cpSync(join(source, name), join(folder, name), { recursive: true });
  cpSync(join(source, "../../LICENSE"), join(folder, "LICENSE"));

  const { metafile } = await build({
    absWorkingDir: source,
    entryPoints: ["src/extension.ts"],
    outfile: join(folder, manifest.main),
    bundle: true,
    platform: "node",
    format: "cjs",
    external: ["vscode"],
    metafile: true,
    logLevel: "warning",
  });
  const bundled = Object.keys(metafile.inputs).map((input) => resolve(source, input));
  writeFileSync(join(folder, "THIRD-PARTY-NOTICES.md"), thirdPartyNotices(bundled));

  await buildServer(join(folder, "server/dist"));
  cpSync(join(SERVER_SOURCE, "package.json"), join(folder, "server/package.json"));
  copyDependencies(SERVER_SOURCE, join(folder, "server/node_modules"));
}

const packagePath = resolve(process.argv[2] ?? "razorts.vsix");
const folder = mkdtempSync(join(tmpdir(), "razorts-vsix-"));
try {
  await stage(folder);
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
