// The package's main file is UMD, which cannot be bundled.
import { type Node, parse, parseTree } from "jsonc-parser/lib/esm/main.js";

/** Lenient, for files such as tsconfig.json that may have comments. */
export const parseWithComments: (text: string) => unknown = parse;

/**
 * Adds members at the end of the top-level object `key`, which it adds if need be. Every other character stays, and
 * the new ones follow the file's indentation and line breaks.
 */
export function addMembers(text: string, key: string, members: Record<string, string>): string {
  const root = parseTree(text);
  if (!root || Object.keys(members).length === 0) return text;
  // Of two equal keys, JSON.parse takes the last.
  const existing = root.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
  return existing ? append(text, root, existing, members) : append(text, root, root, { [key]: members });
}

function append(text: string, root: Node, object: Node, members: object): string {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const spaceBefore = (node: Node) => /\s*$/.exec(text.slice(0, node.offset))?.[0] ?? "";
  const indentOf = (node: Node) => /[\r\n]([ \t]*)$/.exec(spaceBefore(node))?.[1];
  const step = root.children?.[0] ? indentOf(root.children[0]) : "  ";
  const last = object.children?.at(-1);
  const outer = object === root ? "" : (step ?? "");
  const indent = last ? indentOf(last) : step === undefined ? undefined : outer + step;

  const lead = indent === undefined ? "" : newline + indent;
  const written = Object.entries(members).map(([name, value]) => {
    const json = JSON.stringify(value, null, indent === undefined ? "" : step).replaceAll("\n", lead);
    return `${lead}${JSON.stringify(name)}:${indent === undefined ? "" : " "}${json}`;
  });
  if (last) return splice(text, last.offset + last.length, 0, `,${written.join()}`);
  return splice(text, object.offset + 1, object.length - 2, written.join() + (lead && newline + outer));
}

function splice(text: string, at: number, length: number, added: string): string {
  return text.slice(0, at) + added + text.slice(at + length);
}
