// Answers on the server's ports while it is down, so that a browser sees why, and not a refused connection.
import { rmSync, writeFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { Tabs } from "../browser/tabs.ts";
import type { Address } from "../link/messages.ts";

const RETRY_MS = 10;
const LONGEST_RETRY_MS = 500;

export class StandIn {
  readonly tabs: Tabs = new Tabs();
  readonly #folder: string;
  readonly #look: () => Promise<void>;
  readonly #held = new Map<Server, { port: number; retry?: NodeJS.Timeout }>();

  /** `folder` gets a file for each port, for as long as it is held. `look` brings the state of `tabs` up to date. */
  constructor(folder: string, look: () => Promise<void>) {
    this.#look = look;
    this.#folder = folder;
  }

  /** Takes the address as soon as it is free. */
  hold({ port, host }: Address): void {
    const server = createServer((request, response) => {
      if (!this.tabs.serve(request, response)) void this.#look().then(() => this.tabs.refuse(request, response));
    });
    const hold: { port: number; retry?: NodeJS.Timeout } = { port };
    this.#held.set(server, hold);
    writeFileSync(join(this.#folder, String(port)), "");
    let delay = RETRY_MS;
    server.on("error", () => {
      delay = Math.min(delay * 1.1, LONGEST_RETRY_MS);
      if (this.#held.has(server)) hold.retry = setTimeout(() => server.listen(port, host), delay);
    });
    server.listen(port, host);
  }

  /** Gives up one port, or all. */
  release(only?: number): void {
    const released = [...this.#held].filter(([, { port }]) => only === undefined || port === only);
    for (const [server, { retry }] of released) {
      this.#held.delete(server);
      clearTimeout(retry);
      server.close();
      server.closeAllConnections();
    }
    for (const [, { port }] of released) rmSync(join(this.#folder, String(port)), { force: true });
  }
}
