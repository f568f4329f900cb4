// Ways into TypeScript's program.
import type { LanguageServiceContext } from "@volar/language-service";
import ts from "typescript";

export function serviceOf(context: LanguageServiceContext): ts.LanguageService | undefined {
  return context.inject<{ "typescript/languageService": () => ts.LanguageService }>("typescript/languageService");
}

/** The innermost node that holds the character at this position. */
export function nodeAt(parent: ts.Node, position: number): ts.Node {
  const child = ts.forEachChild(parent, (node) =>
    node.getStart() <= position && position < node.end ? node : undefined,
  );
  return child ? nodeAt(child, position) : parent;
}
