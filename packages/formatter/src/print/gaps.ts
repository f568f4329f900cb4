// What is written for a gap in markup. Razor drops the line break after a block and the indent before one, so what a
// gap needs can take more than a choice between a space and nothing.
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { Content, Gap, Item } from "../layout.ts";
import type { Printer } from "./printer.ts";

const { hardline, line, softline, trim } = builders;

/** Between these, some browsers show a line break as nothing and a space as a space. */
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u200b\u3000-\u303f\u30fc\uff00-\uffef]/u;

export const BLANK_LINE: Doc = [hardline, hardline];
/** A new line with no indent, where an indent would print. */
export const BARE_LINE: Doc = [hardline, trim];

/** Whether Razor drops the whitespace of the lines that this stands on. */
function ownsLines({ text }: Printer, item: Item | undefined): boolean {
  if (item?.kind !== "comment") return item?.kind === "code" || item?.kind === "region" || item?.kind === "directive";
  return text.slice(text.lastIndexOf("\n", item.start) + 1, item.start).trim() === "";
}

/** Whether this looks best on lines of its own. */
export function isBlockLike({ text }: Printer, item: Item | undefined): boolean {
  if (item?.kind === "element") return item.isBlock || /^(?:script|style|link|meta)$/.test(item.name);
  if (item?.kind === "code" || item?.kind === "region") return text.slice(item.start, item.end).includes("\n");
  return item?.kind === "doctype";
}

/** The cases that are the same between siblings and beside a parent's tag. Undefined leaves the choice open. */
function forced(printer: Printer, gap: Gap, left: Item | undefined, right: Item | undefined): Doc | undefined {
  const { need, lineBreaks, prints } = gap;
  if (ownsLines(printer, left) && need !== "any") {
    const startsBlock = right?.kind !== "comment" && ownsLines(printer, right) && isBlockLike(printer, left);
    if (lineBreaks === 0 && (need === "space" || !startsBlock)) return need === "space" ? " " : "";
    if (need === "none") return ownsLines(printer, right) ? hardline : BARE_LINE;
    return printer.isIndented && !ownsLines(printer, right) ? undefined : BLANK_LINE;
  }
  if (need === "none") return "";
  // A comment stays on the line that it speaks of.
  return right?.kind === "comment" && lineBreaks === 0 ? (prints ? " " : "") : undefined;
}

function isBesideUnspacedScript({ text }: Printer, left: Item, right: Item): boolean {
  const [before, after] = [text.slice(Math.max(left.end - 2, 0), left.end), text.slice(right.start, right.start + 2)];
  const mayBe = (item: Item, edge: string) => item.kind !== "word" || UNSPACED_SCRIPT.test(edge);
  return UNSPACED_SCRIPT.test(before + after) && mayBe(left, before) && mayBe(right, after);
}

/** The author's line breaks stay, except within a run of words, which is filled. */
export function printBetween(printer: Printer, gap: Gap, left: Item, right: Item): Doc {
  const fixed = forced(printer, gap, left, right);
  if (fixed !== undefined) return fixed;
  if (gap.lineBreaks > 1) return BLANK_LINE;
  if (gap.prints && isBesideUnspacedScript(printer, left, right)) return gap.lineBreaks > 0 ? hardline : " ";
  if (gap.lineBreaks > 0) return left.kind === "word" && right.kind === "word" ? line : hardline;
  if (gap.need === "any" && (isBlockLike(printer, left) || isBlockLike(printer, right))) return hardline;
  return gap.prints ? line : "";
}

/** The gap after an opening tag or brace, or before a closing one. `loose` is for where whitespace makes no difference. */
export function printEdge(printer: Printer, { gaps, items }: Content, side: "start" | "end", loose?: Doc): Doc {
  const gap = gaps.at(side === "start" ? 0 : -1) as Gap;
  const [left, right] = side === "start" ? [undefined, items[0]] : [items.at(-1), undefined];
  const fixed = forced(printer, gap, left, right);
  if (fixed !== undefined) return fixed;
  if (gap.lineBreaks > 0) return hardline;
  if (gap.need === "any" && loose !== undefined) return loose;
  if (gap.prints) return line;
  const beside = left ?? right;
  return isBlockLike(printer, beside) || ownsLines(printer, beside) ? softline : "";
}

/** A view may be printed inside a line of another, so whitespace at the ends of its file counts too. */
export function printFileEdges(printer: Printer): [start: Doc, end: Doc] {
  const { gaps, items } = printer.content;
  const [first, last] = [gaps[0], gaps.at(-1)] as [Gap, Gap];
  if (printer.isExact) return ["", ""];
  if (items.length === 0) return ["", first.prints ? hardline : ""];
  const start = first.need !== "space" ? "" : first.lineBreaks > 0 ? hardline : " ";
  const dropsLineBreak = printer.isComponent || ownsLines(printer, items.at(-1));
  if (last.need !== "space") return [start, last.need === "any" || dropsLineBreak ? hardline : ""];
  const dropsBoth = printer.isComponent && ownsLines(printer, items.at(-1));
  return [start, [hardline, dropsLineBreak ? hardline : "", dropsBoth ? hardline : ""]];
}
