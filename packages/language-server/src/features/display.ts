// Hover and signature help. In a script file they are left to the editor's own TypeScript.
import { isGeneratedName, spanAt } from "@razorts/checker";
import type ts from "typescript";
import type { EditorView } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { isTagMarkup } from "./components/tag-part.ts";

/** `razor._Html<Shop>` is `Html<Shop>` to the author. */
export function inTemplateWords(view: EditorView, parts: readonly ts.SymbolDisplayPart[] = []): ts.SymbolDisplayPart[] {
  const isRuntime = (index: number) => {
    const name = parts[index]?.text ?? "";
    return name.startsWith("razor") && parts[index + 1]?.text === "." && isGeneratedName(view, name);
  };
  return parts.flatMap((part, index) => {
    if (isRuntime(index) || isRuntime(index - 1)) return [];
    return isRuntime(index - 2) ? { ...part, text: part.text.replace(/^_/, "") } : part;
  });
}

function signatureInTemplateWords(view: EditorView, item: ts.SignatureHelpItem): ts.SignatureHelpItem {
  return {
    ...item,
    prefixDisplayParts: inTemplateWords(view, item.prefixDisplayParts),
    suffixDisplayParts: inTemplateWords(view, item.suffixDisplayParts),
    parameters: item.parameters.map((each) => ({ ...each, displayParts: inTemplateWords(view, each.displayParts) })),
  };
}

export function displayOverrides(plain: ts.LanguageService, views: ViewSet): Partial<ts.LanguageService> {
  return {
    getQuickInfoAtPosition(fileName, position) {
      const view = views.at(fileName);
      if (!view || isTagMarkup(view, position)) return undefined;
      const info = plain.getQuickInfoAtPosition(fileName, position);
      if (!info || !spanAt(view, info.textSpan.start)?.verbatim) return undefined;
      return { ...info, displayParts: inTemplateWords(view, info.displayParts) };
    },

    getSignatureHelpItems(fileName, position, options) {
      const view = views.at(fileName);
      const help = view && plain.getSignatureHelpItems(fileName, position, options);
      if (!help) return undefined;
      // Every printed value is the argument of a call that the author never wrote.
      const bracket = view.code.slice(0, help.applicableSpan.start).trimEnd().length - 1;
      if (!spanAt(view, bracket)?.verbatim) return undefined;
      return { ...help, items: help.items.map((item) => signatureInTemplateWords(view, item)) };
    },
  };
}
