import {
  createConnection,
  createServer,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
} from "@volar/language-server/node.js";
import { componentsPlugin } from "./features/components/plugin.ts";
import { diagnosticsPlugin } from "./features/diagnostics.ts";
import { withFormatting } from "./features/formatting.ts";
import { htmlPlugin } from "./features/html.ts";
import { namesPlugin } from "./features/names.ts";
import { typeScriptPlugin } from "./features/typescript.ts";
import { Workspace } from "./workspace/workspace.ts";

export function listen(): void {
  const connection = createConnection();
  const server = createServer(connection);
  const initialize = (params: InitializeParams) => ({
    ...server.initialize(params, new Workspace(server), [
      namesPlugin,
      componentsPlugin,
      typeScriptPlugin((message) =>
        connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
      ),
      htmlPlugin(),
      diagnosticsPlugin,
    ]),
    serverInfo: { name: "razorts-language-server" },
  });
  connection.onInitialize((params) => withFormatting(server, initialize(params)));
  connection.onInitialized(server.initialized);
  connection.onShutdown(server.shutdown);
  connection.listen();
}
