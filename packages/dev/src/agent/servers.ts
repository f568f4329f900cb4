// Gets between Node's servers and the program. Those for http, https and HTTP/2 all descend from `net.Server`.
import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { Server as HttpServer, type IncomingMessage, type ServerResponse } from "node:http";
import { Server } from "node:net";
import { join } from "node:path";
import type { Setup, ToSupervisor } from "../link/messages.ts";

export interface ServerWatcher {
  /** `proceed` gives the request to the program. */
  onRequest(request: IncomingMessage, response: ServerResponse, proceed: () => void): void;
  onListening(): void;
  onClosing(): void;
  send(message: ToSupervisor): void;
}

const RELEASE_MS = 2000;
const RETRY_FOR_MS = 5000;
const RETRY_EVERY_MS = 100;

function portOf([first]: unknown[]): number {
  return Number(typeof first === "object" ? (first as { port?: unknown } | null)?.port : first) || 0;
}

/** It blocks, since a program may count on `listen` having its port when it returns. False if the port was not held. */
function takeFromStandIn(port: number, { heldPorts }: Setup, { send }: ServerWatcher): boolean {
  const marker = join(heldPorts, String(port));
  if (!existsSync(marker)) return false;
  send({ type: "release", port });
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  for (const end = Date.now() + RELEASE_MS; existsSync(marker) && Date.now() < end; ) Atomics.wait(sleeper, 0, 0, 1);
  return true;
}

export function watchServers(setup: Setup, watcher: ServerWatcher): void {
  const { listen, close } = Server.prototype;
  const attempts = new WeakMap<Server, { args: unknown[]; wasOurs: boolean; end: number }>();
  const emit = (server: Server, args: unknown[]): boolean => Reflect.apply(EventEmitter.prototype.emit, server, args);

  /** A program that listens for the error may want to try another port, unless it had this one before. */
  function triesAgain(server: Server, error: NodeJS.ErrnoException | undefined): boolean {
    const attempt = attempts.get(server);
    if (error?.code !== "EADDRINUSE" || !attempt || Date.now() > attempt.end) return false;
    if (!attempt.wasOurs && server.listenerCount("error") > 0) return false;
    setTimeout(() => Reflect.apply(listen, server, attempt.args), RETRY_EVERY_MS);
    return true;
  }

  function announce(server: Server): void {
    const address = server.address();
    if (server.listenerCount("request") === 0) return;
    watcher.onListening();
    if (typeof address !== "object" || !address || portOf(attempts.get(server)?.args ?? []) === 0) return;
    const { port, address: host } = address;
    watcher.send({ type: "listening", address: { port, host }, isPlainHttp: server instanceof HttpServer });
  }

  Server.prototype.listen = function (this: Server, ...args: unknown[]) {
    const wasOurs = takeFromStandIn(portOf(args), setup, watcher);
    // The callback stays registered after a failure.
    attempts.set(this, {
      args: args.filter((each) => typeof each !== "function"),
      wasOurs,
      end: Date.now() + RETRY_FOR_MS,
    });
    return Reflect.apply(listen, this, args);
  };

  Server.prototype.close = function (this: Server, ...args) {
    if (this.listenerCount("request") > 0) watcher.onClosing();
    return close.apply(this, args);
  };

  Server.prototype.emit = function (this: Server, ...args: unknown[]) {
    const [event, first, second] = args;
    // Tools such as Fastify's `inject` emit requests of their own making.
    if (event === "request" && this.listening && second instanceof EventEmitter) {
      watcher.onRequest(first as IncomingMessage, second as ServerResponse, () => emit(this, args));
      return true;
    }
    if (event === "error" && triesAgain(this, first as Error)) return true;
    if (event === "listening") announce(this);
    return emit(this, args);
  };
}
