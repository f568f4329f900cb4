#!/usr/bin/env node
import { errorCode } from "@razorts/project/files";
import { main } from "./main.ts";

const { argv, env, stdout, stderr } = process;

// A reader such as `head` may close the pipe early.
for (const stream of [stdout, stderr]) {
  stream.on("error", (error) => {
    if (errorCode(error) !== "EPIPE") throw error;
  });
}

const exitCode = await main(argv.slice(2), { cwd: process.cwd(), env, stdout, stderr });

// What a view imports may keep the process alive, as a database pool does, so leave once the output is flushed.
await Promise.all([stdout, stderr].map((stream) => new Promise((resolve) => stream.write("", resolve))));
process.exit(exitCode);
