// Bundles the workspace into the `razorts` package: `node --import tsx scripts/build.ts [folder]`, by default into dist/.
import { copyFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";
import * as versionModule from "../packages/project/src/build/version.ts";
import { thirdPartyNotices } from "./notices.ts";

/** One build makes them all, so they share one runtime. A public entry also needs a line in package.json's `exports`. */
const ENTRIES = {
  runtime: "packages/runtime/src/index.ts",
  compiler: "packages/project/src/compiler.ts",
  express: "packages/adapters/src/express.ts",
  fastify: "packages/adapters/src/fastify.ts",
  hono: "packages/adapters/src/hono.ts",
  assets: "packages/adapters/src/assets.ts",
  mvc: "packages/mvc/src/index.ts",
  "mvc/node": "packages/mvc/src/node.ts",
  bin: "packages/cli/src/bin.ts",
  vite: "packages/loaders/src/vite.ts",
  prettier: "packages/formatter/src/index.ts",
  register: "packages/loaders/src/register.ts",
  "node-hooks": "packages/loaders/src/node/hooks.ts",
};

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = resolve(process.argv[2] ?? join(root, "dist"));
const bundledFiles = new Set<string>();

/** The generator keeps the `!` of `field!: Type`, which tsc refuses here. And users' `lib` may lack `Disposable`. */
function mendDeclarations(code: string): string {
  const lib = /\b(Async)?Disposable\b/.test(code) ? '/// <reference lib="esnext.disposable" />\n' : "";
  return lib + code.replace(/^([\w ]+)!:/gm, "$1:");
}

await build({
  config: false,
  cwd: root,
  entry: ENTRIES,
  outDir,
  format: "esm",
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  dts: true,
  logLevel: "warn",
  failOnWarn: true,
  checks: { pluginTimings: false },
  // The root's dependencies and peers stay imports. Everything else is bundled and gets a notice.
  deps: { onlyBundle: false },
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].js" },
  plugins: [
    {
      name: "freeze-version",
      load(id) {
        if (resolve(id) !== join(root, "packages/project/src/build/version.ts")) return undefined;
        const values = Object.entries(versionModule);
        return values.map(([name, value]) => `export const ${name}: string = ${JSON.stringify(value)};`).join("\n");
      },
    },
    {
      name: "mend-declarations",
      renderChunk: (code, { fileName }) => (fileName.endsWith(".d.ts") ? mendDeclarations(code) : null),
    },
    {
      name: "list-bundled-files",
      generateBundle(_options, bundle) {
        for (const output of Object.values(bundle)) {
          if (output.type === "chunk") for (const id of output.moduleIds) bundledFiles.add(id);
        }
      },
    },
  ],
});

copyFileSync(join(root, "packages/loaders/src/tshtml.d.ts"), join(outDir, "tshtml.d.ts"));
writeFileSync(join(outDir, "THIRD-PARTY-NOTICES.md"), thirdPartyNotices(bundledFiles));
