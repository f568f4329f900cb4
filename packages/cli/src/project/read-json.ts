import { projectProblems } from "@razorts/diagnostics";
import { Failure, within } from "./failure.ts";
import { readText } from "./read-text.ts";

/** Throws a Failure that points at the first character that is not JSON. */
export function readJson(path: string, file: string): { value: unknown; text: string } {
  const text = readText(path, file);
  try {
    return { value: JSON.parse(text), text };
  } catch {
    const offset = firstInvalidOffset(text);
    const [found] = text.slice(offset, offset + 2);
    throw new Failure(within(file, text, projectProblems.invalidJson(found), offset));
  }
}

/** JSON.parse leaves the position out of some of its messages, so search for the longest start that could still be JSON. */
function firstInvalidOffset(text: string): number {
  let low = 0;
  let high = text.length;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (couldContinue(text.slice(0, middle))) low = middle;
    else high = middle - 1;
  }
  return low;
}

function couldContinue(start: string): boolean {
  try {
    JSON.parse(start);
    return true;
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = / at position (\d+)( \(line \d+ column \d+\))?$/.exec(message)?.[1];
    return message === "Unexpected end of JSON input" || Number(position) >= start.length;
  }
}
