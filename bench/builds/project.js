import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { generatedFolder } from "../harness/build-views.js";
import { page, SHARED } from "./pages.js";

export const RAZORTS = fileURLToPath(new URL("../../dist/bin.js", import.meta.url));

/** Node reads extra certificates at every start, which can take longer than a small build. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Writes `count` pages of one of the `KINDS` in both syntaxes. */
export function createProject(count, kind = "mixed") {
  const folder = fileURLToPath(generatedFolder(`${kind}-${count}`));
  const path = (file) => join(folder, file);
  const remove = (file) => rmSync(path(file), { recursive: true, force: true });
  const write = (file, text) => {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), text);
  };
  const pages = Array.from({ length: count }, (_, number) => page(kind, number));
  remove(".");
  for (const [file, text] of Object.entries(SHARED)) write(file, text);
  for (const { name, razor, handlebars } of pages) {
    write(`Views/${name}.tshtml`, razor);
    write(`handlebars/${name}.hbs`, handlebars);
  }
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, env: ENV, encoding: "utf8" });
  return {
    folder,
    pages,
    path,
    remove,
    write,
    node,
    /** Milliseconds for a whole command, Node's start included. */
    time(...args) {
      const start = performance.now();
      node(...args);
      return performance.now() - start;
    },
  };
}
