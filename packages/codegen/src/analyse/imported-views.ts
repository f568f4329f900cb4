// Which view a relative `.tshtml` specifier names.
import { placesFor } from "@razorts/runtime/rules";
import type { Unit } from "../unit.ts";
import type { Directives } from "./directives.ts";

const RELATIVE_TEMPLATE = /^\.\.?\/.*\.tshtml$/i;

/** A template compiled by itself knows of no folder, so there such a specifier is like any other. */
export function namesTemplate({ options }: Unit, specifier: string, file: string): boolean {
  if (!options.folder || !RELATIVE_TEMPLATE.test(specifier)) return false;
  return !options.links?.isOtherTemplate?.(specifier, file, viewAt(options, specifier, file));
}

/** `file` starts with the views folder's own name, so a path may leave that folder and come back. */
export function viewAt({ folder }: Unit["options"], specifier: string, file: string): string | undefined {
  const root = file.slice(0, file.indexOf("/") + 1);
  const [path] = placesFor(specifier, file, undefined, "");
  return path?.startsWith(root) ? folder?.find(path.slice(root.length)) : undefined;
}

/** The views that `@import Row from "./_Row.tshtml"` lines bring in, by their names in the template. */
export function findImportedViews(unit: Unit, { imports, declared }: Directives): Map<string, string> {
  const views = new Map<string, string>();
  for (const entry of imports) {
    const { declaration, file } = entry;
    const name = declaration?.specifiers.find(({ type }) => type === "ImportDefaultSpecifier")?.local.name;
    if (!declaration || !name || declared.get(name) !== entry || declaration.attributes.length > 0) continue;
    const { value } = declaration.source;
    const view = namesTemplate(unit, value, file.file) ? viewAt(unit.options, value, file.file) : undefined;
    if (view !== undefined) views.set(name, view);
  }
  return views;
}
