// Bundles the workspace into the `razorts` package: `node --import tsx scripts/build.ts [folder]`, by default into dist/.
import { copyFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type InlineConfig } from "tsdown";
import * as versionModule from "../packages/project/src/build/version.ts";
import { thirdPartyNotices } from "./notices.ts";

/** What a running application imports. */
const APPLICATION_ENTRIES = {
  runtime: "packages/runtime/src/index.ts",
  express: "packages/adapters/src/express.ts",
  fastify: "packages/adapters/src/fastify.ts",
  hono: "packages/adapters/src/hono.ts",
  assets: "packages/adapters/src/assets.ts",
  mvc: "packages/mvc/src/index.ts",
  "mvc/node": "packages/mvc/src/node.ts",
};

/** One build makes them all, so they share one runtime. A public entry also needs a line in package.json's `exports`. */
const ENTRIES = {
  ...APPLICATION_ENTRIES,
  compiler: "packages/project/src/compiler.ts",
  bin: "packages/cli/src/bin.ts",
  vite: "packages/loaders/src/vite.ts",
  prettier: "packages/formatter/src/index.ts",
  register: "packages/loaders/src/register.ts",
  "node-hooks": "packages/loaders/src/node/hooks.ts",
  "jest-preset": "packages/loaders/src/jest/preset.ts",
  "dev/agent": "packages/dev/src/agent/agent.ts",
  "dev/check": "packages/dev/src/supervisor/check-process.ts",
  "dev/client": "packages/dev/src/browser/client.ts",
  "dev/hooks": "packages/dev/src/loading/hooks.ts",
  "dev/templates": "packages/dev/src/loading/templates.ts",
};

/**
 * The user's own tools and frameworks. They are not in `peerDependencies`, since npm installs even an optional peer
 * under `--omit=dev`. The frameworks are in `peerDependenciesMeta`, which only pnpm and Yarn read by itself.
 */
const USERS_PACKAGES = /^(express|fastify|hono|vite)($|\/)/;

const root = fileURLToPath(new URL("..", import.meta.url));
const outDir = resolve(process.argv[2] ?? join(root, "dist"));
const bundledFiles = new Set<string>();

/** The generator keeps the `!` of `field!: Type`, which tsc refuses here. And users' `lib` may lack `Disposable`. */
function mendDeclarations(code: string): string {
  const lib = /\b(Async)?Disposable\b/.test(code) ? '/// <reference lib="esnext.disposable" />\n' : "";
  return lib + code.replace(/^([\w ]+)!:/gm, "$1:");
}

const common: InlineConfig = {
  config: false,
  cwd: root,
  platform: "node",
  target: "node20.19",
  logLevel: "warn",
  failOnWarn: true,
  checks: { pluginTimings: false },
  // The root's dependencies stay imports too. Everything else is bundled and gets a notice.
  deps: { onlyBundle: false, neverBundle: [USERS_PACKAGES] },
};

await build({
  ...common,
  entry: ENTRIES,
  outDir,
  format: "esm",
  fixedExtension: false,
  dts: true,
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

// Jest cannot require an ES module. Only the preset leads to this copy, so Node and bundlers never load two runtimes.
await build({
  ...common,
  entry: { ...APPLICATION_ENTRIES, "babel-plugin": "packages/loaders/src/jest/babel-plugin.ts" },
  outDir: join(outDir, "jest"),
  format: "cjs",
  fixedExtension: true,
  dts: false,
  checks: { ...common.checks, legacyCjs: false },
  // Jest's jsdom environment hides these globals.
  inputOptions: {
    transform: { inject: { TextEncoder: ["node:util", "TextEncoder"], TextDecoder: ["node:util", "TextDecoder"] } },
  },
  outputOptions: { chunkFileNames: "chunks/[name]-[hash].cjs", comments: false },
});

copyFileSync(join(root, "packages/loaders/src/tshtml.d.ts"), join(outDir, "tshtml.d.ts"));
writeFileSync(join(outDir, "THIRD-PARTY-NOTICES.md"), thirdPartyNotices(bundledFiles));
