// Reads the manual as GitHub does.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { lexer, type MarkedToken, walkTokens } from "marked";
import { checkout } from "./files.ts";

export const MANUAL = [
  "README.md",
  ...readdirSync(join(checkout, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

/** A page's tokens of one type, at any depth. */
export function tokensOf<Type extends MarkedToken["type"]>(page: string, type: Type) {
  const found: Extract<MarkedToken, { type: Type }>[] = [];
  walkTokens(lexer(readFileSync(join(checkout, page), "utf8")), (token) => {
    if (token.type === type) found.push(token as (typeof found)[number]);
  });
  return found;
}

/** The code blocks of a page whose first line is a comment that names their file. */
export function filesIn(page: string) {
  const named = tokensOf(page, "code").map(({ text }) => [/^(?:@\*|\/\/) ([\w/.]+)(?: \*@)?\n/.exec(text)?.[1], text]);
  return Object.fromEntries(named.filter(([name]) => name));
}
