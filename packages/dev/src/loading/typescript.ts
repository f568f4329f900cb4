// Compiles the server's TypeScript a file at a time, as its tsconfig.json asks.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { stripTypes } from "@razorts/loaders/imported-code";
import { inlineMapComment, nearestPackageJson } from "@razorts/project";
import { type EcmaScriptModule, parseSync } from "oxc-parser";
import type { HelperMode, TransformOptions } from "oxc-transform";
import { tsSettingsFor } from "./tsconfig.ts";

export interface Compiled {
  code: string;
  /** One for each step, the last step first. */
  maps: object[];
}

const INLINE_MAP = /\n\/\/# sourceMappingURL=data:[^,\n]*base64,(\S+)\s*$/;

function transformOptions(path: string): TransformOptions {
  const options = tsSettingsFor(path).options ?? {};
  const definesFields = options.useDefineForClassFields ?? !/^es(?:[356]|201\d|202[01])$/i.test(options.target ?? "");
  return {
    target: `node${process.versions.node}`,
    helpers: { mode: "External" as HelperMode },
    assumptions: { setPublicClassFields: !definesFields },
    typescript: {
      onlyRemoveTypeImports: options.verbatimModuleSyntax ?? false,
      removeClassFieldsWithoutInitializer: !definesFields,
    },
    decorator: {
      legacy: options.experimentalDecorators ?? false,
      emitDecoratorMetadata: options.emitDecoratorMetadata ?? false,
      strictNullChecks: options.strictNullChecks ?? options.strict ?? false,
    },
    jsx:
      options.jsx === "react"
        ? { runtime: "classic", pragma: options.jsxFactory, pragmaFrag: options.jsxFragmentFactory }
        : { importSource: options.jsxImportSource },
  };
}

export function compileTypeScript(path: string): Compiled {
  const { code, map, text } = stripTypes(path, transformOptions(path));
  // A generated view has a map of its own, which leads on to the template.
  const inner = INLINE_MAP.exec(text)?.[1];
  const maps = [{ ...map, sources: [pathToFileURL(path).href] }];
  return { code, maps: inner ? [...maps, JSON.parse(Buffer.from(inner, "base64").toString())] : maps };
}

export function withMap({ code, maps }: Compiled): string {
  const map = maps.length > 1 ? remapping(maps as SourceMapInput[], () => null) : maps[0];
  return `${code}\n${inlineMapComment({ ...map })}`;
}

export function moduleSyntaxOf(path: string, code: string = readFileSync(path, "utf8")): EcmaScriptModule {
  return parseSync(path, code).module;
}

/**
 * Whether an imported file runs as an ES module. Where package.json does not say, the entry runs as CommonJS if tsc
 * would make it that or it uses CommonJS's names, and then so does all that it imports.
 */
export function isEsModule(path: string, isEntry: boolean): boolean {
  if (/\.[cm]ts$/.test(path)) return path.endsWith(".mts");
  const type = nearestPackageJson(dirname(path), process.cwd())?.fields.type;
  // The markup in a view may hold any words.
  if (type === "module" || path.endsWith(".view.ts")) return true;
  const text = readFileSync(path, "utf8");
  const { hasModuleSyntax, importMetas } = moduleSyntaxOf(path, text);
  if (!hasModuleSyntax) return false;
  if (importMetas.length > 0 || /^(?:\S.*= )?await /m.test(text)) return true;
  if (/\b(?:require[(.]|__dirname|__filename|module\.exports)|^export =/m.test(text)) return false;
  const { options } = tsSettingsFor(path);
  return !isEntry || (type !== "commonjs" && (!options || /^(?:es|preserve)/i.test(options.module ?? "")));
}
