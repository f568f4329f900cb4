// Formatting needs only a document's text, so it is answered here and not through a project's service.
import { findPrettier, formatFile } from "@razorts/formatter/project";
import { TEMPLATE_EXTENSION } from "@razorts/project";
import {
  type DocumentFormattingParams,
  DocumentFormattingRequest,
  type InitializeResult,
  type LanguageServer,
  MessageType,
  ShowMessageNotification,
  type TextEdit,
} from "@volar/language-server/node.js";
import { URI } from "vscode-uri";

async function formatDocument(server: LanguageServer, params: DocumentFormattingParams): Promise<TextEdit[]> {
  const uri = URI.parse(params.textDocument.uri);
  const document = server.documents.get(uri);
  if (!document || uri.scheme !== "file" || !TEMPLATE_EXTENSION.test(uri.path)) return [];
  const text = document.getText();
  const range = { start: document.positionAt(0), end: document.positionAt(text.length) };
  const { tabSize, insertSpaces } = params.options;
  try {
    const prettier = (await findPrettier(uri.fsPath)) ?? (await import("prettier"));
    const defaults = { tabWidth: tabSize, useTabs: !insertSpaces, endOfLine: "auto" } as const;
    const newText = await formatFile(prettier, text, uri.fsPath, defaults);
    return newText === text ? [] : [{ range, newText }];
  } catch (error) {
    // A template's own error is underlined already.
    if (error instanceof SyntaxError && /^RZ\d+/.test(error.message)) return [];
    const message = `razorts could not format ${uri.fsPath}: ${(error as Error).message}`;
    void server.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
    return [];
  }
}

/** Scripts are sent to the server too. Where an editor can be told so, it is not offered as their formatter. */
export function withFormatting(server: LanguageServer, result: InitializeResult): InitializeResult {
  const { connection, initializeParams } = server;
  connection.onDocumentFormatting((params) => formatDocument(server, params));
  if (!initializeParams.capabilities.textDocument?.formatting?.dynamicRegistration)
    return { ...result, capabilities: { ...result.capabilities, documentFormattingProvider: true } };
  server.onInitialized(() => {
    connection.client
      .register(DocumentFormattingRequest.type, { documentSelector: [{ scheme: "file", pattern: "**/*.tshtml" }] })
      .catch((error) => connection.console.warn(`${error}`));
  });
  return result;
}
