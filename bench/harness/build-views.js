import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const root = new URL("../../", import.meta.url);

/** Inside the root package, where "razorts/runtime" leads to the built runtime. */
export const generatedFolder = (name) => new URL(`.tmp/bench/${name}/`, root);

/** Compiles a views folder with the built `razorts` command. */
export function buildViews(views, name) {
  const [bin, from, out] = [new URL("dist/bin.js", root), views, generatedFolder(name)].map((url) =>
    fileURLToPath(url),
  );
  execFileSync(process.execPath, [bin, "build", from, "--out", out, "--emit", "js"], {
    cwd: root,
    stdio: ["ignore", "ignore", "inherit"],
  });
}
