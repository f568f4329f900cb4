// Pages that a server renders in Vite's middleware mode. Vite by itself tells a browser only of modules that it has loaded.
import { posix } from "node:path";
import type { Finding } from "@razorts/diagnostics";
import { errorPage, interceptPage, isLocal, mayGetPage, noticeOf, panel } from "@razorts/overlay";
import { escapeHtml } from "@razorts/runtime/rules";
import type { ErrorPayload, Rollup, ViteDevServer } from "vite";

const TITLE = "A view has a mistake";

export class ServerPages {
  readonly #server: ViteDevServer;
  #mistake: { findings: Finding[]; payload: ErrorPayload } | undefined;

  constructor(server: ViteDevServer) {
    this.#server = server;
    const { base, server: options } = server.config;
    const path = base.startsWith("/") ? base : "/";
    // A page that has this script already still runs it only once.
    const script = (nonce = "") =>
      `<script type="module" src="${escapeHtml(posix.join(path, "@vite/client"))}"${nonce}></script>`;
    if (!options.middlewareMode || options.hmr === false || options.ws === false) return;

    server.middlewares.use((request, response, next) => {
      const explain = () => {
        const notices = this.#mistake?.findings.map(noticeOf);
        return notices && errorPage(TITLE, panel(TITLE, notices, isLocal(request)), script());
      };
      if (mayGetPage(request)) interceptPage(request, response, { path, sockets: true, script, errorPage: explain });
      next();
    });
    server.ws.on("connection", (socket) => this.#mistake && socket.send(JSON.stringify(this.#mistake.payload)));
  }

  /** Shows in the overlay of every page that is open, or is opened, until the next reload. */
  report(findings: Finding[], { message, id, loc, frame }: Rollup.RollupLog): void {
    const payload: ErrorPayload = { type: "error", err: { message, id, loc, frame, stack: "", plugin: "razorts" } };
    this.#mistake = { findings, payload };
    // With no page to hear it, Vite would keep it for one that opens after the mistake is mended.
    if (this.#server.ws.clients.size > 0) this.#server.ws.send(payload);
  }

  /** A mistake that remains is found again when a page asks for its view. False if there was none. */
  forgetMistake(): boolean {
    const had = this.#mistake !== undefined;
    this.#mistake = undefined;
    return had;
  }

  reload(): void {
    // By then Vite has told the server's own modules.
    setTimeout(() => this.#server.ws.send({ type: "full-reload", path: "*" }));
  }
}
