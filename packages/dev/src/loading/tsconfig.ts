import { dirname } from "node:path";
import { createPathsMatcher, getTsconfig, type TsConfigJson } from "get-tsconfig";

export interface TsSettings {
  /** Undefined when there is no tsconfig.json. */
  options: TsConfigJson.CompilerOptions | undefined;
  /** The paths that `paths` and `baseUrl` give a bare specifier. */
  aliases(specifier: string): string[];
}

const reads = new Map<string, string>();
const byFolder = new Map<string, TsSettings>();

/** From the tsconfig.json nearest to the file, with those that it extends. */
export function tsSettingsFor(file: string): TsSettings {
  const folder = dirname(file);
  let settings = byFolder.get(folder);
  if (!settings) {
    const found = getTsconfig(folder, "tsconfig.json", reads);
    const aliases = (found && createPathsMatcher(found)) ?? (() => []);
    settings = { options: found ? (found.config.compilerOptions ?? {}) : undefined, aliases };
    byFolder.set(folder, settings);
  }
  return settings;
}
