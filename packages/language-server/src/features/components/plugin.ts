// The features of components' tags. A prop's references and rename go through TypeScript, in `symbols.ts`.
import type { LanguageServicePlugin } from "@volar/language-service";
import { rangeIn } from "../../views/view.ts";
import { viewOfPart } from "../../views/virtual-code.ts";
import { serviceOf } from "../program.ts";
import { describeAt } from "./hover.ts";
import { definitionsOf, usesOf } from "./navigation.ts";
import { propItems } from "./prop-completion.ts";
import { tagItems } from "./tag-completion.ts";
import { tagPartAt } from "./tag-part.ts";

export const componentsPlugin: LanguageServicePlugin = {
  name: "razorts-components",
  capabilities: {
    completionProvider: { triggerCharacters: ["<", ".", '"', "'"] },
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
  },
  create(context) {
    const { views } = context.project;
    const hasSnippets = context.env.clientCapabilities?.textDocument?.completion?.completionItem?.snippetSupport;
    return {
      // HTML's tags are offered beside the components.
      isAdditionalCompletion: true,

      provideCompletionItems(document, position) {
        const view = viewOfPart(context, document, "template");
        const program = view && serviceOf(context)?.getProgram();
        if (!view || !program) return undefined;
        const offset = document.offsetAt(position);
        const part = tagPartAt(view, offset);
        const items =
          part && part.kind !== "tag"
            ? propItems(program, view, part, hasSnippets ?? false)
            : tagItems(program, views, view, offset);
        return { isIncomplete: false, items };
      },

      provideHover(document, position) {
        const view = viewOfPart(context, document, "template");
        return view && describeAt(context, view, document.offsetAt(position));
      },

      provideDefinition(document, position) {
        const view = viewOfPart(context, document, "template");
        const part = view && tagPartAt(view, document.offsetAt(position));
        const program = part && serviceOf(context)?.getProgram();
        if (!view || !part || !program) return undefined;
        return definitionsOf(program, views, view, part).map(({ uri, range }) => ({
          originSelectionRange: rangeIn(view, part),
          targetUri: uri,
          targetRange: range,
          targetSelectionRange: range,
        }));
      },

      provideReferences(document, position) {
        const view = viewOfPart(context, document, "template");
        const part = view && tagPartAt(view, document.offsetAt(position));
        return part?.kind === "tag" && part.tag.view !== undefined ? usesOf(views, part.tag.view) : undefined;
      },
    };
  },
};
