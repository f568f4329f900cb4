import { isComponent } from "@razorts/parser/components";
import { foldersAround, viewKey } from "@razorts/runtime/rules";
import type { ViewFolder } from "./types.ts";

/** `textOf` is asked only for what a view with a capitalised tag needs to know. */
export function createViewFolder(names: Iterable<string>, textOf: (name: string) => string = () => ""): ViewFolder {
  const all = [...names].sort();
  const byKey = new Map(all.map((name) => [viewKey(name), name]));
  const byBaseName = new Map<string, string[]>();
  for (const name of all) {
    for (const key of new Set(viewKey(name).split(/(?<=\/)/))) {
      const namesakes = byBaseName.get(key) ?? [];
      namesakes.push(name);
      byBaseName.set(key, namesakes);
    }
  }
  const known = new Map<string, boolean>();
  const hasProps = (name: string): boolean => {
    if (!known.has(name)) known.set(name, isComponent(textOf(name)));
    return known.get(name) as boolean;
  };
  let components: string[] | undefined;
  return {
    isComponent: hasProps,
    components() {
      components ??= all.filter(hasProps);
      return components;
    },
    find: (name) => byKey.get(viewKey(name)),
    withBaseName: (baseName) => byBaseName.get(viewKey(baseName)) ?? [],
    all: () => all,
  };
}

/** The `_ViewStart` files in the view's folder and those above it, outermost first. */
export function viewStartsOf(folder: ViewFolder, name: string): string[] {
  return foldersAround(name).flatMap((path) => folder.find(`${path}_ViewStart`) ?? []);
}
