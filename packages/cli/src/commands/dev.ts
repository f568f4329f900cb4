import { type DevOptions, develop, type Exit, type TypeCheck } from "@razorts/dev";
import { isError, printable } from "@razorts/diagnostics";
import type { BuildOptions } from "@razorts/project";
import { printFindings } from "../terminal/print-findings.ts";
import { rebuildPrinter } from "../terminal/rebuilds.ts";
import { stopWithScriptRunner, untilStopped } from "../terminal/signals.ts";
import { printFailure } from "../terminal/summary.ts";
import { ExitCode, painter, type Terminal } from "../terminal/terminal.ts";

export async function devCommand(
  server: Pick<DevOptions, "entry" | "nodeFlags" | "args">,
  { check, ...build }: BuildOptions & { check: boolean },
  terminal: Terminal,
): Promise<number> {
  const { cwd, env, stdout, stderr } = terminal;
  const printer = rebuildPrinter(terminal);
  const say = (verb: string, rest: string) => stdout.write(`${painter(stdout, terminal)("green", verb)} ${rest}\n`);
  let lastCheck = "[]";
  let isFirst = true;

  async function onChecked({ ran, findings }: TypeCheck): Promise<void> {
    const said = JSON.stringify(findings.map(({ diagnostic }) => diagnostic));
    const isNews = said !== lastCheck;
    lastCheck = said;
    if (!ran) {
      if (isNews) stdout.write(`Types are not checked. ${printable(findings[0]?.diagnostic.message ?? "")}\n`);
    } else if (isNews || findings.some(isError)) {
      await printFindings(findings, terminal);
      if (findings.some(isError)) printFailure(terminal, "Check", findings, "The pages are served all the same.");
      else say("Checked", "the types: no errors.");
    }
  }

  function onExit({ code, signal }: Exit): void {
    const how = code === 0 ? "ended" : `crashed (${signal ?? `exit code ${code}`})`;
    stderr.write(
      `${painter(stderr, terminal)(code === 0 ? "dim" : "red", `The server has ${how}.`)} Waiting for changes.\n`,
    );
  }

  stopWithScriptRunner(env);
  await untilStopped((signal) =>
    develop({
      ...server,
      build,
      checksTypes: check,
      cwd,
      env,
      signal,
      onProgress: printer.onProgress,
      onRebuild: printer.onRebuild,
      onStart(file) {
        const cause = file ? `${printable(file)} has changed` : "it does not answer";
        if (isFirst) say("Starting", `${printable(server.entry)}. Press Ctrl-C to stop.`);
        else say("Restarting", `the server, since ${cause}.`);
        isFirst = false;
      },
      onExit,
      onChecked,
    }),
  ).finally(printer.clear);
  return ExitCode.success;
}
