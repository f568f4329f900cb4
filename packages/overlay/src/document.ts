// Where a script goes in a page of which only the first bytes are known. They are read as Latin-1, one to a character.
const GAP = String.raw`(?:\s|<!--(?:(?!-->)[^])*-->|<\?[^>]*>)*`;
const tag = (name: string) => String.raw`<${name}(?=[\s>])(?:"[^"]*"|'[^']*'|[^>"'])*>`;
const MARK = String.raw`^(?:\xEF\xBB\xBF)?`;

const LEAD = new RegExp(MARK + GAP);
const OPENING = new RegExp(`^(?:<!doctype\\s+html[^>]*>)?(?:${GAP}${tag("html")})?(?:${GAP}${tag("head")})?`, "i");
/** A comment, a tag or a byte-order mark that has not ended yet, or nothing at all. */
const UNFINISHED = /^(?:<!--|<[^>]*$|\xEF\xBB?$|$)/;
/** What browsers take for HTML when a response has no type. */
const SNIFFED = new RegExp(
  String.raw`${MARK}\s*<(?:!doctype html|html|head|script|iframe|h1|div|font|table|a|style|title|b|body|br|p|!--)[ >]`,
  "i",
);

const LONGEST_WAIT = 16 * 1024;

export interface Opening {
  /** After the doctype and the start tags of `html` and `head`, as far as the page has them. */
  offset: number;
  /** False for a fragment. */
  isDocument: boolean;
  looksLikeHtml: boolean;
}

/** Undefined while more bytes are needed. */
export function readOpening(bytes: Buffer, isWhole: boolean): Opening | undefined {
  const text = bytes.toString("latin1", 0, LONGEST_WAIT);
  const lead = LEAD.exec(text)?.[0].length ?? 0;
  const rest = text.slice(lead);
  if (UNFINISHED.test(rest) && !isWhole && bytes.length < LONGEST_WAIT) return undefined;
  const opening = OPENING.exec(rest)?.[0] ?? "";
  return { offset: lead + opening.length, isDocument: opening !== "", looksLikeHtml: SNIFFED.test(text) };
}
