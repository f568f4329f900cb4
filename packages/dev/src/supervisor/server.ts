// The user's server from one start to the next: its process, the agents in it, and its ports while it is down.
import { mkdirSync, statSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Notice } from "@razorts/overlay";
import {
  type Address,
  SETUP_VARIABLE,
  type Setup,
  type State,
  type ToAgent,
  type ToSupervisor,
  type Trouble,
  talk,
} from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { stampOf } from "../link/stamps.ts";
import { type Exit, ServerProcess } from "./server-process.ts";
import { StandIn } from "./stand-in.ts";

export interface ServerOptions {
  /** Node's flags, the entry and its arguments. */
  args: string[];
  env: NodeJS.ProcessEnv;
  /** A private folder. */
  folder: string;
  setup(): Omit<Setup, "socket" | "heldPorts">;
  /** Looks at the files, and tells the state. It never rejects. */
  look(): Promise<void>;
  onSwapped(): void;
  onOutdated(path: string): void;
  onExit(exit: Exit): void;
}

interface Agent {
  send(message: ToAgent): void;
  asked: number;
  answered: number;
}

/** A server that listens on one port but not, by then, on another that it had, has moved. */
const MOVED_AFTER_MS = 5000;

export class Server {
  /** When an agent last showed a sign of life. */
  heardAt = 0;
  /** Set once the process has ended by itself. */
  ending: { trouble: Trouble; at: number } | undefined;
  readonly #options: ServerOptions;
  readonly #socket: string;
  readonly #heldPorts: string;
  readonly #standIn: StandIn;
  readonly #agents = new Map<Socket, Agent>();
  readonly #listener = createServer((socket) => this.#welcome(socket));
  readonly #addresses = new Map<string, Address>();
  #process: ServerProcess | undefined;
  #lastWords: Extract<ToSupervisor, { type: "exit" }> | undefined;
  #moved: NodeJS.Timeout | undefined;
  #state: State | undefined;

  constructor(options: ServerOptions) {
    const { folder } = options;
    this.#options = options;
    this.#socket = process.platform === "win32" ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, "agents");
    this.#heldPorts = join(folder, "ports");
    mkdirSync(this.#heldPorts);
    this.#standIn = new StandIn(this.#heldPorts, options.look);
    this.#listener.listen(this.#socket);
  }

  start(): void {
    const { args, env, folder, setup, onExit } = this.#options;
    const whole: Setup = { ...setup(), socket: this.#socket, heldPorts: this.#heldPorts };
    const flags = ["--enable-source-maps", "--import", pathToFileURL(ownRequire.resolve("#dev/agent")).href];
    const variables = { ...env, [SETUP_VARIABLE]: JSON.stringify(whole) };
    const started = new ServerProcess([...flags, ...args], whole.cwd, variables, folder);
    this.#process = started;
    this.#lastWords = undefined;
    this.ending = undefined;
    void started.exited.then(async (exit) => {
      const at = Date.now();
      if (this.#process !== started) return;
      this.#holdPorts();
      await started.stop("SIGTERM");
      // Its last message may still be on the way.
      await new Promise((resolve) => setTimeout(resolve, 10));
      if (this.#process !== started) return;
      const notice: Notice = this.#lastWords?.notice ?? { message: "Its output is in the terminal." };
      this.ending = {
        at,
        trouble: { title: `The server has ${exit.code === 0 ? "ended" : "crashed"}`, notices: [notice] },
      };
      onExit(exit);
    });
  }

  async stop(signal: NodeJS.Signals): Promise<void> {
    const running = this.#process;
    this.#process = undefined;
    this.ending = undefined;
    this.#holdPorts();
    await running?.stop(signal);
    for (const socket of this.#agents.keys()) socket.destroy();
  }

  async close(signal: NodeJS.Signals): Promise<void> {
    this.#addresses.clear();
    this.#standIn.release();
    await this.stop(signal);
    this.#listener.close();
  }

  /** After an ending: a file that the process had loaded, or any of `saved`, that has changed since. */
  changedSinceEnding(saved: Iterable<string>): string | undefined {
    const { ending } = this;
    if (!ending) return undefined;
    const loaded = this.#lastWords?.stamps.find(([path, stamp]) => stampOf(path) !== stamp)?.[0];
    // What the server itself wrote before it crashed must not start it again.
    return loaded ?? [...saved].find((path) => (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) > ending.at);
  }

  /** Call it before looking at the files. After the next `tell`, the requests that wait now may go on. */
  noteQuestions(): () => void {
    const asked = [...this.#agents.values()].map((agent) => [agent, agent.asked] as const);
    return () => {
      for (const [agent, number] of asked) agent.answered = number;
    };
  }

  tell(state: State): void {
    const { ending } = this;
    this.#state = state;
    for (const { send, answered } of this.#agents.values()) send({ state, answers: answered });
    this.#standIn.tabs.publish({ ...state, isRestarting: !ending, trouble: state.trouble ?? ending?.trouble });
  }

  #holdPorts(): void {
    clearTimeout(this.#moved);
    for (const address of this.#addresses.values()) this.#standIn.hold(address);
    this.#addresses.clear();
  }

  #welcome(socket: Socket): void {
    const send = talk<ToSupervisor, ToAgent>(socket, (message) => this.#receive(message, agent));
    const agent: Agent = { send, asked: 0, answered: 0 };
    this.#agents.set(socket, agent);
    socket.on("close", () => this.#agents.delete(socket));
    if (this.#state) send({ state: this.#state, answers: 0 });
  }

  #receive(message: ToSupervisor, agent: Agent): void {
    this.heardAt = Date.now();
    if (!this.#process) return;
    switch (message.type) {
      case "question":
        agent.asked = message.number;
        void this.#options.look();
        break;
      case "swapped":
        this.#options.onSwapped();
        break;
      case "outdated":
        this.#options.onOutdated(message.path);
        break;
      case "release":
        this.#standIn.release(message.port);
        break;
      case "listening":
        // Without the server's certificate, or its HTTP/2, there is no standing in for it.
        if (message.isPlainHttp) this.#addresses.set(JSON.stringify(message.address), message.address);
        clearTimeout(this.#moved);
        this.#moved = setTimeout(() => this.#standIn.release(), MOVED_AFTER_MS);
        break;
      case "exit":
        this.#lastWords = { ...message, notice: message.notice ?? this.#lastWords?.notice };
        break;
    }
  }
}
