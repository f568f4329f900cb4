import type { Span } from "@razorts/diagnostics";
import type { CodeItem } from "../layout.ts";

/** What the parts of one reading share. */
export interface Reader {
  text: string;
  /** Where an `@` may be another tool's text, although the parser read it as code. */
  foreignSigns: ReadonlySet<number>;
  /** Whether the component of this name may show the whitespace of its content. */
  isPreformatted(tag: string): boolean;
  /** The code whose output lands where whitespace counts. */
  exactCode: Span[];
  codeItems: CodeItem[];
  /** Whether a function holds markup, so that any call may print. */
  hasWriters: boolean;
}

export function slice({ text }: { text: string }, { start, end }: Span): string {
  return text.slice(start, end);
}

export function trimmed(source: { text: string }, span: Span): Span {
  const written = slice(source, span);
  const start = span.end - written.trimStart().length;
  return { start, end: start + written.trim().length };
}

/** The nodes within a span. Leaves that cross an end of it are cut there. */
export function within<Node extends Span>(nodes: readonly Node[], { start, end }: Span): Node[] {
  return nodes
    .filter((node) => node.start < end && node.end > start)
    .map((node) =>
      "children" in node ? node : { ...node, start: Math.max(node.start, start), end: Math.min(node.end, end) },
    );
}
