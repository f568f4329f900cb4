import type { SourceFile, Span } from "@razorts/diagnostics";

/** In `class="is-@open"` and `style="--open: @open"`, false is meant as a word. After `&&` or `?` it never is. */
export function isWordPart({ text }: SourceFile, { start, end }: Span, attribute: string): boolean {
  if (/&&|\|\||\?[^.]/.test(text.slice(start, end))) return false;
  const before = text.slice(Math.max(start - 80, 0), start);
  if (attribute.toLowerCase() === "style") return /--[\w-]+:\s*$/.test(before);
  return /[\w\]][-_:]+$|\[[\w-]+=$/.test(before) || /[-_]/.test(text[end] ?? "");
}
