// Closes tags and attribute quotes. The protocol has no request for that, so this is Volar's.
import { type Disposable, SnippetString, window, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node.js";

export function closeWhileTyping(client: LanguageClient): Disposable {
  const triggers: string[] = client.initializeResult?.capabilities.experimental.autoInsertionProvider.triggerCharacters;
  return workspace.onDidChangeTextDocument(async ({ document, contentChanges, reason }) => {
    const editor = window.activeTextEditor;
    const change = contentChanges.at(-1);
    // Only an undo or a redo has a reason.
    const isTyped = reason === undefined && change?.rangeLength === 0 && triggers.includes(change.text);
    if (!isTyped || document.languageId !== "tshtml" || editor?.document !== document) return;
    const { version } = document;
    const { rangeOffset, rangeLength, text } = change;
    const position = change.range.start.translate(0, text.length);
    const snippet = await client.sendRequest<string | null>("volar/client/autoInsert", {
      ...client.code2ProtocolConverter.asTextDocumentPositionParams(document, position),
      selection: client.code2ProtocolConverter.asPosition(position),
      change: { rangeOffset, rangeLength, text },
    });
    const cursors = editor.selections.map(({ active }) => active);
    if (snippet && document.version === version && cursors.some((cursor) => cursor.isEqual(position)))
      await editor.insertSnippet(new SnippetString(snippet), cursors);
  });
}
