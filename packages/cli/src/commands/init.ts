import { dirname, join } from "node:path";
import { printable } from "@razorts/diagnostics";
import { isRecord, type PackageJson, type Settings } from "@razorts/project";
import { asSpecifier, displayPath, relativeUrl } from "@razorts/project/files";
import { dependsOn, findEntry, initProject, SCRIPTS } from "@razorts/scaffold";
import { printFindings } from "../terminal/print-findings.ts";
import { ExitCode, painter, type Terminal } from "../terminal/terminal.ts";

export async function initCommand(terminal: Terminal): Promise<number> {
  const { stdout, cwd, env } = terminal;
  const paint = painter(stdout, terminal);
  const { project, settings, hasFirstView } = initProject(cwd, ({ verb, what }) => {
    stdout.write(`${paint(verb === "Skipped" ? "dim" : "green", verb)} ${printable(what)}\n`);
  });
  await printFindings(settings.warnings, terminal);
  const manager = /^(pnpm|yarn|bun)\//.exec(env.npm_config_user_agent ?? "")?.[1] ?? "npm";
  const lines = [
    "",
    "Next:",
    ...nextCommands(project, manager),
    "",
    `Then, in a file beside ${displayPath(cwd, settings.out)}:`,
    ...exampleCode(project, settings, hasFirstView),
  ];
  stdout.write(`${lines.map(printable).join("\n")}\n`);
  return ExitCode.success;
}

function nextCommands(project: PackageJson, manager: string): string[] {
  const scripts = isRecord(project.fields.scripts) ? project.fields.scripts : {};
  const run = (name: string) => (scripts[name] === SCRIPTS[name] ? `${manager} run ${name}` : `npx ${SCRIPTS[name]}`);
  const needs = dependsOn(project, "typescript") ? "" : `, after ${manager} add -D typescript`;
  const { entry, exists } = findEntry(project);
  const dev = /^razorts dev\b/.test(String(scripts.dev)) ? `${manager} run dev        ` : `npx razorts dev ${entry}`;
  return [
    `  ${run("views:build")}   compiles the views`,
    `  ${run("views:watch")}   compiles them as you edit`,
    `  ${run("views:check")}   checks their types${needs}`,
    `  ${dev}   runs ${exists ? "your server" : `${entry}, once you have written it,`} and reloads the browser as you edit`,
  ];
}

function exampleCode({ fields }: PackageJson, settings: Settings, hasFirstView: boolean): string[] {
  const { out, emit, importExtension } = settings;
  const index = JSON.stringify(asSpecifier(relativeUrl(dirname(out), join(out, `index.${importExtension}`))));
  const usesRequire = emit === "js" && fields.type !== "module";
  return [
    usesRequire ? `  const views = require(${index}).default;` : `  import views from ${index};`,
    `  const html = views.render(${hasFirstView ? '"Home/Index", { name: "world" }' : "name, model"});`,
  ];
}
