// The open pages: the script that they get, and the news that it listens for.
import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { errorPage, isLocal, mayGetPage, type PanelNode, panel, STYLE, sendErrorPage } from "@razorts/overlay";
import type { State, Trouble } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";

export const OWN_PATH = "/.razorts/";

/** The whole state each time, so that a page which missed some news is none the worse. */
export interface News {
  version: number;
  isRestarting: boolean;
  style: string;
  trouble: PanelNode | undefined;
  typeErrors: PanelNode | undefined;
  failures: { page: number; from: string | undefined; panel: PanelNode }[];
}

export interface FailedRender extends Trouble {
  /** The number of the request. */
  page: number;
  /** The address of the page whose script made the request. If that is not known, it is empty and all pages hear. */
  from: string | undefined;
}

const MOST_FAILURES = 10;
const RESTARTING: Trouble = { title: "The server is restarting", notices: [] };

export class Tabs {
  state: State = { version: 0, isRestarting: false, trouble: undefined, typeErrors: [] };
  #failures: FailedRender[] = [];
  readonly #listeners = new Map<ServerResponse, { showsSource: boolean; last?: string }>();

  /** Answers a request for the script or the news. False for any other. */
  serve(request: IncomingMessage, response: ServerResponse): boolean {
    const headers = (type: string) => ({ "Content-Type": type, "Cache-Control": "no-store" });
    if (request.url === `${OWN_PATH}client.js`) {
      response.writeHead(200, headers("text/javascript")).end(readFileSync(ownRequire.resolve("#dev/client")));
    } else if (request.url === `${OWN_PATH}events`) {
      response.writeHead(200, { ...headers("text/event-stream"), "X-Accel-Buffering": "no" });
      this.#listeners.set(response, { showsSource: isLocal(request) });
      response.on("close", () => this.#listeners.delete(response));
      this.#tell();
    } else return false;
    return true;
  }

  publish(state: State): void {
    if (state.version !== this.state.version) this.#failures = [];
    this.state = state;
    this.#tell();
  }

  report(failure: FailedRender): void {
    this.#failures = [...this.#failures, failure].slice(-MOST_FAILURES);
    this.#tell();
  }

  /** A server that closes gracefully would wait for these connections. */
  hangUp(): void {
    for (const response of this.#listeners.keys()) response.end();
    this.#listeners.clear();
  }

  errorPage(request: IncomingMessage, { title, notices }: Trouble, version: number): string {
    return errorPage(title, panel(title, notices, isLocal(request)), scriptTag(request, [version, 0, 1]));
  }

  /** Answers in the server's place, with the trouble if there is any, and otherwise that it is restarting. */
  refuse(request: IncomingMessage, response: ServerResponse): void {
    const { isRestarting, version } = this.state;
    const trouble = isRestarting ? undefined : this.state.trouble;
    const status = trouble ? 500 : 503;
    if (!trouble) response.setHeader("Retry-After", "1");
    if (request.httpVersionMajor < 2) response.setHeader("Connection", "close");
    if (mayGetPage(request)) {
      sendErrorPage(response, status, this.errorPage(request, trouble ?? RESTARTING, trouble ? version : 0));
    } else sendText(response, status, (trouble ?? RESTARTING).title);
  }

  #tell(): void {
    for (const [response, listener] of this.#listeners) {
      const text = JSON.stringify(this.#news(listener.showsSource));
      if (text !== listener.last) response.write(`data: ${text}\n\n`);
      listener.last = text;
    }
  }

  #news(showsSource: boolean): News {
    const { version, isRestarting, trouble, typeErrors } = this.state;
    const draw = ({ title, notices }: Trouble) => panel(title, notices, showsSource);
    const title = typeErrors.length === 1 ? "A type error" : `${typeErrors.length} type errors`;
    return {
      version,
      isRestarting,
      style: STYLE,
      trouble: trouble && draw(trouble),
      typeErrors: typeErrors.length > 0 ? draw({ title, notices: typeErrors }) : undefined,
      failures: this.#failures.map((each) => ({
        page: each.page,
        from: showsSource ? each.from : undefined,
        panel: draw(each),
      })),
    };
  }
}

export function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8", "Cache-Control": "no-store" });
  response.end(`${text}.\n`);
}

type PageFacts = [version: number, page: number, isErrorPage: 0 | 1];

export function scriptTag({ method }: IncomingMessage, facts: PageFacts, nonce = ""): string {
  const data = `data-razorts="${facts.join(" ")}"${method === "GET" ? ' data-method="GET"' : ""}`;
  return `<script type="module" async src="${OWN_PATH}client.js" ${data}${nonce}></script>`;
}
