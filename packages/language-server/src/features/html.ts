import { TAG_ATTRIBUTES } from "@razorts/codegen";
import type { LanguageServicePlugin, Position, TextDocument } from "@volar/language-service";
import { create, type Provide } from "volar-service-html";
import { viewOfPart } from "../views/virtual-code.ts";
import { describeAt } from "./components/hover.ts";
import { tagPartAt } from "./components/tag-part.ts";

const PARTIAL = {
  name: "partial",
  description: 'Renders a partial view in place: <partial name="_Row" model="row" />',
  void: true,
  attributes: [
    { name: "name", description: "The view to render." },
    { name: "model", description: "TypeScript that gives its model. Without it, the partial gets this view's." },
    { name: "view-data", description: "TypeScript that gives its ViewData." },
  ],
};

function attributesOf(element: string): { name: string }[] {
  if (element === PARTIAL.name) return PARTIAL.attributes;
  return Object.entries(TAG_ATTRIBUTES)
    .filter(([, elements]) => elements.length === 0 || elements.includes(element))
    .map(([name]) => ({ name: name.replace("*", "id") }));
}

/** Formatting and links are left out: they would take the blanked code for empty space. */
export function htmlPlugin(): LanguageServicePlugin {
  const base = create({
    getCustomData: () => [
      {
        getId: () => "razorts",
        isApplicable: () => true,
        provideTags: () => [PARTIAL],
        provideAttributes: (tag) => attributesOf(tag.toLowerCase()),
        provideValues: () => [],
      },
    ],
  });
  const { completionProvider, hoverProvider, documentHighlightProvider, linkedEditingRangeProvider } =
    base.capabilities;
  return {
    ...base,
    create(context) {
      const instance = base.create(context);
      const html: ReturnType<Provide["html/languageService"]> = instance.provide["html/languageService"]();
      // Without the completion of paths: a page's URLs do not lead from its template's folder.
      html.doComplete2 = async (document, position, tree, _paths, options) =>
        html.doComplete(document, position, tree, options);
      const partAt = (document: TextDocument, position: Position) => {
        const view = viewOfPart(context, document, "html");
        return view && tagPartAt(view, document.offsetAt(position));
      };
      return {
        ...instance,
        // Ours know the components. Volar would ask for these too, whatever the capabilities say.
        provideDocumentSymbols: () => undefined,
        provideAutoInsertSnippet: () => undefined,
        provideCompletionItems(document, position, ...rest) {
          const part = partAt(document, position);
          return part && part.kind !== "tag"
            ? undefined
            : instance.provideCompletionItems?.(document, position, ...rest);
        },
        provideRenameRange: (document, position, token) =>
          partAt(document, position) ? undefined : instance.provideRenameRange?.(document, position, token),
        provideRenameEdits: (document, position, ...rest) =>
          partAt(document, position) ? undefined : instance.provideRenameEdits?.(document, position, ...rest),
        // `<Table>` is not HTML's table, nor is its prop `title` the attribute.
        provideHover(document, position, token) {
          const view = viewOfPart(context, document, "html");
          const isOurs = view && describeAt(context, view, document.offsetAt(position));
          return isOurs ? undefined : instance.provideHover?.(document, position, token);
        },
      };
    },
    capabilities: { completionProvider, hoverProvider, documentHighlightProvider, linkedEditingRangeProvider },
  };
}
