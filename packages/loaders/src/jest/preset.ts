// The `razorts/jest-preset` entry, which Jest finds from `"preset": "razorts"`.
import { fileURLToPath } from "node:url";

interface Preset {
  moduleNameMapper: Record<string, string | string[]>;
  transform: Record<string, [string, object]>;
}

/** The build puts CommonJS copies beside this file. */
const commonJs = (name: string): string => fileURLToPath(new URL(`jest/${name}.cjs`, import.meta.url));

const preset: Preset = {
  moduleNameMapper: {
    "^razorts/(runtime|express|fastify|hono|assets|mvc|mvc/node)$": commonJs("$1"),
    // Generated TypeScript writes `./A.view.js` for `./A.view.ts`.
    "^(\\.\\.?/.*)\\.js$": ["$1.js", "$1.ts"],
  },
  // Jest's own default, with one plugin more.
  transform: { "\\.[jt]sx?$": ["babel-jest", { plugins: [commonJs("babel-plugin")] }] },
};

export default preset;
