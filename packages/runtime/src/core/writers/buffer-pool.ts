// Byte buffers are used again, since a new one costs more than a small page takes to render.
// The pool holds only idle buffers, so one that is never given back is simply collected.

const LEAST_SIZE = 1 << 14;
/** Offsets are 32-bit integers. */
const MOST_SIZE = 2 ** 31 - 1;
/** The most that the idle buffers hold together. */
export const POOL_SIZE: number = 1 << 22;

export interface ByteBlock {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly view: DataView;
}

const idle: ByteBlock[] = [];
let idleSize = 0;

export function newBlock(size: number): ByteBlock {
  const bytes = new Uint8Array(size);
  return { bytes, view: new DataView(bytes.buffer) };
}

/** A block of at least this size. It still holds what its last user wrote. */
export function takeBlock(size: number): ByteBlock {
  // Those too small are dropped, so the pool settles on the size that the pages need.
  for (let block = idle.pop(); block; block = idle.pop()) {
    idleSize -= block.bytes.length;
    if (block.bytes.length >= size) return block;
  }
  if (size > MOST_SIZE) throw new RangeError("The page is over the limit of 2 GB.");
  return newBlock(Math.min(Math.max(size * 2, LEAST_SIZE), MOST_SIZE));
}

export function giveBlock(block: ByteBlock): void {
  const size = block.bytes.length;
  if (size === 0 || idleSize + size > POOL_SIZE) return;
  idleSize += size;
  idle.push(block);
}
