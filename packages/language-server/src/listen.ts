import { createConnection, createServer, MessageType, ShowMessageNotification } from "@volar/language-server/node.js";
import { autoClosePlugin } from "./features/auto-close.ts";
import { tagColoursPlugin } from "./features/components/colours.ts";
import { componentsPlugin } from "./features/components/plugin.ts";
import { diagnosticsPlugin } from "./features/diagnostics.ts";
import { documentSymbolsPlugin } from "./features/document-symbols.ts";
import { emmetPlugin } from "./features/emmet.ts";
import { editsForRenames } from "./features/file-rename.ts";
import { withFormatting } from "./features/formatting.ts";
import { htmlPlugin } from "./features/html.ts";
import { keywordsPlugin } from "./features/keywords.ts";
import { namesPlugin } from "./features/names.ts";
import { quickFixesPlugin } from "./features/quick-fixes.ts";
import { typeScriptPlugin } from "./features/typescript.ts";
import { Workspace } from "./workspace/workspace.ts";

export function listen(): void {
  const connection = createConnection();
  const server = createServer(connection);
  const workspace = new Workspace(server);
  connection.onInitialize((params) => {
    const { capabilities } = server.initialize(params, workspace, [
      namesPlugin,
      componentsPlugin,
      keywordsPlugin,
      emmetPlugin,
      typeScriptPlugin((message) =>
        connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
      ),
      htmlPlugin(),
      diagnosticsPlugin,
      quickFixesPlugin,
      autoClosePlugin,
      documentSymbolsPlugin,
      tagColoursPlugin,
    ]);
    const willRename = { filters: [{ scheme: "file", pattern: { glob: "**/*" } }] };
    capabilities.workspace = { ...capabilities.workspace, fileOperations: { willRename } };
    return withFormatting(server, { capabilities, serverInfo: { name: "razorts-language-server" } });
  });
  connection.workspace.onWillRenameFiles(({ files }) => editsForRenames(workspace, files));
  connection.onInitialized(server.initialized);
  connection.onShutdown(server.shutdown);
  connection.listen();
}
