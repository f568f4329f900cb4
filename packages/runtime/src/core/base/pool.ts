/**
 * Typed arrays that are used again, since a new one costs more than a small page takes to render.
 * It holds only idle ones, so one that is never given back is simply collected.
 */
export class Pool<Items extends Uint8Array | Int32Array> {
  readonly #create: (length: number) => Items;
  readonly #idle: Items[] = [];
  /** How many more items the idle arrays may hold together. */
  #room: number;

  constructor(room: number, create: (length: number) => Items) {
    this.#room = room;
    this.#create = create;
  }

  /** An array of at least this length. It still holds what its last user wrote. */
  take(length: number): Items {
    // Those too small are dropped, so the pool settles on the size that the pages need.
    for (let items = this.#idle.pop(); items; items = this.#idle.pop()) {
      this.#room += items.length;
      if (items.length >= length) return items;
    }
    return this.#create(length);
  }

  give(items: Items): void {
    if (items.length === 0 || items.length > this.#room) return;
    this.#room -= items.length;
    this.#idle.push(items);
  }
}
