// Runs in the server's process before its entry, through `--import`. Processes that the server forks inherit it.
import { writeSync } from "node:fs";
import { connect } from "node:net";
import { isMainThread } from "node:worker_threads";
import { formatFindings } from "@razorts/diagnostics/format";
import { invalidCodeFindings } from "@razorts/loaders/imported-code";
import { isSubresource, type Notice } from "@razorts/overlay";
import { type RenderWatcher, watchRenders } from "@razorts/runtime/dev";
import { Tabs } from "../browser/tabs.ts";
import { inTurn } from "../link/in-turn.ts";
import { SETUP_VARIABLE, type Setup, type ToAgent, type ToSupervisor, talk } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { installLoaders } from "../loading/install.ts";
import { describeError } from "./describe-error.ts";
import { Exchanges } from "./exchanges.ts";
import { Modules } from "./modules.ts";
import { watchServers } from "./servers.ts";

const STANDARD_ERROR = 2;

async function start(setup: Setup): Promise<void> {
  const modules = new Modules(setup, installLoaders(setup));
  const tabs = new Tabs();
  const exchanges = new Exchanges(tabs, setup.cwd);
  const socket = connect(setup.socket);
  /** By the number of its question: what lets a request go on. */
  const waiting = new Map<number, () => void>();
  let questions = 0;
  let latest: ToAgent;
  let isOutdated = false;
  let hasStarted = false;

  function admit(answers: number): void {
    for (const [number, proceed] of waiting) {
      if (number > answers) return;
      waiting.delete(number);
      // What the program throws must reach it as an uncaught exception, as it would without us.
      setImmediate(proceed);
    }
  }

  const catchUp = inTurn(async () => {
    const { state, answers } = latest;
    const outcome = state.isRestarting || isOutdated ? "unchanged" : await modules.catchUp(state);
    if (outcome === "swapped" && state.version === tabs.state.version) send({ type: "swapped" });
    if (typeof outcome === "object") {
      isOutdated = true;
      send({ type: "outdated", path: outcome.outdated });
    }
    const isRestarting = state.isRestarting || isOutdated;
    tabs.publish({ ...state, isRestarting, trouble: state.trouble ?? modules.trouble });
    admit(answers);
  });
  const send = talk<ToAgent, ToSupervisor>(socket, (message) => {
    latest = message;
    send({ type: "heard" });
    void catchUp();
  });
  await new Promise((resolve) => socket.once("connect", resolve).once("close", resolve));
  socket.unref();

  const renderWatcher: RenderWatcher = {
    onRun: (name) => (hasStarted ? exchanges.throwIfInTrouble() : void modules.renderedAtStart.add(name)),
    onFailure: (error) => exchanges.noteFailure(error),
    onMiss: (error) => exchanges.noteMiss(error),
  };
  watchRenders(renderWatcher);
  const runtimePath = ownRequire.resolve("#runtime");
  watchServers(setup, {
    send,
    onListening() {
      hasStarted = true;
      setImmediate(() => modules.findOriginals());
    },
    onClosing: () => tabs.hangUp(),
    onRequest(request, response, proceed) {
      hasStarted = true;
      if (tabs.serve(request, response)) return;
      const required = ownRequire.cache[runtimePath];
      if (required) watchRenders(renderWatcher, required.exports);
      const handle = () => exchanges.handle(request, response, proceed);
      // The watcher's event may come later than a request that follows a save, so the files are looked at first.
      if (isSubresource(request) && waiting.size === 0) return handle();
      waiting.set(++questions, handle);
      send({ type: "question", number: questions });
    },
  });

  let crash: Notice | undefined;
  process.on("uncaughtExceptionMonitor", (error) => {
    if (exchanges.answerUncaught(error)) return void process.once("uncaughtException", () => console.error(error));
    crash = describeError(error, setup.cwd);
    const findings = invalidCodeFindings(error, setup.cwd);
    if (findings.length === 0 || process.listenerCount("uncaughtException") > 0) return;
    // Node would print the whole file.
    writeSync(STANDARD_ERROR, `${formatFindings(findings)}\n\n`);
    process.exit(1);
  });
  if (isMainThread) process.on("exit", () => send({ type: "exit", notice: crash, stamps: modules.stamps() }));
}

const setup = process.env[SETUP_VARIABLE];
if (setup) await start(JSON.parse(setup));
