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
  /** Set for one whole URL. Most need only escaping, which a writer then does by itself. */
  readonly isUrl?: boolean;
}

/** Whether the first character alone shows that a URL has none of the schemes that run code. */
export function startsSafely(url: string): boolean {
  const first = url === "" ? 0 : String.prototype.charCodeAt.call(url, 0);
  const letter = first | 0x20;
  return first > 0x20 && letter !== 0x6a && letter !== 0x76 && letter !== 0x64;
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
  readonly isUrl: boolean;
}

export function conditionalAttribute(
  open: string,
  close: string,
  whenTrue?: string,
  place?: Place,
): ConditionalAttribute {
  return { open: staticRun(open), close: staticRun(close), whenTrue, place, isUrl: place?.encoder.isUrl ?? false };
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
