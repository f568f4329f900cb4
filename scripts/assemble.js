// Assembles the runtime's WebAssembly into a module that git ignores. Plain JavaScript, since install.js runs it.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const folder = new URL("../packages/runtime/src/core/writers/", import.meta.url);
const source = readFileSync(new URL("player.wat", folder), "utf8");
const target = new URL("player-binary.ts", folder);
const heading = `// Assembled from player.wat ${createHash("sha256").update(source).digest("hex").slice(0, 16)}. Do not edit.\n`;

if (!existsSync(target) || !readFileSync(target, "utf8").startsWith(heading)) {
  const wabt = await (await import("wabt")).default();
  const module = wabt.parseWat("player.wat", source, { simd: true });
  module.validate();
  const binary = Buffer.from(module.toBinary({}).buffer).toString("hex");
  writeFileSync(target, `${heading}export const PLAYER_BINARY: string = "${binary}";\n`);
}
