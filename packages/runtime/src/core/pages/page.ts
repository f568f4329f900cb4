import { RenderError } from "../base/errors.ts";
import type { Untyped } from "../base/types.ts";
import type { Writer } from "../writers/writer.ts";
import type { Body, Definition } from "./definition.ts";
import type { Layouts } from "./layouts.ts";
import type { ViewBagValues } from "./options.ts";
import type { Render } from "./render.ts";
import type { Section, WrappedPage } from "./sections.ts";
import type { View } from "./view.ts";
import { type Bag, newBag } from "./view-data.ts";

const MOST_LEVELS = 512;

export type LayoutChoice = string | View<Untyped> | null | undefined;

/** One run of one view: as the page, a layout, a partial or a `_ViewStart`. */
export class Page<Model = Untyped> {
  declare readonly render: Render;
  declare readonly view: Definition;
  declare readonly Model: Model;
  declare readonly role: "view" | "layout" | "partial";
  /** The page that led to this one. */
  declare readonly parent: Page | undefined;
  declare readonly depth: number;
  /** Made when first read, so that a partial which ignores ViewData copies nothing. */
  bag: Bag | undefined;
  layout: LayoutChoice;
  /** The view that chose the layout, from which its name is looked up. */
  layoutChooser: Definition | undefined;
  /** The code for layouts. It comes from a view that uses them, so that other views' bundles leave it out. */
  declare layouts: Layouts | undefined;
  sections: Map<string, Section> | undefined;
  /** What this layout wraps. */
  inner: WrappedPage | undefined;
  /** Set for a partial that failed, whose pushes go with its output. */
  declare isTakenBack: true | undefined;

  constructor(render: Render, view: Definition, model: Model, role: Page["role"], parent: Page | undefined) {
    this.render = render;
    this.view = view;
    this.Model = model;
    this.role = role;
    this.layouts = view.layouts;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
    if (this.depth > MOST_LEVELS) {
      throw new RenderError(
        `Partials and layouts are nested more than ${MOST_LEVELS} levels deep. Does ${view.name} render itself without end?`,
      );
    }
  }

  get out(): Writer {
    return this.render.out;
  }

  get Layout(): LayoutChoice {
    return this.layout ?? null;
  }

  set Layout(layout: LayoutChoice) {
    this.layout = layout;
    this.layoutChooser = this.view;
  }

  /** A partial has a copy of its caller's; a layout and a `_ViewStart` share the page's. */
  get ViewBag(): ViewBagValues {
    this.bag ??= this.parent && this.role !== "partial" ? this.parent.ViewBag : newBag(this.#inheritedData());
    return this.bag as ViewBagValues;
  }

  #inheritedData(): object | undefined {
    for (let page = this.parent; page; page = page.parent) if (page.bag) return page.bag;
    return this.render.options.viewData;
  }

  get TempData(): Untyped {
    return this.render.tempData;
  }

  service(name: string): unknown {
    const service = (this.render.options.services as Bag | undefined)?.[name];
    if (service !== undefined) return service;
    throw new RenderError(
      `@inject needs the service "${name}". Pass it to the render method as { services: { ${name} } }.`,
    );
  }

  /** Runs this view's code, or a part of it, with `out` as the current output. */
  run(body: Body, out: Writer): unknown {
    const { render } = this;
    const outerOut = render.out;
    const { page: outerPage, unfinished } = out;
    const pushes = render.stacks?.pushes.length;
    render.out = out;
    out.page = this;
    try {
      return body(out, this);
    } catch (error) {
      // Not in `finally`: async code returns here at its first `await`, perhaps in the middle of a tag.
      out.unfinished = unfinished;
      render.stacks?.takeBack(pushes);
      render.blame(error, this);
      throw error;
    } finally {
      render.out = outerOut;
      out.page = outerPage;
    }
  }
}
