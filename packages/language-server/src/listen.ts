import { createConnection, createServer, MessageType, ShowMessageNotification } from "@volar/language-server/node.js";
import { componentsPlugin } from "./features/components/plugin.ts";
import { diagnosticsPlugin } from "./features/diagnostics.ts";
import { formattingPlugin } from "./features/formatting.ts";
import { htmlPlugin } from "./features/html.ts";
import { namesPlugin } from "./features/names.ts";
import { typeScriptPlugin } from "./features/typescript.ts";
import { Workspace } from "./workspace/workspace.ts";

export function listen(): void {
  const connection = createConnection();
  const server = createServer(connection);
  connection.onInitialize((params) => ({
    ...server.initialize(params, new Workspace(server), [
      namesPlugin,
      componentsPlugin,
      typeScriptPlugin((message) =>
        connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
      ),
      htmlPlugin(),
      diagnosticsPlugin,
      formattingPlugin,
    ]),
    serverInfo: { name: "razorts-language-server" },
  }));
  connection.onInitialized(server.initialized);
  connection.onShutdown(server.shutdown);
  connection.listen();
}
