import type { LocalValues } from "./locals.ts";

type TempDataValues = Record<string, unknown>;

/** Where TempData waits between requests. */
export interface TempDataStore {
  load(request: Request, locals?: LocalValues): TempDataValues | undefined | Promise<TempDataValues | undefined>;
  /** Called only after a change. `entries` is empty when none is left. Cookies are appended to `headers`. */
  save(entries: TempDataValues, request: Request, headers: Headers, locals?: LocalValues): unknown;
}

/** An entry lives until the end of a request that reads it. Keys ignore case, and a missing one gives null. */
export interface TempData extends Iterable<[string, unknown]> {
  get<Value = unknown>(key: string): Value | null;
  set(key: string, value: unknown): void;
  /** Reads an entry without using it up. */
  Peek<Value = unknown>(key: string): Value | null;
  /** Saves an entry, or all of them, for another request even if this one reads it. */
  Keep(key?: string): void;
  ContainsKey(key: string): boolean;
  Remove(key: string): boolean;
  readonly Keys: string[];
  readonly Values: unknown[];
}

interface TempDataEntry {
  readonly key: string;
  readonly value: unknown;
  readonly isNew: boolean;
  wasRead: boolean;
}

function methodsOf(
  entries: Map<string, TempDataEntry>,
  kept: Set<string>,
  beforeWrite: (key: string) => void,
): TempData {
  const fold = (key: string): string => String(key).toLowerCase();
  const read = (entry: TempDataEntry | undefined): never => {
    if (entry) entry.wasRead = true;
    return (entry?.value ?? null) as never;
  };
  return {
    get: (key) => read(entries.get(fold(key))),
    set(key, value) {
      beforeWrite(key);
      entries.set(fold(key), { key: String(key), value, isNew: true, wasRead: false });
    },
    Peek: (key) => (entries.get(fold(key))?.value ?? null) as never,
    Keep(key) {
      for (const each of key === undefined ? entries.keys() : [fold(key)]) kept.add(each);
    },
    ContainsKey: (key) => entries.has(fold(key)),
    Remove: (key) => entries.delete(fold(key)),
    get Keys() {
      return Array.from(entries.values(), ({ key }) => key);
    },
    get Values() {
      return Array.from(entries.values(), ({ value }) => value);
    },
    *[Symbol.iterator]() {
      for (const entry of entries.values()) yield [entry.key, read(entry)];
    },
  };
}

/** Makes `TempData["key"]` read and write entries, as the methods do. */
function withIndexer(methods: TempData): TempData {
  const has = (_: object, key: string | symbol): boolean => typeof key === "string" && methods.ContainsKey(key);
  return new Proxy<TempData>({} as TempData, {
    get: (_, key) =>
      typeof key === "symbol" || Object.hasOwn(methods, key) ? Reflect.get(methods, key) : methods.get(key),
    set(_, key, value) {
      methods.set(String(key), value);
      return true;
    },
    deleteProperty: (_, key) => methods.Remove(String(key)) || true,
    has,
    ownKeys: () => methods.Keys,
    getOwnPropertyDescriptor: (target, key) =>
      has(target, key) ? { enumerable: true, configurable: true, get: () => methods.get(String(key)) } : undefined,
  });
}

/** One request's TempData, and what must be saved of it. */
export class TempDataState {
  readonly loadedCount: number;
  readonly #entries = new Map<string, TempDataEntry>();
  readonly #kept = new Set<string>();
  #dictionary: TempData | undefined;
  #isClosed = false;

  constructor(loaded: TempDataValues) {
    for (const [key, value] of Object.entries(loaded)) {
      this.#entries.set(key.toLowerCase(), { key, value, isNew: false, wasRead: false });
    }
    this.loadedCount = this.#entries.size;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  get dictionary(): TempData {
    this.#dictionary ??= withIndexer(
      methodsOf(this.#entries, this.#kept, (key) => {
        if (!this.#isClosed) return;
        throw new Error(
          `TempData["${key}"] cannot be set once the headers are sent. Set it earlier, or do not stream.`,
        );
      }),
    );
    return this.#dictionary;
  }

  /** The entries for the next request, or undefined if they are the same as were loaded. */
  close(keepsAll: boolean): TempDataValues | undefined {
    this.#isClosed = true;
    const left = [...this.#entries].filter(([key, { wasRead }]) => keepsAll || !wasRead || this.#kept.has(key));
    if (left.length === this.loadedCount && !left.some(([, { isNew }]) => isNew)) return undefined;
    return Object.fromEntries(left.map(([, { key, value }]) => [key, value]));
  }
}
