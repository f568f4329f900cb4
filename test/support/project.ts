import { statSync } from "node:fs";
import { join } from "node:path";
import { main } from "../../packages/cli/src/main.ts";
import { buildViews } from "../../packages/project/src/build/build.ts";
import { type BuildOptions, resolveSettings } from "../../packages/project/src/index.ts";
import { type Files, listFiles, readFiles, tempFolder, writeFiles } from "./files.ts";

export function fakeTerminal(cwd: string, { isTTY = false, env = {} } = {}) {
  const output = () => ({
    text: "",
    isTTY,
    write(text: string) {
      this.text += text;
    },
  });
  return { cwd, env, stdout: output(), stderr: output() };
}

/** Runs the command line in this process. */
export async function razorts(cwd: string, args: string[], options = {}) {
  const terminal = fakeTerminal(cwd, options);
  const status = await main(args, terminal);
  return { status, stdout: terminal.stdout.text, stderr: terminal.stderr.text };
}

export function project(files: Files = {}) {
  const folder = tempFolder({ "package.json": '{ "type": "module" }', ...files });
  return {
    folder,
    path: (path: string) => join(folder, path),
    write: (more: Files) => writeFiles(folder, more),
    read: (out = "generated") => readFiles(join(folder, out)),
    list: (out = "generated") => listFiles(join(folder, out)).filter((path) => path !== ".razorts-manifest.json"),
    /** Changes whenever a file is written, even with the same bytes. */
    stamps: (out = "generated") =>
      listFiles(join(folder, out)).map((path) => {
        const { ino, mtimeMs } = statSync(join(folder, out, path));
        return `${path} ${ino} ${mtimeMs}`;
      }),
    run: (...args: string[]) => razorts(folder, args),
    build: (options: BuildOptions = {}) => buildViews(resolveSettings(options, folder)),
  };
}

export const SITE = {
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": "[@RenderBody()]",
  "Views/Shared/_Row.tshtml": "shared row",
  "Views/Home/Index.tshtml": '@Model.name @Html.Partial("_Row")',
  "Views/Shop/List.tshtml": "list",
};
