// The child process, which a crash or a hang may take down: `worker.ts <seed> <count>`. It reports in lines of JSON.

import { type Input, Inputs } from "./inputs.ts";
import { examine } from "./oracles.ts";
import { resetSandbox } from "./sandbox.ts";

// Templates are free to leave promises of their own rejected.
process.on("unhandledRejection", () => {});

process.stdout._handle?.setBlocking(true);

function send(message: object): void {
  // Newer versions of readline also end a line at these two, which JSON leaves as they are.
  const line = JSON.stringify(message).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
  // The pipe blocks, so the line is out before a crash can lose it.
  process.stdout.write(`${line}\n`);
}

/** Names and numbers are left out, so that one fault is one kind. */
function kindOf(error: Error): string {
  return String(error?.message)
    .replace(/ in ".*|`.*?`|'.*?'|".*?"|\d{1,3}\b/gs, "")
    .slice(0, 90);
}

function faultOf(input: Input): Error | undefined {
  send({ input });
  try {
    examine(input);
    return undefined;
  } catch (error) {
    return error;
  }
}

/** Removes ever smaller stretches for as long as the same kind of fault remains. */
function shrink(input: Input, kind: string): Input {
  let { source } = input;
  for (let size = source.length >> 1; size >= 1; size = size > 16 ? size >> 1 : size - 1) {
    for (let at = 0; at < source.length; ) {
      const shorter = source.slice(0, at) + source.slice(at + size);
      const fault = faultOf({ ...input, source: shorter });
      if (fault && kindOf(fault) === kind) source = shorter;
      else at += size > 16 ? size : 1;
    }
  }
  return { ...input, source };
}

const [seed, count] = process.argv.slice(2).map(Number);
const inputs = new Inputs(seed);
const seen = new Set<string>();
for (let index = 0; index < count; index++) {
  const input = inputs.next();
  send({ input });
  try {
    const outcome = examine(input);
    if (outcome !== "refused") inputs.keep(input);
    send({ outcome });
  } catch {
    // It counts only if it does not stem from what an earlier template did to the sandbox.
    resetSandbox();
    const fault = faultOf(input);
    if (!fault || seen.has(kindOf(fault))) continue;
    seen.add(kindOf(fault));
    send({ finding: { fault: String(fault.stack).split("\n", 2).join(""), ...shrink(input, kindOf(fault)) } });
  }
}
