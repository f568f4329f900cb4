// `--model file.ts#Type`.
import { about, projectProblems } from "@razorts/diagnostics";
import { asSpecifier, displayPath, realPath, relativeUrl, resolveTyped, UsageFailure } from "@razorts/project/files";
import { type Module, Modules } from "./modules.ts";
import { type Shape, UNREAD } from "./shape.ts";
import { TypeReader } from "./type-reader.ts";

export interface ModelType {
  /** Absolute, with every link followed. */
  path: string;
  shownAs: string;
  /** As it is exported: `Album`, `Shop.Album` or `default`. */
  name: string;
  /** What its author calls it: `Album`. */
  noun: string;
  shape: Shape;
}

export const IDENTIFIER: RegExp = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** A declaration file is imported as the JavaScript that it describes. */
export function importSpecifier(fromFolder: string, path: string, extension: "js" | "ts"): string {
  const specifier = asSpecifier(relativeUrl(fromFolder, path)).replace(/\.d\.([cm]?)ts$/, ".$1js");
  return extension === "js" ? specifier.replace(/\.([cm]?)tsx?$/, ".$1js") : specifier;
}

function exportedTypes(modules: Modules, module: Module): string[] {
  return [...module.exports.keys()].filter((name) => IDENTIFIER.test(name) && modules.exported(module, name, "type"));
}

/** Throws a Failure. */
export function readModelType(argument: string, cwd: string): ModelType {
  const [, file = argument, typed] = /^(.*)#([^#/\\]*)$/s.exec(argument) ?? [];
  const path = resolveTyped(cwd, file);
  const shownAs = displayPath(cwd, path);
  if (!/\.[cm]?[jt]sx?$/.test(path)) throw new UsageFailure(about(shownAs, projectProblems.modelNeeded()));
  const modules = new Modules(cwd);
  const module = modules.read(realPath(path));
  const types = exportedTypes(modules, module);
  const defaultName = module.exports.get("default")?.name;

  const asked = typed || (types.length === 1 ? types[0] : "") || "";
  const name = asked === defaultName && !module.exports.has(asked) ? "default" : asked;
  const [first = "", ...rest] = name.split(".");
  // JavaScript declares its types in comments, which only the checker reads.
  const isJavaScript = /jsx?$/.test(path);
  const found = isJavaScript ? "elsewhere" : modules.exported(module, first, "type");
  if (!found || ![first, ...rest].every((part) => IDENTIFIER.test(part))) {
    const isValue = modules.exported(module, first, "value") !== undefined && !found;
    const problem = isValue ? projectProblems.modelIsValue(name) : projectProblems.noSuchModel(name, types);
    throw new UsageFailure(about(shownAs, problem));
  }

  const shape = isJavaScript ? UNREAD : new TypeReader(modules).declared(found, rest);
  const needsArguments = (typeof found === "object" ? found.declarations : []).some(
    (node) => "typeParameters" in node && node.typeParameters?.params.some((parameter) => !parameter.default),
  );
  if (needsArguments) throw new UsageFailure(about(shownAs, projectProblems.modelIsGeneric(name)));
  const noun = name === "default" ? (defaultName === "default" ? undefined : defaultName) : (rest.at(-1) ?? first);
  return { path: module.path, shownAs, name, noun: noun ?? "Item", shape };
}
