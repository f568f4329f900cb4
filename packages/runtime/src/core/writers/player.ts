// Turns tapes into UTF-8 with player.wat. Its memory has a fixed size, so a large page goes through in steps.
import { PLAYER_BINARY } from "./player-binary.ts";
import { RAW, refuseHugePage, type Tape } from "./tape.ts";

export const MOST_ENTRIES = 8192;
export const MOST_UNITS = 32_768;
export const MOST_OUTPUT: number = 1 << 20;
/** In UTF-16 units. One entry then gives at most `MOST_UNITS * 6` bytes, whatever its kind. */
const LONGEST_RUN = MOST_UNITS;
/** For the loads and stores that reach past an end. */
const SLACK = 128;

// The memory, in words up to the tape and then in bytes.
const TAPE_AT = 0;
const TEXT_AT = 1;
const HALF_END = 3;
const TAPE = 256;
const TEXT = TAPE + MOST_ENTRIES * 4;
/** Past the two tables of player.wat. */
const OUT = 0x180000;
const RUNS = OUT + MOST_OUTPUT + MOST_UNITS * 6 + SLACK;

interface Memory extends Uint8Array<ArrayBuffer> {
  write(text: string, offset: number, encoding?: "utf16le"): number;
}

type Play = (tapeEnd: number, textEnd: number, out: number, outLimit: number) => number;

export class Player {
  declare readonly bytes: Memory;
  readonly #buffer: ArrayBuffer;
  readonly #words: Int32Array;
  readonly #play: Play;
  readonly #addresses = new Map<string, number>();
  readonly #runs = new Map<number, string>();
  #runsEnd = RUNS;
  #out = OUT;
  /** The start of an output that is too large for the memory. */
  #drained: Uint8Array[] = [];

  constructor() {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(PLAYER_BINARY, "hex")));
    const { buffer } = exports.memory as WebAssembly.Memory;
    this.#buffer = buffer;
    this.bytes = Buffer.from(buffer) as unknown as Memory;
    this.#words = new Int32Array(buffer);
    this.#play = exports.play as Play;
  }

  /** A static run's entry. It is 0 for a run that must be written as a string, and once the memory is full. */
  entryFor(run: string): number {
    const known = this.#addresses.get(run);
    if (known) return known;
    const address = this.#runsEnd;
    const fits = run.length <= LONGEST_RUN && address + run.length * 3 + SLACK < this.bytes.length;
    // A half at either end may be part of a pair.
    if (!fits || /^[\udc00-\udfff]|[\ud800-\udbff]$|^$/.test(run)) return 0;
    const size = this.bytes.write(run, address + 4);
    this.#words[address / 4] = size;
    this.#runsEnd = (address + size + 7) & ~3;
    this.#addresses.set(run, address);
    this.#runs.set(address, run);
    return address;
  }

  runAt(entry: number): string {
    return this.#runs.get(entry) as string;
  }

  /** Starts an output. No code of a view runs between this and `end`, so renders cannot mix. */
  begin(): void {
    this.#out = OUT;
    this.#words[HALF_END] = 0;
    this.#drained = [];
  }

  add(part: string | Tape): void {
    const { entries, count, pieces, joined } =
      typeof part === "string" ? { entries: [part.length * 4 + RAW], count: 1, pieces: [], joined: part } : part;
    const words = this.#words;
    let loaded = 0;
    let piece = 0;
    let unit = 0;
    let tapeEnd = TAPE;
    let textEnd = TEXT;
    words[TAPE_AT] = TAPE;
    words[TEXT_AT] = TEXT;
    while (loaded < count || words[TAPE_AT] !== tapeEnd) {
      if (words[TAPE_AT] === tapeEnd) {
        const more = Math.min(count - loaded, MOST_ENTRIES);
        copyEntries(entries, loaded, more, words, TAPE / 4);
        loaded += more;
        words[TAPE_AT] = TAPE;
        tapeEnd = TAPE + more * 4;
      }
      if (words[TEXT_AT] === textEnd) {
        const text = piece < pieces.length ? (pieces[piece] as string) : joined;
        words[TEXT_AT] = TEXT;
        const step = text.length > MOST_UNITS ? text.slice(unit, unit + MOST_UNITS) : text;
        textEnd = TEXT + this.bytes.write(step, TEXT, "utf16le");
        unit += MOST_UNITS;
        if (unit >= text.length && piece < pieces.length) {
          piece++;
          unit = 0;
        }
      }
      this.#out = this.#play(tapeEnd, textEnd, this.#out, OUT + MOST_OUTPUT);
      if (this.#out > OUT + MOST_OUTPUT) this.#drain();
    }
  }

  /** The last three bytes stay, since they may stand for half of a pair. */
  #drain(): void {
    const end = this.#out - 3;
    if (this.#drained.push(new Uint8Array(this.#output(end))) * MOST_OUTPUT > 2 ** 31) {
      this.begin();
      refuseHugePage();
    }
    this.bytes.copyWithin(OUT, end, this.#out);
    this.#words[HALF_END] = this.#words[HALF_END] === this.#out ? OUT + 3 : 0;
    this.#out = OUT + 3;
  }

  #output(end: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#buffer, OUT, end - OUT);
  }

  /** The output. If its buffer is that of `bytes`, the next `begin` overwrites it. */
  end(): Uint8Array<ArrayBuffer> {
    const last = this.#output(this.#out);
    if (this.#drained.length === 0) return last;
    const chunks = [...this.#drained.splice(0), last];
    const all = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
    let at = 0;
    for (const chunk of chunks) {
      all.set(chunk, at);
      at += chunk.length;
    }
    return all;
  }
}

export function copyEntries(from: ArrayLike<number>, start: number, count: number, to: Int32Array, at: number): void {
  // For few entries, making the view costs more than the loop.
  if (count > 64 && from instanceof Int32Array) to.set(from.subarray(start, start + count), at);
  else for (let index = 0; index < count; index++) to[at + index] = from[start + index] as number;
}

let player: Player | null | undefined;

/**
 * Null on a host that cannot play tapes. A browser is never asked, since under a content security policy merely
 * trying is a violation. Node, Bun and Deno have the `Buffer` that copies strings in.
 */
export function findPlayer(): Player | null {
  if (player !== undefined) return player;
  try {
    player = globalThis.process?.versions?.node && !("document" in globalThis) ? new Player() : null;
  } catch {
    player = null;
  }
  return player;
}
