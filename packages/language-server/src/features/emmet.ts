// Emmet's abbreviations, where an element can start. An editor's own Emmet would also expand `label` in `const a = label`.
import { lineAround } from "@razorts/diagnostics";
import { viewKindOf } from "@razorts/parser";
import type { LanguageServicePlugin } from "@volar/language-service";
import { doComplete, extractAbbreviation, type VSCodeEmmetConfig } from "@vscode/emmet-helper";
import ts from "typescript";
import { outlineOf, outlineWith, pathTo } from "../views/outline.ts";
import { type EditorView, positionIn } from "../views/view.ts";
import { viewOfPart } from "../views/virtual-code.ts";
import { nodeAt, serviceOf } from "./program.ts";

/** A line of a block may as well be a statement, which starts with a name in scope or goes on from the last line. */
function mayBeCode(program: ts.Program | undefined, view: EditorView, start: number): boolean {
  const name = /^[a-z]\w*/.exec(view.template.text.slice(start, start + 100))?.[0];
  const module = program?.getSourceFile(view.fileName);
  const position = positionIn(view, view.template.file, start);
  if (!name || !program || !module || position === undefined) return true;
  return (
    program.getTypeChecker().resolveName(name, nodeAt(module, position), ts.SymbolFlags.Value, false) !== undefined
  );
}

/** A word in a sentence is left alone, so the abbreviation must start its line or follow a tag. */
function canStartElement(program: ts.Program | undefined, view: EditorView, start: number, end: number): boolean {
  const { text } = view.template;
  const before = text.slice(lineAround(text, start).start, start).trim();
  if (before !== "" && !before.endsWith(">")) return false;
  const { tree } = outlineWith(view, `${text.slice(0, start)}<i></i>${text.slice(end)}`);
  const path = pathTo(tree, start);
  const [parent, tag] = [path.at(-3), path.at(-2)];
  if (tag?.kind !== "startTag" || tag.start !== start || parent?.kind === "markupValue") return false;
  // In a tag that is still open, a `<` starts the next one.
  const written = pathTo(outlineOf(view).tree, start);
  if (written.at(-2)?.kind === "attribute" || written.at(-2)?.kind === "startTag") return false;
  return written.at(-1)?.kind === "text" || !mayBeCode(program, view, start);
}

export const emmetPlugin: LanguageServicePlugin = {
  name: "razorts-emmet",
  // A letter asks by itself. A dot is left out, since it may end a sentence.
  capabilities: { completionProvider: { triggerCharacters: [..."!}]$0123456789"] } },
  create: (context) => ({
    isAdditionalCompletion: true,

    async provideCompletionItems(document, position) {
      const view = viewOfPart(context, document, "template");
      const hasSnippets = context.env.clientCapabilities?.textDocument?.completion?.completionItem?.snippetSupport;
      if (!view || !hasSnippets || viewKindOf(view.template.name) !== "html") return undefined;
      const { abbreviation = "", abbreviationRange: range } = extractAbbreviation(document, position) ?? {};
      if (!range || /@|\.$/.test(abbreviation)) return undefined;
      const program = serviceOf(context)?.getProgram();
      if (!canStartElement(program, view, document.offsetAt(range.start), document.offsetAt(range.end)))
        return undefined;
      const settings = await context.env.getConfiguration?.<VSCodeEmmetConfig>("emmet");
      return doComplete(document, position, "html", { ...settings, showAbbreviationSuggestions: false });
    },
  }),
};
