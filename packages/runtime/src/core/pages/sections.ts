// What a layout does with the page that it wraps.
import { RenderError } from "../base/errors.ts";
import { ignoreRejection } from "../base/promises.ts";
import type { Markup } from "../base/trust.ts";
import { toMarkup } from "../writers/capture.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import { runAsync } from "./blocks.ts";
import type { Body } from "./definition.ts";
import type { Page } from "./page.ts";

export interface Section {
  name: string;
  /** The page or `_ViewStart` that defined it. */
  owner: Page;
  body: Body;
  isAsync: boolean;
  state: "waiting" | "rendered" | "ignored";
}

export interface WrappedPage {
  page: Page;
  body: Writer;
  bodyWasRendered: boolean;
  /** Async sections that have started, shared by all the layouts around one page. */
  asyncSections: Writer[];
}

export function defineSection(owner: Page, name: string, body: Body, isAsync = false): void {
  const key = name.toLowerCase();
  owner.sections ??= new Map();
  if (owner.sections.has(key)) throw new RenderError(`The section "${name}" is defined twice.`);
  owner.sections.set(key, { name, owner, body, isAsync, state: "waiting" });
}

function innerOf(layout: Page, call: string): WrappedPage {
  if (layout.inner) return layout.inner;
  throw new RenderError(`${call} works only in a layout, and ${layout.view.name} is not running as one.`);
}

function findSection(layout: Page, call: string, name: string): Section | undefined {
  return innerOf(layout, call).page.sections?.get(name.toLowerCase());
}

function takeSection(layout: Page, name: string, required: boolean): Section | undefined {
  const section = findSection(layout, "RenderSection", name);
  if (section?.state === "rendered") throw new RenderError(`The section "${name}" was already rendered.`);
  if (section) section.state = "rendered";
  else if (required) {
    throw new RenderError(
      `${layout.parent?.view.name} does not define the required section "${name}". ` +
        `Add @section ${name} { }, or call RenderSection("${name}", false).`,
    );
  }
  return section;
}

function runSection(layout: Page, section: Section, out: Writer): void {
  if (section.isAsync) layout.inner?.asyncSections.push(runAsync(section.owner, section.body, out));
  else section.owner.run(section.body, out);
}

function captureSection(layout: Page, section: Section): Markup {
  const out = new StringWriter(layout, undefined);
  runSection(layout, section, out);
  return toMarkup(out, section.owner.view.isText);
}

/** Output that crosses from a text view to an HTML one must be encoded on the way. */
export function needsEncoding(from: Page, into: Page): boolean {
  return from.view.isText && !into.view.isText;
}

export function writeSection(layout: Page, name: string, required = true): void {
  const section = takeSection(layout, name, required);
  if (!section) return;
  const { out } = layout;
  if (needsEncoding(section.owner, layout)) {
    out.text(captureSection(layout, section));
    return;
  }
  const { parts, mark } = out.checkpoint();
  try {
    runSection(layout, section, out);
  } catch (error) {
    out.rewind(parts, mark);
    throw error;
  }
}

function takeBody(layout: Page): WrappedPage {
  const inner = innerOf(layout, "RenderBody");
  inner.bodyWasRendered = true;
  return inner;
}

export function writeBody(layout: Page): void {
  const { page, body } = takeBody(layout);
  if (needsEncoding(page, layout)) layout.out.text(toMarkup(body, true));
  else layout.out.append(body);
}

/** Throws if the layout left out the page's body, or a section that it neither rendered nor ignored. */
export function checkAllRendered(layout: Page, { page, bodyWasRendered }: WrappedPage): void {
  const waiting = [...(page.sections?.values() ?? [])].filter((section) => section.state === "waiting");
  if (waiting.length > 0) {
    const names = waiting.map((section) => `"${section.name}"`).join(", ");
    throw new RenderError(
      `${page.view.name} defines sections that ${layout.view.name} never renders: ${names}. Call RenderSection or IgnoreSection for each.`,
    );
  }
  if (!bodyWasRendered && !page.sections)
    throw new RenderError(`The layout ${layout.view.name} never calls RenderBody().`);
}

export interface LayoutCalls {
  RenderBody(): Markup;
  /** Gives null for an optional section that the page does not define. */
  RenderSection(name: string, required?: boolean): Markup | null;
  RenderSectionAsync(name: string, required?: boolean): Promise<Markup | null>;
  IsSectionDefined(name: string): boolean;
  IgnoreSection(name: string): void;
}

export function layoutCalls(layout: Page): LayoutCalls {
  const RenderSection = (name: string, required = true): Markup | null => {
    const section = takeSection(layout, name, required);
    return section ? captureSection(layout, section) : null;
  };
  return {
    RenderBody() {
      const { page, body } = takeBody(layout);
      return toMarkup(body, page.view.isText);
    },
    RenderSection,
    RenderSectionAsync: (name, required) => ignoreRejection((async () => RenderSection(name, required))()),
    IsSectionDefined: (name) => findSection(layout, "IsSectionDefined", name) !== undefined,
    IgnoreSection(name) {
      const section = findSection(layout, "IgnoreSection", name);
      if (section?.state === "waiting") section.state = "ignored";
    },
  };
}
