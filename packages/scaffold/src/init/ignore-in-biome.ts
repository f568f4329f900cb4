import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { PackageJson } from "@razorts/project";
import { displayPath, foldersUpFrom, readIfPresent } from "@razorts/project/files";
import { addToList, parseStrictly } from "./edit-json.ts";
import { dependsOn, replaceFile } from "./package-json.ts";
import { type InitStep, writing } from "./step.ts";

interface BiomeConfig {
  $schema?: unknown;
  extends?: unknown;
  files?: { includes?: unknown; include?: unknown; ignore?: unknown };
}

const BIOME = "@biomejs/biome";

/** Biome 1 has a list of what to ignore. Biome 2 has one of what to include, with `!` for exceptions. */
function isVersion1({ fields }: PackageJson, { $schema, files }: BiomeConfig): boolean {
  const range = { ...Object(fields.dependencies), ...Object(fields.devDependencies) }[BIOME];
  if (/^[~^]?\d/.test(range)) return /^[~^]?1\b/.test(range);
  return /\/schemas\/1\./.test(String($schema)) || Boolean(files?.ignore ?? files?.include);
}

/** Biome reads .gitignore only when it is told to, so its own settings get the folder. `path` is from the project. */
export function ignoreInBiome(project: PackageJson, path: string, cwd: string): InitStep | undefined {
  const places = foldersUpFrom(project.folder).flatMap((each) => [join(each, "biome.json"), join(each, "biome.jsonc")]);
  const found = places.find((place) => existsSync(place));
  if (!found && !dependsOn(project, BIOME)) return undefined;
  const file = found ?? join(project.folder, "biome.json");
  const shown = displayPath(cwd, file);
  const out = displayPath(cwd, join(project.folder, path));
  const leave = (why: string): InitStep => ({
    verb: "Skipped",
    what: `${shown}: ${why}, so leave out ${out} yourself`,
  });
  if (dirname(file) !== project.folder) return leave("it is outside the project");

  const saved = found ? (readIfPresent(found) ?? "").replace(/^\uFEFF/, "") : "{}";
  // Biome checks this file too, and by default wants tabs.
  const text = saved.trim() === "{}" ? '{\n\t"files": {}\n}\n' : saved;
  const config: BiomeConfig | undefined = parseStrictly(text);
  if (!config) return leave("it is not valid");
  const pattern = path.replace(/[\\*?[\]{}!]/g, "\\$&");
  const [key, entry] = isVersion1(project, config)
    ? (["ignore", pattern] as const)
    : (["includes", `!${pattern}`] as const);
  const list = config.files?.[key];
  const bare = (glob: unknown) => String(glob).replace(/^!*(\.\/)?|\/\*{0,2}$/g, "");
  const namesIt = (glob: unknown) =>
    (key === "ignore" || String(glob).startsWith("!")) && [pattern, `**/${basename(path)}`].includes(bare(glob));
  if (Array.isArray(list) && list.some(namesIt)) return { verb: "Skipped", what: `${shown}: it names ${out}` };
  // Whether the list must start with "**" depends on the inherited one.
  if (!list && config.extends) return leave("it extends other settings");

  const edited = addToList(text, "files", key, list || key === "ignore" ? [entry] : ["**", entry]);
  if (edited === undefined) return leave("it is not valid");
  writing(shown, () => replaceFile(file, edited));
  return { verb: "Added", what: `${out} to what ${shown} leaves out` };
}
