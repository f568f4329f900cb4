// Fixes for an `@` that was not read as it was meant.
import { type Fixer, insertion, lineAround, matchAt, newlineOf, removal, remove, write } from "../quick-fix.ts";
import { nextOutside, operandEnd } from "./extent.ts";

/** The problem's place starts at the sign, or straight after it. */
export const escapeSign: Fixer = (text, { start }) => {
  const sign = text[start] === "@" ? start : start - 1;
  const word = matchAt(/@[\p{ID_Continue}$]*/uy, text, Math.max(sign, 0))?.[0];
  return word ? { title: `Print it as text: \`@${word}\``, edits: [insertion(sign, "@")] } : undefined;
};

export const removeSign: Fixer = (text, { start }) => remove(text, { start, end: start + 1 });

export const readFromModel: Fixer = (text, span) => write(span, `Model.${text.slice(span.start, span.end)}`);

/** `@a.b` as `@(a.b)`, with any call or index that follows it. */
export function parenthesise(expression: string): Fixer {
  return (text, { start }) => {
    const pathEnd = start + 1 + expression.length;
    const end = /[([]/.test(text[pathEnd] ?? "") ? operandEnd(text, start + 1) : pathEnd;
    return end === undefined ? undefined : write({ start, end }, `@(${text.slice(start + 1, end)})`);
  };
}

/** `@new Date()` as `@(new Date())`. */
export const parenthesiseOperation: Fixer = (text, { start }) => {
  const operators = matchAt(/@(?:(?:await|delete|new|typeof|void)[ \t]+)+/y, text, start)?.[0];
  const end = operators ? operandEnd(text, start + operators.length) : undefined;
  return end === undefined ? undefined : write({ start, end }, `@(${text.slice(start + 1, end)})`);
};

/** `@var a = 1;` as `@{ var a = 1; }`. With no semicolon the statement must have its line to itself. */
export const wrapInCodeBlock: Fixer = (text, { start }) => {
  const stop = nextOutside(text, start, ";\r\n");
  const statement = text.slice(start + 1, stop).trimEnd();
  if (text[stop] === ";") return write({ start, end: stop + 1 }, `@{ ${statement}; }`);
  if (text.slice(lineAround(text, start).start, start).trim() || statement.includes("</")) return undefined;
  return write({ start, end: start + 1 + statement.length }, `@{ ${statement}; }`);
};

export const removeLine: Fixer = (text, { start }) => remove(text, { start, end: lineAround(text, start).end });

export const moveToOwnLine: Fixer = (text, { start }) => {
  const before = text.slice(lineAround(text, start).start, start);
  const gap = { start: start - before.length + before.trimEnd().length, end: start };
  return { title: "Put it on a line of its own", edits: [{ ...gap, text: newlineOf(text) }] };
};

export function unwrapBlock(closer: () => number | undefined): Fixer {
  return (text, span) => {
    const close = closer();
    if (close === undefined) return undefined;
    const open = { ...span, end: span.start + (matchAt(/@\{ ?/y, text, span.start)?.[0].length ?? 0) };
    const start = text[close - 1] === " " && close > open.end ? close - 1 : close;
    return {
      title: "Remove the `@{` and its `}`",
      edits: [removal(text, open), removal(text, { start, end: close + 1 })],
    };
  };
}
