// Fixes for a value in a script. The problem's place is the value, from its `@`.
import { type Fixer, write } from "../quick-fix.ts";

export const lookUpWithBrackets: Fixer = (text, { start, end }) => {
  if (text[start - 1] !== ".") return undefined;
  return write({ start: start - 1, end }, `${text[start - 2] === "?" ? "." : ""}[${text.slice(start, end)}]`);
};

export const stringifyQuoted: Fixer = (text, { start, end }) => {
  if (!/["'`]/.test(text[end] ?? "") || text[start - 1] !== text[end]) return undefined;
  const code = text.slice(start + 1, end);
  return write({ start: start - 1, end: end + 1 }, `@JSON.stringify${code.startsWith("(") ? code : `(${code})`}`);
};
