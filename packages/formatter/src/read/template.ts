import type { MarkupNode, SyntaxTree } from "@razorts/parser";
import { parse, viewKindOf } from "@razorts/parser";

import { type CodeItem, type Content, type Item, newGap, type Snippet } from "../layout.ts";
import { findNeeds } from "../needs.ts";
import { readContent, readItem } from "./markup.ts";
import { type Reader, slice, within } from "./reader.ts";

export interface ReadOptions {
  file: string;
  /** Take every element to be inline. */
  isStrict: boolean;
  isPreformatted: Reader["isPreformatted"];
}

export interface Template {
  text: string;
  content: Content;
  /** The items to leave as they are. */
  frozen: Set<Item>;
  /** In a text or XML view, all whitespace that prints is content. */
  isExact: boolean;
  isComponent: boolean;
}

const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;
const DECLARED = /\bfunction\s+([\w$]+)|([\w$]+)\s*(?::[^=;\n]+)?=(?![=>])/g;

/** Picks out the code that prints nothing, at the start of its line, and keeps all that lies between. */
function readExact(reader: Reader, tree: SyntaxTree): Content {
  const isPlain = (node: MarkupNode) =>
    "children" in node && node.children.every(({ kind }) => /^(?:typescript|syntax|comment)$/.test(kind));
  const items: Item[] = [];
  let at = 0;
  for (const node of tree.children) {
    if (node.kind === "startTag" || node.kind === "endTag" || node.kind === "expression") continue;
    if (!isPlain(node) || ("name" in node && node.kind !== "inject" && node.kind !== "global")) continue;
    if (node.start > 0 && reader.text[node.start - 1] !== "\n") continue;
    const item = readItem(reader, node);
    items.push({ kind: "kept", start: at, end: item.start }, item);
    at = item.end;
  }
  items.push({ kind: "kept", start: at, end: tree.end });
  return { items, gaps: [...items, tree].map(() => newGap(false, "")) };
}

/** The names under which a piece of code keeps markup for later. */
function namesOfMarkup(reader: Reader, { signature, body, form }: CodeItem): string[] {
  if (signature) return slice(reader, signature).match(NAME)?.slice(0, 1) ?? [];
  const snippets = (body?.parts ?? []).filter((part): part is Snippet => part.kind === "snippet");
  return snippets.flatMap(({ start, holes }) =>
    holes.flatMap((hole, index) => {
      if (hole.kind !== "markup" && !(hole.kind === "body" && hole.isInFunction)) return [];
      const declared = [...reader.text.slice(holes[index - 1]?.end ?? start, hole.start).matchAll(DECLARED)];
      // Each function of `@functions` is reached by name, whatever it declares before its markup.
      return declared.slice(form === "functions" ? 0 : -1).map((match) => (match[1] ?? match[2]) as string);
    }),
  );
}

/** The helpers and variables whose markup is printed where whitespace counts, as in `<pre>@Sample()</pre>`. */
function findExactCode(reader: Reader): Set<Item> {
  const holders = new Map<string, CodeItem[]>();
  for (const item of reader.codeItems)
    for (const name of namesOfMarkup(reader, item)) holders.set(name, [...(holders.get(name) ?? []), item]);
  const found = new Set<Item>();
  const users = holders.size > 0 ? [...reader.exactCode] : [];
  for (const user of users) {
    for (const name of slice(reader, user).match(NAME) ?? []) {
      for (const item of holders.get(name) ?? []) {
        found.add(item);
        users.push(item);
      }
      holders.delete(name);
    }
  }
  return found;
}

export function readTemplate(text: string, { file, isStrict, isPreformatted }: ReadOptions): Template {
  const { tree } = parse(text, { file });
  const foreignSigns = new Set(tree.doubtfulSigns.flatMap((sign) => (sign.kind === "foreign" ? sign.start : [])));
  const reader: Reader = { text, foreignSigns, isPreformatted, exactCode: [], codeItems: [], hasWriters: false };
  if (viewKindOf(file) !== "html")
    return { text, content: readExact(reader, tree), frozen: new Set(), isExact: true, isComponent: false };

  const isComponent = tree.children.some(({ kind }) => kind === "props");
  // A component's last line break is not printed.
  const dropsLineBreak = isComponent && text.endsWith("\n") && tree.children.at(-1)?.kind === "text";
  const span = { start: 0, end: text.length - (dropsLineBreak ? 1 : 0) };
  const content = readContent(reader, within(tree.children, span), span);
  findNeeds(content, { text, isStrict, hasWriters: reader.hasWriters });
  return { text, content, frozen: findExactCode(reader), isExact: false, isComponent };
}
