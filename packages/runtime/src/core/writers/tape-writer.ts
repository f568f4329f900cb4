import { Pool } from "../base/pool.ts";
import { copyEntries, findPlayer, type Player } from "./player.ts";
import { type Finished, Recording, textSince } from "./recording.ts";
import { ENTRY, type StaticRun } from "./static-run.ts";
import { ESCAPED, INTEGER, INTEGER_LIMIT, RAW, RUN, refuseHugePage, type Tape } from "./tape.ts";
import { type Mark, Writer, type WritingPage } from "./writer.ts";

/** Short pieces stay in the cache, and one wide character widens only its own. */
export const LONGEST_PIECE = 8192;
/** About what 2 GB of output takes. */
const MOST_PIECES = 1 << 18;
const MOST_WRITES = 1 << 28;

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
  #joinedLength = 0;
  /** Every render walks the parts of a model's joined string until one flattens it. Trying costs time, so few do. */
  readonly #flattens = ++writers % 13 === 0;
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

  // A method that every write uses is `private`, which measured faster than `#`. The rest is `#`, which minifies.
  /** Notes an entry, and after it that of a run unless it is 0. */
  private note(entry: number, run = 0): void {
    const { count } = this;
    if (count + 2 > this.entries.length) this.#grow(count + 2);
    const { entries } = this;
    entries[count] = entry;
    entries[count + 1] = run;
    this.count = count + (run ? 2 : 1);
  }

  /** No call stands between noting a string and joining it: a stack overflow there would shift all later text. */
  private write(text: string, kind: number, after?: StaticRun): void {
    // V8 has many kinds of string. It reads a length fastest from a sum, which it knows to be one of them.
    let joined = this.joined + text;
    let total = joined.length;
    const length = total - this.#joinedLength;
    const run = after === undefined || length === 0 ? 0 : after[ENTRY];
    if (total > LONGEST_PIECE) {
      this.#cut();
      joined = text;
      total = length;
    }
    if (this.#flattens && length > 12) this.#flatten(text);
    if (length > 0) this.note((length << 2) | kind, run);
    this.joined = joined;
    this.#joinedLength = total;
    if (!run && after !== undefined) this.markup(after);
  }

  /** Reading a unit makes V8 copy a string that was joined into one piece of memory. */
  #flatten(text: string): void {
    this.unit = text.charCodeAt(0);
  }

  #cut(): void {
    if (this.pieces === NO_PIECES) this.pieces = [];
    if (this.pieces.length > MOST_PIECES) refuseHugePage();
    if (!this.joined) return;
    // Until then, a piece takes far more of the heap than its text.
    this.#flatten(this.joined);
    (this.pieces as string[]).push(this.joined);
    this.joined = "";
    this.#joinedLength = 0;
  }

  #grow(length: number): void {
    if (length > MOST_WRITES) refuseHugePage();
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
    const run = after?.[ENTRY];
    const isSmall = (value | 0) === value && value >= 0 && value < INTEGER_LIMIT;
    if (isSmall && run !== 0) this.note((value << 2) | INTEGER, run);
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
    if (pieces.length > 0 || this.#joinedLength + joined.length > LONGEST_PIECE) this.#cut();
    for (const piece of pieces) (this.pieces as string[]).push(piece);
    this.joined += joined;
    this.#joinedLength = this.joined.length;
    this.count += count;
  }

  peek(since: Mark = 0): string {
    return textSince(this, since as number);
  }

  override snapshot(): Finished {
    const { count, pieces, joined } = this;
    if (count === 0) return "";
    // A short typed array is slow to make.
    const entries = count > 256 ? this.entries.slice(0, count) : new Array<number>(count);
    if (count <= 256) for (let index = 0; index < count; index++) entries[index] = this.entries[index] as number;
    return new Recording({ entries, count, pieces: pieces.length > 0 ? [...pieces] : NO_PIECES, joined });
  }

  clear(): void {
    this.count = 0;
    this.pieces = NO_PIECES;
    this.joined = "";
    this.#joinedLength = 0;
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
    this.#joinedLength = this.joined.length;
  }

  branch(page: WritingPage, root: Writer | undefined): TapeWriter {
    return new TapeWriter(page, root);
  }

  override fork(page: WritingPage): Writer {
    const { root } = this;
    const fork = this.branch(page, root);
    if (root instanceof TapeWriter) {
      fork.#nextFork = root.#nextFork;
      root.#nextFork = fork;
    }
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
