// A component is a view whose model is its props. Its callers' tags call `_write`.
import { RenderError } from "../base/errors.ts";
import type { Untyped } from "../base/types.ts";
import { noteSources, type PropSource } from "../encoders/written-attributes.ts";
import { NO_STARTS, writePage } from "./compose.ts";
import type { Definition } from "./definition.ts";
import { Page } from "./page.ts";

export type Write = (caller: Page, props: Untyped, sources?: readonly PropSource[]) => void;

/** `passesOn` is false where the props name no rest, so that no attribute can reach an element. */
export function componentWriter(view: Definition, passesOn: boolean): Write {
  return (caller, props, sources) => {
    if (sources) noteSources(props, sources, passesOn);
    const page = new Page(caller.render, view, props, "partial", caller);
    const { out } = caller.render;
    const parts = out.parts?.length ?? 0;
    const mark = out.mark();
    try {
      if (view.isAsync || caller.render.fragment) writePage(page, out, NO_STARTS);
      else page.run(view.body, out);
    } catch (error) {
      out.rewind(parts, mark);
      throw error;
    }
  };
}

/** `Card.render()` gives no props at all. */
export function propsOf<Props>({ Model }: Page<Props>): Props {
  return Model ?? ({} as Props);
}

/** For what `@import component` has brought in. */
export function importedComponent<Imported extends { readonly _write: unknown }>(
  imported: Imported,
  tag: string,
): Imported {
  if (typeof imported?._write === "function") return imported;
  throw new RenderError(`<${tag}> is imported as a component, but it is not a compiled view that has @props.`);
}
