import type { Page } from "../pages/page.ts";
import { type StaticRun, staticRun } from "../writers/static-run.ts";

/** Where in a template a value was written. */
export interface Site {
  readonly view: string;
  readonly line: number;
  /** Where several values are judged together: the line of the one that made this blocked text. */
  lineOf?(blocked: unknown): number;
}

/** Turns a value into the text to write. Raw values and promises never reach one. */
export interface Encoder {
  (value: unknown, site: Site, page: Page): string;
  /** Set where a string needs only this and then escaping, which a writer does faster. */
  readonly rule?: (value: string, site: Site, page: Page) => string;
}

export interface Place extends Site {
  readonly encoder: Encoder;
}

export function place(view: string, line: number, encoder: Encoder): Place {
  return { view, line, encoder };
}

/** An attribute whose whole value is one expression. */
export interface ConditionalAttribute {
  /** From the whitespace before the name to the opening quote. */
  readonly open: StaticRun;
  readonly close: StaticRun;
  /** What `true` prints. Undefined where booleans print as words. */
  readonly whenTrue: string | undefined;
  /** Undefined for an ordinary attribute. */
  readonly place: Place | undefined;
}

export function conditionalAttribute(
  open: string,
  close: string,
  whenTrue?: string,
  place?: Place,
): ConditionalAttribute {
  return { open: staticRun(open), close: staticRun(close), whenTrue, place };
}

const warned = new Set<string>();

function isProduction(): boolean {
  return (globalThis as { process?: { env?: { NODE_ENV?: string } } }).process?.env?.NODE_ENV === "production";
}

/** Tells `onBlocked`, or else warns once for each line, without the value, which may be private or hostile. */
export function reportBlocked(page: Page, site: Site, value: unknown, reason: string): void {
  const { view } = site;
  const line = site.lineOf?.(value) ?? site.line;
  const { onBlocked } = page.render.options;
  const where = `${view}, line ${line}`;
  if (onBlocked) onBlocked({ view, line, value, reason });
  else if (!warned.has(where) && !isProduction()) {
    warned.add(where);
    console.warn(`razorts blocked a value in ${where}: ${reason}.`);
  }
}
