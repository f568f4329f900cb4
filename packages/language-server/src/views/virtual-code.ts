// A view as Volar sees it: the template, with a TypeScript and an HTML document inside.
import type { Span } from "@razorts/diagnostics";
import { type Node, viewKindOf } from "@razorts/parser";
import type {
  CodeInformation,
  CodeMapping,
  LanguagePlugin,
  LanguageServiceContext,
  VirtualCode,
} from "@volar/language-service";
import type {} from "@volar/typescript";
import ts from "typescript";
import { URI } from "vscode-uri";
import { fileNameOf } from "../workspace/paths.ts";
import { outlineOf } from "./outline.ts";
import { type EditorView, ownCode } from "./view.ts";
import type { ViewSet } from "./view-set.ts";

const LANGUAGE = "tshtml";
const ALL_FEATURES: CodeInformation = { completion: true, semantic: true, navigation: true, structure: true };

/** Volar asks the parts in this order, and the first to offer completions wins. */
export type DocumentPart = "template" | "typescript" | "html";

const snapshots = new WeakMap<EditorView, ts.IScriptSnapshot>();

/** A new one for each compilation, since Volar makes new virtual code only for a new snapshot. */
export function snapshotOfView(view: EditorView): ts.IScriptSnapshot {
  const snapshot = snapshots.get(view) ?? ts.ScriptSnapshot.fromString(view.template.text);
  snapshots.set(view, snapshot);
  return snapshot;
}

/** The view that a document is this part of. */
export function viewOfPart(
  context: LanguageServiceContext,
  { uri }: { uri: string },
  part: DocumentPart,
): EditorView | undefined {
  const [source, id] = context.decodeEmbeddedDocumentUri(URI.parse(uri)) ?? [];
  return source && id === part ? context.project.views.at(fileNameOf(source)) : undefined;
}

function mapping(source: Span, generated: Span, data: CodeInformation): CodeMapping {
  return {
    sourceOffsets: [source.start],
    generatedOffsets: [generated.start],
    lengths: [source.end - source.start],
    generatedLengths: [generated.end - generated.start],
    data,
  };
}

function part(id: DocumentPart, languageId: string, text: string, mappings: CodeMapping[]): VirtualCode {
  return { id, languageId, snapshot: ts.ScriptSnapshot.fromString(text), mappings };
}

function typeScriptPart(view: EditorView): VirtualCode {
  const top = { start: 0, end: 0 };
  const own = ownCode(view).map(({ source, generated }) => mapping(source, generated, ALL_FEATURES));
  // What is inserted at the top of the module, an import, goes to the top of the template.
  return part("typescript", "typescript", view.code, [mapping(top, top, {}), ...own]);
}

function collectText(node: Node, runs: Span[]): Span[] {
  if ("children" in node) for (const child of node.children) collectText(child, runs);
  else if (node.kind === "text") {
    const last = runs.at(-1);
    if (last?.end === node.start) last.end = node.end;
    else runs.push({ start: node.start, end: node.end });
  }
  return runs;
}

/** The template with all but its markup blanked. */
function htmlPart(view: EditorView): VirtualCode {
  const { text } = view.template;
  const runs = collectText(outlineOf(view).tree, []);
  const blank = (start: number, end?: number) => text.slice(start, end).replace(/[^\r\n]/g, " ");
  const kept = runs.map(({ start, end }, index) => blank(runs[index - 1]?.end ?? 0, start) + text.slice(start, end));
  const mappings = runs.map((run) => mapping(run, run, ALL_FEATURES));
  return part("html", "html", kept.join("") + blank(runs.at(-1)?.end ?? 0), mappings);
}

export function languagePlugin(views: ViewSet): LanguagePlugin<URI> {
  return {
    getLanguageId: (uri) => (views.at(fileNameOf(uri)) ? LANGUAGE : undefined),
    createVirtualCode(uri, _languageId, snapshot) {
      const view = views.at(fileNameOf(uri));
      if (!view) return undefined;
      const { text, name } = view.template;
      const whole = { start: 0, end: text.length };
      const embeddedCodes = [
        part("template", LANGUAGE, text, [mapping(whole, whole, { ...ALL_FEATURES, verification: true })]),
        typeScriptPart(view),
        ...(viewKindOf(name) === "text" ? [] : [htmlPart(view)]),
      ];
      return { id: "root", languageId: LANGUAGE, snapshot, mappings: [], embeddedCodes };
    },
    typescript: {
      extraFileExtensions: [{ extension: LANGUAGE, isMixedContent: true, scriptKind: ts.ScriptKind.Deferred }],
      getServiceScript(root) {
        const code = root.embeddedCodes?.find(({ id }) => id === "typescript");
        return code && { code, extension: ".ts", scriptKind: ts.ScriptKind.TS };
      },
    },
  };
}
