// Razor's own words after an `@`, each only where it can stand.

import { lineAround } from "@razorts/diagnostics";
import { isDirective, type Node } from "@razorts/parser";
import { isViewImports } from "@razorts/project";
import { CompletionItemKind, InsertTextFormat } from "@volar/language-server/node.js";
import type { LanguageServicePlugin } from "@volar/language-service";
import { type ComponentTag, outlineWith, pathTo } from "../views/outline.ts";
import { type EditorView, PLACEHOLDER, rangeIn } from "../views/view.ts";
import { viewOfPart } from "../views/virtual-code.ts";
import { SUGGEST_AGAIN } from "./components/prop-completion.ts";
import { KEYWORD_RANK } from "./ranking.ts";

interface Place {
  /** The constructs around the `@`. */
  around: Node["kind"][];
  startsLine: boolean;
  isInComponentTag: boolean;
  /** The kinds of the file's directives. */
  declared: Node["kind"][];
}

interface Keyword {
  description: string;
  snippet: string;
  canStand(place: Place): boolean;
}

const anywhere = () => true;
const atTopLevel = (place: Place) => place.startsLine && place.around.length === 0 && !place.isInComponentTag;
const asModel = (place: Place) => atTopLevel(place) && !place.declared.some((kind) => /^(?:model|props)$/.test(kind));
const amongElements = ({ around }: Place) => !around.includes("startTag") && !around.includes("endTag");
const inPage = (place: Place) => amongElements(place) && !place.declared.includes("props");

const BODY = " {\n\t$0\n}";
const keyword = (canStand: Keyword["canStand"], description: string, snippet: string) => ({
  canStand,
  description,
  snippet,
});

const WORDS: Record<string, Keyword> = {
  model: keyword(asModel, "The model's type", "model $0"),
  props: keyword(
    asModel,
    "Make this view a component",
    "props { ${1:title}, children }: { ${1:title}: ${2:string}; children?: Markup }",
  ),
  import: keyword(atTopLevel, "Import from a module", 'import { $2 } from "$1"'),
  "import component": keyword(atTopLevel, "Tags for a package's components", 'import component { $2 } from "$1"'),
  inject: keyword(atTopLevel, "A service that the render is given", "inject ${1:Type} ${2:name}"),
  global: keyword(atTopLevel, "The type of a global of your own", "global ${1:Type} ${2:name}"),
  functions: keyword(atTopLevel, "Functions and types for this file", `functions${BODY}`),
  helper: keyword(atTopLevel, "Markup to reuse in this file", `helper \${1:Name}($2)${BODY}`),
  layout: keyword((place) => atTopLevel(place) && inPage(place), "Choose the layout", '{\n\tLayout = "$1";\n}'),
  section: keyword(
    (place) => inPage(place) && !place.around.includes("section"),
    "A section for the layout",
    `section $1${BODY}`,
  ),
  fragment: keyword(amongElements, "A part that can be rendered by itself", `fragment \${1:Name}${BODY}`),
  slot: keyword(({ isInComponentTag }) => isInComponentTag, "Markup for a prop", "slot $0"),
  push: keyword(amongElements, "Add markup to a stack", `push \${1:Scripts}${BODY}`),
  pushOnce: keyword(amongElements, "Add markup to a stack, once in a render", `pushOnce \${1:Scripts}${BODY}`),
  if: keyword(anywhere, "Markup under a condition", `if ($1)${BODY}`),
  "if else": keyword(anywhere, "One of two pieces of markup", `if ($1) {\n\t$2\n} else${BODY}`),
  for: keyword(anywhere, "Markup for each item", `for (const \${2:item} of $1)${BODY}`),
  foreach: keyword(anywhere, "Markup for each item", `foreach (var \${2:item} in $1)${BODY}`),
  while: keyword(anywhere, "Markup while a condition holds", `while ($1)${BODY}`),
  do: keyword(anywhere, "Markup once, then while a condition holds", `do${BODY} while ($1);`),
  switch: keyword(anywhere, "Markup chosen by a value", `switch ($1)${BODY}`),
  try: keyword(anywhere, "Markup that may fail", `try {\n\t$1\n} catch${BODY}`),
  using: keyword(anywhere, "Dispose of a value after the markup", `using ($1)${BODY}`),
  await: keyword(anywhere, "Wait for a value", "await $0"),
};

const HAS_NAMES_TO_OFFER = /^(?:slot|section)$/;
const IN_VIEW_IMPORTS = /^(?:model|import|inject|global)\b/;
/** Those that are short for something else have no plain form. */
const isPlainWord = (label: string) => label !== "layout" && !label.includes(" ");

function holds({ node, endName }: ComponentTag, offset: number): boolean {
  return !node.selfClosing && node.end <= offset && offset < (endName?.start ?? Infinity);
}

/** Undefined unless a name between these offsets would start an expression that prints. */
function placeOf(view: EditorView, start: number, end: number): Place | undefined {
  const { text } = view.template;
  const sign = start - 1;
  const { tree, tags } = outlineWith(view, text.slice(0, start) + PLACEHOLDER + text.slice(end));
  const path = pathTo(tree, start).slice(0, -1);
  const expression = path.pop();
  if (expression?.kind !== "expression" || expression.start !== sign) return undefined;
  const siblings: Node[] = ((path.at(-1) ?? tree) as Extract<Node, { children: unknown }>).children;
  return {
    around: path.map(({ kind }) => kind),
    startsLine: text.slice(lineAround(text, sign).start, sign).trim() === "",
    isInComponentTag: tags.some((tag) => holds(tag, sign) && siblings.includes(tag.node)),
    declared: tree.children.filter(isDirective).map(({ kind }) => kind),
  };
}

export const keywordsPlugin: LanguageServicePlugin = {
  name: "razorts-keywords",
  capabilities: { completionProvider: { triggerCharacters: ["@"] } },
  create: (context) => ({
    // TypeScript offers the names in scope beside them.
    isAdditionalCompletion: true,

    provideCompletionItems(document, position) {
      const view = viewOfPart(context, document, "template");
      if (!view) return undefined;
      const { text, name } = view.template;
      const offset = document.offsetAt(position);
      const line = lineAround(text, offset);
      const begun = /@(\w*)$/.exec(text.slice(line.start, offset))?.[1];
      if (begun === undefined) return undefined;
      const [, restOfWord = "", rest = ""] = /^(\w*)\s*(.*)/.exec(text.slice(offset, line.end)) ?? [];
      const word = { start: offset - begun.length, end: offset + restOfWord.length };
      const place = placeOf(view, word.start, word.end);
      if (!place) return undefined;

      const hasSnippets = context.env.clientCapabilities?.textDocument?.completion?.completionItem?.snippetSupport;
      // What follows on the line may be the rest of the construct, which is then not written again.
      const isWhole = hasSnippets && /^(?:$|[<}"'])/.test(rest);
      const range = rangeIn(view, word);
      const items = Object.entries(WORDS)
        .filter(([label]) => (isWhole || isPlainWord(label)) && (!isViewImports(name) || IN_VIEW_IMPORTS.test(label)))
        .filter(([, { canStand }]) => canStand(place))
        .map(([label, { description, snippet }]) => ({
          label,
          kind: CompletionItemKind.Keyword,
          detail: description,
          // With its space, the label would keep the list open after `@if `.
          filterText: label.replace(" ", ""),
          sortText: KEYWORD_RANK,
          textEdit: { range, newText: isWhole ? snippet : label },
          ...(isWhole && HAS_NAMES_TO_OFFER.test(label) && { command: SUGGEST_AGAIN }),
          ...(isWhole && { insertTextFormat: InsertTextFormat.Snippet }),
        }));
      return { isIncomplete: false, items };
    },
  }),
};
