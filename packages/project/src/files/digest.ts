import { hash } from "node:crypto";
import { borrowBytes } from "./read-bytes.ts";

export function digest(content: string | Uint8Array): string {
  return hash("sha256", content, "base64url").slice(0, 22);
}

/** Undefined where there is no file to read. */
export function digestOfFile(path: string): string | undefined {
  try {
    return digest(borrowBytes(path));
  } catch {
    return undefined;
  }
}
