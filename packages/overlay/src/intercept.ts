// Adds a script to a response that turns out to be a page, or sends an error page in its place.
import { type IncomingMessage, type OutgoingHttpHeaders, type ServerResponse, STATUS_CODES } from "node:http";
import { readOpening } from "./document.ts";
import { sendErrorPage } from "./error-page.ts";
import { allowScript, type ScriptNeeds } from "./policy.ts";
import { asksForHtml, dropHeader, hostOf, isNavigation } from "./requests.ts";

export interface PageChanges extends ScriptNeeds {
  /** The script's tag. `nonce` is an attribute after a space, or empty. */
  script(nonce: string): string;
  /** Asked when the status is 500 or above: the page to send instead, if any. */
  errorPage(): string | undefined;
}

export interface Interception {
  /** Sends the error page now. False if it is too late for that. */
  fail(): boolean;
}

type Methods = Pick<ServerResponse, "writeHead" | "write" | "end" | "flushHeaders" | "destroy">;
type Callback = () => void;

const WITHOUT_PAGE = [204, 205, 206, 301, 302, 303, 304, 307, 308];
const VALIDATORS = ["ETag", "Last-Modified"];

/** Call it before the application sees the request, so that its own wrappers of the response come to lie over ours. */
export function interceptPage(request: IncomingMessage, response: ServerResponse, changes: PageChanges): Interception {
  // A script cannot be added to compressed bytes, nor to the copy that a browser has cached.
  dropHeader(request, "accept-encoding");
  if (asksForHtml(request)) for (const name of ["if-none-match", "if-modified-since"]) dropHeader(request, name);
  return new HeldResponse(request, response, changes);
}

/** `writeHead` takes an object, a list of pairs, or names and values in one list. */
function setHeaders(response: ServerResponse, given: OutgoingHttpHeaders | unknown[]): void {
  const inPairs = (list: unknown[]) => list.flatMap((name, at) => (at % 2 ? [] : [[name, list[at + 1]]]));
  const pairs = !Array.isArray(given) ? Object.entries(given) : Array.isArray(given[0]) ? given : inPairs(given);
  const seen = new Set<string>();
  for (const [name, value] of pairs as [string, string][]) {
    const earlier = seen.has(name.toLowerCase()) ? (response.getHeader(name) as string) : undefined;
    response.setHeader(name, earlier === undefined ? value : [earlier, value].flat());
    seen.add(name.toLowerCase());
  }
}

/** Holds the head and the first bytes back until they show what the response is. After that it only passes calls on. */
class HeldResponse implements Interception {
  readonly #request: IncomingMessage;
  readonly #response: ServerResponse;
  readonly #changes: PageChanges;
  readonly #real: Methods;
  #stage: "open" | "held" | "passing" | "replaced" = "open";
  #bytes = Buffer.alloc(0);
  #hasScript = false;

  constructor(request: IncomingMessage, response: ServerResponse, changes: PageChanges) {
    this.#request = request;
    this.#response = response;
    this.#changes = changes;
    const { writeHead, write, end, flushHeaders, destroy } = response;
    this.#real = {
      writeHead: writeHead.bind(response),
      write: write.bind(response),
      end: end.bind(response),
      flushHeaders: flushHeaders.bind(response),
      destroy: destroy.bind(response),
    };
    Object.assign(response, {
      writeHead: (...args: unknown[]) => this.#writeHead(args),
      write: (...args: unknown[]) => this.#send("write", args),
      end: (...args: unknown[]) => this.#send("end", args),
      flushHeaders: () => this.#flushHeaders(),
      destroy: (error?: Error) => this.#destroy(error),
    });
    Object.defineProperty(response, "headersSent", {
      configurable: true,
      get: () => this.#stage === "held" || Reflect.get(Object.getPrototypeOf(response), "headersSent", response),
    });
  }

  fail(): boolean {
    if (this.#stage === "passing") return false;
    return this.#stage === "replaced" || this.#replace(500);
  }

  #replace(status: number): boolean {
    const html = this.#changes.errorPage();
    if (html === undefined) return false;
    const response = this.#response;
    // Among the headers may be one that lets other sites read the answer.
    for (const name of response.getHeaderNames()) if (name !== "set-cookie") response.removeHeader(name);
    if (this.#request.httpVersionMajor < 2) response.statusMessage = STATUS_CODES[status] ?? "";
    // Over HTTP/2, `end` calls `write`.
    this.#stage = "passing";
    sendErrorPage(this.#real, status, html);
    this.#stage = "replaced";
    return true;
  }

  #mayBePage(): boolean {
    const header = (name: string) => String(this.#response.getHeader(name) ?? "");
    return (
      !WITHOUT_PAGE.includes(this.#response.statusCode) &&
      /^(?:$|text\/html(?!.*utf-16))/i.test(header("Content-Type")) &&
      /^(?:identity)?$/i.test(header("Content-Encoding")) &&
      !/^attachment/i.test(header("Content-Disposition"))
    );
  }

  #writeHead(args: unknown[]): ServerResponse {
    const response = this.#response;
    if (this.#stage === "passing") return Reflect.apply(this.#real.writeHead, response, args);
    if (this.#stage === "replaced") return response;
    const [status, ...rest] = args;
    response.statusCode = status as number;
    if (typeof rest[0] === "string") response.statusMessage = rest[0];
    const headers = rest.find((each) => typeof each === "object" && each !== null);
    if (headers) setHeaders(response, headers as OutgoingHttpHeaders);
    if (response.statusCode >= 500 && this.#replace(response.statusCode)) return response;
    this.#stage = "held";
    if (!this.#mayBePage()) this.#release();
    return response;
  }

  #release(): void {
    this.#stage = "passing";
    this.#real.writeHead(this.#response.statusCode);
  }

  /** Node would do this itself. Middleware sets its last headers in its own `writeHead`. */
  #startHead(): void {
    const response = this.#response;
    if (this.#stage !== "open") return;
    if (response.statusCode < 500 && !this.#mayBePage()) this.#stage = "passing";
    else response.writeHead(response.statusCode);
  }

  #flushHeaders(): void {
    this.#startHead();
    if (this.#stage === "held" && !this.#response.hasHeader("Content-Type") && this.#bytes.length === 0)
      this.#release();
    if (this.#stage === "passing") this.#real.flushHeaders();
  }

  /** A browser runs no more scripts in a page that is cut off, so it would neither show the error nor reload. */
  #destroy(error: Error | undefined): ServerResponse {
    const response = this.#response;
    const canEnd = this.#hasScript && isNavigation(this.#request) && !response.hasHeader("Content-Length");
    if (!canEnd || response.writableEnded || this.#changes.errorPage() === undefined) return this.#real.destroy(error);
    this.#real.end();
    this.#stage = "replaced";
    return response;
  }

  #send(method: "write" | "end", args: unknown[]): unknown {
    const response = this.#response;
    const isEnd = method === "end";
    const isAtOnce = isEnd && this.#stage === "open";
    this.#startHead();
    if (this.#stage === "passing") return Reflect.apply(this.#real[method], response, args);

    const callback = args.find((each): each is Callback => typeof each === "function");
    const bytes = this.#stage === "held" ? this.#take(args, isEnd) : undefined;
    if (!bytes) {
      if (callback) process.nextTick(callback);
      return isEnd ? response : true;
    }
    const hasFraming = response.hasHeader("Content-Length") || response.hasHeader("Transfer-Encoding");
    if (isAtOnce && !hasFraming && this.#request.method !== "HEAD") response.setHeader("Content-Length", bytes.length);
    this.#release();
    return Reflect.apply(this.#real[method], response, [bytes, callback]);
  }

  /** Adds a chunk to the held bytes. Once they are enough to go by, gives what to send. */
  #take([chunk, encoding]: unknown[], isEnd: boolean): Buffer | undefined {
    const response = this.#response;
    if (chunk && typeof chunk !== "function") {
      const textEncoding = typeof encoding === "string" ? (encoding as BufferEncoding) : "utf8";
      const added = typeof chunk === "string" ? Buffer.from(chunk, textEncoding) : (chunk as Uint8Array);
      this.#bytes = Buffer.concat([this.#bytes, added]);
    }
    const bytes = this.#bytes;
    const opening = readOpening(bytes, isEnd);
    if (!opening) return undefined;
    const isHtml = response.hasHeader("Content-Type") || opening.looksLikeHtml;
    // Without the body there is no telling whether a GET would get the script.
    if (isHtml && bytes.length === 0 && this.#request.method === "HEAD") response.removeHeader("Content-Length");
    else if (isHtml && (opening.isDocument || isNavigation(this.#request))) return this.#withScript(opening.offset);
    return bytes;
  }

  #withScript(offset: number): Buffer {
    const response = this.#response;
    this.#hasScript = true;
    const nonce = allowScript(response, hostOf(this.#request), this.#changes);
    const script = Buffer.from(this.#changes.script(nonce ? ` nonce="${nonce}"` : ""));
    const length = response.getHeader("Content-Length");
    if (length !== undefined) response.setHeader("Content-Length", Number(length) + script.length);
    for (const name of VALIDATORS) response.removeHeader(name);
    response.setHeader("Cache-Control", "no-store");
    return Buffer.concat([this.#bytes.subarray(0, offset), script, this.#bytes.subarray(offset)]);
  }
}
