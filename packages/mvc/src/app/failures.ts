import { CLIENT_LEFT, HTML, TEXT } from "@razorts/runtime/serving";
import { errorPage } from "../errors/error-page.ts";
import { isResponse, type Reply, refusalReply, replyOf, wholeReply } from "../http/reply.ts";
import { RequestError } from "../http/request-error.ts";
import type { AppOptions } from "./options.ts";

function isAbort(error: unknown, { signal }: Request): boolean {
  return signal.aborted && (error === signal.reason || (error as Error | undefined)?.name === "AbortError");
}

/** Tells the application of errors, and decides what the client sees of them. */
export class Failures {
  readonly #onError: AppOptions["onError"];
  readonly #showsDetails: boolean;

  constructor({ onError, developmentErrors }: AppOptions) {
    this.#onError = onError;
    // Not merely truthy: "false" from an environment variable must not turn it on.
    this.#showsDetails = developmentErrors === true;
  }

  /** Gives the application's own error page, if it has one. It never rejects. */
  async report(error: unknown, request: Request): Promise<Reply | undefined> {
    if (isAbort(error, request)) return undefined;
    try {
      if (!this.#onError) return void console.error(error);
      const page = await this.#onError(error, request);
      return isResponse(page) ? replyOf(page) : undefined;
    } catch (failure) {
      console.error(new AggregateError([error, failure], "onError failed while it was handling an error."));
      return undefined;
    }
  }

  async reply(error: unknown, request: Request): Promise<Reply> {
    if (isAbort(error, request)) return wholeReply(CLIENT_LEFT, TEXT, "");
    if (error instanceof RequestError) return refusalReply(error.status, error.message, error.headers);
    const own = await this.report(error, request);
    if (own && !this.#showsDetails) return own;
    const reply = this.#showsDetails
      ? wholeReply(500, HTML, errorPage(error, request))
      : wholeReply(500, TEXT, "Internal Server Error");
    reply.headers.set("Cache-Control", "no-store");
    return reply;
  }
}
