import { Pool } from "../base/pool.ts";
import { copyEntries, findPlayer, type Player } from "./player.ts";
import { type Finished, Recording, textSince } from "./recording.ts";
import { ENTRY, type StaticRun } from "./static-run.ts";
import { ESCAPED, INTEGER, INTEGER_LIMIT, RAW, RUN, type Tape } from "./tape.ts";
import { type Mark, Writer, type WritingPage } from "./writer.ts";

/** Short pieces stay in the cache, and one wide character widens only its own. */
export const LONGEST_PIECE = 8192;

const entryPool = /* @__PURE__ */ new Pool(1 << 19, (length) => new Int32Array(Math.max(length * 2, 256)));
const NO_ENTRIES = new Int32Array(0);
const NO_PIECES: readonly string[] = [];
let writers = 0;

/** Copies nothing while a view runs. It notes each write on a tape, which the player turns into UTF-8 in one go. */
export class TapeWriter extends Writer implements Tape {
  /** From the pool, and this writer's alone until `release`. */
  entries: Int32Array<ArrayBuffer> = NO_ENTRIES;
  count = 0;
  pieces: readonly string[] = NO_PIECES;
  joined = "";
  private joinedLength = 0;
  /** A long-lived string that was joined is walked by every render until it is flattened, but looking costs time too. */
  private readonly flattens = ++writers % 13 === 0;
  /** Only written, so that the optimiser keeps the read that gives it. */
  unit = 0;
  /** On a root, the first of its render's forks, and on a fork the next. */
  #nextFork: TapeWriter | undefined;

  markup(run: StaticRun): void {
    const entry = run[ENTRY];
    if (entry) this.note(entry);
    else this.#newRun(run);
  }

  #newRun(run: StaticRun): void {
    run[ENTRY] = (findPlayer() as Player).entryFor(run.text);
    if (run[ENTRY]) this.note(run[ENTRY]);
    else this.raw(run.text);
  }

  // What every write uses is `private`, which measured faster than `#`; the rest is `#`, which minifies.
  private note(entry: number, after?: StaticRun): void {
    const { count } = this;
    if (count + 2 > this.entries.length) this.#grow(count + 2);
    const { entries } = this;
    entries[count] = entry;
    this.count = count + 1;
    if (after === undefined) return;
    const run = after[ENTRY];
    if (run) {
      entries[count + 1] = run;
      this.count = count + 2;
    } else this.#newRun(after);
  }

  private write(text: string, kind: number, after?: StaticRun): void {
    const length = this.join(text);
    // Reading a unit makes V8 flatten a string that was itself joined.
    if (this.flattens && length > 12) this.unit = String.prototype.charCodeAt.call(text, 0);
    if (length > 0) this.note((length << 2) | kind, after);
    else if (after) this.markup(after);
  }

  /** Gives the text's length. V8 reads that fastest from a sum, which it knows to be a string of some kind. */
  private join(text: string): number {
    const joined = this.joined + text;
    const length = joined.length - this.joinedLength;
    if (joined.length > LONGEST_PIECE) this.#startPiece(text);
    else {
      this.joined = joined;
      this.joinedLength = joined.length;
    }
    return length;
  }

  #startPiece(text: string): void {
    if (this.pieces === NO_PIECES) this.pieces = [];
    if (this.joined) (this.pieces as string[]).push(this.joined);
    this.joined = text;
    this.joinedLength = text.length;
  }

  #grow(length: number): void {
    const entries = entryPool.take(length);
    if (this.count > 0) copyEntries(this.entries, 0, this.count, entries, 0);
    this.entries = entries;
  }

  raw(html: string): void {
    this.write(html, RAW);
  }

  escape(text: string, after?: StaticRun): void {
    this.write(text, ESCAPED, after);
  }

  protected number(value: number, after?: StaticRun): void {
    if ((value | 0) === value && value >= 0 && value < INTEGER_LIMIT) this.note((value << 2) | INTEGER, after);
    else this.write(`${value}`, RAW, after);
  }

  override put(part: Finished): void {
    if (typeof part === "string") this.raw(part);
    else this.#putTape(Recording.tapeOf(part));
  }

  protected override copy(other: Writer): void {
    if (other instanceof TapeWriter) this.#putTape(other);
    else super.copy(other);
  }

  #putTape({ entries, count, pieces, joined }: Tape): void {
    if (this.count + count > this.entries.length) this.#grow(this.count + count);
    copyEntries(entries, 0, count, this.entries, this.count);
    this.count += count;
    for (const piece of pieces) this.join(piece);
    this.join(joined);
  }

  peek(since: Mark = 0): string {
    return textSince(this, since as number);
  }

  override snapshot(): Finished {
    const { count, pieces, joined } = this;
    if (count === 0) return "";
    // A short typed array is slow to make.
    const entries = count > 256 ? this.entries.slice(0, count) : new Array<number>(count);
    if (Array.isArray(entries))
      for (let index = 0; index < count; index++) entries[index] = this.entries[index] as number;
    return new Recording({ entries, count, pieces: pieces.length > 0 ? [...pieces] : NO_PIECES, joined });
  }

  clear(): void {
    this.count = 0;
    this.pieces = NO_PIECES;
    this.joined = "";
    this.joinedLength = 0;
  }

  mark(): Mark {
    return this.count;
  }

  /** A stale mark never makes it longer, which would uncover what the tape held before. */
  truncate(mark: Mark): void {
    let dropped = 0;
    while (this.count > (mark as number)) {
      const entry = this.entries[--this.count] as number;
      if ((entry & 3) !== RUN && (entry & 3) !== INTEGER) dropped += entry >>> 2;
    }
    while (dropped > this.joined.length) {
      dropped -= this.joined.length;
      this.joined = (this.pieces as string[]).pop() as string;
    }
    if (dropped > 0) this.joined = this.joined.slice(0, -dropped);
    this.joinedLength = this.joined.length;
  }

  branch(page: WritingPage, root: Writer | undefined): TapeWriter {
    return new TapeWriter(page, root);
  }

  override fork(page: WritingPage): Writer {
    const { root } = this;
    const fork = this.branch(page, root);
    if (root instanceof TapeWriter) [fork.#nextFork, root.#nextFork] = [root.#nextFork, fork];
    return fork;
  }

  /** A late write then starts a tape of its own, and so cannot land in another page. */
  override release(): void {
    for (let out: TapeWriter | undefined = this; out; out = this.root === this ? out.#nextFork : undefined) {
      entryPool.give(out.entries);
      out.entries = NO_ENTRIES;
      out.clear();
    }
  }
}
