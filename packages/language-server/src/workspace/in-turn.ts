import { CompletionTriggerKind, type LanguageServer, type Position } from "@volar/language-server/node.js";
import type { LanguageService, LanguageServiceContext } from "@volar/language-service";
import type { URI } from "vscode-uri";
import type { Cursor } from "../views/view-set.ts";
import { fileNameOf } from "./paths.ts";
import type { Project } from "./project.ts";

export interface TurnTaker extends LanguageService {
  /** For a request that Volar does not route. */
  run<Result>(work: (context: LanguageServiceContext) => Result, otherwise: Result): Promise<Result>;
}

/**
 * The project's service, answering one request at a time. Completion and signature help see the view with a
 * name at the cursor, which no other request may see.
 */
export function inTurn(server: LanguageServer, project: Project): TurnTaker {
  const { service, views } = project;
  let last: Promise<unknown> = Promise.resolve();
  let completedAt: Cursor | undefined;

  /** Volar lets a request's failure end the process, so it is logged here and the request gets `otherwise`. */
  function enqueue<Result>(work: () => Promise<Result>, otherwise: Result, cursor?: Cursor): Promise<Result> {
    const result = last
      .then(() => {
        project.update(cursor);
        return work();
      })
      .catch((error) => {
        server.connection.console.error(error?.stack ?? `${error}`);
        return otherwise;
      });
    last = result;
    return result;
  }

  function cursorAt(uri: URI, position: Position): Cursor | undefined {
    const offset = server.documents.get(uri)?.offsetAt(position);
    return offset === undefined ? undefined : { fileName: fileNameOf(uri), offset };
  }

  const requests = Object.entries<unknown>(service).flatMap(([name, member]) =>
    typeof member === "function" ? [[name, (...args: unknown[]) => enqueue(() => member(...args), undefined)]] : [],
  );

  return {
    ...service,
    ...(Object.fromEntries(requests) as object),
    run: (work, otherwise) => enqueue(async () => work(service.context), otherwise),
    getDiagnostics: (...args) => enqueue(() => service.getDiagnostics(...args), []),
    getSignatureHelp: (uri, position, ...rest) =>
      enqueue(() => service.getSignatureHelp(uri, position, ...rest), undefined, cursorAt(uri, position)),
    resolveCompletionItem: (item, token) =>
      enqueue(() => service.resolveCompletionItem(item, token), item, completedAt),
    getCompletionItems(uri, position, context, token) {
      const isTriggered = context?.triggerKind === CompletionTriggerKind.TriggerCharacter;
      const complete = () => {
        // Volar would refresh an incomplete list from the code that the last one was made for.
        const asked = isTriggered && !views.hasPlaceholder ? context : { triggerKind: CompletionTriggerKind.Invoked };
        return service.getCompletionItems(uri, position, asked, token);
      };
      const cursor = cursorAt(uri, position);
      completedAt = cursor && { ...cursor, isTriggered };
      return enqueue(complete, { isIncomplete: false, items: [] }, completedAt);
    },
  };
}
