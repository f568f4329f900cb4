export interface Output {
  write(text: string): unknown;
  isTTY?: boolean | undefined;
  columns?: number | undefined;
}

/** All that a command knows of the process that runs it. */
export interface Terminal {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Output;
  stderr: Output;
}

export const ExitCode = { success: 0, failure: 1, wrongUsage: 2 } as const;

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function isInteractive(output: Output, { env }: Terminal): boolean {
  return output.isTTY === true && env.TERM !== "dumb";
}

export function hasColour(output: Output, terminal: Terminal): boolean {
  return isInteractive(output, terminal) && !terminal.env.NO_COLOR;
}

export function painter(output: Output, terminal: Terminal): Paint {
  return hasColour(output, terminal) ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : (_style, text) => text;
}

/** Replaces what a terminal would obey, or would not show, with visible characters. Offsets stay the same. */
export function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\p{Bidi_Control}\p{Surrogate}\u2028\u2029]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\uFFFD";
  });
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
