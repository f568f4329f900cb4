import sqlite from "node-sqlite3-wasm";
import type { Album, AlbumFields, GenreCount, Search } from "./album.js";
import { FIRST_STOCK } from "./first-stock.js";

const CREATE_TABLE = `
  CREATE TABLE albums (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    title TEXT NOT NULL,
    artist TEXT NOT NULL,
    genre TEXT NOT NULL,
    year INTEGER NOT NULL,
    cents INTEGER NOT NULL,
    inStock INTEGER NOT NULL,
    notes TEXT NOT NULL,
    UNIQUE (title COLLATE NOCASE, artist COLLATE NOCASE)
  ) STRICT`;

// Unlike LIKE, instr has no wildcards, so a % or _ in a search is plain text.
const SEARCH = `
  SELECT * FROM albums
  WHERE (@genre IS NULL OR genre = @genre)
    AND (instr(fold(title), fold(@text)) OR instr(fold(artist), fold(@text)))
  ORDER BY fold(title), id`;

const INSERT = `
  INSERT OR IGNORE INTO albums (title, artist, genre, year, cents, inStock, notes)
  VALUES (@title, @artist, @genre, @year, @cents, @inStock, @notes)`;

const UPDATE = `
  UPDATE OR IGNORE albums
  SET title = @title, artist = @artist, genre = @genre, year = @year, cents = @cents, inStock = @inStock, notes = @notes
  WHERE id = @id`;

/** SQLite has neither decimals nor booleans. */
type Row = Omit<Album, "price" | "inStock"> & { cents: number; inStock: number };

function toRow({ price, inStock, ...rest }: AlbumFields): Omit<Row, "id"> {
  return { ...rest, cents: Math.round(price * 100), inStock: Number(inStock) };
}

function toAlbum({ cents, inStock, ...rest }: Row): Album {
  return { ...rest, price: cents / 100, inStock: inStock === 1 };
}

/** The driver wants each parameter's name with its sign. */
function named(values: Record<string, sqlite.SQLiteValue>): sqlite.BindValues {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`@${name}`, value]));
}

/** Drops case and accents. */
function fold(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();
}

export class AlbumStore {
  readonly #db: sqlite.Database;

  constructor(file: string) {
    this.#db = new sqlite.Database(file);
    this.#db.function("fold", (text) => fold(String(text)), { deterministic: true });
    // Several processes may start at once. Each waits its turn, and only the first fills the shop.
    this.#db.exec("PRAGMA busy_timeout = 5000; BEGIN IMMEDIATE");
    this.#setUp();
    this.#db.exec("COMMIT");
  }

  #setUp(): void {
    if (this.#db.get("PRAGMA user_version")?.user_version !== 0) return;
    this.#db.exec(CREATE_TABLE);
    for (const album of FIRST_STOCK) this.add(album);
    this.#db.exec("PRAGMA user_version = 1");
  }

  #select<Result>(sql: string, values?: sqlite.BindValues): Result[] {
    return this.#db.all(sql, values) as Result[];
  }

  search({ text, genre }: Search): Album[] {
    return this.#select<Row>(SEARCH, named({ text, genre: genre ?? null })).map(toAlbum);
  }

  countByGenre(): GenreCount[] {
    return this.#select("SELECT genre, count(*) AS count FROM albums GROUP BY genre ORDER BY genre");
  }

  find(id: number): Album | undefined {
    const [row] = this.#select<Row>("SELECT * FROM albums WHERE id = ?", id);
    return row && toAlbum(row);
  }

  /** Gives the new id, or undefined if the artist has an album of that title already. */
  add(fields: AlbumFields): number | undefined {
    const { changes, lastInsertRowid } = this.#db.run(INSERT, named(toRow(fields)));
    return changes === 1 ? Number(lastInsertRowid) : undefined;
  }

  /** False if the artist has another album of that title, or if this one is gone. */
  update(id: number, fields: AlbumFields): boolean {
    return this.#db.run(UPDATE, named({ ...toRow(fields), id })).changes === 1;
  }

  remove(id: number): void {
    this.#db.run("DELETE FROM albums WHERE id = ?", id);
  }
}
