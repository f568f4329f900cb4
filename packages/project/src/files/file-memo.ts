import { type Stats, statSync } from "node:fs";

/** A file's times move in ticks, so a write in the same tick as the last one may not show. */
const FINE_TICK_MS = 50;
const COARSE_TICK_MS = 2500;

interface Known<T> {
  path: string;
  stats: Stats;
  value: T;
}

/** Remembers what was read from files, for as long as they stay the same. */
export class FileMemo<T> {
  #current = new Map<string, Known<T>>();
  #previous = new Map<string, Known<T>>();

  /** `read` runs unless the file at `path` is as it was when `key` was last asked for. */
  get(key: string, path: string, read: () => T, isWorthKeeping: (value: T) => boolean): T {
    const now = Date.now();
    const stats = statIfPossible(path);
    if (!stats) return read();
    let known = this.#current.get(key) ?? this.#previous.get(key);
    if (known?.path !== path || !isSame(known.stats, stats)) {
      known = { path, stats, value: read() };
      if (mayStillChangeUnseen(stats, now) || !isWorthKeeping(known.value)) return known.value;
    }
    this.#current.set(key, known);
    return known.value;
  }

  /** Forgets the keys that were not asked for since the last call. */
  prune(): void {
    this.#previous = this.#current;
    this.#current = new Map();
  }
}

function statIfPossible(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function isSame(a: Stats, b: Stats): boolean {
  return a.ctimeMs === b.ctimeMs && a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino;
}

function mayStillChangeUnseen({ ctimeMs, mtimeMs }: Stats, now: number): boolean {
  const isRecent = (time: number) => Math.abs(now - time) < (time % 10 === 0 ? COARSE_TICK_MS : FINE_TICK_MS);
  return isRecent(ctimeMs) || isRecent(mtimeMs);
}
