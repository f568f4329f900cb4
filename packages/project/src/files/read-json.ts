import { projectProblems, within } from "@razorts/diagnostics";
// The package's main file is UMD, which cannot be bundled.
import { findNodeAtLocation, parseTree, visit } from "jsonc-parser/lib/esm/main.js";
import { Failure } from "./failure.ts";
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

/** As much of a string, number or word as is right: `"C:\` of `"C:\Users"`, and `n` of `nope`. */
const VALID_START =
  /^(?:"(?:[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*(?:"|\\(?:u[\da-fA-F]*)?)?|-?(?:0|[1-9]\d*)(?:\.(?!\d)|(?:\.\d+)?(?:[eE][+-]?\d*)?)|-|t(?:r(?:ue?)?)?|f(?:a(?:l(?:se?)?)?)?|n(?:u(?:ll?)?)?)/;

/** JSON.parse leaves the position out of some of its messages. jsonc-parser finds the token, but not the place in it. */
function firstInvalidOffset(text: string): number {
  try {
    const start = firstInvalidToken(text);
    const valid = VALID_START.exec(text.slice(start))?.[0] ?? "";
    // In `[1 "a` the fault is the missing comma, so see whether a whole token would do here.
    const isMisplaced = firstInvalidToken(text.slice(0, start) + (valid.startsWith('"') ? ' ""' : " 0")) === start + 1;
    return isMisplaced ? start : start + valid.length;
  } catch {
    // Thousands of open brackets overflow the stack.
    return text.length;
  }
}

function firstInvalidToken(text: string): number {
  let first = text.length;
  visit(text, { onError: (_code, offset) => (first = Math.min(first, offset)) }, { disallowComments: true });
  return first;
}

/** Where the key at this path starts in valid JSON. */
export function offsetOfKey(text: string, path: string[]): number {
  const root = parseTree(text);
  return (root && findNodeAtLocation(root, path)?.parent?.offset) ?? 0;
}
