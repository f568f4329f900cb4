// How far a piece of plain code reaches. It is broken code, so there is no tree to ask.
import { matchAt } from "../quick-fix.ts";
import type { Span } from "../source-file.ts";

const TOKEN = /"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'|`(?:[^`\\]|\\[\s\S])*`|\/\/.*|\/\*[\s\S]*?\*\/|[\s\S]/y;
const NAME = /[\p{ID_Continue}$]+|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/uy;
const MEMBER = /[?!]?\.[\p{ID_Continue}$]+/uy;

/** The first of these characters outside brackets and strings, or else an unmatched closing bracket or the text's end. */
export function nextOutside(text: string, from: number, stops: string): number {
  let depth = 0;
  for (let at = from; at < text.length; ) {
    const token = matchAt(TOKEN, text, at)?.[0] as string;
    // A line's comment is as good as its end.
    if (depth === 0 && stops.includes(token.startsWith("//") ? "\n" : token)) return at;
    if (/^[([{]$/.test(token)) depth++;
    else if (/^[)\]}]$/.test(token) && depth-- === 0) return at;
    at += token.length;
  }
  return text.length;
}

/** Past the bracket that closes the one at `open`. */
export function bracketEnd(text: string, open: number): number | undefined {
  const close = nextOutside(text, open + 1, "");
  return ["()", "[]", "{}"].includes(`${text[open]}${text[close]}`) ? close + 1 : undefined;
}

/** Past a value such as `a.b(c)[d]`. */
export function operandEnd(text: string, start: number): number | undefined {
  let end: number | undefined = start + (matchAt(NAME, text, start)?.[0].length ?? 0);
  while (end !== undefined) {
    const member: string | undefined = matchAt(MEMBER, text, end)?.[0];
    if (member) end += member.length;
    else if (text[end] === "(" || text[end] === "[") end = bracketEnd(text, end);
    else break;
  }
  return end === start ? undefined : end;
}

/** The items between the commas inside a pair of brackets, with the space around them. */
export function itemsIn(text: string, { start, end }: Span): string[] {
  const items: string[] = [];
  for (let at = start + 1; at < end; ) {
    const comma = nextOutside(text, at, ",");
    items.push(text.slice(at, comma));
    at = comma + 1;
  }
  return items;
}
