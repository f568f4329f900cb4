import type { ExtensionContext } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";
import { closeWhileTyping } from "./auto-close.ts";

/** Scripts are sent too, so that views follow a model before it is saved, and a rename there reaches them. */
const LANGUAGES = ["tshtml", "typescript", "typescriptreact", "javascript", "javascriptreact"];

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = new LanguageClient(
    "razorts",
    "razorts",
    { module: context.asAbsolutePath("server/dist/server.js"), transport: TransportKind.stdio },
    { documentSelector: LANGUAGES.map((language) => ({ scheme: "file", language })) },
  );
  await client.start();
  context.subscriptions.push(closeWhileTyping(client));
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
