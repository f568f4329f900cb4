// What to insert after a typed `>`, `</` or `=`. HTML's service would take the component `<Input>` for a void element.
import type { LanguageServicePlugin } from "@volar/language-service";
import { elementsOf } from "../views/elements.ts";
import { outlineOf, pathTo } from "../views/outline.ts";
import type { EditorView } from "../views/view.ts";
import { viewOfPart } from "../views/virtual-code.ts";

function endTagAfter(view: EditorView, offset: number): string | undefined {
  const leaf = pathTo(outlineOf(view).tree, offset - 1).at(-1);
  if (leaf?.kind === "syntax" && view.template.text.endsWith("<text>", offset)) return "$0</text>";
  // A tag that is still open ends with the file, where the `>` may be in its code or a value.
  const element = elementsOf(view).find(({ startTag }) => startTag.end === offset && startTag.children.at(-1) === leaf);
  return element?.takesEndTag ? `$0</${element.name}>` : undefined;
}

function restOfEndTag(view: EditorView, offset: number): string | undefined {
  const { text } = view.template;
  const path = pathTo(outlineOf(view).tree, offset - 2);
  const isInContent = path.at(-1)?.kind === "text" && path.at(-2)?.kind !== "attribute";
  if (!isInContent || text[offset - 2] !== "<" || /\w/.test(text[offset] ?? "")) return undefined;
  const element = elementsOf(view).findLast(
    ({ startTag, closedBy, takesEndTag }) =>
      takesEndTag && startTag.end < offset && (closedBy?.end ?? offset) >= offset,
  );
  return element && element.name + (text[offset] === ">" ? "" : ">");
}

function quotesAfter(view: EditorView, offset: number): string | undefined {
  const attribute = pathTo(outlineOf(view).tree, offset - 1).findLast((node) => node.kind === "attribute");
  const hasValue = /[^\s/>]/.test(view.template.text[offset] ?? "");
  return attribute?.name.end === offset - 1 && !hasValue ? '"$1"' : undefined;
}

/** By the typed character: the setting that turns it off in HTML, and the snippet. */
const CLOSERS = new Map([
  [">", { setting: "html.autoClosingTags", snippetAt: endTagAfter }],
  ["/", { setting: "html.autoClosingTags", snippetAt: restOfEndTag }],
  ["=", { setting: "html.autoCreateQuotes", snippetAt: quotesAfter }],
]);

export const autoClosePlugin: LanguageServicePlugin = {
  name: "razorts-auto-close",
  capabilities: { autoInsertionProvider: { triggerCharacters: [...CLOSERS.keys()] } },
  create: (context) => ({
    async provideAutoInsertSnippet(document, position, change) {
      const view = viewOfPart(context, document, "template");
      const closer = CLOSERS.get(change.text);
      if (!view || !closer || (await context.env.getConfiguration?.(closer.setting)) === false) return undefined;
      return closer.snippetAt(view, document.offsetAt(position));
    },
  }),
};
