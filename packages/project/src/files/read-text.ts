import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { about, projectProblems, within } from "@razorts/diagnostics";
import { Failure, toFailure } from "./failure.ts";
import { borrowBytes } from "./read-bytes.ts";

const MEGABYTE = 1024 * 1024;

/** Reads a user's file, which diagnostics call `file`. The text has no byte-order mark. Throws a Failure. */
export function readText(path: string, file: string, limitInMegabytes: number = Number.POSITIVE_INFINITY): string {
  const checkSize = (size: number) => {
    if (size <= limitInMegabytes * MEGABYTE) return;
    throw new Failure(about(file, projectProblems.fileTooLarge(size, limitInMegabytes)));
  };
  try {
    return decode(borrowBytes(path, checkSize), file);
  } catch (error) {
    throw toFailure(error, file, projectProblems.unreadable);
  }
}

/** Reads plain UTF-8, for files whose faults are not ours to report. Undefined where there is no file to read. */
export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}

function decode(bytes: Buffer, file: string): string {
  // A byte-order mark starts with EF, FE or FF. Most files have none, and a build reads thousands.
  const mark = (bytes[0] ?? 0) < 0xef ? "" : bytes.toString("hex", 0, 4);
  if (/^(fffe|feff)/.test(mark) && mark !== "fffe0000") return decodeUtf16(bytes.subarray(2), mark[1] === "e", file);
  if (hasWideUnits(bytes)) throw new Failure(about(file, projectProblems.unsupportedEncoding()));
  return decodeUtf8(mark.startsWith("efbbbf") ? bytes.subarray(3) : bytes, file);
}

/** ASCII in UTF-16 or UTF-32 is valid UTF-8 too, so only its many zero bytes give it away. */
function hasWideUnits(bytes: Buffer): boolean {
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return false;
  const sample = bytes.subarray(0, 512);
  return sample.filter((byte) => byte === 0).length >= Math.max(2, sample.length / 4);
}

function decodeUtf8(bytes: Buffer, file: string): string {
  const text = bytes.toString("utf8");
  if (isUtf8(bytes)) return text;
  // The text may hold real replacement characters before the one that stands for a bad byte.
  let byteOffset = 0;
  let offset = 0;
  for (const { index } of text.matchAll(/\uFFFD/g)) {
    byteOffset += Buffer.byteLength(text.slice(offset, index));
    offset = index;
    if (bytes.toString("hex", byteOffset, byteOffset + 3) !== "efbfbd") break;
  }
  throw new Failure(within(file, text, projectProblems.invalidUtf8(bytes[byteOffset] ?? 0), offset));
}

function decodeUtf16(bytes: Buffer, isBigEndian: boolean, file: string): string {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = (isBigEndian ? units.swap16() : units).toString("utf16le");
  const loneSurrogate = text.search(/\p{Surrogate}/u);
  if (loneSurrogate < 0 && units.length === bytes.length) return text;
  throw new Failure(
    within(file, text, projectProblems.invalidUtf16(), loneSurrogate < 0 ? text.length : loneSurrogate),
  );
}
