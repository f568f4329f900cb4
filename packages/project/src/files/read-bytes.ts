import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";

/** A build reads thousands of small files. A buffer and a `Stats` for each would cost more than the reading. */
const shared = Buffer.allocUnsafe(64 * 1024);

/** The bytes hold only until the next call. `beforeLargeFile` gets the size, and may throw to refuse it. */
export function borrowBytes(path: string, beforeLargeFile?: (size: number) => void): Buffer {
  const descriptor = openSync(path, "r");
  try {
    for (let length = 0; length < shared.length; ) {
      const count = readSync(descriptor, shared, length, shared.length - length, null);
      if (count === 0) return shared.subarray(0, length);
      length += count;
    }
    beforeLargeFile?.(fstatSync(descriptor).size);
    return Buffer.concat([shared, readFileSync(descriptor)]);
  } finally {
    closeSync(descriptor);
  }
}
