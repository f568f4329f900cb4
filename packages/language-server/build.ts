// Builds the server, by default into dist/: everything is bundled but its `dependencies`, which are
// TypeScript, Prettier, the native modules, and one package that has no licence text to quote.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { thirdPartyNotices } from "../../scripts/notices.ts";

export const SERVER_SOURCE: string = fileURLToPath(new URL(".", import.meta.url));

/** Bundled CommonJS needs a `require`. */
const BANNER =
  'import { createRequire as _createRequire } from "node:module"; const require = _createRequire(import.meta.url);';

export async function buildServer(dist: string): Promise<void> {
  const manifest = JSON.parse(readFileSync(join(SERVER_SOURCE, "package.json"), "utf8"));
  rmSync(dist, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: SERVER_SOURCE,
    entryPoints: ["src/server.ts"],
    outfile: join(dist, "server.js"),
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    // The HTML service's UMD build hides its imports from a bundler.
    mainFields: ["module", "main"],
    external: Object.keys(manifest.dependencies),
    banner: { js: BANNER },
    metafile: true,
    logLevel: "warning",
  });
  cpSync(join(SERVER_SOURCE, "../runtime/src"), join(dist, "runtime"), { recursive: true });
  const bundled = Object.keys(metafile.inputs).map((input) => resolve(SERVER_SOURCE, input));
  writeFileSync(join(dist, "THIRD-PARTY-NOTICES.md"), thirdPartyNotices(bundled));
  cpSync(join(SERVER_SOURCE, "../../LICENSE"), join(dist, "LICENSE"));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await buildServer(join(SERVER_SOURCE, "dist"));
