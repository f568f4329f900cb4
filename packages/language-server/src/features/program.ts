// Ways into TypeScript's program.
import type { LanguageServiceContext } from "@volar/language-service";
import ts from "typescript";

export function serviceOf(context: LanguageServiceContext): ts.LanguageService | undefined {
  return context.inject<{ "typescript/languageService": () => ts.LanguageService }>("typescript/languageService");
}

/** Without our changes to its answers. */
export function plainServiceOf(context: LanguageServiceContext): ts.LanguageService | undefined {
  return context.inject<{ "razorts/plainService": () => ts.LanguageService }>("razorts/plainService");
}

export function descendantsOf(parent: ts.Node, found: ts.Node[] = []): ts.Node[] {
  ts.forEachChild(parent, (node) => {
    found.push(node);
    descendantsOf(node, found);
  });
  return found;
}

/** The innermost node that holds the character at this position. */
export function nodeAt(parent: ts.Node, position: number): ts.Node {
  const child = ts.forEachChild(parent, (node) =>
    node.getStart() <= position && position < node.end ? node : undefined,
  );
  return child ? nodeAt(child, position) : parent;
}
