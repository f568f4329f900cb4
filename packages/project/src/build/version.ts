// The package's build replaces this module with its values, so none of this runs for users.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../../..", import.meta.url));

function hashCompilerSource(): string {
  const hash = createHash("sha256").update(readFileSync(join(root, "pnpm-lock.yaml")));
  for (const name of ["diagnostics", "parser", "codegen", "runtime", "project"]) {
    const folder = join(root, "packages", name, "src");
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
    for (const file of files.sort()) if (file.endsWith(".ts")) hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest("hex").slice(0, 12);
}

export const version: string = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version;

/** Tells two compilers apart even when they share a version, as installs from git do. */
export const compilerId: string = `${version}+${hashCompilerSource()}`;
