// Prettier's printer gets a snippet with a placeholder for each hole, which is filled in afterwards.
import type { Hole, Snippet } from "./layout.ts";

const MARK = "razorts$";
const IGNORE = /^@\*\s*prettier-ignore\s*\*@$|^<!--\s*prettier-ignore\s*-->$/;

/** Matches what is printed for each kind of hole but a body. One of the groups is the hole's index. */
export const PLACEHOLDER: RegExp = /<razorts\$(\d+) \/>|\/\*razorts\$(\d+)\*\/|for \(razorts\$(\d+) of _\)/g;
export const BODY_PLACEHOLDER: RegExp = /^razorts\$(\d+);?$/;

/** Prettier may put a mark for comments here, which would cut the placeholder in two. */
export const HALF_A_HEAD: RegExp = /for \(razorts\$\d+$/;
/** Prettier heeds this, and the tabs tell it from one that the author wrote. */
export const IGNORE_PLACEHOLDER = "/*\tprettier-ignore\t*/";

export function isIgnoreComment(written: string): boolean {
  return IGNORE.test(written);
}

/** Markup is given as JSX, so that it is laid out as JSX is. oxc is not asked to read that. */
function placeholderFor({ kind }: Hole, name: string, hasJsx: boolean): string {
  const markup = hasJsx ? `<${name} />` : name;
  return { body: ` ${name}; `, markup, comment: `/*${name}*/`, head: `for (${name} of _)`, sign: "" }[kind];
}

export function withPlaceholders(text: string, { start, end, holes }: Snippet, hasJsx: boolean): string {
  let code = "";
  let at = start;
  let count = 0;
  for (const [index, hole] of holes.entries()) {
    // For a comparison, the signs that formatting drops must not shift the numbers.
    const number = hasJsx ? index : hole.kind === "sign" ? count : count++;
    // As the last thing, it speaks of the markup that follows.
    const ignores = hole.kind === "comment" && hole.end < end && isIgnoreComment(text.slice(hole.start, hole.end));
    code += text.slice(at, hole.start) + (ignores ? IGNORE_PLACEHOLDER : placeholderFor(hole, MARK + number, hasJsx));
    at = hole.end;
  }
  return code + text.slice(at, end);
}
