// Follows each request through the program, to add the script to its page and to know whose render has failed.
import { AsyncLocalStorage } from "node:async_hooks";
import type { IncomingMessage, ServerResponse } from "node:http";
import { asksForHtml, type Interception, interceptPage, mayGetPage } from "@razorts/overlay";
import { OWN_PATH, scriptTag, sendText, type Tabs } from "../browser/tabs.ts";
import type { Trouble } from "../link/messages.ts";
import { describeError } from "./describe-error.ts";

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  page: number;
  interception?: Interception;
  failure?: { error: unknown };
}

const FAILED = "A view failed to render";

export class Exchanges {
  readonly #tabs: Tabs;
  readonly #cwd: string;
  readonly #current = new AsyncLocalStorage<Exchange>();
  readonly #open = new Set<Exchange>();
  readonly #refusals = new WeakSet<object>();

  constructor(tabs: Tabs, cwd: string) {
    this.#tabs = tabs;
    this.#cwd = cwd;
  }

  /** While a view has a mistake, files and data are still served. Only pages, and other renders, are refused. */
  handle(request: IncomingMessage, response: ServerResponse, proceed: () => void): void {
    const tabs = this.#tabs;
    const { version, isRestarting, trouble } = tabs.state;
    if (isRestarting || (trouble && asksForHtml(request))) {
      tabs.refuse(request, response);
      return;
    }
    // The time, since the workers of a cluster must not give two pages one number.
    const exchange: Exchange = { request, response, page: performance.timeOrigin + performance.now() };
    if (mayGetPage(request)) {
      exchange.interception = interceptPage(request, response, {
        path: OWN_PATH,
        script: (nonce) => scriptTag(request, [version, exchange.page, 0], nonce),
        errorPage: () => exchange.failure && tabs.errorPage(request, this.#explain(exchange.failure.error), version),
      });
    }
    this.#open.add(exchange);
    response.once("close", () => this.#open.delete(exchange));
    this.#current.run(exchange, proceed);
  }

  /** The modules are those of the last good build, so no view may run. The program can show this error to anyone. */
  throwIfInTrouble(): void {
    if (!this.#tabs.state.trouble) return;
    const refusal = new Error("A view has a mistake, so razorts dev renders nothing until it is mended.");
    refusal.stack = `Error: ${refusal.message}`;
    this.#refusals.add(refusal);
    throw refusal;
  }

  /** Only a status of 500 or above will show that the program did not expect this. */
  noteMiss(error: unknown): void {
    const exchange = this.#current.getStore();
    if (exchange) exchange.failure = { error };
  }

  noteFailure(error: unknown): void {
    const exchange = this.#current.getStore();
    // A stream fails when its client leaves.
    if (!exchange || (!this.#open.has(exchange) && !exchange.response.writableEnded)) return;
    exchange.failure = { error };
    if (this.#refusals.has(error as object)) return;
    const { request, page, interception } = exchange;
    this.#tabs.report({
      ...this.#explain(error),
      page,
      from: interception ? undefined : (request.headers.referer ?? ""),
    });
  }

  /** Answers the request whose render threw this error and found no handler. False if there is none. */
  answerUncaught(error: unknown): boolean {
    const exchange = [...this.#open].find(({ failure }) => failure && failure.error === error);
    if (!exchange) return false;
    const { response, interception } = exchange;
    exchange.failure = { error };
    if (interception?.fail()) return true;
    if (response.headersSent) response.destroy();
    else sendText(response, 500, FAILED);
    return true;
  }

  #explain(error: unknown): Trouble {
    const trouble = this.#refusals.has(error as object) ? this.#tabs.state.trouble : undefined;
    return trouble ?? { title: FAILED, notices: [describeError(error, this.#cwd)] };
  }
}
