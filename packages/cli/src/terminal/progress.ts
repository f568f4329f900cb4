import { isInteractive, type Terminal } from "./terminal.ts";

const CLEAR_LINE = "\r\x1b[K";

export interface Progress {
  update(done: number, total: number): void;
  clear(): void;
}

/** Quiet at first. Then it rewrites one line on a terminal, or adds a line to a log now and then. */
export function startProgress(label: string, terminal: Terminal, now: () => number = Date.now): Progress {
  const { stderr } = terminal;
  const inPlace = isInteractive(stderr, terminal);
  let due = now() + (inPlace ? 300 : 5000);
  let isShowing = false;
  return {
    update(done, total) {
      if (now() < due) return;
      due = now() + (inPlace ? 100 : 5000);
      isShowing = inPlace;
      stderr.write(inPlace ? `${CLEAR_LINE}${label} ${done}/${total}` : `${label} ${done}/${total}\n`);
    },
    clear() {
      if (isShowing) stderr.write(CLEAR_LINE);
      isShowing = false;
    },
  };
}
