// Fixes for props that are written as in JSX. The problem's place starts at the brace.
import { type Fixer, insertion, write } from "../quick-fix.ts";
import { bracketEnd, nextOutside } from "./extent.ts";

export const bracesAsExpression: Fixer = (text, { start }) => {
  const end = bracketEnd(text, start);
  return end === undefined ? undefined : write({ start, end }, `"@(${text.slice(start + 1, end - 1).trim()})"`);
};

export const addPattern: Fixer = (text, { start }) => {
  const end = bracketEnd(text, start) ?? start;
  const members: string[] = [];
  for (let at = start + 1; at < end; ) {
    const stop = nextOutside(text, at, ";,\n");
    members.push(text.slice(at, stop));
    at = text.startsWith("//", stop) ? text.indexOf("\n", stop) + 1 || end : stop + 1;
  }
  const names = members.flatMap(
    (member) => /^\s*(?:\/\*.*?\*\/\s*)?(?:readonly\s+)?([\w$]+)\??\s*:/s.exec(member)?.[1] ?? [],
  );
  const pattern = `{ ${names.join(", ")} }`;
  return names.length > 0
    ? { title: `Name the props: \`${pattern}\``, edits: [insertion(start, `${pattern}: `)] }
    : undefined;
};
