import type { Paint, Style } from "@razorts/diagnostics";

export interface OutputStream {
  write(text: string): unknown;
  isTTY?: boolean | undefined;
  columns?: number | undefined;
}

/** All that a command knows of the process that runs it. */
export interface Terminal {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: OutputStream;
  stderr: OutputStream;
}

export const ExitCode = { success: 0, failure: 1, wrongUsage: 2 } as const;

const STYLES: Record<Style, number> = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export function isInteractive(output: OutputStream, { env }: Terminal): boolean {
  return output.isTTY === true && env.TERM !== "dumb";
}

export function hasColour(output: OutputStream, terminal: Terminal): boolean {
  return isInteractive(output, terminal) && !terminal.env.NO_COLOR;
}

export function painter(output: OutputStream, terminal: Terminal): Paint {
  return hasColour(output, terminal) ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_style, text) => text;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
