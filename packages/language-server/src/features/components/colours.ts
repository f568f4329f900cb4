// A grammar goes by the look of a tag's name. These tokens say which capitalised tags really are components.
import type { LanguageServicePlugin, SemanticToken } from "@volar/language-service";
import { elementsOf, endTagOf } from "../../views/elements.ts";
import { viewOfPart } from "../../views/virtual-code.ts";

export const tagColoursPlugin: LanguageServicePlugin = {
  name: "razorts-tag-colours",
  capabilities: { semanticTokensProvider: { legend: { tokenTypes: ["class", "element"], tokenModifiers: [] } } },
  create: (context) => ({
    provideDocumentSemanticTokens(document, _range, legend) {
      const view = viewOfPart(context, document, "template");
      return (view ? elementsOf(view) : []).flatMap((element) => {
        const { name, startTag, isComponent } = element;
        const endTag = endTagOf(element);
        const starts = /^[A-Z]/.test(name) ? [startTag.start + 1, ...(endTag ? [endTag.start + 2] : [])] : [];
        const type = legend.tokenTypes.indexOf(isComponent ? "class" : "element");
        return starts.map((start): SemanticToken => {
          const { line, character } = document.positionAt(start);
          return [line, character, name.length, type, 0];
        });
      });
    },
  }),
};
