import { readFileSync } from "node:fs";
import type { SourceMap } from "@razorts/codegen";
import { isGenerated } from "@razorts/project";

export const BUILT_VIEW: RegExp = /\.view\.[jt]s$/;

/** A module that `razorts build` wrote, with its map. Undefined for any other file. */
export function readBuiltView(path: string): { code: string; map: SourceMap } | undefined {
  try {
    const content = readFileSync(path, "utf8");
    if (!isGenerated(path, content)) return undefined;
    const code = content.replace(/(?:\n\/\/# sourceMappingURL=.*)+\n$/, "\n");
    return { code, map: JSON.parse(readFileSync(`${path}.map`, "utf8")) };
  } catch {
    return undefined;
  }
}
