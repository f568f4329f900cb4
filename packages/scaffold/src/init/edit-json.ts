import { isRecord } from "@razorts/project";
// The package's main file is UMD, which cannot be bundled.
import { type Node, type ParseError, parse, parseTree } from "jsonc-parser/lib/esm/main.js";

/** Lenient, for files such as tsconfig.json that may have comments. */
export const parseWithComments: (text: string) => unknown = parse;

/** An object, which may have comments. Undefined for anything else. */
export function parseStrictly(text: string): object | undefined {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  return errors.length === 0 && isRecord(value) ? value : undefined;
}

/** Of two equal keys, JSON.parse takes the last. */
function memberOf(object: Node | undefined, key: string): Node | undefined {
  return object?.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
}

/**
 * Adds members at the end of the top-level object `key`, which it adds if need be. Every other character stays, and
 * the new ones follow the file's indentation and line breaks.
 */
export function addMembers(text: string, key: string, members: Record<string, string>): string {
  const root = parseTree(text);
  if (!root || Object.keys(members).length === 0) return text;
  const existing = memberOf(root, key);
  return existing ? append(text, root, existing, members) : append(text, root, root, { [key]: members });
}

/** Adds items to the list `name` in the top-level object `key`, as `addMembers` does. Undefined if either is something else. */
export function addToList(text: string, key: string, name: string, items: string[]): string | undefined {
  const object = memberOf(parseTree(text), key);
  if (object && object.type !== "object") return undefined;
  const list = memberOf(object, name);
  const written = items.map((item) => JSON.stringify(item));
  if (!list) {
    // A short list stands on one line, which JSON.stringify would not give.
    const added = addMembers(text, key, { [name]: "" });
    const { offset, length } = memberOf(memberOf(parseTree(added), key), name) as Node;
    return splice(added, offset, length, `[${written.join(", ")}]`);
  }
  if (list.type !== "array") return undefined;
  const last = list.children?.at(-1);
  if (!last) return splice(text, list.offset + 1, 0, written.join(", "));
  const lead = /\r?\n[ \t]*$/.exec(text.slice(0, last.offset))?.[0] ?? " ";
  return splice(text, last.offset + last.length, 0, written.map((item) => `,${lead}${item}`).join(""));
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
  const comments = text.slice(object.offset + 1, object.offset + object.length - 1).trimEnd();
  const inside = comments
    ? `${written.join()}${comments}${newline}${outer}`
    : written.join() + (lead && newline + outer);
  return splice(text, object.offset + 1, object.length - 2, inside);
}

function splice(text: string, at: number, length: number, added: string): string {
  return text.slice(0, at) + added + text.slice(at + length);
}
