#!/usr/bin/env node
import { createRequire } from "node:module";

const USAGE = `Usage: razorts-language-server --stdio

Serves razorts views (.tshtml) to an editor, over the Language Server Protocol.

  --stdio    talk on standard input and output
  --version  print the version
  --help     print this text`;

const has = (flag: string): boolean => process.argv.includes(flag);

if (has("--version")) console.log(createRequire(import.meta.url)("../package.json").version);
else if (has("--help")) console.log(USAGE);
else if (has("--stdio")) (await import("./listen.ts")).listen();
else {
  console.error(USAGE);
  process.exitCode = 2;
}
