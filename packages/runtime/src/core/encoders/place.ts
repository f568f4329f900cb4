/** Where in a template a value was written. */
export interface SourceLine {
  readonly view: string;
  readonly line: number;
  /** For `href="@a@b"`, whose values may be on different lines: the line of the one that made the blocked text. */
  lineOf?(blocked: unknown): number;
}

/** A value that was kept out of the page. */
export interface BlockedValue {
  view: string;
  line: number;
  value: unknown;
  reason: string;
}

/** What an encoder needs of the view that is writing. A `Page` fits. */
export interface EncodingPage {
  readonly parent: EncodingPage | undefined;
  readonly view: { readonly facts: { readonly scripts?: readonly string[]; readonly xml?: string } };
  readonly render: {
    readonly options: {
      readonly onBlocked?: ((blocked: BlockedValue) => void) | undefined;
      readonly timeZone?: string | undefined;
    };
  };
}

/** Turns a value into the text to write. Raw values and promises never reach one. */
export interface Encoder {
  (value: unknown, where: SourceLine, page: EncodingPage): string;
  /** Set for `href="@url"`. If the URL `startsSafely`, a writer escapes it without calling the encoder. */
  readonly isUrl?: boolean;
}

/** A quick check: `javascript:`, `vbscript:` and `data:` start with j, v or d, or hide behind a space or control. */
export function startsSafely(url: string): boolean {
  const first = url === "" ? 0 : String.prototype.charCodeAt.call(url, 0);
  const letter = first | 0x20;
  return first > 0x20 && letter !== 0x6a && letter !== 0x76 && letter !== 0x64;
}

export interface Place extends SourceLine {
  readonly encoder: Encoder;
}

export function place(view: string, line: number, encoder: Encoder): Place {
  return { view, line, encoder };
}

const warned = new Set<string>();

function isProduction(): boolean {
  return (globalThis as { process?: { env?: { NODE_ENV?: string } } }).process?.env?.NODE_ENV === "production";
}

/** Tells `onBlocked`, or else warns once for each line, without the value, which may be private or hostile. */
export function reportBlocked(page: EncodingPage, where: SourceLine, value: unknown, reason: string): void {
  const { view } = where;
  const line = where.lineOf?.(value) ?? where.line;
  const { onBlocked } = page.render.options;
  const label = `${view}, line ${line}`;
  if (onBlocked) onBlocked({ view, line, value, reason });
  else if (!warned.has(label) && !isProduction()) {
    warned.add(label);
    console.warn(`razorts blocked a value in ${label}: ${reason}.`);
  }
}
