// Completion and go to definition for the names of partials, layouts and sections.

import { posix } from "node:path";
import { viewStartsOf } from "@razorts/codegen";
import type { Span } from "@razorts/diagnostics";
import { isViewImports } from "@razorts/project";
import { asSpecifier } from "@razorts/project/files";
import { defersToPage, folderOf, isPath, isViewStart } from "@razorts/runtime/rules";
import { type CompletionItem, CompletionItemKind } from "@volar/language-server/node.js";
import type { LanguageServicePlugin } from "@volar/language-service";
import { type EditorView, rangeIn } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { viewOfPart } from "../views/virtual-code.ts";
import { uriOf } from "../workspace/paths.ts";
import { importedViewAt, type NameAt, nameAt, withoutQuotes } from "./name-at.ts";

interface NameTarget extends Span {
  view: EditorView;
  name: string;
}

/** The layouts that the view may get, from itself or else from the nearest `_ViewStart` that always sets one. */
function layoutsOf(views: ViewSet, view: EditorView): EditorView[] {
  const pageFolder = folderOf(view.template.name);
  const starts = view.summary.rendersBody ? [] : viewStartsOf(views.folder, view.template.name).reverse();
  const choosers = [view, ...starts.flatMap((start) => views.named(start) ?? [])];
  const last = choosers.findIndex(({ summary }) => summary.replacesLayout && summary.layout.kind !== "untouched");
  return choosers
    .slice(0, last < 0 ? undefined : last + 1)
    .flatMap((chooser) =>
      chooser.summary.references.flatMap(
        ({ role, name }) => (role === "layout" && views.find(name, chooser, pageFolder)) || [],
      ),
    );
}

/** For `@section`, the layout's `RenderSection` calls, and the other way round. With no known partner, any view's. */
function sectionTargets(views: ViewSet, view: EditorView, role: NameAt["role"]): NameTarget[] {
  const isInPage = role === "definedSection";
  const partners = isInPage
    ? layoutsOf(views, view)
    : views.all.filter((page) => layoutsOf(views, page).includes(view));
  return (partners.length > 0 ? partners : views.all.filter((other) => other !== view)).flatMap((partner) => {
    const sections = isInPage ? partner.summary.renderedSections : partner.summary.definedSections;
    return sections.map((section) => ({ ...withoutQuotes(partner.template.text, section), view: partner }));
  });
}

/** From `Shared/`, a bare name may also lead into the folder of whichever page is rendered. */
function viewTargets(views: ViewSet, view: EditorView, name: string): NameTarget[] {
  const pageFolders = defersToPage(view.template.name) ? views.folder.all().map(folderOf) : [];
  const found = [undefined, ...new Set(pageFolders)].flatMap((folder) => views.find(name, view, folder) ?? []);
  return [...new Set(found)].map((target) => ({ view: target, name, start: 0, end: 0 }));
}

/** A view's name, in the form that the author has begun. */
function spell(views: ViewSet, caller: EditorView, target: EditorView, begun: string): string {
  const { name, file } = target.template;
  if (begun.startsWith("~")) return `~/${file}`;
  if (begun.startsWith(".")) return asSpecifier(posix.relative(`/${folderOf(caller.template.name)}`, `/${name}`));
  const segments = name.split("/");
  const endings = isPath(begun) ? [] : segments.map((_, index) => segments.slice(-1 - index).join("/"));
  return endings.find((ending) => views.find(ending, caller) === target) ?? `/${name}`;
}

function viewItems(views: ViewSet, view: EditorView, { role, name: begun }: NameAt): CompletionItem[] {
  const named = views.all.filter(({ template }) => !isViewStart(template.name) && !isViewImports(template.name));
  return named.map((target) => {
    const label = spell(views, view, target, begun);
    const fits = target !== view && target.summary.rendersBody === (role === "layout");
    const rank = [fits, /(?:^|\/)_[^/]*$/.test(label), !label.includes("/")].map((isSo) => (isSo ? 0 : 1)).join("");
    return { label, kind: CompletionItemKind.File, detail: target.template.shownAs, sortText: rank + label };
  });
}

function sectionItems(views: ViewSet, view: EditorView, at: NameAt): CompletionItem[] {
  const defined = at.role === "definedSection" ? view.summary.definedSections : [];
  const taken = new Set(defined.filter(({ start }) => start !== at.start).map(({ name }) => name.toLowerCase()));
  return sectionTargets(views, view, at.role).flatMap(({ name, view: { template } }) => {
    if (taken.has(name.toLowerCase())) return [];
    taken.add(name.toLowerCase());
    return { label: name, kind: CompletionItemKind.Reference, detail: template.shownAs };
  });
}

const isView = ({ role }: NameAt): boolean => role === "partial" || role === "layout";

export const namesPlugin: LanguageServicePlugin = {
  name: "razorts-names",
  capabilities: { completionProvider: { triggerCharacters: ['"', "'", "/"] }, definitionProvider: true },
  create(context) {
    const { views } = context.project;
    return {
      provideCompletionItems(document, position) {
        const view = viewOfPart(context, document, "template");
        const at = view && nameAt(view, document.offsetAt(position));
        if (!at) return undefined;
        const range = rangeIn(view, at);
        const items = isView(at) ? viewItems(views, view, at) : sectionItems(views, view, at);
        // A view's label depends on how its name begins.
        return {
          isIncomplete: isView(at),
          items: items.map((item) => ({ ...item, textEdit: { range, newText: item.label } })),
        };
      },

      provideDefinition(document, position) {
        const view = viewOfPart(context, document, "template");
        const offset = document.offsetAt(position);
        const at = view && (nameAt(view, offset) ?? importedViewAt(view, offset));
        if (!at) return undefined;
        const targets = isView(at)
          ? viewTargets(views, view, at.name)
          : sectionTargets(views, view, at.role).filter(({ name }) => name.toLowerCase() === at.name.toLowerCase());
        return targets.map((target) => ({
          originSelectionRange: rangeIn(view, at),
          targetUri: uriOf(target.view.fileName).toString(),
          targetRange: rangeIn(target.view, target),
          targetSelectionRange: rangeIn(target.view, target),
        }));
      },
    };
  },
};
