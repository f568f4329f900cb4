import { relative, sep } from "node:path";
import { asError, ServedViews, type ViewList } from "@razorts/runtime/serving";
import type { Defaults } from "../respond.ts";
import { layoutOption, textOf } from "./render.ts";

// biome-ignore lint/suspicious/noExplicitAny: as in Express's own type for locals
type Locals = Record<string, any>;
type Engine = (path: string, locals: object, done: (error: Error | null, html?: string) => void) => void;

/**
 * The view in a file that Express found under one of `roots`. That may be the views folder or one above or below it,
 * so the name starts after the views folder's own. In a copy by another name, it starts after the root.
 */
function nameOf(file: string, roots: string[], served: ServedViews): string {
  const parts = file.split(sep);
  const folder = served.folderName.toLowerCase();
  const paths = parts.flatMap((part, at) => (part.toLowerCase() === folder ? parts.slice(at + 1).join("/") : []));
  if (paths.length === 0) paths.push(...roots.map((root) => relative(root, file)));
  const name = paths.map((path) => `/${path}`).find((path) => served.has(path));
  if (name === undefined) throw new Error(`${file} is not among the built views. Run \`razorts build\`.`);
  return name;
}

/** Express's own entries can still be read, but stay out of a model that is spread or written as JSON. */
function modelOf({ _locals, ...model }: Locals): Locals {
  if (typeof model.settings?.view === "function") Object.defineProperty(model, "settings", { enumerable: false });
  if (typeof model.cache === "boolean") Object.defineProperty(model, "cache", { enumerable: false });
  return model;
}

/** An engine for `app.engine("tshtml", …)`. The merged locals are the model, and the first contents of ViewData. */
export function viewEngine(views: ViewList, defaults?: Defaults<[locals: Locals]>): Engine {
  const served = new ServedViews(views, "viewEngine");
  // Express calls an engine as a method of its View, whose `root` no local can replace.
  return function (this: { root?: string | string[] } | undefined, path, locals: Locals, done) {
    textOf(() => {
      const model = modelOf(locals);
      const name = nameOf(path, [this?.root ?? []].flat(), served);
      const details = {
        defaults: typeof defaults === "function" ? defaults(model) : defaults,
        locals: model,
        watchClient: () => () => {},
      };
      return served.render(details, name, model, layoutOption(model));
    }).then(
      (html) => done(null, html),
      (error) => done(asError(error)),
    );
  };
}
