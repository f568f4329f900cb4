// The edits that mend a problem, for an editor to offer. They are worked out only when one asks.
import type { Span } from "./source-file.ts";

export interface Edit extends Span {
  text: string;
}

export interface QuickFix {
  title: string;
  edits: Edit[];
}

/** Gets the template and the problem's place in it. Gives nothing where the edit would be a guess. */
export type Fixer = (text: string, span: Span) => QuickFix | undefined;

const LONGEST_SHOWN = 60;

/** A pattern's match at this offset. The pattern must be sticky. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

export function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Without its line break. */
export function lineAround(text: string, offset: number): Span {
  let start = offset;
  while (start > 0 && !/[\r\n\uFEFF]/.test(text[start - 1] as string)) start--;
  return { start, end: offset + (matchAt(/[^\r\n]*/y, text, offset)?.[0].length ?? 0) };
}

export function newlineOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

/** The span with its whole lines, if nothing else is on them. */
export function removal(text: string, { start, end }: Span): Edit {
  const lineStart = lineAround(text, start).start;
  const rest = text[end - 1] === "\n" ? "" : matchAt(/[ \t]*(?:\r\n?|\n|$)/y, text, end)?.[0];
  const isAlone = rest !== undefined && text.slice(lineStart, start).trim() === "";
  return isAlone ? { start: lineStart, end: end + rest.length, text: "" } : { start, end, text: "" };
}

function shown(code: string): string {
  const line = code.trim().replace(/\s+/g, " ");
  return `\`${line.length > LONGEST_SHOWN ? `${line.slice(0, LONGEST_SHOWN)}...` : line}\``;
}

export function write({ start, end }: Span, text: string): QuickFix {
  return { title: `Write ${shown(text)}`, edits: [{ start, end, text }] };
}

export function remove(text: string, span: Span): QuickFix {
  return { title: `Remove ${shown(text.slice(span.start, span.end))}`, edits: [removal(text, span)] };
}

/** Replaces the problem's place, or only its first characters. */
export function writing(replacement: string, length?: number): Fixer {
  return (_, { start, end }) => write({ start, end: length === undefined ? end : start + length }, replacement);
}

/** Removes the problem's place, or else the given one. */
export function removing(other?: Span): Fixer {
  return (text, span) => remove(text, other ?? span);
}

/** Rewrites what a sticky pattern matches at the problem's start. `$1` in the replacement is its first group. */
export function rewriting(pattern: RegExp, replacement: string): Fixer {
  return (text, { start }) => {
    const match = matchAt(pattern, text, start);
    if (!match) return undefined;
    const span = { start, end: start + match[0].length };
    const written = replacement.replace(/\$(\d)/g, (_, group) => match[Number(group)] ?? "");
    return written ? write(span, written) : remove(text, span);
  };
}
